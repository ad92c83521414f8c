#include "core/language/formulas/formula_parser.hpp"

#include <map>
#include <set>

#include "core/language/formulas/other_logics.hpp"
#include "core/language/formulas/threshold.hpp"
#include "core/language/text/action_name.hpp"
#include "core/language/text/characters.hpp"
#include "core/language/text/suggestion.hpp"
#include "core/language/text/weighted_sum.hpp"
#include "core/model/limits.hpp"
#include "core/weak/rules.hpp"

namespace pbisim::language {

namespace {

void noticeIfMissing(const Source& source, const Word& word, const std::string& noun,
                     FormulaContext& context) {
  const Names& known = noun == "label" ? context.model.labelNames() : context.model.actionNames();
  if (known.find(word.text) != kNone || context.noticed.size() == kMaxFormulaNotices) return;
  if (context.isModelPartial || !context.noticed.insert(noun + word.text).second) return;
  const std::string effect = noun == "label" ? "it is false in every state" : "no state can do it";
  if (const HiddenActions* hidden = context.hiddenActions; noun == "action" && hidden != nullptr) {
    if (const auto now = hidden->find(spellingKey(word.text)); now != hidden->end()) {
      return context.notices.push_back(
          source.about(word.range, "the action " + inBackticks(word.text) + " is hidden, so " + effect +
                                       "; it has become " + inBackticks(now->second)));
    }
  }
  Diagnostic notice = aboutUnknown(source, word, noun, known.all(), effect);
  if (noun == "action" && word.text.empty()) {
    const std::string example = known.size() == 0 ? "a" : spelled(known.all()[0]);
    notice.message =
        "no unnamed action, so " + effect + "; name an action, as in " + inBackticks("<" + example + ">");
    notice.fix = known.size() == 1 ? std::optional(example) : std::nullopt;
  }
  notice.message = "the model has " + notice.message;
  context.notices.push_back(std::move(notice));
}

// A weak silent transition needs no such action in the model.
bool isAlwaysPossible(std::string_view action, Variant variant) {
  return takesSilentSteps(variant) && weak::isSilentName(action);
}

bool seesFormula(const Scanner& scanner) {
  Scanner ahead = scanner;
  for (const std::string_view sign : {"!", "<", "[", "{", "(", "true", "false"}) {
    if (ahead.sees(sign)) return true;
  }
  return ahead.takeName().has_value();
}

class FormulaParser {
 public:
  FormulaParser(Scanner& scanner, FormulaContext& context)
      : scanner_(scanner),
        context_(context),
        formulas_(context.formulas),
        actions_(context.model.actionNames(), context.respellings) {}

  ParsedFormula formula() { return junction(logic::Op::Or); }

 private:
  // Or binds less tightly than And.
  ParsedFormula junction(logic::Op op) {
    const std::size_t begin = scanner_.here();
    ParsedFormula whole = op == logic::Op::Or ? junction(logic::Op::And) : unary();
    std::vector<logic::FormulaId> parts{whole.id};
    while (takeConnective(op)) {
      const ParsedFormula part = op == logic::Op::Or ? junction(logic::Op::And) : unary();
      parts.push_back(part.id);
      merge(whole, part);
    }
    if (parts.size() > 1) whole.id = joined(op, parts, scanner_.since(begin));
    return whole;
  }

  bool takeConnective(logic::Op op) {
    const std::string_view sign = op == logic::Op::Or ? "|" : "&";
    if (!scanner_.take(sign)) return scanner_.takeKeyword(op == logic::Op::Or ? "or" : "and");
    scanner_.take(sign);
    return true;
  }

  logic::FormulaId joined(logic::Op op, const std::vector<logic::FormulaId>& parts, Range range) {
    const auto isSum = [&](logic::FormulaId part) { return formulas_[part].isAboutDistributions(); };
    if (std::none_of(parts.begin(), parts.end(), isSum)) return formulas_.junction(op, parts);
    if (op == logic::Op::And || !std::all_of(parts.begin(), parts.end(), isSum))
      scanner_.fail(range, "a sum can only be joined to other sums, and only by `|`, as in `<a>({…} | {…})`");
    std::vector<logic::FormulaId> sums;
    for (const logic::FormulaId part : parts) {
      for (const logic::FormulaId sum : formulas_.sumsOf(part)) sums.push_back(sum);
    }
    dropRepeats(sums);
    return formulas_.junction(logic::Op::AnyOf, std::move(sums));
  }

