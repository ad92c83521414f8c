#include "core/formats/tra_reader.hpp"

#include "core/formats/encoded_names.hpp"
#include "core/model/limits.hpp"

namespace pbisim::formats {

namespace {

class TraReader {
 public:
  TraReader(Cursor cursor, ExplicitModel& model) : cursor_(std::move(cursor)), model_(model) {}

  StateCount read() && {
    readHeader();
    while (nextLine()) {
      if (cursor_.sees('-')) {
        readInitialLine();
      } else {
        readLine();
      }
    }
    if (isDeclared_) cursor_.requireCount(header_, transitions_, entries_.size(), "transition");
    const std::uint64_t choices = addRows();
    if (isDeclared_ && kind_ != ModelKind::Chain && !isStrategy_)
      cursor_.requireCount(header_, choices_, choices, "choice");
    return {isDeclared_ ? states_ : mentioned_, isDeclared_};
  }

 private:
  // One probability of one choice. The lines may come in any order.
  struct Entry {
    StateId from;
    Index choice;
    WrittenMass mass;
    Index action;
    // Where its line begins in the source.
    Index offset;
  };

  bool nextLine() {
    while (cursor_.nextLine()) {
      if (!cursor_.take('#')) return true;
      if (cursor_.take("Transitions") && cursor_.take('(')) {
        const std::string_view word = cursor_.word(')');
        kind_ = modelKindOf(cursor_, word);
        if (!kind_) cursor_.fail(word, "models of the type " + inBackticks(word) + " are not supported");
      }
      model_.readComment(cursor_);
    }
    return false;
  }

  void readHeader() {
    nextLine();
    header_ = cursor_.rest();
    if (!cursor_.seesDigit()) {
      const Cursor before = cursor_;
      kind_ = modelKindOf(cursor_, cursor_.word());
      if (!kind_) before.expected("the numbers of states and transitions, or `dtmc` or `mdp`");
      return cursor_.expectLineEnd();
    }
    isDeclared_ = true;
    states_ = cursor_.stateCount();
    choices_ = transitions_ = cursor_.count("the number of transitions");
    const bool hasChoices = !cursor_.atLineEnd();
    if (hasChoices) transitions_ = cursor_.count("the number of transitions");
    if (cursor_.seesDigit())
      cursor_.fail(
          header_,
          "a header of four numbers means a POMDP, and partially observable models are not supported");
    cursor_.expectLineEnd();
    isStrategy_ = !hasChoices && kind_ != ModelKind::Chain && kind_ != ModelKind::Lts && seesChoicesAhead();
    if (!kind_) kind_ = hasChoices || isStrategy_ ? ModelKind::Mdp : ModelKind::Chain;
    if (*kind_ != ModelKind::Lts && !isStrategy_ && hasChoices != (*kind_ == ModelKind::Mdp))
      cursor_.fail(header_, "the header of a DTMC has two numbers, and that of an MDP has three");
  }

  // Whether the first transition has four numbers, as those of an MDP have.
  bool seesChoicesAhead() const {
    Cursor ahead = cursor_;
    while (ahead.nextLine("#") && ahead.sees('-')) {
    }
    if (ahead.rest().find(':') != std::string_view::npos) return false;
    for (int words = 0; words < 3; ++words) {
      if (ahead.word().find_first_not_of("0123456789") != std::string_view::npos) return false;
    }
    return ahead.seesDigit();
  }

  // PRISM can mark an initial state by a line with a dash in every other column, such as `- 2 -`.
  void readInitialLine() {
    const std::string_view line = cursor_.rest();
    const auto skipDashes = [&] {
      while (Cursor(cursor_).word() == "-") cursor_.word();
    };
    skipDashes();
    model_.addInitial(cursor_, line, state());
    skipDashes();
    cursor_.expectLineEnd();
  }

  StateId state() {
    const StateId found = cursor_.state(states_);
    mentioned_ = std::max(mentioned_, found + 1);
    return found;
  }

