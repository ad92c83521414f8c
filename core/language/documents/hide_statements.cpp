#include "core/language/documents/hide_statements.hpp"

#include <list>

#include "core/language/documents/definitions.hpp"
#include "core/language/text/action_name.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

// Takes a bracket with all that is in it.
std::string_view readArguments(Scanner& scanner) {
  const Range opening = scanner.ahead();
  int open = 0;
  do {
    if (scanner.atEnd()) scanner.fail(opening, "this `(` is not closed; add `)`");
    open += nestingOf(scanner.rest()[0]);
    scanner.skipWord();
  } while (open > 0);
  return scanner.source().text(scanner.since(opening.begin));
}

// `a`, `'a`, `"a b"`, `c(1, 2)` or `a|b`.
Word readHiddenName(Scanner& scanner) {
  const std::size_t begin = scanner.here();
  std::string text;
  do {
    const std::optional<Word> part = takeActionName(scanner);
    if (!part) scanner.expected("an action to hide, as in `hide a, b`");
    text += (text.empty() ? "" : "|") + part->text;
    if (scanner.sees("(")) text += readArguments(scanner);
  } while (scanner.take("|"));
  return {text, scanner.since(begin)};
}

void refuseMissingComma(const Scanner& scanner, const Word& last) {
  Scanner ahead = scanner;
  const std::optional<Word> next = takeActionName(ahead);
  if (!next) return;
  if (next->is("in") && !ahead.atEnd()) {
    scanner.fail(scanner.source().rangeOf(scanner.rest()),
                 "`hide` applies to the whole model; to hide `a` in the process `P` alone, write `P[tau/a]`");
  }
  scanner.fail({last.range.end, next->range.begin},
               "put a comma between two actions, or quotes around a name with spaces", ", ");
}

std::vector<Word> readHiddenNames(Scanner scanner) {
  const bool isBraced = scanner.take("{");
  std::vector<Word> names;
  if (!isBraced || !scanner.sees("}")) {
    do {
      names.push_back(readHiddenName(scanner));
    } while (scanner.take(",") && !(isBraced && scanner.sees("}")));
    refuseMissingComma(scanner, names.back());
  }
  if (isBraced) scanner.expect("}", "`,` or `}`");
  if (Scanner after = scanner; !after.take(".") || !after.atEnd())
    scanner.expectEnd("`,` or the end of the line (put quotes around an action with signs)");
  return names;
}

class ActionHider {
 public:
  ActionHider(Document& document, const std::vector<Statement>& statements)
      : document_(document), statements_(statements), actions_(document.model->actionNames()) {}

  void hide() && {
    for (const HideStatement& statement : document_.hideStatements) {
      for (const Word& name : statement.names) {
        for (const Word& member : membersOf(name)) request(document_.source, member);
      }
    }
    for (const std::string& option : document_.options.hidden) {
      const Source& source = optionTexts_.emplace_back(option, "the hidden action " + inBackticks(option));
      request(source, {option, {0, source.text().size()}});
    }
    if (requests_.empty()) return;
    if (document_.options.observables.ignoreActions)
      return warn(requests_[0].source->about(requests_[0].name.range,
                                             "actions are ignored, so there is none to hide"));
    replaceModel(renamedActions());
    for (const Request& request : requests_) {
      if (!names_.wasUsed(request.meant)) warnOfUnknown(request);
    }
  }

 private:
  struct Request {
    const Source* source;
    Word name;
    // As the model spells it, if it is all of an action.
    std::string meant;
  };

  void request(const Source& source, const Word& name) {
    const ActionId action = spellings_.find(name.text);
    requests_.push_back({&source, name, action == kNone ? name.text : actions_[action]});
    names_.add(requests_.back().meant);
  }

  // The actions in the set of that name, or else the name itself.
  std::vector<Word> membersOf(const Word& name) const {
    if (document_.actionSets.empty() || !document_.errors.empty() || actions_.find(name.text) != kNone)
      return {name};
    for (const Statement& statement : statements_) {
      Scanner scanner = statement.scanner;
      if (statement.word != "set" || scanner.name("a name").text != name.text) continue;
      expectDefinedAs(scanner, "`=`");
      return readHiddenNames(scanner);
    }
    return {name};
  }

