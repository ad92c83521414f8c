// Draws a model for Graphviz as the page does: an arrow to a dot, which fans out in dashed arrows.
#include "core/formats/writers.hpp"

namespace pbisim::formats {

namespace {

// Graphviz reads entities and backslash escapes in a label.
std::string escaped(std::string_view text) {
  std::string label;
  for (const char byte : text) {
    if (byte == '"' || byte == '\\') label += '\\';
    label += byte >= 0 && byte < ' ' ? ' ' : byte;
    if (byte == '&') label += "amp;";
  }
  return label;
}

void writeArrow(TextBuffer& out, const std::string& from, std::string_view action, const std::string& dot,
                DistributionView target) {
  out << "  " << from << " -> ";
  if (target.size() == 1) {
    out << 's' << target[0].state << " [label=\"" << escaped(action) << "\"];\n";
    return;
  }
  out << dot << " [label=\"" << escaped(action) << "\", arrowhead=none];\n  " << dot << " [shape=point];\n";
  for (const Mass& mass : target)
    out << "  " << dot << " -> s" << mass.state << " [label=\"" << mass.probability << "\", style=dashed];\n";
}

}  // namespace

void writeDot(const Plts& model, WrittenModel& written) {
  TextBuffer out;
  out << "digraph model {\n";
  for (StateId state = 0; state < model.stateCount(); ++state) {
    out << "  s" << state << " [label=\"" << escaped(model.stateNames()[state]);
    for (const LabelId label : model.labels(state)) out << "\\n" << escaped(model.labelNames()[label]);
    out << "\"];\n";
  }
  if (!model.initial().empty()) {
    out << "  start [shape=none, label=\"\"];\n";
    writeArrow(out, "start", "", "initial", model.initial());
  }
  Index dots = 0;
  for (StateId state = 0; state < model.stateCount(); ++state) {
    for (const MoveId move : model.moves(state)) {
      writeArrow(out, "s" + std::to_string(state), model.actionNames()[model.action(move)],
                 "d" + std::to_string(dots++), model.target(move));
    }
  }
  out << "}\n";
  written.files.push_back({"dot", out.take()});
}

}  // namespace pbisim::formats
