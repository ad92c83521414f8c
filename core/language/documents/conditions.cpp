#include "core/language/documents/conditions.hpp"

#include "core/language/expressions/evaluation.hpp"
#include "core/language/expressions/resolver.hpp"

namespace pbisim::language {

namespace {

std::string takeSide(Scanner& scanner) {
  for (const char* side : {"left.", "right."}) {
    if (scanner.takeText(side)) return side;
  }
  return "";
}

Tokens tokensOf(const Scanner& scanner) {
  return {scanner.source(), scanner.source().rangeOf(scanner.rest()), "the line"};
}

// A condition as it applies to one model. The labels that it names count as more variables.
class ConditionTest {
 public:
  ConditionTest(const Document& document, const ValuedStates& part, const Condition& condition)
      : document_(document), part_(part), scope_(part.values->scope), condition_(condition) {
    Resolver resolver(*condition.source, [this](const Expression& name) { return lookUp(name); });
    resolved_ = resolver.resolve(*condition.parsed, ValueType::Bool, "a condition");
    values_.resize(scope_.variables.size() + labels_.size() + 1);
  }

  bool isMetBy(Index within) {
    if (!part_.values->load(within, values_.data())) return false;
    const StateId state = part_.first + within;
    Whole* value = values_.data() + scope_.variables.size();
    for (const LabelId label : labels_) {
      *value++ = static_cast<Whole>(label == kNone ? placeOf(*initial_, state) != kNone
                                                   : document_.model->hasLabel(state, label));
    }
    try {
      return holds(*resolved_, values_.data());
    } catch (const EvaluationError& error) {
      // The error's own place may lie in a formula of the program.
      condition_.source->fail(condition_.range,
                              error.message + ", in the state `" + part_.values->textOf(within) + "`");
    }
  }

 private:
  ExpressionPtr lookUp(const Expression& name) {
    const Source& source = *condition_.source;
    const Word word{name.name, name.range, name.op == Operator::Label};
    if (!word.isQuoted) {
      if (const auto found = scope_.meanings.find(word.text); found != scope_.meanings.end())
        return found->second;
      if (const Rational* value = document_.constants.find(source, word)) {
        const std::optional<Whole> whole = wholeOf(*value);
        return whole ? literal(ValueType::Int, *whole) : realLiteral(*value);
      }
    }
    const LabelId label = document_.model->labelNames().find(word.text);
    if (label == kNone && word.text == "init")
      initial_ = document_.distributions.find(source, {part_.side + "init"});
    if (label == kNone && (word.text != "init" || initial_ == nullptr)) failUnknown(word);
    labels_.push_back(label);
    return variableAt(countOf(scope_.variables) + countOf(labels_) - 1, ValueType::Bool);
  }

  [[noreturn]] void failUnknown(const Word& word) const {
    constexpr std::size_t kMostListed = 12;
    std::vector<std::string> names = document_.model->labelNames().all();
    if (word.isQuoted)
      throw InputError(aboutUnknown(*condition_.source, word, "label", names, "a variable needs no quotes"));
    for (const auto& [name, meaning] : scope_.meanings) names.push_back(name);
    std::string advice =
        part_.side.empty() ? "the variables are " : "the variables of " + inBackticks(part_.side) + " are ";
    for (std::size_t at = 0; at < std::min(scope_.variables.size(), kMostListed); ++at)
      advice += (at == 0 ? "" : ", ") + inBackticks(scope_.variables[at].name);
    if (scope_.variables.size() > kMostListed)
      advice += " and " + withCommas(scope_.variables.size() - kMostListed) + " more";
    if (!part_.side.empty() && condition_.side.empty()) {
      condition_.source->fail(word.range, "no variable " + inBackticks(word.text) + "; " + advice +
                                              ". For one model only, begin with `left.` or `right.`");
    }
    throw InputError(aboutUnknown(*condition_.source, word, "variable", names, advice));
  }

