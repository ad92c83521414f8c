// Hiding and renaming bind most strongly, then `|[a]|`, and then `||`. As in PRISM, `A ||| B || C` is
// `A ||| (B || C)`, and `A || B ||| C` needs brackets.
#include "core/programs/system_parser.hpp"

#include "core/language/expressions/expression_parser.hpp"
#include "core/model/limits.hpp"

namespace pbisim::programs {

namespace {

class SystemParser {
 public:
  explicit SystemParser(language::Tokens& tokens) : tokens_(tokens) {}

  System parse() && {
    system_.name.range = tokens_.next().range;
    // A quoted name that no operand follows is an operand itself.
    const language::Token second = tokens_.afterNext();
    const bool isOperandNext = second.is("(") || (second.kind != Kind::Sign && !second.is("endsystem"));
    if (tokens_.next().kind == Kind::Quoted && isOperandNext) system_.name = tokens_.take(Kind::Quoted, "");
    interleaving();
    tokens_.expect("endsystem", "`||`, `|||`, `|[a]|` or `endsystem`");
    return std::move(system_);
  }

 private:
  using Kind = language::Token::Kind;

  int barsAhead() const {
    int bars = 0;
    for (language::Tokens ahead = tokens_; bars < 3 && ahead.take("|");) ++bars;
    return bars;
  }

  SystemPart takeOperator(SystemPart::Kind kind, int signs) {
    const std::size_t begin = tokens_.next().range.begin;
    for (; signs > 0; --signs) tokens_.take();
    return {kind, {"", tokens_.since(begin)}};
  }

  void interleaving() {
    std::vector<SystemPart> operators;
    for (;;) {
      synchronised();
      if (barsAhead() < 3) break;
      operators.push_back(takeOperator(SystemPart::Kind::Interleave, 3));
    }
    while (barsAhead() == 2) {
      SystemPart parallel = takeOperator(SystemPart::Kind::Parallel, 2);
      synchronised();
      system_.parts.push_back(std::move(parallel));
    }
    if (barsAhead() == 3)
      tokens_.source().fail(tokens_.next().range,
                            "put brackets here, to say whether `||` or `|||` comes first");
    system_.parts.insert(system_.parts.end(), operators.rbegin(), operators.rend());
  }

  void synchronised() {
    operand();
    while (barsAhead() == 1 && tokens_.afterNext().is("[")) {
      SystemPart part = takeOperator(SystemPart::Kind::Synchronise, 2);
      part.actions = actionsUpTo("]");
      tokens_.expect("|", "`|` after `]`");
      operand();
      system_.parts.push_back(std::move(part));
    }
  }

  void operand() {
    const language::Token first = tokens_.next();
    if (tokens_.take("(")) {
      if (++nesting_ > kMaxNesting) language::failTooDeep(tokens_.source(), first.range);
      interleaving();
      tokens_.expect(")", "`||`, `|||`, `|[a]|` or `)`");
      --nesting_;
    } else if (first.kind == Kind::Quoted) {
      system_.parts.push_back({SystemPart::Kind::Reference, tokens_.take(Kind::Quoted, "")});
    } else {
      if (first.is("endsystem")) tokens_.expected("a module");
      system_.parts.push_back({SystemPart::Kind::Module, tokens_.take(Kind::Name, "a module")});
    }
    while (tokens_.next().isOneOf({"/", "{"}))
      system_.parts.push_back(tokens_.next().is("/") ? hiding() : renaming());
  }

  SystemPart hiding() {
    SystemPart part = takeOperator(SystemPart::Kind::Hide, 1);
    tokens_.expect("{", "`{` and the actions to hide");
    part.actions = actionsUpTo("}");
    return part;
  }

  SystemPart renaming() {
    SystemPart part = takeOperator(SystemPart::Kind::Rename, 1);
    do {
      Word old = tokens_.take(Kind::Name, "an action");
      for (const char* sign : {"<", "-"}) tokens_.expect(sign, "`<-` and the action's new name");
      part.renaming.emplace_back(std::move(old), tokens_.take(Kind::Name, "the action's new name"));
    } while (tokens_.take(","));
    tokens_.expect("}", "`,` or `}`");
    return part;
  }

  std::vector<Word> actionsUpTo(const std::string& bracket) {
    std::vector<Word> actions;
    do {
      actions.push_back(tokens_.take(Kind::Name, "an action"));
    } while (tokens_.take(","));
    tokens_.expect(bracket, "`,` or " + inBackticks(bracket));
    return actions;
  }

  language::Tokens& tokens_;
  System system_;
  int nesting_ = 0;
};

}  // namespace

System parseSystem(language::Tokens& tokens) { return SystemParser(tokens).parse(); }

}  // namespace pbisim::programs