  ParsedFormula unary() {
    if (nesting_++ > kMaxNesting) failNesting();
    ParsedFormula read = prefixed();
    --nesting_;
    return read;
  }

  ParsedFormula prefixed() {
    const Range first = scanner_.ahead();
    refusePctl(scanner_);
    if (scanner_.take("!")) return negation(first);
    if (Scanner after = scanner_; after.takeKeyword("not") && !isKnown(first)) {
      scanner_ = after;
      return negation(first);
    }
    if (scanner_.take("<<")) return modality(logic::Op::Diamond, ">>", Variant::Weak);
    if (scanner_.take("<"))
      return modality(logic::Op::Diamond, ">", takeMix() ? Variant::Combined : Variant::Strong);
    if (seesBracketWithBound()) return bracketWithBound(first);
    if (scanner_.take("[[")) return modality(logic::Op::Box, "]]", Variant::Weak);
    if (scanner_.take("[")) {
      if (const Range word = scanner_.ahead(); takeMix())
        scanner_.fail(word,
                      "a box needs no `mix`: if every transition satisfies a sum, so does every mixture", "");
      return modality(logic::Op::Box, "]", Variant::Strong);
    }
    if (scanner_.take("{")) return sum(first, "}");
    if (scanner_.take("(")) {
      if (seesWeight()) return sum(first, ")");
      ParsedFormula inner = choice();
      close(first, ")");
      return inner;
    }
    if (scanner_.takeKeyword("let")) return definitions();
    if (const std::optional<logic::Op> op = takeBinder()) return fixedPoint(*op);
    return atom();
  }

  ParsedFormula negation(Range sign) {
    ParsedFormula read = aboutStates(sign.end, unary());
    for (ParsedFormula::Use& use : read.uses) use.free.isNegated = !use.free.isNegated;
    read.id = formulas_.negation(read.id);
    return read;
  }

  // Without an action after it, `mix` is the action.
  bool takeMix() {
    Scanner after = scanner_;
    if (!after.takeKeyword("mix")) return false;
    if (Scanner ahead = after; !takeActionName(ahead)) return false;
    scanner_ = after;
    return true;
  }

  ParsedFormula modality(logic::Op op, std::string_view closing, Variant variant) {
    const std::size_t begin = scanner_.here();
    refuseOtherModalities(scanner_, closing);
    Word action = takeActionName(scanner_).value_or(Word{"", {begin, begin}});
    scanner_.expect(closing,
                    inBackticks(closing) + " after the action (put quotes around an action with signs)");
    if (const ActionId meant = actions_.find(action.text); meant != kNone)
      action.text = context_.model.actionNames()[meant];
    if (!isAlwaysPossible(action.text, variant))
      noticeIfMissing(scanner_.source(), action, "action", context_);
    std::optional<Rational> bound;
    if (seesBound(scanner_)) {
      if (op == logic::Op::Box) {
        scanner_.fail(
            scanner_.ahead(),
            "books give `[a]_p φ` several meanings; write `[a][φ]_p` if every move gives φ at least "
            "p, or `!<a>_p !φ` for the dual of `<a>_p`");
      }
      bound = readLowerBound(scanner_, context_.constants);
    }
    const std::size_t operand = scanner_.here();
    ParsedFormula read = unary();
    if (bound) read = atLeast(*bound, aboutStates(operand, std::move(read)));
    if (op == logic::Op::Box && !isStrong(variant) && formulas_[read.id].isAboutDistributions()) {
      scanner_.fail(
          scanner_.since(operand),
          "`[[a]]` takes a formula about the states in which a weak transition can end, and no sum; for "
          "probabilities, negate a diamond, as in `!<<a>>_0.5 φ`");
    }
    read.id = formulas_.modality(op, action.text, read.id, variant);
    return read;
  }

