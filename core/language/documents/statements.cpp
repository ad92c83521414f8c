#include "core/language/documents/statements.hpp"

#include "core/language/documents/other_questions.hpp"
#include "core/language/documents/set_notation.hpp"
#include "core/language/documents/short_questions.hpp"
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

// What a statement has held so far.
struct SoFar {
  // The brackets that are open.
  int all = 0;
  // Inside these, a `;` ends a row of a matrix.
  int square = 0;
  // An arrow, an `=` or the sign of a question.
  bool hasVerb = false;
  bool isQuestion = false;
  // After `const` and `let`, a comma leads to another `NAME =` of the same statement. So it does in a
  // condition, as in `label goal = s=7, d=3`.
  bool listsDefinitions = false;

  bool mayEnd() const { return all <= 0 && hasVerb && !listsDefinitions; }
};

bool seesAny(const Scanner& scanner, std::initializer_list<std::string_view> signs) {
  return std::any_of(signs.begin(), signs.end(), [&](std::string_view sign) { return scanner.sees(sign); });
}

bool seesDefinition(Scanner scanner) {
  return scanner.takeName() && (scanner.take("=") || scanner.take(":=")) && !scanner.sees(">") &&
         !scanner.sees("=");
}

bool seesTransition(Scanner scanner) {
  constexpr int kMostWordsInArrow = 12;
  if (!scanner.takeStateName() || !seesAny(scanner, {"-", "->"})) return false;
  for (int word = 0; word < kMostWordsInArrow && !scanner.sees("->"); ++word) scanner.skipWord();
  return scanner.sees("->");
}

// A statement that has no keyword.
bool seesClause(Scanner scanner) {
  return seesDefinition(scanner) || seesTransition(scanner) || shortQuestionAt(scanner) ||
         takeApplication(scanner);
}

// Whether a comma, a connective or both stand here, and then another statement. Only a question can follow a
// question, or the `c = 1/2` of `? distance s t with c = 1/2` would be read as a constant and have no effect.
bool seesNextClause(Scanner scanner, bool isAfterQuestion) {
  const bool hasComma = scanner.take(",");
  const bool hasConnective = takeConnective(scanner);
  if (scanner.atEnd()) return hasComma && hasConnective;
  return (hasComma || hasConnective) &&
         (isAfterQuestion ? shortQuestionAt(scanner).has_value() : seesClause(scanner));
}

// `label goal = s=7`, with any comparison before the first comma.
bool seesComparisonAsLabel(Scanner scanner) {
  scanner.skipWord();
  if (!scanner.takeName() || !scanner.take("=")) return false;
  for (; !scanner.atEnd() && !seesAny(scanner, {",", ";"}) && !seesNextClause(scanner, false);
       scanner.skipWord()) {
    if (seesAny(scanner, {"=", "<", ">", "<=", ">="})) return true;
  }
  return false;
}

Piece scanPiece(Scanner scanner, std::size_t lineEnd, SoFar& soFar) {
  const std::size_t begin = scanner.here();
  Piece piece{.next = lineEnd + 1};
  try {
    while (!scanner.atEnd()) {
      const char first = scanner.rest()[0];
      const Range word = scanner.ahead();
      piece.words = scanner.since(begin);
      if (soFar.mayEnd() && (first == ',' || first == 'a' || first == 'w') &&
          seesNextClause(scanner, soFar.isQuestion))
        return {piece.words, piece.last, first == ',' ? word.end : word.begin, true};
      if (!soFar.hasVerb && soFar.all <= 0) {
        soFar.isQuestion = seesAny(scanner, {"|=", "?"}) ||
                           (scanner.sees("~") && !Scanner(scanner.source(), piece.last).sees("-"));
        soFar.hasVerb = soFar.isQuestion || seesAny(scanner, {"=", "->"});
      }
      const std::string_view text = scanner.source().text(word);
      soFar.listsDefinitions =
          soFar.listsDefinitions || text == "let" ||
          (!soFar.hasVerb && (text == "const" || (text == "label" && seesComparisonAsLabel(scanner))));
      scanner.skipWord();
      if (first == ';' && soFar.square <= 0 && (soFar.all <= 0 || scanner.atEnd()))
        return {piece.words, piece.last, word.end, true};
      soFar.all += nestingOf(first);
      if (first == '[' || first == ']') soFar.square += nestingOf(first);
      piece.last = word;
    }
  } catch (const InputError&) {
    // The statement's reader meets the same fault, and reports it.
    soFar = {};
    return {{begin, lineEnd}, {}, piece.next};
  }
  piece.words = scanner.since(begin);
  return piece;
}

// The word of kStatementWords that the scanner is past, if it took one.
std::string_view takeStatementWord(Scanner& scanner) {
  const std::string_view next = scanner.source().text(scanner.ahead());
  const auto* const word = std::find(kStatementWords.begin(), kStatementWords.end(), next);
  return word != kStatementWords.end() && scanner.take(*word) ? *word : "";
}