  // What each action is called from now on.
  std::vector<std::string> renamedActions() {
    std::vector<std::string> renamed = actions_.all();
    std::vector<ActionId> changed;
    Names kept;
    for (ActionId action = 0; action < actions_.size(); ++action) {
      std::optional<std::string> rest = names_.remainderOf(actions_[action]);
      if (rest && spellingKey(actions_[action]) != "tau") {
        renamed[action] = std::move(*rest);
        changed.push_back(action);
      } else {
        kept.intern(actions_[action]);
      }
    }
    // A model that writes `τ` must not gain a second silent action.
    const Respellings none;
    ActionSpellings keptSpellings(kept, none);
    auto hidden = std::make_shared<HiddenActions>(*document_.hiddenActions);
    for (const ActionId action : changed) {
      if (const ActionId same = keptSpellings.find(renamed[action]); same != kNone)
        renamed[action] = kept[same];
      hidden->emplace(spellingKey(actions_[action]), renamed[action]);
    }
    for (const Request& request : requests_) {
      if (names_.wasUsed(request.meant)) hidden->emplace(spellingKey(request.name.text), "tau");
    }
    document_.hiddenActions = std::move(hidden);
    return renamed;
  }

  void replaceModel(std::vector<std::string> renamed) {
    if (renamed == actions_.all()) return;
    HiddenModel& last = *document_.lastHidden;
    std::vector<MoveId> moves;
    if (last.original != document_.model || last.actions != renamed) {
      last = {};
      auto model = std::make_shared<const Plts>(withActions(*document_.model, renamed, moves));
      last = {document_.model, std::move(renamed), std::move(model)};
    }
    document_.model = last.model;
    if (document_.syntax == nullptr) return;
    for (SyntaxMap::Arrow& arrow : document_.syntax->arrows) arrow.move = moves.at(arrow.move);
  }

  void warnOfUnknown(const Request& request) {
    const std::string key = spellingKey(request.name.text);
    // An attached document may have hidden it already.
    if (key == "tau" || document_.hiddenActions->contains(key) || document_.notices.size() >= kMaxErrors)
      return;
    if (!groups_) groups_ = groupsOf(actions_);
    std::vector<std::string> candidates;
    for (const ActionGroup& group : *groups_) {
      if (groupOf(key) == key) candidates.push_back(group.name);
      if (key.find('(') != std::string::npos)
        candidates.insert(candidates.end(), group.members.all().begin(), group.members.all().end());
    }
    Diagnostic notice =
        aboutUnknown(*request.source, request.name, "action", candidates, adviceOn(request.name.text));
    notice.message.insert(("no action " + inBackticks(request.name.text)).size(), " to hide");
    notice.message = "the model has " + notice.message;
    warn(std::move(notice));
  }

  std::string adviceOn(const std::string& name) const {
    constexpr std::size_t kMostListed = 6;
    const Plts& model = *document_.model;
    if (model.labelNames().find(name) != kNone) return "that is a label";
    if (!model.stateNames().areNumbers() && model.stateNames().find(name) != kNone) return "that is a state";
    const std::vector<ActionGroup>& groups = groups_.value();
    if (groups.empty()) return "it has no visible action";
    std::string advice = "it has ";
    for (std::size_t at = 0; at < std::min(groups.size(), kMostListed); ++at)
      advice += (at == 0 ? "" : ", ") + inBackticks(groups[at].name);
    return groups.size() > kMostListed ? advice + " and " + withCommas(groups.size() - kMostListed) + " more"
                                       : advice;
  }

  // A statement with an error may be the one that has the action.
  void warn(Diagnostic notice) {
    if (document_.errors.empty()) document_.warn(std::move(notice));
  }

  Document& document_;
  const std::vector<Statement>& statements_;
  const Names& actions_;
  ActionSpellings spellings_{actions_, document_.respellings};
  std::list<Source> optionTexts_;
  std::vector<Request> requests_;
  HiddenNames names_;
  std::optional<std::vector<ActionGroup>> groups_;
};

}  // namespace

void hideActions(Document& document, const std::vector<Statement>& statements) {
  document.unhidden = document.model;
  for (const Statement& statement : statements) {
    if (statement.word == "hide")
      document.attempt([&] {
        document.hideStatements.push_back({statement.range, readHiddenNames(statement.scanner)});
      });
  }
  document.attempt([&] { ActionHider(document, statements).hide(); });
}

}  // namespace pbisim::language
