#include "core/questions/shared/arguments.hpp"

#include "core/language/documents/conditions.hpp"
#include "core/language/text/characters.hpp"
#include "core/questions/shared/state_distances.hpp"

namespace pbisim::questions {

namespace {

std::vector<std::string> withBuiltIn(std::vector<std::string> names, std::span<const char* const> builtIn) {
  for (const char* name : builtIn) {
    if (std::find(names.begin(), names.end(), name) == names.end()) names.emplace_back(name);
  }
  return names;
}

void refusePunctuation(const language::Scanner& scanner) {
  if (scanner.sees("(") || scanner.sees(","))
    scanner.fail(scanner.ahead(), "only spaces stand between a question's names, as in `? bisim s t`");
}

// `(s, t)` is all that a question takes, and `(x=1, y=2)` only the first of its two states.
bool seesPairInBrackets(const language::Document& document, language::Scanner scanner) {
  language::Scanner inside = scanner;
  if (!inside.take("(")) return false;
  if (!language::seesCondition(document, inside)) return true;
  scanner.skipBracket();
  const auto isNext = [&](std::string_view word) { return language::Scanner(scanner).takeKeyword(word); };
  return scanner.atEnd() || scanner.sees("?") || scanner.sees(".") ||
         (scanner.take("=") && scanner.sees("?")) || isNext("discount") || isNext("exact") ||
         std::any_of(kVariants.begin(), kVariants.end(),
                     [&](Variant variant) { return isNext(wordFor(variant)); });
}

}  // namespace

std::vector<std::string> relationNames(const language::ModelWithDefinitions& defined) {
  return withBuiltIn(defined.relations.names(), std::array{"equal", "bisimilar", "similar"});
}

std::vector<std::string> metricNames(const language::ModelWithDefinitions& defined) {
  return withBuiltIn(defined.metrics.names(), std::array{"discrete", "distance"});
}

std::optional<StateId> Arguments::takeDescribedState() {
  if (!language::seesCondition(workspace_.document, scanner_)) return std::nullopt;
  const language::JoiningCommas commas =
      isInPair_ ? language::JoiningCommas::InBrackets : language::JoiningCommas::Anywhere;
  return language::stateMeeting(workspace_.document, language::takeCondition(scanner_, commas));
}

StateId Arguments::state() {
  if (const std::optional<StateId> described = takeDescribedState()) return *described;
  refusePunctuation(scanner_);
  const language::Word word = scanner_.stateName();
  subjectNames_.push_back(word.text);
  const StateNames& names = workspace_.model.stateNames();
  if (names.find(word.text) == kNone) {
    const Distribution* distribution = workspace_.document.distributions.find(scanner_.source(), word);
    if (distribution != nullptr && distribution->size() == 1) return distribution->front().state;
    if (distribution != nullptr)
      scanner_.fail(word.range,
                    inBackticks(word.text) + " is a distribution, and this question takes one of its states");
  }
  return workspace_.document.stateNamed(scanner_.source(), word, names);
}

Subject Arguments::subject() {
  const StateNames& names = workspace_.model.stateNames();
  const auto subjectOf = [&](StateId state) -> Subject {
    return {StateOrDistribution::of(state), names[state]};
  };
  if (const std::optional<StateId> described = takeDescribedState()) return subjectOf(*described);
  refusePunctuation(scanner_);
  const language::Word word = scanner_.stateName("a state or a distribution");
  subjectNames_.push_back(word.text);
  const language::Definitions<Distribution>& distributions = workspace_.document.distributions;
  if (names.find(word.text) == kNone) {
    const bool isInitial = word.text == "init" || word.text == "left.init" || word.text == "right.init";
    if (const Distribution* distribution = distributions.find(scanner_.source(), word)) {
      // An initial distribution of one state is that state.
      if (!isInitial || distribution->size() > 1) return {{*distribution, false}, word.text};
      return subjectOf(distribution->front().state);
    }
    if (isInitial && workspace_.document.isUsable && !distributions.has("left." + word.text))
      scanner_.fail(word.range,
                    "there is no " + inBackticks(word.text) + "; give that model a line such as `init s`");
    if (scanner_.sees(".") && !language::isDigit(word.text[0]))
      scanner_.fail(word.range,
                    "a process term needs a name here; define it with a line such as `P = a.b.0`");
    if (scanner_.sees("/") || scanner_.sees("."))
      scanner_.fail(word.range, "a distribution needs a name here; define it with `dist D = 1/2 s + 1/2 t`");
  }
  return subjectOf(workspace_.document.stateNamed(scanner_.source(), word, names, distributions.names()));
}

Subjects Arguments::subjects() {
  isInPair_ = seesPairInBrackets(workspace_.document, scanner_) && scanner_.take("(");
  if (!isInPair_) return {subject(), subject()};
  Subject left = subject();
  scanner_.expect(",", "`,` and a second state");
  Subject right = subject();
  scanner_.expect(")", "`)` after the second state");
  if (scanner_.take("=")) scanner_.expect("?", "`?`");
  return {std::move(left), std::move(right)};
}

NamedRelation Arguments::relation() {
  const language::Word word = scanner_.name("a relation, such as `equal` or the R of a line `R = {(s, t)}`");
  Bisimilarity* bisimilarity = &workspace_.bisimilarity;
  NamedRelation named{word.text, nullptr, workspace_.document.relations.find(scanner_.source(), word)};
  using States = const std::vector<StateId>&;
  if (const PairSet* pairs = named.pairs) {
    named.between = [pairs](States, States) { return pairs->asRelation(); };
  } else if (word.text == "equal") {
    named.between = [](States, States) { return Relation(std::equal_to<>()); };
  } else if (word.text == "bisimilar") {
    named.between = [bisimilarity](States, States) {
      return bisimulation::Levels(bisimilarity->approximants()).relation();
    };
  } else if (word.text == "similar") {
    named.between = [bisimilarity](States left, States right) -> Relation {
      const Partition* classes = &bisimilarity->classes();
      return [classes, similarity = bisimilarity->similarity(left, right)](StateId s, StateId t) {
        return similarity->related(classes->classOf(s), classes->classOf(t));
      };
    };
  } else {
    throw language::InputError(language::aboutUnknown(
        scanner_.source(), word, "relation", relationNames(workspace_.document),
        "define it with a line such as `rel R = (s, t)`, or use `equal`, `bisimilar` or `similar`"));
  }
  return named;
}

NamedMetric Arguments::metric() {
  const language::Word word = scanner_.name("a metric, such as `discrete` or the name in a `metric` line");
  NamedMetric named{word.text, nullptr, workspace_.document.metrics.find(scanner_.source(), word)};
  using States = const std::vector<StateId>&;
  if (const language::ListedMetric* listed = named.listed) {
    named.among = [listed](States) { return Metric(std::cref(*listed)); };
  } else if (word.text == "discrete") {
    static const language::ListedMetric nothingListed;
    named.listed = &nothingListed;
    named.among = [](States) { return Metric(std::cref(nothingListed)); };
  } else if (word.text == "distance") {
    named.among = [workspace = &workspace_](States states) { return distanceAmong(*workspace, states); };
  } else {
    throw language::InputError(language::aboutUnknown(
        scanner_.source(), word, "metric", metricNames(workspace_.document),
        "define it with a line such as `metric m = (s, t) 1/2`, or use `discrete` or `distance`"));
  }
  return named;
}

Variant Arguments::variant() {
  for (const Variant variant : kVariants) {
    if (scanner_.takeKeyword(wordFor(variant))) return variant;
  }
  return Variant::Strong;
}

Rational Arguments::discount() {
  // As in `discount factor c = 1/2`.
  if (!workspace_.document.constants.has("factor")) scanner_.takeKeyword("factor");
  if (language::Scanner named = scanner_; named.takeName() && named.take("=")) scanner_ = named;
  const std::size_t begin = scanner_.here();
  Rational discount =
      language::readExpression(scanner_, workspace_.document.constants, "a discount, such as `9/10`");
  if (discount <= 0 || discount > 1) {
    scanner_.fail(scanner_.since(begin), "a discount is more than 0 and at most 1, such as `9/10`; " +
                                             inBackticks(scanner_.source().text(scanner_.since(begin))) +
                                             " is not");
  }
  return discount;
}

}  // namespace pbisim::questions