  // A name such as `_p` is a variable or a label, if there is one of that name.
  bool seesBound(const Scanner& scanner) const { return seesThreshold(scanner) && !isKnown(scanner.ahead()); }

  bool seesBracketWithBound() const {
    if (!scanner_.sees("[")) return false;
    Scanner after = scanner_;
    after.skipBracket();
    return seesBound(after) && (!seesBoxAction(scanner_) || !seesFormulaAfterBound(after));
  }

  static bool seesBoxAction(Scanner scanner) {
    scanner.take("[");
    takeActionName(scanner);
    return scanner.sees("]");
  }

  bool seesFormulaAfterBound(Scanner scanner) const {
    readLowerBound(scanner, context_.constants);
    for (const std::string_view word : {"at", "in", "and", "or"}) {
      if (scanner.takeKeyword(word)) return false;
    }
    return seesFormula(scanner);
  }

  // `[φ]_p`
  ParsedFormula bracketWithBound(Range opening) {
    scanner_.take("[");
    const std::size_t begin = scanner_.here();
    ParsedFormula read = aboutStates(begin, formula());
    close(opening, "]");
    return atLeast(readLowerBound(scanner_, context_.constants), std::move(read));
  }

  ParsedFormula atLeast(const Rational& bound, ParsedFormula read) {
    read.id = formulas_.sum({{bound, read.id}, {1 - bound, logic::Formulas::kTrue}});
    return read;
  }

  // Whether this word is a variable, a formula's name or a label.
  bool isKnown(Range word) const {
    const std::string name(scanner_.source().text(word));
    const auto bound = scope_.find(name);
    return (bound != scope_.end() && !bound->second.empty()) ||
           context_.model.labelNames().find(name) != kNone ||
           std::count(context_.definedNames.begin(), context_.definedNames.end(), name) > 0;
  }

  // A formula, or `φ ⊕_p ψ`.
  ParsedFormula choice() {
    const std::size_t begin = scanner_.here();
    ParsedFormula left = formula();
    const Scanner afterLeft = scanner_;
    const std::optional<WrittenWeight> share = takeChoiceOperator(scanner_, context_.constants, seesFormula);
    if (!share) {
      if (scanner_.sees("+"))
        scanner_.fail(scanner_.ahead(), "a sum gives each formula a weight, as in `(1/2 φ ⊕ 1/2 ψ)`");
      return left;
    }
    left = aboutStates(begin, std::move(left));
    const ParsedFormula right = aboutStates(afterLeft.here(), formula());
    merge(left, right);
    left.id = formulas_.sum({{share->value, left.id}, {1 - share->value, right.id}});
    return left;
  }

  // A number or a constant, unless it is a label or a variable too.
  bool seesWeight() const {
    const std::string word(scanner_.source().text(scanner_.ahead()));
    if (word.empty() || word == "(" || isFormulaKeyword(word) || isKnown(scanner_.ahead())) return false;
    Scanner ahead = scanner_;
    return takeWeight(ahead, context_.constants, seesFormula) && seesFormula(ahead);
  }

  ParsedFormula sum(Range opening, std::string_view closing) {
    ParsedFormula whole{};
    std::vector<logic::Branch> branches;
    std::vector<Rational> weights;
    do {
      const std::optional<WrittenWeight> weight = takeWeight(scanner_, context_.constants, seesFormula);
      if (!weight) {
        if (!isKnown(scanner_.ahead())) refuseUnknownConstant(scanner_, context_.constants, seesFormula);
        scanner_.expected("a weight, as in `{1/2 <a>true + 1/2 true}`");
      }
      const std::size_t begin = scanner_.here();
      const ParsedFormula branch = aboutStates(begin, formula());
      weights.push_back(weight->value);
      branches.push_back({weight->value, branch.id});
      merge(whole, branch);
    } while (scanner_.take("+"));
    close(opening, closing);
    requireSumOfOne(scanner_, scanner_.since(opening.begin), weights);
    whole.id = formulas_.sum(branches);
    return whole;
  }

