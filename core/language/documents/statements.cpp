#include "core/language/documents/statements.hpp"

#include "core/language/formulas/other_logics.hpp"
#include "core/language/text/characters.hpp"

namespace pbisim::language {

namespace {

// A line, or its part up to a `;`.
struct Piece {
  // Empty if there is nothing but blanks and a comment.
  Range words;
  // The last word or sign.
  Range last;
  // Where the next piece begins.
  std::size_t next = 0;
  bool isEnded = false;
};

// The brackets that a statement has left open.
struct OpenBrackets {
  int all = 0;
  // Inside these, a `;` ends a row of a matrix.
  int square = 0;
};

Piece scanPiece(Scanner scanner, std::size_t lineEnd, OpenBrackets& open) {
  const std::size_t begin = scanner.here();
  Piece piece{.next = lineEnd + 1};
  try {
    while (!scanner.atEnd()) {
      const char first = scanner.rest()[0];
      const Range word = scanner.ahead();
      piece.words = scanner.since(begin);
      scanner.skipWord();
      if (first == ';' && open.square <= 0 && (open.all <= 0 || scanner.atEnd()))
        return {piece.words, piece.last, word.end, true};
      open.all += nestingOf(first);
      if (first == '[' || first == ']') open.square += nestingOf(first);
      piece.last = word;
    }
  } catch (const InputError&) {
    // The statement's reader meets the same fault, and reports it.
    open = {};
    return {{begin, lineEnd}, {}, piece.next};
  }
  piece.words = scanner.since(begin);
  return piece;
}

bool seesAny(const Scanner& scanner, std::initializer_list<std::string_view> signs) {
  return std::any_of(signs.begin(), signs.end(), [&](std::string_view sign) { return scanner.sees(sign); });
}

// The word of kStatementWords that the scanner is past, if it took one.
std::string_view takeStatementWord(Scanner& scanner) {
  const std::string_view next = scanner.source().text(scanner.ahead());
  const auto* const word = std::find(kStatementWords.begin(), kStatementWords.end(), next);
  return word != kStatementWords.end() && scanner.take(*word) ? *word : "";
}

bool seesDefinition(Scanner scanner) {
  return scanner.takeName() && (scanner.take("=") || scanner.take(":=")) && !scanner.sees(">") &&
         !scanner.sees("=");
}

class StatementCutter {
 public:
  explicit StatementCutter(const Source& source) : source_(source) {}

  std::vector<Statement> cut() && {
    const std::string_view text = source_.text();
    for (std::size_t begin = 0, end = 0; begin < text.size();) {
      if (end <= begin) end = std::min(text.find('\n', begin), text.size());
      const Scanner line(source_, {begin, end});
      if (line.atEnd() || isStarredComment(line)) {
        hasStarredLines_ = hasStarredLines_ || !line.atEnd();
        begin = end + 1;
        continue;
      }
      if (!goesOnInto(line)) finish();
      const Piece piece = scanPiece(line, end, open_);
      if (piece.words.begin < piece.words.end) {
        range_ = {range_ ? range_->begin : piece.words.begin, piece.words.end};
        last_ = piece.last;
      }
      if (piece.isEnded) finish();
      begin = piece.next;
    }
    finish();
    return std::move(statements_);
  }

 private:
  bool beginsWith(std::initializer_list<std::string_view> words) const {
    Scanner first(source_, range_.value_or(Range()));
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view word) { return first.takeKeyword(word); });
  }

  bool endsInJoiner() const { return seesAny({source_, last_}, {"+", ",", "|", "&", "\\"}); }

  // Inside the brackets of a term or formula, the `*` may be that of `1/2 * P`.
  bool isStarredComment(const Scanner& line) const {
    return line.rest()[0] == '*' &&
           (open_.all <= 0 || endsInJoiner() || !beginsWith({"proc", "formula", "equation", "?"}));
  }

  bool goesOnInto(const Scanner& line) const {
    if (!range_) return false;
    if (seesAny(line, {"+", "|", "&", "\\", ";"})) return true;
    const std::string_view last = source_.text(last_);
    // A relation or a metric may be empty.
    const bool awaitsValue = last == "=" && (!beginsWith({"rel", "metric"}) || seesAny(line, {"(", "{"}));
    return (open_.all > 0 || endsInJoiner() || awaitsValue || last == ".") && !beginsStatement(line);
  }

  bool beginsStatement(const Scanner& line) const {
    try {
      if (line.sees("?")) return true;
      const std::string_view last = source_.text(last_);
      if (seesDefinition(line)) return last != "," && last != "let";
      Scanner state = line;
      if (!state.takeStateName()) return false;
      // After a comma in brackets, `t -> 1/2` is an entry of a map.
      if (state.sees("->")) return open_.all <= 0 || (last != "," && last != "{");
      if (state.sees("-")) return state.holds("->");
      if (state.sees("~")) return open_.all <= 0;
      Scanner keyword = line;
      return !takeStatementWord(keyword).empty() && !keyword.takeKeyword("in") && !isLabelBeforeAt(keyword) &&
             keyword.takeName();
    } catch (const InputError&) {
      return false;
    }
  }

  // As in `set at s`, the end of a question.
  bool isLabelBeforeAt(Scanner scanner) const { return beginsWith({"?"}) && scanner.takeKeyword("at"); }

  void finish() {
    if (range_) {
      Scanner scanner(source_, *range_);
      if (hasStarredLines_) scanner.skipStarredLines();
      const std::string_view word = kindOf(scanner);
      statements_.push_back({word, *range_, scanner});
    }
    range_.reset();
    open_ = {};
    hasStarredLines_ = false;
  }

  static std::string_view kindOf(Scanner& scanner) try {
    if (scanner.take("?") || seesTildeQuestion(scanner)) return "?";
    Scanner after = scanner;
    const std::string_view word = takeStatementWord(after);
    if (word.empty()) return seesDefinition(scanner) && !seesPctl(scanner) ? "=" : "";
    if (after.sees("-") || after.sees("->")) return "";
    scanner = after;
    return word == "agent" ? "proc" : word;
  } catch (const InputError&) {
    return "";
  }

  const Source& source_;
  std::vector<Statement> statements_;
  // Of the statement so far.
  std::optional<Range> range_;
  Range last_;
  OpenBrackets open_;
  bool hasStarredLines_ = false;
};

}  // namespace

std::vector<Statement> statementsOf(const Source& source) { return StatementCutter(source).cut(); }

bool seesTildeQuestion(Scanner scanner) {
  scanner.listStatesIn(nullptr);
  return scanner.takeStateName() && scanner.sees("~");
}

}  // namespace pbisim::language
