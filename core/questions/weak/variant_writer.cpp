#include "core/questions/weak/variant_writer.hpp"

#include "core/model/limits.hpp"

namespace pbisim::questions {

namespace {

// Whether the model has what the variant adds to the one before it: a choice to mix, or a silent step.
bool canMatter(const Plts& model, Variant variant) {
  const std::vector<std::string>& actions = model.actionNames().all();
  if (takesSilentSteps(variant)) return std::any_of(actions.begin(), actions.end(), weak::isSilentName);
  for (StateId state = 0; state < model.stateCount(); ++state) {
    const std::span<const MoveId> moves = model.moves(state);
    const auto isSame = [&](MoveId a, MoveId b) { return model.action(a) == model.action(b); };
    if (std::adjacent_find(moves.begin(), moves.end(), isSame) != moves.end()) return true;
  }
  return false;
}

class VariantWriter : public AnswerWriter {
 public:
  VariantWriter(Workspace& workspace, std::unique_ptr<AnswerWriter> writer, Variant variant,
                std::function<bool(Variant)> holdsWith)
      : AnswerWriter(workspace),
        writer_(std::move(writer)),
        variant_(variant),
        holdsWith_(std::move(holdsWith)) {}

  Json fields() const override { return joined({{"variant", wordFor(variant_)}}, writer_->fields()); }
  void steps(Trace& trace) const override { writer_->steps(trace); }

  std::optional<Json> detail(const std::string& kind, const Json& request) override {
    if (kind != "freer" || !holdsWith_) return writer_->detail(kind, request);
    return Json{{"variant", freer()}};
  }

 private:
  Json freer() const try {
    if (workspace_.bisimilarity.classes().classCount() > kMaxStatesOfFreerHint) return nullptr;
    for (const Variant variant : std::span(kVariants).subspan(numberOf(variant_) + 1)) {
      if (canMatter(workspace_.model, variant) && holdsWith_(variant)) return wordFor(variant);
    }
    return nullptr;
  } catch (const Refusal&) {
    return nullptr;
  }

  std::unique_ptr<AnswerWriter> writer_;
  Variant variant_;
  std::function<bool(Variant)> holdsWith_;
};

}  // namespace

std::unique_ptr<AnswerWriter> withVariantField(Workspace& workspace, std::unique_ptr<AnswerWriter> writer,
                                               Variant variant, std::function<bool(Variant)> holdsWith) {
  return std::make_unique<VariantWriter>(workspace, std::move(writer), variant, std::move(holdsWith));
}

}  // namespace pbisim::questions
