#include "core/formats/aut_fast_path.hpp"
#include "core/formats/encoded_names.hpp"
#include "core/formats/readers.hpp"
#include "core/language/text/numeral.hpp"
#include "core/model/limits.hpp"

namespace pbisim::formats {

namespace {

// mCRL2 drops the blanks in an action that has no quotes.
std::string withoutBlanks(std::string_view text) {
  std::string kept(text);
  std::erase_if(kept, Cursor::isSpace);
  return kept;
}

// CADP writes a probability or a rate into the action, as `a; prob 0.5` or `prob 0.5`.
bool isOfCadpChain(std::string_view action) {
  const std::string_view last = language::trimmed(action.substr(action.rfind(';') + 1));
  if (!last.starts_with("prob ") && !last.starts_with("rate ")) return false;
  const std::string_view value = language::trimmed(last.substr(5));
  return language::isDigit(value[0]) || value[0] == '.';
}

class AutReader {
 public:
  AutReader(const language::Source& source, const Reading& reading)
      : reading_(reading),
        cursor_(source, source.text(), reading.progress),
        builder_(reading.settings.observables) {}

  language::ModelWithDefinitions read() && {
    cursor_.nextLine();
    const std::string_view header = cursor_.rest();
    const Index declared = readHeader();
    // The header is only believed as far as the file is long enough to keep its word.
    const std::size_t bytes = cursor_.source().text().size();
    const std::size_t expected = std::min<std::size_t>(declared, bytes / 8);
    builder_.reserve(expected, std::min(bytes / 8, 4 * expected));
    std::uint64_t found = 0;
    AutFastPath fastPath(cursor_.source().text(), states_);
    while (true) {
      const std::size_t lines = readFastLines(fastPath);
      found += lines;
      if (lines == kBatch) continue;
      if (!cursor_.nextLine() || takeEndOfTransmission()) break;
      readTransition();
      ++found;
    }
    cursor_.requireCount(header, declared, found, "transition");
    defined_.build(std::move(builder_), StateNames(states_));
    return std::move(defined_);
  }

 private:
  // Between two batches of lines, progress is reported, and the wasm engine can switch to optimised code.
  static constexpr std::size_t kBatch = 1'000;

  // What the text of an action stands for.
  struct Meaning {
    bool isLabel;
    Index id;
  };

  Index readHeader() {
    if (!cursor_.take("des")) cursor_.expected("a header such as `des (0,2,3)`");
    cursor_.expect('(', "`(` after `des`");
    Cursor atInitial = cursor_;
    readDistribution();
    cursor_.expect(',', "`,` and the number of transitions");
    const Index transitions = cursor_.count("the number of transitions");
    cursor_.expect(',', "`,` and the number of states");
    states_ = cursor_.stateCount();
    cursor_.expect(')', "`)` after the number of states");
    cursor_.expectLineEnd();
    // Once more, now that its states can be checked.
    std::swap(cursor_, atInitial);
    readDistribution();
    cursor_ = atInitial;
    builder_.setInitial(target_);
    return transitions;
  }

  // mCRL2 stops at this character, which separates two files in a stream.
  bool takeEndOfTransmission() {
    if (!cursor_.take('\x04')) return false;
    if (!cursor_.atLineEnd() || cursor_.nextLine()) {
      reading_.notices.push_back(cursor_.source().about(
          cursor_.source().rangeOf(cursor_.rest()),
          "an end-of-transmission character ends the model, so the text from here on was skipped"));
    }
    return true;
  }

  [[gnu::noinline]] std::size_t readFastLines(AutFastPath& fastPath) {
    const AutFastPath::Line& line = fastPath.line();
    const char* at = cursor_.unread().data();
    std::size_t lines = 0;
    for (; lines < kBatch; ++lines) {
      const char* const next = fastPath.read(at);
      if (next == nullptr) break;
      const ActionId action = line.action < fastActions_.size() && fastActions_[line.action] != kNone
                                  ? fastActions_[line.action]
                                  : learnAction(fastPath);
      if (action == kNone) break;
      builder_.addTransition(line.source,
                             builder_.move(action, line.isNormal ? line.target : normalised(line.target)));
      at = next;
    }
    cursor_.skipLines(lines, at);
    return lines;
  }

  // kNone for a label.
  [[gnu::noinline]] ActionId learnAction(const AutFastPath& fastPath) {
    const Index number = fastPath.line().action;
    const Meaning meaning = meaningOf(fastPath.actionText(number), true);
    if (fastActions_.size() <= number) fastActions_.resize(number + 1, kNone);
    return fastActions_[number] = meaning.isLabel ? kNone : meaning.id;
  }

  [[gnu::noinline]] DistributionView normalised(DistributionView masses) {
    target_.assign(masses.begin(), masses.end());
    normalise(target_);
    return target_;
  }

