#include "core/language/processes/term_parser.hpp"

#include <set>

#include "core/language/text/action_name.hpp"
#include "core/language/text/characters.hpp"
#include "core/language/text/suggestion.hpp"
#include "core/language/text/weighted_sum.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

class TermParser {
 public:
  TermParser(Scanner scanner, Terms& terms, const Names& names, const Word& process)
      : scanner_(scanner), terms_(terms), names_(names), process_(process) {}

  Body read() && {
    try {
      const TermId term = choice();
      scanner_.expectEnd("`+`, `|` or the end of the line");
      return {term, std::move(unguarded_)};
    } catch (const TooLarge&) {
      failNesting();
    }
  }

 private:
  TermId choice() {
    std::vector<TermId> parts{parallel()};
    while (scanner_.take("+")) parts.push_back(parallel());
    return terms_.choice(parts);
  }

  TermId parallel() {
    std::vector<TermId> parts{prefixed()};
    for (std::size_t begin = scanner_.here(); scanner_.take("|"); begin = scanner_.here()) {
      if (scanner_.take("|"))
        scanner_.fail(scanner_.since(begin), "parallel composition is one bar, `|`", "|");
      parts.push_back(prefixed());
    }
    return terms_.composed(parts, kNone);
  }

  TermId prefixed() {
    if (nesting_++ > kMaxNesting) failNesting();
    const TermId term = seesPrefix() ? prefix() : mapped(atom());
    --nesting_;
    return term;
  }

  bool seesPrefix() const {
    Scanner ahead = scanner_;
    if (takeComplementSign(ahead)) return true;
    if (!ahead.takeName()) return false;
    return (ahead.take(".") || ahead.take("*")) && !seesWeightedTerm(scanner_);
  }

  TermId prefix() {
    const Port port = action();
    if (!scanner_.take("*")) scanner_.expect(".", "`.` and a process after the action, as in `a.0`");
    ++guards_;
    const std::vector<Mass> branches = scanner_.sees("{") ? sum() : std::vector<Mass>{{prefixed(), 1}};
    --guards_;
    return terms_.prefix(port, branches);
  }

  std::vector<Mass> sum() {
    const std::size_t begin = scanner_.here();
    scanner_.take("{");
    std::vector<Mass> branches;
    std::vector<Rational> weights;
    do {
      if (!seesWeightedTerm(scanner_)) {
        scanner_.expected(weights.empty() ? "a weight and a process, as in `a.{1/2 P + 1/2 Q}`"
                                          : "a weight and a process (a choice inside braces needs brackets, "
                                            "as in `1/2 (a.P + b.Q)`)");
      }
      weights.push_back(scanner_.takeWeight().value_or(0));
      branches.push_back({parallel(), weights.back()});
    } while (scanner_.take("+"));
    scanner_.expect("}", "`+` or `}`");
    requireSumOfOne(scanner_, scanner_.since(begin), weights);
    return branches;
  }

  TermId atom() {
    if (scanner_.take("(")) {
      const TermId term = choice();
      scanner_.expect(")", "`+`, `|` or `)`");
      return term;
    }
    if (scanner_.sees("{") || seesWeightedTerm(scanner_)) {
      scanner_.fail(
          scanner_.ahead(),
          "a probabilistic choice stands in braces right after an action, as in `a.{1/2 P + 1/2 Q}`; "
          "use `tau` if there is no action to name");
    }
    if (scanner_.takeKeyword("0")) return terms_.nil();
    const Word word = scanner_.stateName("a process, such as `0`, `a.P` or a name");
    const StateId state = names_.find(word.text);
    if (state == kNone) failUnknown(word);
    if (guards_ == 0) unguarded_.emplace_back(state, word.range);
    return state;
  }

  TermId mapped(TermId term) {
    while (true) {
      if (scanner_.take("\\") || takeText(scanner_, "∖")) {
        term = terms_.composed({&term, 1}, restriction());
      } else if (scanner_.take("[")) {
        term = terms_.composed({&term, 1}, renaming());
      } else {
        return term;
      }
    }
  }

