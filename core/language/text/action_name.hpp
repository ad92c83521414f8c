// The complement of an action, which CCS writes with a bar, is `'a` or `~a`. Its name is `'a`.
#pragma once

#include "core/language/text/characters.hpp"
#include "core/language/text/scanner.hpp"

namespace pbisim::language {

inline bool takeComplementSign(Scanner& scanner) {
  const Character first = firstCharacter(scanner.rest());
  if (!isPrime(first.code)) return scanner.take("~");
  scanner.advanceTo(scanner.here() + first.length);
  return true;
}

// A name, perhaps after that sign.
inline std::optional<Word> takeActionName(Scanner& scanner) {
  const std::size_t begin = scanner.here();
  if (Scanner ahead = scanner; takeComplementSign(ahead)) {
    const std::optional<Word> name = ahead.takeName();
    if (!name) return std::nullopt;
    scanner = ahead;
    return Word{"'" + name->text, scanner.since(begin), name->isQuoted};
  }
  return scanner.takeName();
}

}  // namespace pbisim::language
