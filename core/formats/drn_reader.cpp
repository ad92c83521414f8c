#include "core/formats/encoded_names.hpp"
#include "core/formats/explicit_model.hpp"
#include "core/model/limits.hpp"

namespace pbisim::formats {

namespace {

class DrnReader {
 public:
  DrnReader(const language::Source& source, const Reading& reading)
      : cursor_(source, source.text(), reading.progress), model_(reading) {}

  language::ModelWithDefinitions read() && {
    readHeader();
    while (nextLine()) {
      if (cursor_.seesDigit()) {
        readMass();
        continue;
      }
      finishChoice();
      if (cursor_.take("state")) {
        readState();
      } else if (state_ != kNone && cursor_.take("action")) {
        readAction();
      } else {
        cursor_.expected(state_ == kNone ? "`state`" : "`state`, `action` or a line such as `1 : 0.5`");
      }
    }
    finishChoice();
    model_.resolveRows(cursor_);
    cursor_.requireCount(statesHeader_, states_, statesSeen_, "state");
    if (!choicesHeader_.empty()) cursor_.requireCount(choicesHeader_, choices_, choicesSeen_, "choice");
    return std::move(model_).finish(cursor_.source(), states_, true);
  }

 private:
  static constexpr ActionId kDeadlock = kNone - 1;

  bool nextLine() {
    while (cursor_.nextLine()) {
      if (!cursor_.take("//")) return true;
      if (state_ != kNone && cursor_.take('[')) readValuation();
      model_.readComment(cursor_);
    }
    return false;
  }

  // A section's values stand after its name, on that line or on the next ones.
  void readHeader() {
    std::string_view section;
    while (section != "model") {
      if (!nextLine()) cursor_.expected("`@model`");
      if (cursor_.take('@')) {
        section = cursor_.word(':');
        cursor_.take(':');
      } else if (section.empty()) {
        cursor_.expected("a section such as `@type: MDP`");
      }
      if (!cursor_.atLineEnd()) readValue(section);
    }
    if (!kind_ || statesHeader_.empty())
      cursor_.fail(section, "`@type` and `@nr_states` must come before `@model`");
  }

  void readValue(std::string_view section) {
    const std::string_view value = cursor_.rest();
    if (section == "type") {
      kind_ = modelKindOf(cursor_, cursor_.word());
      if (!kind_) cursor_.fail(value, "models of the type " + inBackticks(value) + " are not supported");
    } else if (section == "parameters" || (section == "value_type" && value == "parametric")) {
      cursor_.fail(value, "this model has parameters, and parametric models are not supported");
    } else if (section == "value_type" && value.find("interval") != std::string_view::npos) {
      cursor_.fail(value, "this model has intervals, and interval models are not supported");
    } else if (section == "placeholders") {
      const std::string_view name = cursor_.word(':');
      cursor_.expect(':', "`:` and the placeholder's value");
      model_.rounding.define(name, model_.rounding.read(cursor_, cursor_.rest()));
    } else if (section == "reward_models") {
      model_.noticeRewards(cursor_);
    } else if (section == "nr_states") {
      statesHeader_ = value;
      states_ = cursor_.stateCount();
    } else if (section == "nr_choices") {
      choicesHeader_ = value;
      choices_ = cursor_.count("the number of choices");
    }
  }

  void readState() {
    const std::string_view begin = cursor_.rest();
    state_ = cursor_.state(states_);
    if (isSeen_.size() <= state_) isSeen_.resize(state_ + 1);
    if (isSeen_[state_]) cursor_.fail(cursor_.since(begin), "this state is listed twice");
    isSeen_[state_] = true;
    ++statesSeen_;
    choicesOfState_ = 0;
    if (cursor_.sees('!'))
      cursor_.fail(cursor_.rest(), "this is an exit rate, and continuous-time models are not supported");
    if (cursor_.sees('{'))
      cursor_.fail(cursor_.rest(),
                   "this is an observation, and partially observable models are not supported");
    skipRewards();
    while (!cursor_.atLineEnd() && !cursor_.rest().starts_with("//")) model_.addLabel(state_, cursor_.name());
  }

  // Storm writes `[x=1\t& y=2]`.
  void readValuation() {
    std::string text;
    while (!cursor_.atLineEnd() && !cursor_.sees(']')) {
      const std::string_view word = cursor_.word(']');
      text.append(word == "&" ? "," : (text.empty() ? "" : " ")).append(word == "&" ? "" : word);
    }
    if (model_.valuations.size() <= state_) model_.valuations.resize(state_ + 1);
    model_.valuations[state_] = std::move(text);
  }

  void readAction() {
    const std::string_view line = cursor_.rest();
    if (kind_ == ModelKind::Chain && choicesOfState_ > 0)
      cursor_.fail(line, "a state of a DTMC has only one action");
    // The name reaches to the rewards, and may hold spaces.
    while (!cursor_.atLineEnd() && !cursor_.sees('[')) cursor_.word();
    const std::string_view name = cursor_.since(line);
    skipRewards();
    cursor_.expectLineEnd();
    const bool isUnnamed = kind_ == ModelKind::Chain || name == "__NOLABEL__" ||
                           name.find_first_not_of("0123456789") == std::string_view::npos;
    action_ = name == kDeadlockAction ? kDeadlock : model_.builder.action(isUnnamed ? "" : decodeName(name));
    choiceLine_ = line;
    ++choicesSeen_;
    ++choicesOfState_;
  }

  void skipRewards() {
    if (!cursor_.sees('[')) return;
    model_.noticeRewards(cursor_);
    cursor_.skip(std::min(cursor_.rest().find(']'), cursor_.rest().size()));
    cursor_.expect(']', "`]` after the rewards");
  }

  void readMass() {
    if (action_ == kNone) cursor_.expected(state_ == kNone ? "`state`" : "`action`");
    const StateId to = cursor_.state(states_);
    cursor_.expect(':', "`:` and a probability");
    row_.push_back({to, model_.rounding.read(cursor_, cursor_.rest())});
  }

  void finishChoice() {
    if (action_ == kNone) return;
    if (action_ != kDeadlock) {
      model_.rounding.addRow(choiceLine_, state_, action_, row_);
    } else if (row_.size() != 1 || row_[0].state != state_) {
      cursor_.fail(choiceLine_, "this action stands for having no transition, and must be a loop");
    }
    action_ = kNone;
    row_.clear();
  }

  Cursor cursor_;
  ExplicitModel model_;
  std::optional<ModelKind> kind_;
  std::string_view statesHeader_, choicesHeader_;
  Index states_ = 0, choices_ = 0;
  std::uint64_t statesSeen_ = 0, choicesSeen_ = 0;
  std::vector<bool> isSeen_;

  StateId state_ = kNone;
  Index choicesOfState_ = 0;
  ActionId action_ = kNone;
  std::string_view choiceLine_;
  std::vector<WrittenMass> row_;
};

}  // namespace

bool isDrn(const language::Source& source) { return firstLineOf(source).sees('@'); }

std::optional<language::ModelWithDefinitions> readDrn(const language::Source& source,
                                                      const Reading& reading) {
  return DrnReader(source, reading).read();
}

}  // namespace pbisim::formats