  Index restriction() {
    if (!scanner_.take("{")) return terms_.portMap({{channel("restricted"), kNone}});
    std::vector<Pair> entries;
    while (!scanner_.sees("}")) {
      entries.emplace_back(channel("restricted"), kNone);
      if (!scanner_.take(",")) break;
    }
    scanner_.expect("}", "`,` or `}`");
    return terms_.portMap(entries);
  }

  Index renaming() {
    std::vector<Pair> entries;
    std::set<Port> renamed;
    do {
      const Port to = action();
      scanner_.expect("/", "`/` and the old action, as in `P[new/old]`");
      const std::size_t begin = scanner_.here();
      const Port from = channel("renamed");
      if (!renamed.insert(std::min(from, complementOf(from))).second) {
        scanner_.fail(scanner_.since(begin),
                      inBackticks(terms_.nameOf(from)) +
                          " is renamed twice; the new name comes first, as in `P[new/old]`");
      }
      entries.emplace_back(from, to);
    } while (scanner_.take(","));
    scanner_.expect("]", "`,` or `]`");
    return terms_.portMap(entries);
  }

  Port action() {
    const std::size_t begin = scanner_.here();
    const bool isComplement = takeComplementSign(scanner_);
    const Word word = scanner_.name("an action");
    const Port port = word.is("τ") ? kTau : terms_.port(word.text);
    if (isComplement && !isChannel(port)) {
      scanner_.fail(scanner_.since(begin), "this action has no complement; write it without the sign",
                    terms_.spelling(port));
    }
    return isComplement ? complementOf(port) : port;
  }

  Port channel(const std::string& treatment) {
    const std::size_t begin = scanner_.here();
    const Port port = action();
    if (isChannel(port)) return port;
    scanner_.fail(scanner_.since(begin), (port == kTau ? "`tau`" : "the unnamed action") +
                                             (" cannot be " + treatment) +
                                             "; give that step a name of its own");
  }

  static bool takeText(Scanner& scanner, std::string_view text) {
    if (!scanner.rest().starts_with(text)) return false;
    scanner.advanceTo(scanner.here() + text.size());
    return true;
  }

  // A number is a weight if a term begins after it. Otherwise it is a name, like the `0` of `0 | P`, or an
  // action, like the `1` of `1.P`.
  static bool seesWeightedTerm(Scanner scanner) {
    const std::optional<Word> name = Scanner(scanner).takeName();
    if (name && (name->isQuoted || !isDigit(name->text[0]))) return false;
    if (!scanner.takeWeight()) return false;
    const bool touchesName = name && scanner.since(0).end < name->range.end;
    return !touchesName &&
           (scanner.sees("(") || scanner.sees("{") || takeComplementSign(scanner) || scanner.takeName());
  }

  [[noreturn]] void failUnknown(const Word& word) const {
    if ((word.is("rec") || word.is("fix") || word.is("mu")) && Scanner(scanner_).takeName())
      scanner_.fail(word.range, "recursion goes by names here; give that part a line such as `proc X = a.X`");
    for (const char* nil : {"nil", "Nil", "NIL", "stop", "Stop", "STOP"}) {
      if (word.is(nil)) scanner_.fail(word.range, "the process that does nothing is written `0`", "0");
    }
    const std::string name = spelled(word.text);
    const std::string advice = "define it with " + inBackticks("proc " + name + " = …") +
                               ", or for an action write " + inBackticks(name + ".0");
    throw InputError(aboutUnknown(scanner_.source(), word, "process", names_.all(), advice));
  }

  [[noreturn]] void failNesting() const {
    scanner_.fail(scanner_.ahead(), "the process " + inBackticks(process_.text) +
                                        " is nested too deeply: the limit is " + withCommas(kMaxNesting) +
                                        " levels; give its inner parts `proc` lines of their own");
  }

  Scanner scanner_;
  Terms& terms_;
  const Names& names_;
  const Word& process_;
  int nesting_ = 0;
  int guards_ = 0;
  std::vector<std::pair<StateId, Range>> unguarded_;
};

}  // namespace

Body readBody(Scanner scanner, Terms& terms, const Names& names, const Word& process) {
  return TermParser(scanner, terms, names, process).read();
}

}  // namespace pbisim::language
