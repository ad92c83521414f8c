#include "core/language/formulas/formula_printer.hpp"

#include "core/language/formulas/notation.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

class FormulaPrinter {
 public:
  struct TooLarge {};

  FormulaPrinter(const logic::Formulas& formulas, logic::FormulaId root, std::size_t limit)
      : formulas_(formulas),
        root_(root),
        notation_(formulas, {root}, Alphabet::Ascii),
        scope_(notation_.scopeOf(root)),
        limit_(limit) {}

  std::string print() && {
    print(notation_.whole(root_));
    return std::move(text_);
  }

 private:
  void print(const std::vector<Sign>& signs) {
    for (const Sign& sign : signs) {
      text_ += sign.text;
      if (sign.kind == Sign::Kind::Definition) print(sign.signs);
      if (sign.kind == Sign::Kind::Part) printPart(sign.part, sign.isBracketed);
    }
  }

  void printPart(logic::FormulaId id, bool isBracketed) {
    // A level here is at most two of the parser's.
    if (++depth_ > kMaxNesting / 2 || text_.size() > limit_) throw TooLarge{};
    const std::vector<Sign> signs = notation_.signsOf(id, scope_);
    const bool binds = formulas_[id].isFixedPoint();
    const auto bound = binds ? scope_.insert(formulas_[id].name) : scope_.end();
    if (isBracketed) text_ += '(';
    print(signs);
    if (isBracketed) text_ += ')';
    if (binds) scope_.erase(bound);
    --depth_;
  }

  const logic::Formulas& formulas_;
  logic::FormulaId root_;
  Notation notation_;
  Notation::Scope scope_;
  std::size_t limit_;
  std::string text_;
  int depth_ = 0;
};

}  // namespace

std::optional<std::string> printFormula(const logic::Formulas& formulas, logic::FormulaId root,
                                        std::size_t limit) {
  try {
    return FormulaPrinter(formulas, root, limit).print();
  } catch (const FormulaPrinter::TooLarge&) {
    return std::nullopt;
  }
}

}  // namespace pbisim::language