  // Called after the first `let`. A run of them is a loop, not nesting.
  ParsedFormula definitions() {
    std::vector<std::string> names;
    do {
      names.push_back(newName("a name after `let`"));
      scanner_.expect("=", "`=` after the name");
      ParsedFormula value = formula();
      if (!scanner_.takeKeyword("in")) scanner_.expected("`in` after the definition");
      scope_[names.back()].push_back(std::move(value));
    } while (scanner_.takeKeyword("let"));
    ParsedFormula body = formula();
    for (const std::string& name : names) scope_[name].pop_back();
    return body;
  }

  // μ and ν are also letters, so they bind only where a name and a dot follow.
  std::optional<logic::Op> takeBinder() {
    if (scanner_.takeKeyword("mu")) return logic::Op::Mu;
    if (scanner_.takeKeyword("nu")) return logic::Op::Nu;
    const Character letter = firstCharacter(scanner_.rest());
    if (letter.code != U'μ' && letter.code != U'µ' && letter.code != U'ν') return std::nullopt;
    Scanner after = scanner_;
    after.advanceTo(after.here() + letter.length);
    if (Scanner ahead = after; !ahead.takeName() || !ahead.sees(".")) return std::nullopt;
    scanner_ = after;
    return letter.code == U'ν' ? logic::Op::Nu : logic::Op::Mu;
  }

  ParsedFormula fixedPoint(logic::Op op) {
    const std::string name = newName("a variable, as in `nu X. <a>X`");
    scanner_.expect(".", "a dot after the variable");
    const logic::VariableId variable = formulas_.newVariable(name);
    scope_[name].push_back({formulas_.variable(variable)});
    const std::size_t begin = scanner_.here();
    ParsedFormula body = aboutStates(begin, formula());
    scope_[name].pop_back();
    requirePositive(scanner_, formulas_, body, [&](logic::VariableId other) { return other == variable; });
    std::erase_if(body.uses, [&](const ParsedFormula::Use& use) { return use.free.variable == variable; });
    body.id = formulas_.fixedPoint(op, variable, body.id);
    return body;
  }

  ParsedFormula atom() {
    if (scanner_.takeKeyword("true")) return {logic::Formulas::kTrue};
    if (scanner_.takeKeyword("false")) return {logic::Formulas::kFalse};
    const Word word = scanner_.name("a formula, such as `true` or `<a>true`");
    if (word.isQuoted) {
      noticeIfMissing(scanner_.source(), word, "label", context_);
      return {formulas_.label(word.text)};
    }
    std::optional<logic::FormulaId> id;
    if (const auto bound = scope_.find(word.text); bound != scope_.end() && !bound->second.empty()) {
      id = bound->second.back().id;
    } else if (context_.defined) {
      id = context_.defined(word);
    }
    if (!id && context_.model.labelNames().find(word.text) != kNone) id = formulas_.label(word.text);
    if (!id && (word.is("tt") || word.is("ff")))
      id = word.is("tt") ? logic::Formulas::kTrue : logic::Formulas::kFalse;
    if (!id) id = refusalOf(word);
    if (!id) failUnbound(word);
    ParsedFormula read{*id};
    for (const logic::FreeVariable& free : formulas_[*id].free) read.uses.push_back({free, word.range});
    return read;
  }

  // Larsen and Skou's `Δ_a`, which is `[a]false`.
  std::optional<logic::FormulaId> refusalOf(const Word& word) {
    constexpr std::string_view kSign = "Δ_";
    if (!word.text.starts_with(kSign) || word.text == kSign) return std::nullopt;
    const Word action{word.text.substr(kSign.size()), {word.range.begin + kSign.size(), word.range.end}};
    noticeIfMissing(scanner_.source(), action, "action", context_);
    return formulas_.modality(logic::Op::Box, action.text, logic::Formulas::kFalse);
  }

  std::string newName(std::string_view what) {
    const Scanner before = scanner_;
    Word word = scanner_.name(what);
    if (word.isQuoted || isFormulaKeyword(word.text)) before.expected(what);
    return std::move(word.text);
  }

  ParsedFormula aboutStates(std::size_t begin, ParsedFormula read) const {
    if (formulas_[read.id].isAboutDistributions())
      scanner_.fail(scanner_.since(begin),
                    "a sum is about distributions; put a modality such as `<a>` before it");
    return read;
  }

