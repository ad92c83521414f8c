#include "core/programs/parser.hpp"

#include "core/language/expressions/expression_parser.hpp"
#include "core/language/text/model_kinds.hpp"
#include "core/language/text/suggestion.hpp"
#include "core/programs/system_parser.hpp"

namespace pbisim::programs {

namespace {

using language::Token;
using language::Tokens;

class ProgramParser {
 public:
  explicit ProgramParser(const language::Source& source)
      : source_(source), tokens_(source, {0, source.text().size()}, "the program") {}

  ProgramSyntax parse() && {
    while (!tokens_.atEnd()) item();
    if (program_.modules.empty()) tokens_.expected("a module, from `module` to `endmodule`");
    return std::move(program_);
  }

 private:
  void item() {
    const Token first = tokens_.next();
    if (isModelType(first)) return modelType();
    if (first.isOneOf({"observables", "observable"})) refuse(first, "partially observable models");
    if (first.is("lts"))
      source_.fail(first.range, "the type `lts` is not read; write `mdp`, which gives the same model", "mdp");
    if (first.is("player")) refuse(first, "stochastic games");
    if (tokens_.take("const")) return constant(takeType().value_or(ValueType::Int));
    if (tokens_.take("rate") || tokens_.take("prob")) return constant(ValueType::Real);
    if (tokens_.take("formula")) return program_.formulas.push_back(definition(name("the formula's name")));
    if (tokens_.take("label")) return label();
    if (tokens_.take("global")) return program_.globals.push_back(declaration());
    if (tokens_.take("module")) return program_.modules.push_back(module());
    if (tokens_.take("system")) return program_.systems.push_back(parseSystem(tokens_));
    if (tokens_.take("init")) return initialStates(first);
    if (tokens_.take("rewards")) return skipRewards(first);
    failAtItem(first);
  }

  [[noreturn]] void failAtItem(const Token& first) const {
    const std::optional<std::string> meant = language::nearestTo(
        first.text, {"dtmc", "mdp", "const", "formula", "label", "global", "module", "rewards", "system"});
    if (meant && first.kind == Token::Kind::Name)
      source_.fail(first.range,
                   inBackticks(first.text) + " is no keyword; did you mean " + inBackticks(*meant) + "?",
                   meant);
    tokens_.expected("`module`, `const`, `formula`, `label`, `global` or another part of a PRISM program");
  }

  [[noreturn]] void refuse(const Token& sign, const std::string& kind) const {
    source_.fail(sign.range, inBackticks(sign.text) + " belongs to " + kind +
                                 ", which are not supported; pbisim reads `dtmc` and `mdp` programs");
  }

  void modelType() {
    const Token type = tokens_.take();
    if (const char* kind = language::unsupportedKindOf(type.is("stochastic") ? "ctmc" : type.text)) {
      source_.fail(type.range, "this program's type is " + inBackticks(type.text) + ", and " + kind +
                                   " are not supported; pbisim reads `dtmc` and `mdp` programs");
    }
    if (std::exchange(hasType_, true)) source_.fail(type.range, "the program has a type already; keep one");
    program_.isChain = type.isOneOf({"dtmc", "probabilistic"});
  }

  Word name(std::string_view what) {
    const Token next = tokens_.next();
    if (next.kind == Token::Kind::Name && language::isReservedWord(next.text)) tokens_.expected(what);
    return tokens_.take(Token::Kind::Name, what);
  }

  ExpressionPtr expression(std::string_view what) { return language::parseExpression(tokens_, what); }

  std::optional<ValueType> takeType() {
    for (const ValueType type : {ValueType::Bool, ValueType::Int, ValueType::Real}) {
      if (tokens_.take(keywordOf(type))) return type;
    }
    return std::nullopt;
  }

  Definition definition(Word defined) {
    tokens_.expect("=", "`=`");
    Definition made{std::move(defined), expression("an expression after `=`")};
    tokens_.expect(";", "`;`");
    return made;
  }

  void constant(ValueType type) {
    Definition made{name("the constant's name")};
    if (tokens_.next().is("=")) {
      made = definition(made.name);
    } else {
      tokens_.expect(";", "`=` and a value, or `;`");
    }
    made.type = type;
    program_.constants.push_back(std::move(made));
  }

  void label() {
    if (const Token bare = tokens_.next(); bare.kind == Token::Kind::Name) {
      source_.fail(bare.range, "in a program, a label's name stands between double quotes",
                   '"' + std::string(bare.text) + '"');
    }
    program_.labels.push_back(definition(tokens_.take(Token::Kind::Quoted, "a name such as `\"goal\"`")));
  }

  Declaration declaration() {
    Declaration made{name("a variable's name")};
    tokens_.expect(":", "`:` and the variable's range, as in `x : [0..3];`");
    if (tokens_.next().is("clock")) refuse(tokens_.next(), "continuous-time models");
    if (tokens_.take("bool")) {
      made.type = ValueType::Bool;
    } else if (!tokens_.take("int")) {
      tokens_.expect("[", "a range such as `[0..3]`, or `bool`");
      made.low = expression("the least value");
      tokens_.expect("..", "`..` and the greatest value");
      made.high = expression("the greatest value");
      tokens_.expect("]", "`]`");
    }
    if (tokens_.take("init")) made.initial = expression("the initial value");
    tokens_.expect(";", "`;`");
    return made;
  }

