#include "core/language/text/model_kinds.hpp"

#include <array>

#include "core/language/text/characters.hpp"

namespace pbisim::language {

const char* unsupportedKindOf(std::string_view word) {
  constexpr std::array<std::pair<std::string_view, const char*>, 5> kUnsupported{
      {{" CTMC CTMDP MA MARKOV MARKOVAUTOMATON PTA ", "continuous-time models"},
       {" POMDP POPTA ", "partially observable models"},
       {" IDTMC IMDP IPOMDP UDTMC UMDP ", "interval models"},
       {" PDTMC PMDP ", "parametric models"},
       {" SMG STPG CSG TPTG S2PG ", "stochastic games"}}};
  const std::string wanted = " " + inUpperCase(word) + " ";
  for (const auto& [kinds, name] : kUnsupported) {
    if (kinds.find(wanted) != std::string_view::npos) return name;
  }
  return nullptr;
}

}  // namespace pbisim::language
