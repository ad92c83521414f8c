#include "core/formats/encoded_names.hpp"
#include "core/formats/writers.hpp"
#include "core/language/text/action_spellings.hpp"
#include "core/language/text/source.hpp"

namespace pbisim::formats {

namespace {

// mCRL2 takes an action apart at each `|` outside round brackets, and sorts the parts. It refuses a `)` that
// closes nothing and a last part that is empty, and drops other empty parts.
bool isKeptByMcrl2(std::string_view action) {
  std::string_view previous;
  int depth = 0;
  for (std::size_t at = 0, begin = 0; at <= action.size(); ++at) {
    if (at == action.size() || (action[at] == '|' && depth == 0)) {
      const std::string_view part = action.substr(begin, at - begin);
      if (part.empty() || part < std::exchange(previous, part)) return false;
      begin = at + 1;
    } else if (action[at] == '(') {
      ++depth;
    } else if (action[at] == ')' && --depth < 0) {
      return false;
    }
  }
  return true;
}

bool isSpellable(const std::string& action) {
  const auto isForbidden = [](char byte) { return byte == '"' || (byte >= 0 && byte < ' '); };
  return isKeptByMcrl2(action) && std::none_of(action.begin(), action.end(), isForbidden) &&
         language::Source(action).text() == action && language::sortedMultiAction(action) == action;
}

// The last state gets what the others leave.
void writeDistribution(TextBuffer& out, DistributionView distribution) {
  for (const Mass& mass : distribution.first(distribution.size() - 1))
    out << mass.state << ' ' << mass.probability << ' ';
  out << distribution.back().state;
}

}  // namespace

void writeAut(const Plts& model, WrittenModel& written) {
  const Distribution initial = initialToWrite(model, "aut", written);
  const std::vector<std::string> actions = wordsFor(model.actionNames(), "action", isSpellable, written);
  std::vector<std::string> labels;
  for (const std::string& label : model.labelNames().all()) labels.push_back(encodeLabel(label));
  std::uint64_t loops = 0;
  for (StateId state = 0; state < model.stateCount(); ++state) loops += model.labels(state).size();
  if (loops > 0) {
    written.notices.push_back("`.aut` has no labels, so each is written as a loop, such as " +
                              inBackticks(labels[0]) + "; pbisim reads those back as labels");
  }

  TextBuffer out;
  constexpr std::size_t kUsualBytes = 20;
  out.reserve(kUsualBytes * (loops + model.transitionCount() + model.massCount()));
  out << "des (";
  writeDistribution(out, initial);
  out << ',' << loops + model.transitionCount() << ',' << model.stateCount() << ")\n";
  for (StateId state = 0; state < model.stateCount(); ++state) {
    for (const MoveId move : model.moves(state)) {
      out << '(' << state << ",\"" << actions[model.action(move)] << "\",";
      writeDistribution(out, model.target(move));
      out << ")\n";
    }
    for (const LabelId label : model.labels(state))
      out << '(' << state << ",\"" << labels[label] << "\"," << state << ")\n";
  }
  written.files.push_back({"aut", out.take()});
}

}  // namespace pbisim::formats