class StatementCutter {
 public:
  explicit StatementCutter(const Source& source) : source_(source) {}

  std::vector<Statement> cut() && {
    const std::string_view text = source_.text();
    for (std::size_t begin = 0, end = 0; begin < text.size();) {
      if (end <= begin) end = std::min(text.find('\n', begin), text.size());
      Scanner line(source_, {begin, end});
      if (line.atEnd() || isStarredComment(line)) {
        hasStarredLines_ = hasStarredLines_ || !line.atEnd();
        begin = end + 1;
        continue;
      }
      if (!goesOnInto(line)) finish();
      if (!range_) {
        extentBegin_ = line.here();
        takeConnective(line);
      }
      const Piece piece = scanPiece(line, end, soFar_);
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
           (soFar_.all <= 0 || endsInJoiner() || !beginsWith({"proc", "formula", "equation", "?"}));
  }

  bool goesOnInto(const Scanner& line) const {
    if (!range_) return false;
    if (seesAny(line, {"+", "|", "&", "\\", ";"})) return true;
    const std::string_view last = source_.text(last_);
    // A relation or a metric may be empty.
    const bool awaitsValue = last == "=" && (!beginsWith({"rel", "metric"}) || seesAny(line, {"(", "{"}));
    if (Scanner first(source_, *range_); last == "." && takeLeadIn(first)) return false;
    return (soFar_.all > 0 || endsInJoiner() || awaitsValue || last == ".") && !beginsStatement(line);
  }

  bool beginsStatement(const Scanner& line) const {
    try {
      if (line.sees("?")) return true;
      const std::string_view last = source_.text(last_);
      if (Scanner clause = line; last == "." ? soFar_.all <= 0 : last == "," && soFar_.mayEnd()) {
        takeConnective(clause);
        if (seesClause(clause) || seesQuestion(clause)) return true;
      }
      if (seesDefinition(line)) return last != "," && last != "let";
      Scanner state = line;
      if (!state.takeStateName()) return false;
      // After a comma in brackets, `t -> 1/2` is an entry of a map.
      if (state.sees("->")) return soFar_.all <= 0 || (last != "," && last != "{");
      if (state.sees("-")) return state.holds("->");
      if (state.sees("~")) return soFar_.all <= 0;
      Scanner keyword = line;
      const std::string_view word = takeStatementWord(keyword);
      // In a statement that is not finished, `hide` can be a label or a constant, as in `hide or win`.
      if (word == "hide" && (soFar_.all > 0 || (last != "." && last != ",") ||
                             Scanner(keyword).takeKeyword("and") || Scanner(keyword).takeKeyword("or")))
        return false;
      return !word.empty() && !keyword.takeKeyword("in") && !isLabelBeforeAt(keyword) && keyword.takeName();
    } catch (const InputError&) {
      return false;
    }
  }

  // As in `set at s`, the end of a question.
  bool isLabelBeforeAt(Scanner scanner) const { return beginsWith({"?"}) && scanner.takeKeyword("at"); }

  void finish() {
    if (range_) {
      const std::string_view text = source_.text(*range_);
      if (soFar_.mayEnd() && (text.ends_with(',') || text.ends_with('.')) && !text.ends_with(".."))
        range_->end = range_->begin + trimmed(text.substr(0, text.size() - 1)).size();
      Scanner scanner(source_, *range_);
      if (hasStarredLines_) scanner.skipStarredLines();
      const std::string_view word = kindOf(scanner);
      statements_.push_back({word, *range_, scanner, {extentBegin_, range_->end}});
    }
    range_.reset();
    soFar_ = {};
    hasStarredLines_ = false;
  }

  static std::string_view kindOf(Scanner& scanner) try {
    if (scanner.take("?") || shortQuestionAt(scanner)) return "?";
    Scanner after = scanner;
    // `hide = a.0` defines a process of that name.
    const std::string_view word =
        scanner.rest().starts_with("hide") && seesDefinition(scanner) ? "" : takeStatementWord(after);
    if (word.empty() && !seesTransition(scanner) && seesQuestion(scanner)) return "?";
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
  std::size_t extentBegin_ = 0;
  Range last_;
  SoFar soFar_;
  bool hasStarredLines_ = false;
};

}  // namespace

std::vector<Statement> statementsOf(const Source& source) { return StatementCutter(source).cut(); }

bool takeConnective(Scanner& scanner) try {
  for (const std::string_view word : {"where", "with", "and", "let", "Let", "Where"}) {
    Scanner after = scanner;
    if (!after.takeKeyword(word) || !(after.atEnd() || seesClause(after))) continue;
    scanner = after;
    return true;
  }
  return false;
} catch (const InputError&) {
  return false;
}

}  // namespace pbisim::language
