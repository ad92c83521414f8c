#include "core/language/expressions/expression_parser.hpp"

#include <array>

#include "core/language/text/numeral.hpp"
#include "core/language/text/suggestion.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

enum class Grouping { Left, Right, Chain };

struct InfixOperator {
  std::string_view sign;
  int precedence;
  Operator op;
  Grouping grouping = Grouping::Left;
  // What the right operand is wrapped in, unless this is `Literal`.
  Operator inverse = Operator::Literal;
};

constexpr int kPrecedenceOfNot = 5;
constexpr int kPrecedenceOfMinus = 11;
constexpr std::array<InfixOperator, 15> kInfixOperators{
    {{"=>", 1, Operator::Implies, Grouping::Right},
     {"<=>", 2, Operator::Iff},
     {"|", 3, Operator::Or, Grouping::Chain},
     {"&", 4, Operator::And, Grouping::Chain},
     {"=", 6, Operator::Equal},
     {"!=", 6, Operator::NotEqual},
     {"<", 7, Operator::Less},
     {"<=", 7, Operator::AtMost},
     {">", 7, Operator::Greater},
     {">=", 7, Operator::AtLeast},
     {"+", 8, Operator::Sum, Grouping::Chain},
     {"-", 8, Operator::Sum, Grouping::Chain, Operator::Negate},
     {"*", 9, Operator::Product, Grouping::Chain},
     {"/", 9, Operator::Product, Grouping::Chain, Operator::Reciprocal},
     {"^", 10, Operator::Power, Grouping::Right}}};

struct BuiltInFunction {
  std::string_view name;
  Operator op;
  // 0 for any number.
  std::size_t arguments;
};

constexpr std::array<BuiltInFunction, 8> kBuiltInFunctions{{{"min", Operator::Min, 0},
                                                            {"max", Operator::Max, 0},
                                                            {"floor", Operator::Floor, 1},
                                                            {"ceil", Operator::Ceil, 1},
                                                            {"round", Operator::Round, 1},
                                                            {"pow", Operator::Power, 2},
                                                            {"mod", Operator::Mod, 2},
                                                            {"log", Operator::Log, 2}}};

const InfixOperator* infixOperatorOf(const Token& token) {
  for (const InfixOperator& infix : kInfixOperators) {
    if (token.is(infix.sign)) return &infix;
  }
  return nullptr;
}

const BuiltInFunction* functionNamed(std::string_view name) {
  for (const BuiltInFunction& function : kBuiltInFunctions) {
    if (function.name == name) return &function;
  }
  return nullptr;
}

class PrecedenceParser {
 public:
  PrecedenceParser(Tokens& tokens, JoiningCommas commas) : tokens_(tokens), commas_(commas) {}

  ExpressionPtr conjunctsOf(std::string_view what, bool commasJoin) {
    const std::size_t begin = here();
    std::vector<ExpressionPtr> parts{cases(what)};
    while (commasJoin && tokens_.take(",")) parts.push_back(cases("a condition after `,`"));
    return parts.size() == 1 ? parts[0] : make(Operator::And, std::move(parts), begin);
  }

 private:
  std::size_t here() const { return tokens_.next().range.begin; }

  ExpressionPtr make(Operator op, std::vector<ExpressionPtr> operands, std::size_t begin) const {
    Expression made{.op = op, .operands = std::move(operands), .range = tokens_.since(begin)};
    for (const ExpressionPtr& operand : made.operands)
      made.height = std::max(made.height, operand->height + 1);
    if (made.height > kMaxExpressionHeight) failTooDeep(tokens_.source(), made.range);
    return std::make_shared<const Expression>(std::move(made));
  }

  ExpressionPtr cases(std::string_view what) {
    const std::size_t begin = here();
    std::vector<ExpressionPtr> parts{binary(what, 1)};
    // A question may end in a question mark.
    while (tokens_.next().is("?") && tokens_.afterNext().kind != Token::Kind::End) {
      tokens_.take();
      if (++nesting_ > kMaxNesting) failTooDeep(tokens_.source(), tokens_.next().range);
      parts.push_back(cases("a value after `?`"));
      --nesting_;
      tokens_.expect(":", "`:` and the other value");
      parts.push_back(binary("a value after `:`", 1));
    }
    return parts.size() == 1 ? parts[0] : make(Operator::Cases, std::move(parts), begin);
  }

  // Precedence climbing: reads operators that bind at least this strongly.
  ExpressionPtr binary(std::string_view what, int precedence) {
    if (++calls_ > kMaxExpressionHeight) failTooDeep(tokens_.source(), tokens_.next().range);
    const std::size_t begin = here();
    ExpressionPtr left = operand(what);
    for (const InfixOperator* first = nextInfix(); first != nullptr && first->precedence >= precedence;
         first = nextInfix()) {
      std::vector<ExpressionPtr> operands{std::move(left)};
      for (const InfixOperator* infix = first; infix != nullptr && infix->op == first->op;
           infix = nextInfix()) {
        operands.push_back(rightOperand(*infix));
        if (infix->grouping != Grouping::Chain) break;
      }
      left = make(first->op, std::move(operands), begin);
    }
    --calls_;
    return left;
  }

  const InfixOperator* nextInfix() const { return infixOperatorOf(tokens_.next()); }

