#include "core/language/processes/term_parser.hpp"

#include <set>

#include "core/language/text/action_name.hpp"
#include "core/language/text/characters.hpp"
#include "core/language/text/suggestion.hpp"
#include "core/language/text/weighted_sum.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

namespace {

bool seesTerm(const Scanner& scanner) {
  Scanner ahead = scanner;
  return ahead.sees("(") || ahead.sees("{") || takeActionName(ahead);
}

class TermParser {
 public:
  TermParser(Scanner scanner, Terms& terms, const TermScope& scope, const Word& process)
      : scanner_(scanner), terms_(terms), scope_(scope), process_(process) {}

  Body read() && {
    try {
      body_.term = term();
      expectClosing("");
      if (!bareActions_.empty()) failBareActions();
      return std::move(body_);
    } catch (const TooLarge& excess) {
      scanner_.fail(scanner_.ahead(), "the process " + inBackticks(process_.text) + " " + excess.what() +
                                          "; give its inner parts `proc` lines of their own");
    }
  }

 private:
  TermId term() {
    const Scanner start = scanner_;
    if (seesWeightedTerm()) return mixture(sum(""));
    const TermId first = prefixed();
    if (seesChoiceOperator()) return mixture(choices(first));
    if (seesTerm(scanner_) && scanner_.holds("+")) refuseUnknownConstant(start, scope_.constants, seesTerm);
    std::vector<TermId> parts{parallel(first)};
    while (!seesChoiceOperator() && scanner_.take("+")) parts.push_back(parallel(prefixed()));
    if (seesChoiceOperator()) failWithoutBrackets();
    return terms_.choice(parts);
  }

  // `P +_p Q +_q R` groups to the right.
  std::vector<Mass> choices(TermId first) {
    std::vector<Mass> branches{{first, 1}};
    while (const std::optional<WrittenWeight> share =
               takeChoiceOperator(scanner_, scope_.constants, seesTerm)) {
      const Rational rest = branches.back().probability * (1 - share->value);
      requireShortWeight(rest);
      branches.back().probability -= rest;
      branches.push_back({prefixed(), rest});
    }
    if (scanner_.sees("+") || scanner_.sees("|")) failWithoutBrackets();
    return branches;
  }

  TermId mixture(const std::vector<Mass>& branches) {
    body_.choosesAtOnce = body_.choosesAtOnce || guards_ == 0;
    return terms_.mixture(branches);
  }

  bool seesChoiceOperator() const {
    Scanner ahead = scanner_;
    return takeChoiceOperator(ahead, scope_.constants, seesTerm).has_value();
  }