  Module module() {
    Module made{name("the module's name")};
    if (tokens_.take("=")) {
      made.base = name("the name of the module to copy");
      made.renaming = renaming();
      tokens_.expect("endmodule", "`endmodule`");
      return made;
    }
    while (!tokens_.take("endmodule")) {
      const Token next = tokens_.next();
      if (next.is("invariant")) refuse(next, "continuous-time models");
      if (next.is("[")) {
        made.commands.push_back(command());
      } else if (next.kind == Token::Kind::Name && !language::isReservedWord(next.text) &&
                 (made.commands.empty() || tokens_.afterNext().is(":"))) {
        made.variables.push_back(declaration());
      } else {
        tokens_.expected("a command such as `[] x=0 -> (x'=1);`, or `endmodule`");
      }
    }
    return made;
  }

  Renaming renaming() {
    tokens_.expect("[", "`[` and the new names, as in `[x=y]`");
    Renaming pairs;
    do {
      Word old = name("a name to replace");
      tokens_.expect("=", "`=` and the new name");
      pairs.emplace_back(std::move(old), name("the new name"));
    } while (tokens_.take(","));
    tokens_.expect("]", "`,` or `]`");
    return pairs;
  }

  Command command() {
    Command made;
    tokens_.take();
    if (!tokens_.next().is("]")) made.action = name("an action or `]`").text;
    tokens_.expect("]", "`]`");
    made.guard = expression("a guard, such as `x=0` or `true`");
    tokens_.expect("->", "an operator, or `->` and the updates");
    const std::size_t begin = tokens_.next().range.begin;
    if (seesUpdate()) {
      made.updates.push_back({language::literal(ValueType::Int, 1), assignments()});
      if (tokens_.next().is("+"))
        source_.fail(tokens_.next().range, "each of several updates needs a probability, as in `0.5:(x'=1)`");
    } else {
      do {
        made.updates.push_back(weightedUpdate());
      } while (tokens_.take("+"));
    }
    made.range = tokens_.since(begin);
    tokens_.expect(";", "`;`");
    return made;
  }

  bool seesUpdate() const {
    const Token second = tokens_.afterNext();
    if (tokens_.next().is("true"))
      return second.is("+") || (!second.is("?") && !language::isInfixOperator(second));
    return tokens_.next().is("(") && second.kind == Token::Kind::Primed;
  }

  Update weightedUpdate() {
    const Token first = tokens_.next();
    if (first.is("[")) refuse(first, "interval models");
    if (seesUpdate()) tokens_.expected("a probability and `:` before this update");
    ExpressionPtr probability = expression("an update such as `(x'=1)`, or a probability");
    if (probability->op == language::Operator::Equal || probability->op == language::Operator::And)
      source_.fail(probability->range, "an update names the new value with a prime, as in `(x'=1)`");
    if (tokens_.next().is(",") && tokens_.afterNext().kind == Token::Kind::Number)
      source_.fail(tokens_.next().range, "a decimal takes a point, not a comma", ".");
    tokens_.expect(":", "`:` and an update");
    const Range range = probability->range;
    return {std::move(probability), assignments(), range};
  }

  std::vector<Assignment> assignments() {
    std::vector<Assignment> all;
    if (tokens_.take("true")) return all;
    do {
      const std::size_t begin = tokens_.next().range.begin;
      tokens_.expect("(", "an update such as `(x'=1)`, or `true`");
      Word variable = tokens_.take(Token::Kind::Primed, "a variable with a prime, as in `(x'=1)`");
      tokens_.expect("=", "`=` and the new value");
      ExpressionPtr value = expression("the new value");
      tokens_.expect(")", "an operator or `)`");
      all.push_back({std::move(variable), std::move(value), tokens_.since(begin)});
    } while (tokens_.take("&"));
    return all;
  }

  void initialStates(const Token& keyword) {
    if (program_.initial)
      source_.fail(keyword.range, "the program has an `init … endinit` already; keep one");
    program_.initial = expression("a condition on the initial states");
    tokens_.expect("endinit", "an operator or `endinit`");
  }

  void skipRewards(const Token& keyword) {
    if (!program_.rewards) program_.rewards = keyword.range;
    while (!tokens_.take("endrewards")) {
      const Token next = tokens_.next();
      // Otherwise a missing `endrewards` would swallow what follows it.
      const bool isKeyword = next.kind == Token::Kind::Name && language::isReservedWord(next.text);
      if (tokens_.atEnd() || (isKeyword && !next.isOneOf({"true", "false"})))
        tokens_.expected("`endrewards`");
      tokens_.take();
    }
  }

  const language::Source& source_;
  Tokens tokens_;
  ProgramSyntax program_;
  bool hasType_ = false;
};

}  // namespace

ProgramSyntax parseProgram(const language::Source& source) { return ProgramParser(source).parse(); }

bool isModelType(const Token& token) {
  return token.isOneOf({"dtmc", "probabilistic", "mdp", "nondeterministic", "stochastic"}) ||
         (token.kind == Token::Kind::Name && language::unsupportedKindOf(token.text) != nullptr);
}

}  // namespace pbisim::programs