  void readLine() {
    const std::size_t first = entries_.size();
    Entry entry{};
    entry.offset = static_cast<Index>(cursor_.source().rangeOf(cursor_.rest()).begin);
    entry.from = state();
    if (seesPair()) {
      if (kind_ != ModelKind::Chain) entry.choice = countOf(entries_);
      while (seesPair()) {
        entry.mass.probability = model_.rounding.read(cursor_, cursor_.word(':'));
        cursor_.expect(':', "`:` and a state");
        entry.mass.state = state();
        entries_.push_back(entry);
      }
    } else {
      if (kind_ != ModelKind::Chain) entry.choice = cursor_.count("the number of a choice");
      entry.mass.state = state();
      entry.mass.probability = readProbability();
      entries_.push_back(entry);
    }
    const std::string_view action = cursor_.word();
    const bool isNumber =
        !action.empty() && action.find_first_not_of("0123456789./") == std::string_view::npos;
    if (isNumber) cursor_.fail(action, "this line has one number too many for the model's type");
    cursor_.expectLineEnd();
    const Index id = actions_.intern(kind_ == ModelKind::Chain ? "" : action);
    for (std::size_t at = first; at < entries_.size(); ++at) entries_[at].action = id;
  }

  bool seesPair() const {
    const std::string_view rest = cursor_.rest();
    const std::size_t end = rest.find_first_of(" \t:");
    return end != std::string_view::npos && rest[end] == ':';
  }

  // An LTS has no probabilities. Without a comment that names the type, its first line tells it from an MDP,
  // provided that the header gives each choice one transition.
  Index readProbability() {
    if (entries_.empty()) {
      const bool seesName =
          cursor_.atLineEnd() ||
          (!cursor_.seesDigit() && language::isNameCharacter(language::firstCharacter(cursor_.rest()).code));
      isLts_ = kind_ == ModelKind::Lts ||
               (kind_ == ModelKind::Mdp && isDeclared_ && choices_ == transitions_ && seesName);
    }
    return model_.rounding.read(cursor_, isLts_ ? "1" : cursor_.word());
  }

  std::string_view lineOf(const Entry& entry) const {
    const std::string_view rest = cursor_.source().text().substr(entry.offset);
    return rest.substr(0, rest.find('\n'));
  }

  std::uint64_t addRows() {
    const auto before = [](const Entry& a, const Entry& b) {
      return std::pair(a.from, a.choice) < std::pair(b.from, b.choice);
    };
    if (!std::is_sorted(entries_.begin(), entries_.end(), before))
      std::stable_sort(entries_.begin(), entries_.end(), before);
    std::vector<ActionId> actions;
    for (const std::string& name : actions_.all()) actions.push_back(model_.builder.action(decodeName(name)));
    std::uint64_t rows = 0;
    std::vector<WrittenMass> row;
    for (std::size_t at = 0; at < entries_.size(); ++rows) {
      const Entry& first = entries_[at];
      row.clear();
      for (; at < entries_.size() && !before(first, entries_[at]); ++at) {
        if (entries_[at].action != first.action)
          cursor_.fail(lineOf(entries_[at]), "the lines of one choice must name the same action");
        row.push_back(entries_[at].mass);
      }
      model_.rounding.addRow(lineOf(first), first.from, actions[first.action], row);
    }
    entries_ = std::vector<Entry>();
    model_.resolveRows(cursor_);
    return rows;
  }

  Cursor cursor_;
  ExplicitModel& model_;
  std::optional<ModelKind> kind_;
  std::string_view header_;
  bool isDeclared_ = false;
  bool isLts_ = false;
  // PRISM exports a strategy with the header of a chain and the lines of an MDP.
  bool isStrategy_ = false;
  Index states_ = kMaxStates;
  Index choices_ = 0;
  Index transitions_ = 0;
  Index mentioned_ = 0;
  Names actions_;
  std::vector<Entry> entries_;
};

}  // namespace

StateCount readTransitions(Cursor cursor, ExplicitModel& model) {
  return TraReader(std::move(cursor), model).read();
}

}  // namespace pbisim::formats