  TermId parallel(TermId first) {
    std::vector<TermId> parts{first};
    for (std::size_t begin = scanner_.here(); !scanner_.sees("|->") && scanner_.take("|");
         begin = scanner_.here()) {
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
    return (ahead.take(".") || ahead.take("*")) && !seesWeightedTerm();
  }

  TermId prefix() {
    const std::size_t begin = scanner_.here();
    const Port port = performedAction();
    if (!scanner_.take("*") && !scanner_.take(".")) {
      if (seesTerm(scanner_)) scanner_.expected("`.` and a process after the action, as in `a.0`");
      bareActions_.push_back(
          {std::string(scanner_.source().text(scanner_.since(begin))), scanner_.since(begin)});
      return terms_.nil();
    }
    ++guards_;
    const std::vector<Mass> branches = scanner_.sees("{") ? braced() : std::vector<Mass>{{prefixed(), 1}};
    --guards_;
    return terms_.prefix(port, branches);
  }

  std::vector<Mass> braced() { return seesMap(scanner_) ? map() : sum("}"); }

  // With a `closing` brace, it stands at the opening one.
  std::vector<Mass> sum(std::string_view closing) {
    const std::size_t begin = scanner_.here();
    if (!closing.empty()) scanner_.take("{");
    std::vector<Mass> branches;
    do {
      if (!seesWeightedTerm()) {
        refuseUnknownConstant(scanner_, scope_.constants, seesTerm);
        scanner_.expected(branches.empty() ? "a weight and a process, as in `a.{1/2 P + 1/2 Q}`"
                                           : "a weight and a process (a choice inside " +
                                                 std::string(closing.empty() ? "a sum" : "braces") +
                                                 " needs brackets, as in `1/2 (a.P + b.Q)`)");
      }
      const Rational weight = takeWeight(scanner_, scope_.constants, seesTerm).value().value;
      branches.push_back({parallel(prefixed()), weight});
    } while (scanner_.take("+"));
    if (!closing.empty()) scanner_.expect(closing, "`+` or `}`");
    return summingToOne(std::move(branches), begin);
  }

  std::vector<Mass> map() {
    const std::size_t begin = scanner_.here();
    scanner_.take("{");
    std::vector<Mass> branches;
    do {
      scanner_.refuseDecimalComma();
      const bool wasInKey = std::exchange(isInKey_, true);
      const TermId key = parallel(prefixed());
      isInKey_ = wasInKey;
      if (!takeMapsTo(scanner_)) scanner_.expected("`:` and a probability, as in `a.{P: 1/2, Q: 1/2}`");
      const std::size_t start = scanner_.here();
      const WrittenWeight weight{readExpression(scanner_, scope_.constants, "a probability"),
                                 scanner_.since(start)};
      requireProbability(scanner_, weight);
      branches.push_back({key, weight.value});
    } while (scanner_.take(","));
    scanner_.expect("}", "`,` or `}`");
    return summingToOne(std::move(branches), begin);
  }

  std::vector<Mass> summingToOne(std::vector<Mass> branches, std::size_t begin) const {
    std::vector<Rational> weights;
    weights.reserve(branches.size());
    for (const Mass& branch : branches) weights.push_back(branch.probability);
    requireSumOfOne(scanner_, scanner_.since(begin), weights);
    return branches;
  }

  TermId atom() {
    if (scanner_.sees("{")) return mixture(braced());
    if (seesWeightedTerm()) {
      scanner_.fail(scanner_.ahead(),
                    "a weighted sum needs braces here, around all of its parts, as in `a.{1/2 P + 1/2 Q}`");
    }
    if (scanner_.take("(")) {
      const TermId inner = term();
      expectClosing(")");
      return inner;
    }
    if (scanner_.takeKeyword("0")) return terms_.nil();
    const Scanner start = scanner_;
    const Word word = scanner_.stateName("a process, such as `0`, `a.P` or a name");
    const TermId named = scope_.termOf(word);
    if (named == kNone) return unknown(word, start);
    if (guards_ == 0) body_.unguarded.push_back(word);
    return named;
  }

  void expectClosing(std::string_view closing) {
    if (scanner_.sees("!") || scanner_.sees("?")) {
      scanner_.fail(scanner_.ahead(),
                    "an action is written `a`, and the one that it meets is `'a`; there is no `!` or `?`");
    }
    if (scanner_.rest().starts_with("⊓") || scanner_.rest().starts_with("□")) {
      scanner_.fail(scanner_.ahead(),
                    "this is a choice of CSP; here `P + Q` stands for `P □ Q`, and `tau.P + tau.Q` "
                    "is the nearest to `P ⊓ Q`, though pbisim counts `tau` like any action");
    }
    if (closing.empty()) return scanner_.expectEnd("`+`, `|` or the end of the line");
    scanner_.expect(closing, "`+`, `|` or `)`");
  }

  TermId mapped(TermId term) {
    while (true) {
      if (scanner_.take("\\")) {
        term = terms_.composed({&term, 1}, restriction());
      } else if (scanner_.take("[")) {
        term = terms_.composed({&term, 1}, renaming());
      } else {
        return term;
      }
    }
  }

  Index restriction() {
    std::vector<Pair> entries;
    if (Scanner ahead = scanner_; const std::optional<Word> name = ahead.takeName()) {
      if (const std::vector<std::string>* set = scope_.sets.find(scanner_.source(), *name)) {
        scanner_ = ahead;
        for (const std::string& action : *set) {
          const Port port = action == "τ" ? kTau : terms_.port(action);
          if (!isChannel(port))
            scanner_.fail(name->range,
                          "this set holds `tau`, which cannot be restricted; give that step a name");
          entries.emplace_back(port, kNone);
        }
        return terms_.portMap(entries);
      }
      body_.restricted.push_back(*name);
    }
    if (!scanner_.take("{")) return terms_.portMap({{channel("restricted"), kNone}});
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
      const Port to = performedAction();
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

  Port performedAction() {
    Scanner name = scanner_;
    const Port port = action();
    takeComplementSign(name);
    body_.actions.push_back(name.name("an action"));
    return port;
  }

  Port channel(const std::string& treatment) {
    const std::size_t begin = scanner_.here();
    const Port port = action();
    if (isChannel(port)) return port;
    scanner_.fail(scanner_.since(begin), (port == kTau ? "`tau`" : "the unnamed action") +
                                             (" cannot be " + treatment) +
                                             "; give that step a name of its own");
  }

  // A number is a weight if a term begins after it. Otherwise it is a name, like the `0` of `0 | P`, or an
  // action, like the `1` of `1.P`.
  bool seesWeightedTerm() const {
    Scanner ahead = scanner_;
    const std::optional<Word> name = ahead.takeName();
    if (name && !ahead.touches() && takeChoiceOperator(ahead, scope_.constants, seesTerm)) return false;
    if (name && isInKey_ && ahead.sees(":")) return false;
    ahead = scanner_;
    if (takeComputedWeight(ahead, scope_.constants, seesTerm)) return true;
    if (name && (name->isQuoted || !isDigit(name->text[0]))) return false;
    if (!ahead.takeWeight()) return false;
    const bool touchesName = name && ahead.since(0).end < name->range.end;
    return !touchesName && seesTerm(ahead);
  }

  TermId unknown(const Word& word, const Scanner& start) {
    if (word.isOneOf({"nil", "Nil", "NIL"})) return terms_.nil();
    if (word.isOneOf({"rec", "fix", "mu"}) && Scanner(scanner_).takeName())
      scanner_.fail(word.range, "recursion goes by names here; give that part a line such as `proc X = a.X`");
    if (word.isOneOf({"stop", "Stop", "STOP"}))
      scanner_.fail(word.range, "the process that does nothing is written `0`", "0");
    if (seesTerm(scanner_) && scanner_.holds("+")) refuseUnknownConstant(start, scope_.constants, seesTerm);
    const std::vector<std::string> known = scope_.knownNames();
    if (word.text[0] >= 'a' && word.text[0] <= 'z' && !nearestTo(word.text, known)) {
      bareActions_.push_back(word);
      return terms_.nil();
    }
    const std::string name = spelled(word.text);
    const std::string advice = "define it with " + inBackticks("proc " + name + " = …") +
                               ", or for an action write " + inBackticks(name + ".0");
    throw InputError(aboutUnknown(scanner_.source(), word, "process", known, advice));
  }

  // Books leave out the `.0` at the end of a term. Here the name might be a process that is not yet defined.
  [[noreturn]] void failBareActions() const {
    const Range all{bareActions_.front().range.begin, bareActions_.back().range.end};
    std::string mended;
    std::size_t at = all.begin;
    for (const Word& word : bareActions_)
      mended.append(scanner_.source().text({std::exchange(at, word.range.end), word.range.end})).append(".0");
    const std::string first(scanner_.source().text(bareActions_[0].range));
    const std::string advice = "for an action write " + inBackticks(first + ".0");
    scanner_.fail(all,
                  "no process " + inBackticks(first) + "; " +
                      (isNameCharacter(firstCharacter(first).code)
                           ? "define it with " + inBackticks("proc " + first + " = …") + ", or " + advice
                           : advice),
                  mended);
  }

  [[noreturn]] void failWithoutBrackets() const {
    scanner_.fail(scanner_.ahead(),
                  "a probabilistic choice beside `+` or `|` can be read in two ways; add brackets, as in "
                  "`(P + Q) +_p R` or `P + (Q +_p R)`");
  }

  [[noreturn]] void failNesting() const {
    scanner_.fail(scanner_.ahead(), "the process " + inBackticks(process_.text) +
                                        " is nested too deeply: the limit is " + withCommas(kMaxNesting) +
                                        " levels; give its inner parts `proc` lines of their own");
  }

  Scanner scanner_;
  Terms& terms_;
  const TermScope& scope_;
  const Word& process_;
  int nesting_ = 0;
  int guards_ = 0;
  // There a `:` ends the term, and follows no weight.
  bool isInKey_ = false;
  Body body_;
  // Actions with no `.` after them.
  std::vector<Word> bareActions_;
};

}  // namespace

Body readBody(Scanner scanner, Terms& terms, const TermScope& scope, const Word& process) {
  return TermParser(scanner, terms, scope, process).read();
}

}  // namespace pbisim::language
