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

// Transitions with the same distribution share its dot, and those with the same ends share one arrow.
class ArrowWriter {
 public:
  ArrowWriter(const Plts& model, TextBuffer& out) : model_(model), out_(out) {}

  void writeStart() {
    out_ << "  start [shape=none, label=\"\"];\n";
    writeArrow("start", nodeFor(model_.initial()), "");
  }

  void writeMoves(StateId state) {
    Names ends;
    std::vector<std::string> labels;
    for (const MoveId move : model_.moves(state)) {
      const Index end = ends.intern(nodeFor(model_.target(move)));
      const std::string action = escaped(model_.actionNames()[model_.action(move)]);
      if (end == labels.size()) {
        labels.push_back(action);
      } else {
        // Beside other actions, the unnamed one needs a sign.
        labels[end] = (labels[end].empty() ? "→" : labels[end]) + "\\n" + (action.empty() ? "→" : action);
      }
    }
    for (Index end = 0; end < ends.size(); ++end)
      writeArrow("s" + std::to_string(state), ends[end], labels[end]);
  }

 private:
  void writeArrow(const std::string& from, const std::string& to, const std::string& label) {
    out_ << "  " << from << " -> " << to << " [label=\"" << label
         << (to[0] == 'd' ? "\", arrowhead=none];\n" : "\"];\n");
  }

  // A state, or a dot, which is drawn with its fan when it is first needed.
  std::string nodeFor(DistributionView target) {
    if (target.size() == 1) return "s" + std::to_string(target[0].state);
    std::uint64_t hash = 0;
    for (const Mass& mass : target) hash = mix(mix(hash, mass.state), mass.probability.hash());
    const Index id = table_.intern(hash, [&](Index other) {
      return std::equal(target.begin(), target.end(), dots_[other].begin(), dots_[other].end());
    });
    std::string dot = "d" + std::to_string(id);
    if (id < dots_.size()) return dot;
    dots_.push_back(target);
    out_ << "  " << dot << " [shape=point];\n";
    for (const Mass& mass : target)
      out_ << "  " << dot << " -> s" << mass.state << " [label=\"" << mass.probability
           << "\", style=dashed];\n";
    return dot;
  }

  const Plts& model_;
  TextBuffer& out_;
  IdTable table_;
  std::vector<DistributionView> dots_;
};

}  // namespace

void writeDot(const Plts& model, WrittenModel& written) {
  TextBuffer out;
  out << "digraph model {\n";
  for (StateId state = 0; state < model.stateCount(); ++state) {
    out << "  s" << state << " [label=\"" << escaped(model.stateNames()[state]);
    for (const LabelId label : model.labels(state)) out << "\\n" << escaped(model.labelNames()[label]);
    out << "\"];\n";
  }
  ArrowWriter arrows(model, out);
  if (!model.initial().empty()) arrows.writeStart();
  for (StateId state = 0; state < model.stateCount(); ++state) arrows.writeMoves(state);
  out << "}\n";
  written.files.push_back({"dot", out.take()});
}

}  // namespace pbisim::formats