  const Document& document_;
  const ValuedStates& part_;
  const Scope& scope_;
  const Condition& condition_;
  ExpressionPtr resolved_;
  // kNone stands for `init`.
  std::vector<LabelId> labels_;
  const Distribution* initial_ = nullptr;
  std::vector<Whole> values_;
};

}  // namespace

bool seesCondition(const Document& document, const Scanner& scanner) {
  if (document.valuations.empty()) return false;
  Scanner ahead = scanner;
  const std::string side = takeSide(ahead);
  Tokens tokens = tokensOf(ahead);
  const Token first = tokens.take();
  const Token& second = tokens.next();
  // After a number, `/` belongs to a distribution that lacks a name, which has its own error.
  if (first.kind == Token::Kind::Number) return isInfixOperator(second) && !second.is("/");
  if (first.isOneOf({"(", "!"}) || isInfixOperator(second)) return true;
  if (first.kind != Token::Kind::Name && first.kind != Token::Kind::Quoted) return false;
  const std::string name(first.text);
  if (first.kind == Token::Kind::Name && isFunctionName(name) && second.is("(")) return true;
  if (document.model->stateNames().find(side + name) != kNone || document.distributions.has(side + name))
    return false;
  const auto knows = [&](const ValuedStates& part) { return part.values->scope.meanings.contains(name); };
  return document.model->labelNames().find(name) != kNone ||
         (first.kind == Token::Kind::Name &&
          std::any_of(document.valuations.begin(), document.valuations.end(), knows));
}

Condition takeCondition(Scanner& scanner, JoiningCommas commas) {
  const std::size_t begin = scanner.here();
  Condition condition{&scanner.source(), takeSide(scanner)};
  Tokens tokens = tokensOf(scanner);
  condition.parsed = parseExpression(tokens, "a condition, such as `x=1`", commas);
  condition.range = tokens.since(begin);
  scanner.advanceTo(condition.range.end);
  return condition;
}

std::vector<StateId> statesMeeting(const Document& document, const Condition& condition) {
  std::vector<StateId> states;
  Index covered = 0;
  for (const ValuedStates& part : document.valuations) {
    if (!condition.side.empty() && part.side != condition.side) continue;
    covered += part.count;
    ConditionTest test(document, part, condition);
    for (Index within = 0; within < part.count; ++within) {
      if (test.isMetBy(within)) states.push_back(part.first + within);
    }
  }
  if (covered == document.model->stateCount() || (covered > 0 && !condition.side.empty())) return states;
  const std::string& side = document.valuations.at(0).side;
  condition.source->fail(condition.range,
                         side.empty()
                             ? "there is only one model, so leave out " + inBackticks(condition.side)
                             : "only one of the two models has variables; begin with " + inBackticks(side));
}

StateId stateMeeting(const Document& document, const Condition& condition) {
  const std::vector<StateId> states = statesMeeting(document, condition);
  if (states.size() == 1) return states[0];
  const std::string_view text = condition.source->text(condition.range);
  if (states.empty()) {
    const bool hasComma = text.find(',') != std::string_view::npos;
    condition.source->fail(condition.range,
                           "no reachable state meets " + inBackticks(text) +
                               (hasComma ? "; a comma means `&`, and a space separates two states" : ""));
  }
  std::string advice = "begin with `left.` or `right.`";
  for (const ValuedStates& part : document.valuations) {
    if (states[0] < part.first || states[1] >= part.first + part.count) continue;
    const std::optional<std::string> more =
        part.values->difference(states[0] - part.first, states[1] - part.first);
    advice = more ? "say more, as with " + inBackticks("& " + *more)
                  : "name one, such as " + inBackticks(document.model->stateNames()[states[0]]);
  }
  condition.source->fail(condition.range, counted(states.size(), "state") + " meet " + inBackticks(text) +
                                              ", and one is needed here; " + advice);
}

std::optional<StateId> stateDescribedBy(const Document& document, const Source& source, const Word& name) {
  const Source text(name.text);
  Scanner scanner(text, {0, text.text().size()});
  if (!seesCondition(document, scanner)) return std::nullopt;
  try {
    const Condition condition = takeCondition(scanner);
    scanner.expectEnd("an operator, or the end of the condition");
    return stateMeeting(document, condition);
  } catch (const InputError& error) {
    source.fail(name.range, error.diagnostic.message);
  }
}

}  // namespace pbisim::language
