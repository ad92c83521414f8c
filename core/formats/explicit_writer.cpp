// Writes PRISM's `.tra` with its `.lab`, and Storm's `.drn`.
#include "core/formats/encoded_names.hpp"
#include "core/formats/rounding.hpp"
#include "core/formats/writers.hpp"
#include "core/language/text/characters.hpp"
#include "core/model/limits.hpp"

namespace pbisim::formats {

namespace {

bool isIdentifier(const std::string& name) {
  const auto isLetter = [](char byte) {
    return byte > 0 && language::isNameCharacter(static_cast<char32_t>(byte));
  };
  return !name.empty() && !language::isDigit(name[0]) && std::all_of(name.begin(), name.end(), isLetter);
}

// A probability to 17 significant digits, which is all that a double holds.
std::string decimalOf(const Rational& probability) {
  constexpr int kMostZeros = 300;
  if (probability == 1) return "1";
  int zeros = 0;
  for (Rational scaled = probability * 10; scaled < 1 && zeros < kMostZeros; scaled = scaled * 10) ++zeros;
  const int places = zeros + 17;
  const Rational scaled = probability * Rational::powerOfTen(places);
  std::string digits = (scaled + Rational(1, 2)).floor().toString();
  if (digits.size() > static_cast<std::size_t>(places)) return "1";
  digits.insert(0, static_cast<std::size_t>(places) - digits.size(), '0');
  if (scaled.denominator() == 1) digits.erase(digits.find_last_not_of('0') + 1);
  return "0." + digits;
}

class ExplicitWriter {
 public:
  ExplicitWriter(const Plts& model, DistributionView initial, WrittenModel& written)
      : model_(model), initial_(initial), written_(written) {
    const auto isAction = [](const std::string& name) {
      return name.empty() || (isIdentifier(name) && name != "__NOLABEL__");
    };
    actions_ = wordsFor(model.actionNames(), "action", isAction, written);
    labels_ = wordsFor(
        model.labelNames(), "label",
        [](const std::string& name) { return isIdentifier(name) && name != "init"; }, written);
    for (StateId state = 0; state < model.stateCount(); ++state) {
      for (const MoveId move : model.moves(state)) {
        isChain_ = isChain_ && model.moves(state).size() == 1 && actions_[model.action(move)].empty();
        masses_ += model.target(move).size();
      }
    }
  }

  void writeTra() {
    TextBuffer out;
    out << "# Transitions (" << (isChain_ ? "DTMC" : "MDP") << ")\n";
    writeInitial(out, "# ");
    out << model_.stateCount() << ' ';
    if (!isChain_) out << model_.transitionCount() << ' ';
    out << masses_ << '\n';
    for (StateId state = 0; state < model_.stateCount(); ++state) {
      Index choice = 0;
      for (const MoveId move : model_.moves(state)) {
        const std::string& action = actions_[model_.action(move)];
        writeRow(model_.target(move), [&](StateId to, const std::string& probability) {
          out << state << ' ';
          if (!isChain_) out << choice << ' ';
          out << to << ' ' << probability << (action.empty() ? "" : " ") << action << '\n';
        });
        ++choice;
      }
    }
    finish("tra", out);
  }

  void writeLab() {
    TextBuffer out;
    out << "0=\"init\"";
    for (LabelId label = 0; label < labels_.size(); ++label)
      out << ' ' << label + 1 << "=\"" << labels_[label] << '"';
    out << '\n';
    for (StateId state = 0; state < model_.stateCount(); ++state) {
      if (!isInitial(state) && model_.labels(state).empty()) continue;
      out << state << (isInitial(state) ? ": 0" : ":");
      for (const LabelId label : model_.labels(state)) out << ' ' << label + 1;
      out << '\n';
    }
    written_.files.push_back({"lab", out.take()});
  }

  void writeDrn() {
    TextBuffer out;
    writeInitial(out, "// ");
    out << "@type: " << (isChain_ ? "DTMC" : "MDP") << "\n@parameters\n\n@reward_models\n\n@nr_states\n"
        << model_.stateCount() << "\n@nr_choices\n"
        << model_.transitionCount() << "\n@model\n";
    for (StateId state = 0; state < model_.stateCount(); ++state) {
      out << "state " << state << (isInitial(state) ? " init" : "");
      for (const LabelId label : model_.labels(state)) out << ' ' << labels_[label];
      out << '\n';
      for (const MoveId move : model_.moves(state)) {
        const std::string& action = actions_[model_.action(move)];
        const char* unnamed = isChain_ ? "0" : "__NOLABEL__";
        out << "\taction " << (action.empty() ? unnamed : action) << '\n';
        writeRow(model_.target(move), [&](StateId to, const std::string& probability) {
          out << "\t\t" << to << " : " << probability << '\n';
        });
      }
    }
    finish("drn", out);
  }

 private:
  struct Decimal {
    Rational value;
    std::string text;
    // The reader's rule for rounded decimals gives the value back.
    bool isFaithful;
  };

  bool isInitial(StateId state) const { return placeOf(initial_, state) != kNone; }

  void writeInitial(TextBuffer& out, std::string_view comment) {
    const auto differs = [&](const Mass& mass) { return mass.probability != initial_[0].probability; };
    if (std::none_of(initial_.begin(), initial_.end(), differs)) return;
    out << comment << kInitialComment;
    for (const Mass& mass : initial_) out << ' ' << mass.state << ' ' << mass.probability;
    out << '\n';
    written_.notices.emplace_back(
        "the format only marks initial states, so their probabilities are in a comment, which pbisim reads "
        "back");
  }

  const Decimal& decimalFor(const Rational& value) {
    const Index id =
        table_.intern(value.hash(), [&](Index other) { return decimals_[other].value == value; });
    if (id == decimals_.size()) {
      const language::Source text(decimalOf(value));
      Rounding rounding;
      const bool isFaithful = rounding.meant(rounding.read({text, text.text()}, text.text())) == value;
      decimals_.push_back({value, std::string(text.text()), isFaithful});
    }
    return decimals_[id];
  }

  // Decimals, which every version of both tools reads, unless they would lose the exact values.
  void writeRow(DistributionView row, const std::function<void(StateId, const std::string&)>& writeMass) {
    const bool isDecimal = std::all_of(
        row.begin(), row.end(), [&](const Mass& mass) { return decimalFor(mass.probability).isFaithful; });
    if (!isDecimal) ++fractionRows_;
    for (const Mass& mass : row)
      writeMass(mass.state, isDecimal ? decimalFor(mass.probability).text : mass.probability.toString());
  }

  void finish(const char* extension, TextBuffer& out) {
    if (fractionRows_ > 0) {
      written_.notices.push_back("wrote " + counted(fractionRows_, "row") +
                                 " as fractions, because decimals would lose the exact values");
    }
    written_.files.push_back({extension, out.take()});
  }

  const Plts& model_;
  DistributionView initial_;
  WrittenModel& written_;
  std::vector<std::string> actions_, labels_;
  bool isChain_ = true;
  std::uint64_t masses_ = 0;
  std::uint64_t fractionRows_ = 0;
  IdTable table_;
  std::vector<Decimal> decimals_;
};

}  // namespace

void writeTra(const Plts& model, WrittenModel& written) {
  const Distribution initial = initialToWrite(model, "tra", written);
  ExplicitWriter writer(model, initial, written);
  writer.writeTra();
  writer.writeLab();
}

void writeDrn(const Plts& model, WrittenModel& written) {
  const Distribution initial = initialToWrite(model, "drn", written);
  ExplicitWriter(model, initial, written).writeDrn();
}

}  // namespace pbisim::formats
