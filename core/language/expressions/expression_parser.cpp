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

constexpr int kPrecedenceOfBracket = -2;
constexpr int kPrecedenceOfComma = -1;
constexpr int kPrecedenceOfCases = 0;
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

// The shunting-yard method. It keeps what is still open on a stack of its own, because the call stack of a
// browser's worker has no room for a recursive parser at the limit on nesting.
class PrecedenceParser {
 public:
  PrecedenceParser(Tokens& tokens, JoiningCommas commas) : tokens_(tokens), commas_(commas) {}

  ExpressionPtr parse(std::string_view what) && {
    what_ = what;
    do {
      while (takeOpening()) {
      }
      begin_ = tokens_.next().range.begin;
      value_ = leaf(what_);
      while (takeClosingBracket()) {
      }
    } while (takeInfix() || takePartOfCases() || takeComma());
    closeOperators(kPrecedenceOfComma);
    if (open_.empty()) return value_;
    const Open& unclosed = open_.back();
    if (unclosed.op == Operator::Cases) tokens_.expected("`:` and the other value");
    tokens_.expected(unclosed.function != nullptr ? "an operator, `,` or `)`" : "an operator or `)`");
  }

 private:
  // An operator, a bracket or a call that awaits its last operand. A bracket has the operator `Literal`.
  struct Open {
    Operator op;
    int precedence;
    std::size_t begin;
    std::vector<ExpressionPtr> operands;
    const BuiltInFunction* function = nullptr;
    // The sign before the awaited operand, if it is an infix operator, and where it stands.
    const InfixOperator* infix = nullptr;
    std::size_t signBegin = 0;
  };

  ExpressionPtr make(Operator op, std::vector<ExpressionPtr> operands, std::size_t begin) const {
    Expression made{.op = op, .operands = std::move(operands), .range = tokens_.since(begin)};
    for (const ExpressionPtr& operand : made.operands)
      made.height = std::max(made.height, operand->height + 1);
    if (made.height > kMaxExpressionHeight) failTooDeep(tokens_.source(), made.range);
    return std::make_shared<const Expression>(std::move(made));
  }

  // Gives the value to what is open.
  void addOperand() {
    Open& top = open_.back();
    if (top.infix != nullptr && top.infix->inverse != Operator::Literal)
      value_ = make(top.infix->inverse, {std::move(value_)}, top.signBegin);
    top.operands.push_back(std::move(value_));
  }

  void closeTop() {
    addOperand();
    Open& top = open_.back();
    begin_ = top.begin;
    value_ = top.op == Operator::Literal ? top.operands[0] : make(top.op, std::move(top.operands), begin_);
    open_.pop_back();
  }

  // Closes those that bind at least this strongly.
  void closeOperators(int precedence) {
    while (!open_.empty() && open_.back().precedence >= precedence) closeTop();
  }

  // The value is an operand of `op`: of the chain that is open, or else of a new one.
  void continueWith(Operator op, int precedence, bool mayExtendChain) {
    if (mayExtendChain && !open_.empty() && open_.back().precedence == precedence) return addOperand();
    open_.push_back({op, precedence, begin_, {std::move(value_)}});
  }

  // `(`, `!`, `-`, `min(`, or in the old form `func(min,`.
  bool takeOpening() {
    const Token first = tokens_.next();
    const bool isCall = first.kind == Token::Kind::Name && (first.is("func") || isFunctionName(first.text)) &&
                        tokens_.afterNext().is("(");
    if (!isCall && !first.isOneOf({"(", "!", "-"})) return false;
    tokens_.take();
    what_ = "a value after " + inBackticks(first.text);
    if (first.is("!") || first.is("-")) {
      open_.push_back({first.is("!") ? Operator::Not : Operator::Negate,
                       first.is("!") ? kPrecedenceOfNot : kPrecedenceOfMinus, first.range.begin});
      return true;
    }
    if (++brackets_ > kMaxNesting) failTooDeep(tokens_.source(), first.range);
    const BuiltInFunction* function = isCall ? &takeFunction(first) : nullptr;
    open_.push_back(
        {isCall ? function->op : Operator::Literal, kPrecedenceOfBracket, first.range.begin, {}, function});
    return true;
  }

