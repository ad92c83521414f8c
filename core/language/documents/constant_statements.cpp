#include "core/language/documents/constant_statements.hpp"

#include "core/language/documents/definitions.hpp"
#include "core/language/text/characters.hpp"

namespace pbisim::language {

namespace {

class ConstantDefinitions {
 public:
  explicit ConstantDefinitions(Document& document) : document_(document) {}

  void declare(const Statement& statement) {
    Scanner scanner = statement.scanner;
    do {
      // PRISM's programs give a type.
      if (Scanner typed = scanner;
          (typed.takeKeyword("double") || typed.takeKeyword("int") || typed.takeKeyword("bool")) &&
          !typed.sees("="))
        scanner = typed;
      const Word name = takeNewName(scanner);
      if (name.isQuoted || isDigit(name.text[0]))
        scanner.fail(name.range, "a constant's name is a word that begins with a letter, such as `p`");
      if (isFixedByProgram(document_.valuations, name.text))
        scanner.fail(name.range, aboutFixedName(name.text));
      const Scanner value = scanner;
      while (!scanner.atEnd() && !seesNextDefinition(scanner)) scanner.skipBracket();
      indexOf_[name.text] = countOf(definitions_);
      const Range range = scanner.since(value.here());
      Scanner whole = value.upTo(range.end);
      definitions_.push_back({name, whole, &document_.constants.declare(name.text)});
      if (document_.options.isBesideProgram) definitions_.back().truth = takeTruthValue(whole);
      document_.writtenConstants.push_back(
          {name.text, range, statement.range, definitions_.back().truth.has_value()});
    } while (scanner.take(","));
  }

  // Each is worked out once all those that it uses have been.
  void evaluateAll() {
    std::vector<Index> ready;
    for (Index index = 0; index < definitions_.size(); ++index) {
      document_.attempt([&] { findUses(index); });
      if (definitions_[index].awaited == 0) ready.push_back(index);
    }
    for (std::size_t next = 0; next < ready.size(); ++next) {
      const Definition& definition = definitions_[ready[next]];
      document_.attempt([&] { evaluate(definition); });
      for (const Index user : definition.users) {
        if (--definitions_[user].awaited == 0) ready.push_back(user);
      }
    }
    if (ready.size() < definitions_.size()) document_.attempt([&] { failCycle(); });
  }

 private:
  struct Definition {
    Word name;
    Scanner scanner;
    std::optional<Rational>* value;
    std::optional<bool> truth;
    std::vector<Index> uses, users;
    Index awaited = 0;
  };

  // Reads `NAME =`. For one of two programs, that may be `left.NAME =`.
  Word takeNewName(Scanner& scanner) const {
    const std::size_t begin = scanner.here();
    for (const std::string side : {"left.", "right."}) {
      if (!document_.options.isBesideProgram || !scanner.takeText(side)) continue;
      const Word bare = parseNewName(scanner, Constants());
      Word name{side + bare.text, {begin, bare.range.end}};
      if (document_.constants.has(name.text))
        scanner.fail(name.range, inBackticks(name.text) + " is defined already");
      return name;
    }
    return parseNewName(scanner, document_.constants);
  }

  // Any other comma is a decimal comma, and the expression's to refuse.
  static bool seesNextDefinition(Scanner scanner) {
    return scanner.take(",") && (scanner.atEnd() || !isDigit(scanner.rest()[0]));
  }

  void findUses(Index index) {
    Definition& definition = definitions_[index];
    for (const Word& name : namesInExpression(definition.scanner)) {
      const auto used = indexOf_.find(name.text);
      if (used == indexOf_.end()) continue;
      definition.uses.push_back(used->second);
      definitions_[used->second].users.push_back(index);
      ++definition.awaited;
    }
  }

  void evaluate(const Definition& definition) {
    if (definition.truth) {
      *definition.value = static_cast<int>(*definition.truth);
      return;
    }
    Scanner scanner = definition.scanner;
    const Rational value = readExpression(scanner, document_.constants, "a number, as in `const p = 1/3`");
    scanner.expectEnd("`+`, `-`, `*`, `/` or the end of the line");
    const auto given = document_.options.constants.find(definition.name.text);
    *definition.value = given == document_.options.constants.end() ? value : given->second;
    if (definition.uses.empty()) document_.freeConstants.push_back(definition.name.text);
  }

  // Whoever waits, waits for another that waits. After enough such steps, one is on the cycle.
  [[noreturn]] void failCycle() const {
    const auto waits = [&](Index index) { return definitions_[index].awaited > 0; };
    Index index = 0;
    while (!waits(index)) ++index;
    for (std::vector<bool> isSeen(definitions_.size()); !isSeen[index];) {
      isSeen[index] = true;
      index = *std::find_if(definitions_[index].uses.begin(), definitions_[index].uses.end(), waits);
    }
    const Word& name = definitions_[index].name;
    document_.source.fail(name.range,
                          inBackticks(name.text) + " is defined in terms of itself; give it a number");
  }

  Document& document_;
  std::vector<Definition> definitions_;
  std::map<std::string, Index> indexOf_;
};

}  // namespace

void parseConstants(Document& document, const std::vector<Statement>& statements) {
  ConstantDefinitions definitions(document);
  for (const Statement& statement : statements) {
    if (statement.word == "const") document.attempt([&] { definitions.declare(statement); });
  }
  definitions.evaluateAll();
}

}  // namespace pbisim::language