  void close(Range opening, std::string_view closing) {
    if (scanner_.atEnd()) {
      scanner_.fail(opening, "this " + inBackticks(scanner_.source().text(opening)) + " is not closed; add " +
                                 inBackticks(closing));
    }
    scanner_.expect(closing, (closing == "}" ? "`+` or " : "`&`, `|` or ") + inBackticks(closing));
  }

  static void merge(ParsedFormula& whole, const ParsedFormula& part) {
    for (const ParsedFormula::Use& use : part.uses) {
      const auto same = [&](const ParsedFormula::Use& known) { return known.free == use.free; };
      if (std::none_of(whole.uses.begin(), whole.uses.end(), same)) whole.uses.push_back(use);
    }
  }

  static void dropRepeats(std::vector<logic::FormulaId>& ids) {
    std::set<logic::FormulaId> seen;
    std::erase_if(ids, [&](logic::FormulaId id) { return !seen.insert(id).second; });
  }

  [[noreturn]] void failNesting() const {
    scanner_.fail(scanner_.ahead(), "this formula is nested too deeply: the limit is " +
                                        withCommas(kMaxNesting) + " levels; name its inner parts with `let`");
  }

  [[noreturn]] void failUnbound(const Word& word) const {
    refuseMisplacedWord(scanner_, word, context_.model);
    if (context_.isModelPartial) throw FollowOnError(scanner_.source(), word.range, word.text);
    std::vector<std::string> known = context_.definedNames;
    for (const auto& [name, meanings] : scope_) {
      if (!meanings.empty()) known.push_back(name);
    }
    const std::vector<std::string>& labels = context_.model.labelNames().all();
    known.insert(known.end(), labels.begin(), labels.end());
    known.insert(known.end(), {"true", "false"});
    Diagnostic error = aboutUnknown(
        scanner_.source(), word, "variable, formula or label", known,
        "bind it with `mu`, `nu` or `let`, or write " + inBackticks(quoted(word.text)) + " for a label");
    error.message = inBackticks(word.text) + " is unbound: there is " + error.message;
    throw InputError(std::move(error));
  }

  Scanner& scanner_;
  FormulaContext& context_;
  logic::Formulas& formulas_;
  ActionSpellings actions_;
  // For each name, what `let`, `mu` and `nu` have bound it to, innermost last.
  std::map<std::string, std::vector<ParsedFormula>> scope_;
  int nesting_ = 0;
};

}  // namespace

ParsedFormula parseFormula(Scanner& scanner, FormulaContext& context) {
  return FormulaParser(scanner, context).formula();
}

void noticeMissingNames(const Source& source, Range range, const std::vector<logic::FormulaId>& nodes,
                        FormulaContext& context) {
  const std::size_t before = context.notices.size();
  for (const logic::FormulaId id : nodes) {
    const logic::Formula& formula = context.formulas[id];
    if (formula.isModality() ? !isAlwaysPossible(context.formulas.nameOf(id), formula.variant)
                             : formula.op == logic::Op::Label)
      noticeIfMissing(source, {context.formulas.nameOf(id), range}, formula.isModality() ? "action" : "label",
                      context);
  }
  // The name does not stand in this range, so no text in its place would mend it.
  for (std::size_t at = before; at < context.notices.size(); ++at) context.notices[at].fix.reset();
}

void requirePositive(const Scanner& scanner, const logic::Formulas& formulas, const ParsedFormula& formula,
                     const std::function<bool(logic::VariableId)>& isBound) {
  for (const auto& [free, range] : formula.uses) {
    if (!free.isNegated || !isBound(free.variable)) continue;
    scanner.fail(range, "the variable " + inBackticks(formulas.variableName(free.variable)) +
                            " stands under an odd number of negations here, so there may be no fixed point; "
                            "remove a `!` or add one");
  }
}

bool isFormulaKeyword(std::string_view word) {
  return word == "true" || word == "false" || word == "mu" || word == "nu" || word == "let" || word == "in";
}

}  // namespace pbisim::language