  ExpressionPtr rightOperand(const InfixOperator& infix) {
    const Token sign = tokens_.take();
    const std::string once(infix.sign);
    if (sign.isOneOf({"=", "&", "|"}) && tokens_.next().is(once)) {
      tokens_.source().fail({sign.range.begin, tokens_.next().range.end},
                            "write " + inBackticks(once) + " once, and not " + inBackticks(once + once),
                            once);
    }
    if (sign.is("/") && tokens_.next().is("*"))
      tokens_.source().fail(sign.range, "a comment begins with `//`, and ends with its line");
    ExpressionPtr right = binary("a value after " + inBackticks(once),
                                 infix.precedence + (infix.grouping == Grouping::Right ? 0 : 1));
    if (infix.inverse == Operator::Literal) return right;
    return make(infix.inverse, {std::move(right)}, sign.range.begin);
  }

  ExpressionPtr operand(std::string_view what) {
    const Token first = tokens_.next();
    const bool isCall = first.kind == Token::Kind::Name && (first.is("func") || isFunctionName(first.text)) &&
                        tokens_.afterNext().is("(");
    if (!isCall && !first.isOneOf({"(", "!", "-"})) return leaf(what);
    if (++nesting_ > kMaxNesting) failTooDeep(tokens_.source(), first.range);
    tokens_.take();
    ExpressionPtr result;
    if (isCall) {
      result = call(first);
    } else if (first.is("(")) {
      result = conjunctsOf("a value after `(`", commas_ != JoiningCommas::Nowhere);
      tokens_.expect(")", "an operator or `)`");
    } else if (first.is("!")) {
      result = make(Operator::Not, {binary("a condition after `!`", kPrecedenceOfNot)}, first.range.begin);
    } else {
      result = make(Operator::Negate, {binary("a value after `-`", kPrecedenceOfMinus)}, first.range.begin);
    }
    --nesting_;
    return result;
  }

  // `min(a, b)`, or in the old form `func(min, a, b)`.
  ExpressionPtr call(const Token& first) {
    tokens_.take();
    Word name{std::string(first.text), first.range};
    if (first.is("func")) {
      name = tokens_.take(Token::Kind::Name, "the name of a function");
      tokens_.expect(",", "`,` and the function's arguments");
    }
    const BuiltInFunction* function = functionNamed(name.text);
    if (function == nullptr) failUnknownFunction(name);
    std::vector<ExpressionPtr> arguments;
    do {
      arguments.push_back(cases("an argument"));
    } while (tokens_.take(","));
    tokens_.expect(")", "an operator, `,` or `)`");
    if (function->arguments != 0 && arguments.size() != function->arguments) {
      tokens_.source().fail(tokens_.since(first.range.begin),
                            inBackticks(name.text) + " takes " + counted(function->arguments, "argument") +
                                ", and here it has " + withCommas(arguments.size()));
    }
    return make(function->op, std::move(arguments), first.range.begin);
  }

  [[noreturn]] void failUnknownFunction(const Word& name) const {
    std::vector<std::string> names;
    std::string list;
    for (const BuiltInFunction& function : kBuiltInFunctions)
      list += (list.empty() ? "" : ", ") + inBackticks(names.emplace_back(function.name));
    throw InputError(aboutUnknown(tokens_.source(), name, "function", names, "the functions are " + list));
  }

  ExpressionPtr leaf(std::string_view what) {
    const Token token = tokens_.next();
    if (token.kind == Token::Kind::Number) return number(tokens_.take());
    if (token.isOneOf({"true", "false"}))
      return literal(ValueType::Bool, static_cast<Whole>(token.is("true")), tokens_.take().range);
    const bool isLabel = token.kind == Token::Kind::Quoted;
    if (!isLabel && (token.kind != Token::Kind::Name || isReservedWord(token.text))) tokens_.expected(what);
    tokens_.take();
    if (!isLabel && tokens_.next().is("(") && tokens_.next().range.begin == token.range.end)
      failUnknownFunction({std::string(token.text), token.range});
    return std::make_shared<const Expression>(Expression{.op = isLabel ? Operator::Label : Operator::Name,
                                                         .name = std::string(token.text),
                                                         .range = token.range});
  }

  ExpressionPtr number(const Token& token) const {
    const Numeral numeral = readNumeral(tokens_.source(), token.text).value_or(Numeral());
    if (!numeral.isInteger) return realLiteral(numeral.value, token.range);
    if (const std::optional<Whole> whole = wholeOf(numeral.value))
      return literal(ValueType::Int, *whole, token.range);
    tokens_.source().fail(token.range, "integer overflow: " + inBackticks(token.text) +
                                           " does not fit in 32 bits; add `.0` if it need not be an `int`");
  }

  Tokens& tokens_;
  JoiningCommas commas_;
  // Brackets, functions and signs that are open.
  int nesting_ = 0;
  Index calls_ = 0;
};

}  // namespace

ExpressionPtr parseExpression(Tokens& tokens, std::string_view what, JoiningCommas commas) {
  return PrecedenceParser(tokens, commas).conjunctsOf(what, commas == JoiningCommas::Anywhere);
}

bool isInfixOperator(const Token& token) { return infixOperatorOf(token) != nullptr; }

bool isFunctionName(std::string_view name) { return functionNamed(name) != nullptr; }

// PRISM also reserves the words of its properties, such as `P` and `F`, which a program here may use.
bool isReservedWord(std::string_view word) {
  constexpr std::string_view kWords =
      " bool const double dtmc endinit endmodule endrewards endsystem false formula global init int label "
      "mdp "
      "module nondeterministic probabilistic rewards system true ";
  return kWords.find(" " + std::string(word) + " ") != std::string_view::npos;
}

void failTooDeep(const Source& source, Range range) {
  source.fail(range,
              "this expression is nested too deeply: the limit is " + withCommas(kMaxNesting) + " levels");
}

}  // namespace pbisim::language
