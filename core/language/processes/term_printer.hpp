// A term as the name of its state, in the syntax of term_parser.hpp.
#pragma once

#include "core/language/processes/terms.hpp"

namespace pbisim::language {

class TermWriter {
 public:
  // `names` must begin with the named states, and `references` names the terms of that kind.
  TermWriter(const Terms& terms, const Names& names, const Names& references)
      : terms_(terms), names_(names), references_(references) {}

  // It lasts until the next call. Throws TooLarge when the texts so far are too long together.
  const std::string& operator()(TermId term);

 private:
  // In brackets if the term binds less tightly than `least`.
  void write(TermId term, int least);
  void writeBare(TermId term);
  void writeBranches(TermId term);
  void writeAll(std::span<const TermId> parts, std::string_view between);

  const Terms& terms_;
  const Names& names_;
  const Names& references_;
  std::string text_;
  std::size_t written_ = 0;
  // The texts of names, prefixes and choices. The document spells these out, and many states share each.
  std::vector<std::string> known_;
};

}  // namespace pbisim::language
