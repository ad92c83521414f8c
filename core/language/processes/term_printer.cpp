#include "core/language/processes/term_printer.hpp"

#include "core/language/text/characters.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

using Kind = Terms::Kind;

constexpr int kChoice = 0;
constexpr int kParallel = 1;
constexpr int kPrefix = 2;
constexpr int kAtom = 3;

int tightnessOf(Kind kind) {
  if (kind == Kind::Choice) return kChoice;
  if (kind == Kind::Parallel) return kParallel;
  return kind == Kind::Prefix ? kPrefix : kAtom;
}

}  // namespace

const std::string& TermWriter::operator()(TermId term) {
  written_ += text_.size();
  text_.clear();
  write(term, kChoice);
  return text_;
}

void TermWriter::write(TermId term, int least) {
  if (written_ + text_.size() > kMaxTermNameBytes)
    throw TooLarge("reaches states whose terms are longer than 400 MB in all, the limit");
  const Kind kind = terms_[term].kind;
  const bool isBracketed = tightnessOf(kind) < least;
  if (isBracketed) text_ += '(';
  if (kind == Kind::Parallel || kind == Kind::Mapped) {
    writeBare(term);
  } else if (term < known_.size() && !known_[term].empty()) {
    text_ += known_[term];
  } else {
    const std::size_t begin = text_.size();
    writeBare(term);
    if (term >= known_.size()) known_.resize(term + 1);
    known_[term] = text_.substr(begin);
    written_ += known_[term].size();
  }
  if (isBracketed) text_ += ')';
}

void TermWriter::writeBare(TermId term) {
  const Terms::Node node = terms_[term];
  const std::span<const TermId> parts = terms_.parts(term);
  switch (node.kind) {
    case Kind::Named:
      text_ += names_[term] == "0" ? quoted("0") : spelled(names_[term]);
      return;
    case Kind::Nil:
      text_ += '0';
      return;
    case Kind::Mapped:
      if (parts.size() == 1) {
        write(parts[0], kAtom);
      } else {
        text_ += '(';
        writeAll(parts, " | ");
        text_ += ')';
      }
      text_ += terms_.textOf(node.detail);
      return;
    case Kind::Prefix:
      text_ += terms_.spelling(node.detail) + '.';
      if (parts.size() == 1) return write(parts[0], kPrefix);
      return writeBranches(term);
    case Kind::Mixture:
      return writeBranches(term);
    case Kind::Reference:
      text_ += spelled(references_[node.detail]);
      return;
    case Kind::Choice:
      return writeAll(parts, " + ");
    case Kind::Parallel:
      return writeAll(parts, " | ");
  }
}

void TermWriter::writeBranches(TermId term) {
  const Terms::Node node = terms_[term];
  for (Index at = 0; at < node.count; ++at) {
    text_ += (at == 0 ? "{" : " + ") + terms_.weight(node.weights + at).toString() + ' ';
    write(terms_.parts(term)[at], kPrefix);
  }
  text_ += '}';
}

void TermWriter::writeAll(std::span<const TermId> parts, std::string_view between) {
  for (const TermId& part : parts) {
    if (&part != parts.data()) text_ += between;
    write(part, kPrefix);
  }
}

}  // namespace pbisim::language
