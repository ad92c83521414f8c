#include "core/language/formulas/threshold.hpp"

namespace pbisim::language {

bool seesThreshold(const Scanner& scanner) {
  Scanner strict = scanner;
  return scanner.rest().starts_with('_') || scanner.sees(">=") || scanner.sees("<=") ||
         (strict.take(">") && strict.takeNumber());
}

Rational readLowerBound(Scanner& scanner, const Constants& constants) {
  scanner.takeText("_");
  const bool isBraced = scanner.take("{");
  if (!scanner.take(">=") &&
      (scanner.sees("<=") || scanner.sees("<") || scanner.sees(">") || scanner.sees("="))) {
    scanner.fail(scanner.ahead(),
                 "a threshold means \"at least\", and takes no other comparison; for \"at most p\", give the "
                 "negation at least 1 - p, as in `<a>_{1 - 1/3} !φ`");
  }
  const std::size_t begin = scanner.here();
  const std::optional<WrittenWeight> bound =
      isBraced ? WrittenWeight{readExpression(scanner, constants, "a probability"), scanner.since(begin)}
               : takeSubscript(scanner, constants);
  if (!bound) {
    if (const std::optional<Word> name = Scanner(scanner).takeName())
      failUnknownConstant(scanner, constants, *name);
    scanner.expected("a probability, as in `<a>_0.5 true`");
  }
  if (isBraced) scanner.expect("}", "`}` after the probability");
  requireProbability(scanner, *bound);
  return bound->value;
}

}  // namespace pbisim::language
