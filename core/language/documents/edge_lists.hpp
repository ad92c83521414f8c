// Diagrams and other tools give a distribution as several edges, each with its probability:
//
//   s -> t 0.5          s -a,0.5-> t          s -a-> 0.5 t
//   s -> u 0.5          s -a,0.5-> u          s -a-> 0.5 u
//
// Here two lines are two transitions, between which the state may choose, so such lines are not read. They
// get one error between them, whose fix joins them. It also rewrites the lines of set_notation.hpp, such as
// `P(s, t) = 0.5`, so that one click mends the whole model.
#pragma once

#include "core/language/documents/document.hpp"

namespace pbisim::language {

struct FailedTransition {
  const Statement* statement;
  std::exception_ptr error;
};

// Takes such statements out of `failed`, and returns their error if there are any.
std::optional<Diagnostic> takeEdgeList(std::vector<FailedTransition>& failed, const Constants& constants);

}  // namespace pbisim::language