  [[gnu::noinline]] void readTransition() {
    const std::string_view line = cursor_.rest();
    cursor_.expect('(', "a transition such as `(0,\"a\",1)`");
    const StateId source = cursor_.state(states_);
    cursor_.expect(',', "`,` and an action");
    const bool isQuoted = cursor_.sees('"');
    const Meaning meaning = meaningOf(readAction(), isQuoted);
    readDistribution();
    cursor_.expect(')', "`)`, or a fraction and a state");
    cursor_.expectLineEnd();
    if (!meaning.isLabel) return builder_.addTransition(source, builder_.move(meaning.id, target_));
    if (target_ != pointAt(source))
      cursor_.fail(line, "an action that begins with `pbisim_label_` stands for a label, and must be a loop");
    builder_.addLabel(source, meaning.id);
  }

  // A quoted action ends at the first quote before a comma, and a bare one at the line's last comma.
  std::string_view readAction() {
    const std::string_view text = cursor_.rest();
    if (cursor_.sees('"')) {
      for (std::size_t end = language::findByte(text, '"', 1); end < text.size();
           end = language::findByte(text, '"', end + 1)) {
        cursor_.skip(end + 1 - (text.size() - cursor_.rest().size()));
        if (cursor_.take(',')) return text.substr(1, end - 1);
      }
    } else if (const language::Character first = language::firstCharacter(text);
               language::isQuote(first.code)) {
      cursor_.fail(text.substr(0, first.length), "this is a curly quote; an `.aut` file needs straight ones");
    } else if (const std::size_t end = text.rfind(','); end != std::string_view::npos) {
      cursor_.skip(end + 1);
      return language::trimmed(text.substr(0, end));
    }
    cursor_.skip(cursor_.rest().size());
    cursor_.expected(text.starts_with('"') ? "a closing quote, `,` and a state"
                                           : "an action, `,` and a state");
  }

  Meaning meaningOf(std::string_view written, bool isQuoted) {
    const std::string text = isQuoted ? std::string(written) : withoutBlanks(written);
    const Index id = texts_.intern(text);
    if (id < meanings_.size() && text.size() == written.size()) return meanings_[id];
    const std::string action = decodeName(language::sortedMultiAction(text));
    if (text.size() < written.size()) defined_.respellings.emplace(written, action);
    if (id < meanings_.size()) return meanings_[id];
    if (defined_.caveats.empty() && isOfCadpChain(written)) warnOfCadp(written);
    const std::optional<std::string> label = decodeLabel(text);
    return meanings_.emplace_back(label ? Meaning{true, builder_.label(*label)}
                                        : Meaning{false, builder_.action(action)});
  }

  void warnOfCadp(std::string_view action) {
    const language::Source& source = cursor_.source();
    warn(reading_, defined_,
         source.about(
             source.rangeOf(action),
             inBackticks(action) +
                 " is read as a plain action, so its number is not a probability here. That is CADP's "
                 "way to write one; pbisim reads mCRL2's, as in `(0,\"a\",1 1/2 2)`"));
  }

  void readDistribution() {
    const std::string_view begin = cursor_.rest();
    target_.resize(1);
    target_[0].state = cursor_.state(states_);
    if (!cursor_.seesDigit()) {
      target_[0].probability = 1;
      return;
    }
    Rational total;
    while (cursor_.seesDigit()) {
      target_.back().probability = readFraction();
      total += target_.back().probability;
      target_.push_back({cursor_.state(states_), 0});
    }
    if (total > 1) {
      cursor_.fail(cursor_.since(begin), "these fractions sum to " + inBackticks(total.toString()) +
                                             ", which leaves less than nothing for the last state");
    }
    target_.back().probability = 1 - total;
    normalise(target_);
  }

  Rational readFraction() {
    const std::string_view begin = cursor_.rest();
    Rational numerator = readNumber("a fraction");
    if (!cursor_.take('/')) return numerator;
    const Rational denominator = readNumber("a denominator");
    if (denominator.isZero()) cursor_.fail(cursor_.since(begin), "this fraction divides by zero");
    return numerator / denominator;
  }

  Rational readNumber(const char* what) {
    const std::optional<language::Numeral> numeral = language::readNumeral(cursor_.source(), cursor_.rest());
    if (!numeral) cursor_.expected(what);
    cursor_.skip(numeral->length);
    return numeral->value;
  }

  const Reading& reading_;
  Cursor cursor_;
  language::ModelWithDefinitions defined_;
  PltsBuilder builder_;
  Index states_ = kMaxStates;
  Names texts_;
  std::vector<Meaning> meanings_;
  std::vector<ActionId> fastActions_;
  Distribution target_;
};

}  // namespace

bool isAut(const language::Source& source) {
  Cursor cursor = firstLineOf(source);
  return cursor.take("des") && cursor.sees('(');
}

std::optional<language::ModelWithDefinitions> readAut(const language::Source& source,
                                                      const Reading& reading) {
  return AutReader(source, reading).read();
}

}  // namespace pbisim::formats