  const BuiltInFunction& takeFunction(const Token& first) {
    tokens_.take();
    what_ = "an argument";
    Word name{std::string(first.text), first.range};
    if (first.is("func")) {
      name = tokens_.take(Token::Kind::Name, "the name of a function");
      tokens_.expect(",", "`,` and the function's arguments");
    }
    const BuiltInFunction* function = functionNamed(name.text);
    if (function == nullptr) failUnknownFunction(name);
    return *function;
  }

  bool takeClosingBracket() {
    if (brackets_ == 0 || !tokens_.next().is(")")) return false;
    closeOperators(kPrecedenceOfComma);
    const Open& top = open_.back();
    if (top.op == Operator::Cases) return false;
    tokens_.take();
    const std::size_t count = top.operands.size() + 1;
    if (top.function != nullptr && top.function->arguments != 0 && count != top.function->arguments) {
      tokens_.source().fail(tokens_.since(top.begin), inBackticks(top.function->name) + " takes " +
                                                          counted(top.function->arguments, "argument") +
                                                          ", and here it has " + withCommas(count));
    }
    closeTop();
    --brackets_;
    return true;
  }

  bool takeInfix() {
    const InfixOperator* infix = infixOperatorOf(tokens_.next());
    if (infix == nullptr) return false;
    closeOperators(infix->precedence + (infix->grouping == Grouping::Left ? 0 : 1));
    continueWith(infix->op, infix->precedence, infix->grouping == Grouping::Chain);
    const Token sign = tokens_.take();
    open_.back().infix = infix;
    open_.back().signBegin = sign.range.begin;
    const std::string once(infix->sign);
    if (sign.isOneOf({"=", "&", "|"}) && tokens_.next().is(once)) {
      tokens_.source().fail({sign.range.begin, tokens_.next().range.end},
                            "write " + inBackticks(once) + " once, and not " + inBackticks(once + once),
                            once);
    }
    if (sign.is("/") && tokens_.next().is("*"))
      tokens_.source().fail(sign.range, "a comment begins with `//`, and ends with its line");
    what_ = "a value after " + inBackticks(once);
    return true;
  }

  // From its `?` to its `:`, a case is closed like a bracket.
  bool takePartOfCases() {
    // A question may end in a question mark.
    if (tokens_.next().is("?") && tokens_.afterNext().kind != Token::Kind::End) {
      closeOperators(kPrecedenceOfCases + 1);
      continueWith(Operator::Cases, kPrecedenceOfCases, true);
      open_.back().precedence = kPrecedenceOfBracket;
    } else if (tokens_.next().is(":")) {
      closeOperators(kPrecedenceOfComma);
      if (open_.empty() || open_.back().op != Operator::Cases) return false;
      addOperand();
      open_.back().precedence = kPrecedenceOfCases;
    } else {
      return false;
    }
    what_ = "a value after " + inBackticks(tokens_.take().text);
    return true;
  }

  bool takeComma() {
    if (!tokens_.next().is(",")) return false;
    closeOperators(kPrecedenceOfCases);
    const Open* top = open_.empty() ? nullptr : &open_.back();
    const bool joins =
        commas_ == JoiningCommas::Anywhere || (commas_ == JoiningCommas::InBrackets && brackets_ > 0);
    if (top != nullptr && top->function != nullptr) {
      addOperand();
    } else if (joins && (top == nullptr || top->op != Operator::Cases)) {
      continueWith(Operator::And, kPrecedenceOfComma, true);
    } else {
      return false;
    }
    what_ = "a value after " + inBackticks(tokens_.take().text);
    return true;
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
  std::vector<Open> open_;
  int brackets_ = 0;
  // The last operand that is complete, and where it begins.
  ExpressionPtr value_;
  std::size_t begin_ = 0;
  // What is expected where an operand must come.
  std::string what_;
};

}  // namespace

ExpressionPtr parseExpression(Tokens& tokens, std::string_view what, JoiningCommas commas) {
  return PrecedenceParser(tokens, commas).parse(what);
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
