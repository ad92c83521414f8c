// Writes PRISM's `.tra` with its `.lab`, and Storm's `.drn`.
#include "core/formats/decimals.hpp"
#include "core/formats/encoded_names.hpp"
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

// PRISM takes none of these for an action.
bool isPrismKeyword(const std::string& name) {
  constexpr std::string_view kKeywords =
      " A array bool C clock const ctmc double dtmc E endinit endinvariant endmodule endobservables "
      "endrewards "
      "endsystem F false filter formula func G global I init int invariant label max maxmax maxmin mdp min "
      "minmax "
      "minmin module nondeterministic observable observables of P Pmax Pmaxmax Pmaxmin Pmin Pminmax Pminmin "
      "pomdp "
      "popta prob probabilistic pta R rate rewards Rmax Rmaxmax Rmaxmin Rmin Rminmax Rminmin S stochastic "
      "system "
      "true U W X ";
  return kKeywords.find(" " + name + " ") != std::string_view::npos;
}

enum class Tool { Prism, Storm };

class ExplicitWriter {
 public:
  ExplicitWriter(const Plts& model, DistributionView initial, Tool tool, WrittenModel& written)
      : model_(model), initial_(initial), tool_(tool), written_(written) {
    const auto isAction = [tool](const std::string& name) {
      return name.empty() ||
             (isIdentifier(name) && (tool == Tool::Prism ? !isPrismKeyword(name) : name != "__NOLABEL__"));
    };
    actions_ = wordsFor(model.actionNames(), "action", isAction, written);
    labels_ = wordsFor(
        model.labelNames(), "label",
        [](const std::string& name) { return isIdentifier(name) && name != "init"; }, written);
    for (StateId state = 0; state < model.stateCount(); ++state) {
      deadlocks_ += static_cast<Index>(model.moves(state).empty());
      for (const MoveId move : model.moves(state)) {
        isChain_ = isChain_ && model.moves(state).size() == 1 && actions_[model.action(move)].empty();
        masses_ += model.target(move).size();
      }
    }
  }

  void writeTra() {
    TextBuffer out;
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
    if (deadlocks_ > 0) {
      written_.notices.push_back("PRISM will add a loop to " + counted(deadlocks_, "state") +
                                 " without transitions, and so may merge states that differ here");
    }
    finish("tra", out);
  }

  void writeLab() {
    TextBuffer out;
    out << "0=\"init\"";
    for (LabelId label = 0; label < labels_.size(); ++label)
      out << ' ' << label + 1 << "=\"" << labels_[label] << '"';
    Names shares;
    for (const Mass& mass : isUniform() ? DistributionView() : initial_)
      shares.intern(encodeInitialShare(mass.probability));
    for (Index share = 0; share < shares.size(); ++share)
      out << ' ' << labels_.size() + share + 1 << "=\"" << shares[share] << '"';
    if (!isUniform()) noticeInitial("labels such as " + inBackticks(shares[0]));
    out << '\n';
    for (StateId state = 0; state < model_.stateCount(); ++state) {
      if (!isInitial(state) && model_.labels(state).empty()) continue;
      out << state << (isInitial(state) ? ": 0" : ":");
      for (const LabelId label : model_.labels(state)) out << ' ' << label + 1;
      if (shares.size() > 0 && isInitial(state))
        out << ' ' << labels_.size() + shares.find(encodeInitialShare(probabilityOf(initial_, state))) + 1;
      out << '\n';
    }
    written_.files.push_back({"lab", out.take()});
  }

  void writeDrn() {
    TextBuffer out;
    if (!isUniform()) writeInitialComment(out);
    out << "@type: " << (isChain_ ? "DTMC" : "MDP") << "\n@parameters\n\n@reward_models\n\n@nr_states\n"
        << model_.stateCount() << "\n@nr_choices\n"
        << model_.transitionCount() + deadlocks_ << "\n@model\n";
    for (StateId state = 0; state < model_.stateCount(); ++state) {
      out << "state " << state << (isInitial(state) ? " init" : "");
      for (const LabelId label : model_.labels(state)) out << ' ' << labels_[label];
      out << '\n';
      if (model_.moves(state).empty()) out << "\taction " << kDeadlockAction << "\n\t\t" << state << " : 1\n";
      for (const MoveId move : model_.moves(state)) {
        const std::string& action = actions_[model_.action(move)];
        const char* unnamed = isChain_ ? "0" : "__NOLABEL__";
        out << "\taction " << (action.empty() ? unnamed : action) << '\n';
        writeRow(model_.target(move), [&](StateId to, const std::string& probability) {
          out << "\t\t" << to << " : " << probability << '\n';
        });
      }
    }
    if (deadlocks_ > 0) {
      written_.notices.push_back("Storm needs an action in every state, so each of " +
                                 counted(deadlocks_, "state") + " without one gets a loop named " +
                                 inBackticks(kDeadlockAction) + "; pbisim reads that back as no transition");
    }
    finish("drn", out);
  }

