#include "core/formats/writers.hpp"
#include "core/language/text/characters.hpp"

namespace pbisim::formats {

void writePlts(const Plts& model, WrittenModel& written) {
  TextBuffer out;
  const auto name = [&](StateId state) { return language::spelled(model.stateNames()[state]); };
  const auto writeSum = [&](DistributionView sum) {
    for (const Mass& mass : sum) {
      if (sum.size() > 1) out << (&mass == sum.data() ? "" : " + ") << mass.probability << ' ';
      out << name(mass.state);
    }
    out << '\n';
  };
  for (StateId state = 0; state < model.stateCount(); ++state) {
    if (model.moves(state).empty()) out << "state " << name(state) << '\n';
    for (const MoveId move : model.moves(state)) {
      const std::string& action = model.actionNames()[model.action(move)];
      out << name(state) << " -" << (action.empty() ? "" : language::spelled(action)) << "-> ";
      writeSum(model.target(move));
    }
  }
  for (StateId state = 0; state < model.stateCount(); ++state) {
    const std::vector<LabelId>& labels = model.labels(state);
    if (labels.empty()) continue;
    out << "label " << name(state);
    for (const LabelId label : labels)
      out << (label == labels[0] ? ": " : ", ") << language::spelled(model.labelNames()[label]);
    out << '\n';
  }
  if (!model.initial().empty()) {
    out << "init ";
    writeSum(model.initial());
  }
  written.files.push_back({"plts", out.take()});
}

}  // namespace pbisim::formats
