#include "core/formats/explicit_model.hpp"

#include "core/formats/encoded_names.hpp"
#include "core/language/text/model_kinds.hpp"

namespace pbisim::formats {

std::optional<ModelKind> modelKindOf(const Cursor& cursor, std::string_view word) {
  const std::string kind = language::inUpperCase(word);
  if (kind == "DTMC") return ModelKind::Chain;
  if (kind == "MDP") return ModelKind::Mdp;
  if (kind == "LTS") return ModelKind::Lts;
  if (const char* name = language::unsupportedKindOf(word)) {
    cursor.fail(word, "this model's type is " + inBackticks(word) + ", and " + name +
                          " are not supported; pbisim reads DTMCs, MDPs and LTSs");
  }
  return std::nullopt;
}

void ExplicitModel::addLabel(StateId state, std::string_view name) {
  if (name == "init") return initial_.push_back(state);
  if (const std::optional<Rational> share = decodeInitialShare(name))
    return initialShares_.push_back({state, *share});
  builder.addLabel(state, builder.label(decodeName(name)));
}

void ExplicitModel::declareLabel(std::string_view name) {
  if (name != "init" && !decodeInitialShare(name)) builder.label(decodeName(name));
}

void ExplicitModel::readComment(Cursor cursor) {
  if (cursor.take(kInitialComment)) initialComment_ = cursor;
}

void ExplicitModel::addInitial(const Cursor& cursor, std::string_view line, StateId state) {
  if (markedInitial_.empty()) {
    otherInitial_ =
        cursor.source().about(cursor.source().rangeOf(line),
                              "the initial states here are not those that are labelled `init`; give the "
                              "`.lab` file that was exported with this one");
  }
  markedInitial_.push_back(state);
}

void ExplicitModel::noticeRewards(const Cursor& cursor) {
  if (std::exchange(hasRewards_, true)) return;
  reading_.notices.push_back(cursor.source().about(cursor.source().rangeOf(cursor.rest()), kAboutRewards));
}

Distribution ExplicitModel::initialDistribution(const language::Source& source, Index states) {
  sortUnique(initial_);
  sortUnique(markedInitial_);
  if (initial_.empty()) initial_ = markedInitial_;
  if (!markedInitial_.empty() && initial_ != markedInitial_) throw language::InputError(otherInitial_);
  if (!initialShares_.empty()) {
    normalise(initialShares_);
    if (supportOf(initialShares_) == initial_ && totalOf(initialShares_) == 1) return initialShares_;
    source.fail({},
                "the labels that begin with `pbisim_initial_` do not give the states that are marked `init` "
                "probabilities that sum to 1; correct them or remove them");
  }
  if (initialComment_) {
    Cursor& cursor = *initialComment_;
    const std::string_view place = cursor.rest();
    Distribution given;
    Rounding exact;
    std::vector<WrittenMass> row;
    while (!cursor.atLineEnd()) {
      const StateId state = cursor.state(states);
      row.push_back({state, exact.read(cursor, cursor.word())});
    }
    if (!row.empty()) given = exact.resolve(cursor, place, row[0].state, row, aboutRowSum);
    if (initial_.empty() || supportOf(given) == initial_) return given;
    cursor.fail(place,
                "this comment does not name the states that are marked `init`; correct it or remove it");
  }
  Distribution uniform;
  for (const StateId state : initial_) uniform.push_back({state, Rational(1, countOf(initial_))});
  return uniform;
}

language::ModelWithDefinitions ExplicitModel::finish(const language::Source& source, Index states,
                                                     bool hasLabels) && {
  language::ModelWithDefinitions defined;
  defined.isRounded = rounding.isRounded();
  defined.numerals = rounding.numerals();
  Distribution initial = initialDistribution(source, states);
  const bool lacksInitial = initial.empty() && states > 0;
  const std::string assumed = lacksInitial ? ", so state `0` is taken as the initial one" : "";
  if (!hasLabels) {
    warn(reading_, defined,
         source.about({}, "no `.lab` file came with the transitions: there are no labels" + assumed));
  } else if (lacksInitial) {
    warn(reading_, defined, source.about({}, "no state is marked `init`" + assumed), "init");
  }
  builder.setInitial(lacksInitial ? pointAt(0) : std::move(initial));
  defined.build(std::move(builder), StateNames(states));
  if (!valuations.empty()) {
    valuations.resize(states);
    defined.valuations = {{"", 0, states, language::listedValues(std::move(valuations))}};
  }
  return defined;
}

}  // namespace pbisim::formats