 private:
  struct Spelling {
    Rational value;
    // Nothing if no decimal that the tool should get is read back as the value.
    std::optional<std::string> decimal;
  };

  bool isInitial(StateId state) const { return placeOf(initial_, state) != kNone; }

  bool isUniform() const {
    const auto isSame = [&](const Mass& mass) { return mass.probability == initial_[0].probability; };
    return std::all_of(initial_.begin(), initial_.end(), isSame);
  }

  void writeInitialComment(TextBuffer& out) {
    out << "// " << kInitialComment;
    for (const Mass& mass : initial_) out << ' ' << mass.state << ' ' << mass.probability;
    out << '\n';
    noticeInitial("a comment");
  }

  void noticeInitial(const std::string& place) {
    written_.notices.push_back("the format only marks initial states, so their probabilities are in " +
                               place + ", which pbisim reads back");
  }

  // Storm reads fractions. PRISM reads them only with `-exact`, but takes a decimal of any length.
  const std::optional<std::string>& decimalFor(const Rational& value) {
    const Index id =
        table_.intern(value.hash(), [&](Index other) { return spellings_[other].value == value; });
    if (id == spellings_.size()) {
      std::optional<std::string> decimal = shortDecimalOf(value);
      if (!decimal && tool_ == Tool::Prism) decimal = longDecimalOf(value);
      spellings_.push_back({value, std::move(decimal)});
    }
    return spellings_[id].decimal;
  }

  void writeRow(DistributionView row, const std::function<void(StateId, const std::string&)>& writeMass) {
    const bool isDecimal = std::all_of(
        row.begin(), row.end(), [&](const Mass& mass) { return decimalFor(mass.probability).has_value(); });
    if (!isDecimal) ++fractionRows_;
    for (const Mass& mass : row)
      writeMass(mass.state, isDecimal ? *decimalFor(mass.probability) : mass.probability.toString());
  }

  void finish(const char* extension, TextBuffer& out) {
    if (fractionRows_ > 0) {
      written_.notices.push_back("wrote " + counted(fractionRows_, "row") +
                                 " as fractions, because decimals would lose the exact values" +
                                 (tool_ == Tool::Prism ? "; PRISM reads those only with `-exact`" : ""));
    }
    written_.files.push_back({extension, out.take()});
  }

  const Plts& model_;
  DistributionView initial_;
  Tool tool_;
  WrittenModel& written_;
  std::vector<std::string> actions_, labels_;
  bool isChain_ = true;
  Index deadlocks_ = 0;
  std::uint64_t masses_ = 0;
  std::uint64_t fractionRows_ = 0;
  IdTable table_;
  std::vector<Spelling> spellings_;
};

}  // namespace

void writeTra(const Plts& model, WrittenModel& written) {
  const Distribution initial = initialToWrite(model, "tra", written);
  ExplicitWriter writer(model, initial, Tool::Prism, written);
  writer.writeTra();
  writer.writeLab();
  // Without values, PRISM numbers the states by a variable, whose range must hold more than one number.
  if (model.stateCount() == 1) written.files.push_back({"sta", "(x)\n0:(0)\n"});
}

void addValuesOfProgram(const language::Valuations& valuations, WrittenModel& written) {
  if (written.files[0].extension != "tra" || valuations.size() != 1 || !valuations[0].side.empty() ||
      !valuations[0].values->isOfProgram())
    return;
  const std::vector<language::Variable>& variables = valuations[0].values->scope.variables;
  TextBuffer out;
  for (std::size_t at = 0; at < variables.size(); ++at) out << (at == 0 ? '(' : ',') << variables[at].name;
  out << ")\n";
  std::vector<language::Whole> values(variables.size());
  for (StateId state = 0; state < valuations[0].count; ++state) {
    valuations[0].values->load(state, values.data());
    out << state << ':';
    for (std::size_t at = 0; at < variables.size(); ++at)
      out << (at == 0 ? '(' : ',') << textOfValue(variables[at].type, values[at]);
    out << ")\n";
  }
  // A model of one state has a made-up one already.
  if (written.files.back().extension == "sta") written.files.pop_back();
  written.files.push_back({"sta", out.take()});
}

void writeDrn(const Plts& model, WrittenModel& written) {
  const Distribution initial = initialToWrite(model, "drn", written);
  ExplicitWriter(model, initial, Tool::Storm, written).writeDrn();
}

}  // namespace pbisim::formats
