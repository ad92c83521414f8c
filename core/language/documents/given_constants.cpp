#include "core/language/documents/given_constants.hpp"

#include "core/language/text/arithmetic.hpp"

namespace pbisim::language {

GivenConstants constantsOfOptions(const std::vector<std::string>& options) {
  GivenConstants given;
  for (const std::string& option : options) {
    const Source source(option, "the constant " + inBackticks(option));
    Scanner scanner(source, {0, source.text().size()});
    const std::optional<Word> name = scanner.takeStateName();
    if (!name || !scanner.take("=") || scanner.atEnd())
      source.fail({}, "expected a name and a value, as in `N=16`, `p=0.5` or `reset=true`");
    if (scanner.holds(":")) source.fail({}, "give one value, and not a range");
    const std::optional<bool> truth = takeTruthValue(scanner);
    const Rational value =
        truth ? static_cast<int>(*truth) : readExpression(scanner, {}, "a number, `true` or `false`");
    scanner.expectEnd("the end of the value");
    if (!given.emplace(name->text, GivenConstant{value, truth.has_value(), source.about({}, "")}).second)
      source.fail({}, inBackticks(name->text) + " is given a value twice");
    given[name->text].numerals.addFrom(source);
  }
  return given;
}

std::map<std::string, Rational> numbersAmong(const GivenConstants& constants) {
  std::map<std::string, Rational> numbers;
  for (const auto& [name, given] : constants) {
    if (!given.isBool) numbers[name] = given.value;
  }
  return numbers;
}

std::optional<bool> takeTruthValue(Scanner& scanner) {
  for (const bool truth : {false, true}) {
    Scanner after = scanner;
    if (!after.takeKeyword(truth ? "true" : "false") || !after.atEnd()) continue;
    scanner = after;
    return truth;
  }
  return std::nullopt;
}

}  // namespace pbisim::language
