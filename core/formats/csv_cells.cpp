#include "core/formats/csv_cells.hpp"

#include "core/formats/cursor.hpp"

namespace pbisim::formats {

namespace {

// Without the blanks at either end, no-break spaces among them.
std::string_view withoutPadding(std::string_view text) {
  while (language::isBlank(language::firstCharacter(text).code))
    text.remove_prefix(language::firstCharacter(text).length);
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view blank : {" ", "\t", "\n", "\u00A0", "\u202F"}) {
      if (text.ends_with(blank)) text.remove_suffix(blank.size());
    }
  }
  return text;
}

// A title may hold anything, so the last line decides. Where commas are decimal, they stand beside another
// sign.
char separatorOf(std::string_view text) {
  text = text.substr(0, text.find_last_not_of(" \t\n\x1A") + 1);
  for (int lines = 0; lines < 3 && !text.empty(); ++lines) {
    const std::size_t begin = text.rfind('\n') + 1;
    std::string signs;
    bool isQuoted = false;
    for (const char byte : text.substr(begin)) {
      isQuoted = isQuoted != (byte == '"');
      if (!isQuoted) signs += byte;
    }
    signs.resize(signs.starts_with('#') ? 0 : signs.size());
    for (const char separator : {';', '\t', ','}) {
      // After a comma, a tab only lines up the columns.
      if (separator == '\t' && signs.find(",\t") != std::string::npos) continue;
      if (signs.find(separator) != std::string::npos) return separator;
    }
    text = text.substr(0, begin - (begin > 0 ? 1 : 0));
  }
  return ' ';
}

class RecordReader {
 public:
  explicit RecordReader(const language::Source& source) : source_(source), rest_(source.text()) {
    // Excel understands this first line.
    const bool isDeclared = rest_.starts_with("sep=") && rest_.find('\n') == 5;
    separator_ = isDeclared ? rest_[4] : separatorOf(rest_);
    if (isDeclared) rest_.remove_prefix(6);
    if (rest_.ends_with('\x1A')) rest_.remove_suffix(1);
  }

  bool atEnd() const { return rest_.empty(); }

  Record next() {
    Record record;
    if (rest_.starts_with('#') && (separator_ == ' ' || !rest_.substr(1).starts_with(separator_))) {
      rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size() - 1) + 1);
      return record;
    }
    for (bool isEnded = false; !isEnded;) {
      const Cell read = cell();
      if (separator_ != ' ' || read.isQuoted || !read.text.empty()) record.push_back(read);
      isEnded = rest_.empty() || rest_[0] == '\n';
      rest_.remove_prefix(rest_.empty() ? 0 : 1);
    }
    return record;
  }

 private:
  std::string_view takeField() {
    std::size_t length = 0;
    while (length < rest_.size() && rest_[length] != separator_ && rest_[length] != '\n') ++length;
    const std::string_view field = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return withoutPadding(field);
  }

  Cell cell() {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    if (!rest_.starts_with('"')) return {takeField()};
    std::size_t closing = rest_.find('"', 1);
    while (closing != std::string_view::npos && rest_.substr(closing + 1).starts_with('"'))
      closing = rest_.find('"', closing + 2);
    if (closing == std::string_view::npos)
      source_.fail(source_.rangeOf(rest_.substr(0, 1)), "this quote is not closed; the file may be cut off");
    const std::string_view text = rest_.substr(1, closing - 1);
    rest_.remove_prefix(closing + 1);
    if (const std::string_view after = takeField(); !after.empty())
      source_.fail(source_.rangeOf(after),
                   "this text stands after the quote that ends its cell; write a quote inside a cell twice");
    return {withoutPadding(text), true};
  }

  const language::Source& source_;
  std::string_view rest_;
  char separator_;
};

[[noreturn]] void refuseCell(const language::Source& source, std::string_view text) {
  const language::Range range = source.rangeOf(text);
  if (language::lengthOfSign(text, "-") > 0 && text.size() > 1) {
    source.fail(range,
                "a probability cannot be negative; if this is a matrix of rates, continuous-time models are "
                "not supported");
  }
  const bool isDate =
      language::isDigit(text[0]) && (text.find('-') != std::string_view::npos ||
                                     text.find('/') != text.rfind('/') || text.find('.') != text.rfind('.'));
  source.fail(range, "expected a probability such as `0.5`, `50%` or `1/2`, but found " + inBackticks(text) +
                         (isDate ? "; a spreadsheet may have taken a fraction for a date" : ""));
}

}  // namespace

std::string Cell::name() const {
  std::string kept;
  for (std::size_t at = 0; at < text.size(); ++at) {
    kept += text[at];
    if (isQuoted && text[at] == '"') ++at;
  }
  return kept;
}

std::vector<Record> readRecords(const language::Source& source, std::size_t most) {
  std::vector<Record> records;
  for (RecordReader reader(source); !reader.atEnd() && records.size() < most;) {
    Record record = reader.next();
    if (std::any_of(record.begin(), record.end(), [](const Cell& cell) { return !cell.text.empty(); }))
      records.push_back(std::move(record));
  }
  return records;
}

bool looksNumeric(const Cell& cell) {
  std::string_view text = cell.text;
  text.remove_prefix(language::lengthOfSign(text, "-"));
  if (!language::vulgarFraction(language::firstCharacter(text).code).isZero()) return true;
  if (text.ends_with('%')) text = withoutPadding(text.substr(0, text.size() - 1));
  const std::size_t exponent = std::min(text.find_first_of("eE"), text.size());
  const std::string_view mantissa = text.substr(0, exponent);
  return std::any_of(mantissa.begin(), mantissa.end(), language::isDigit) &&
         mantissa.find_first_not_of("0123456789.,/") == std::string_view::npos &&
         (exponent == text.size() ||
          (language::isDigit(text.back()) &&
           text.find_first_not_of("0123456789+-", exponent + 1) == std::string_view::npos));
}

Decimal probabilityIn(const language::Source& source, const Cell& cell) {
  const std::string_view text = cell.text;
  if (text.empty()) return Decimal::exactly(0);
  const language::Character first = language::firstCharacter(text);
  if (const Rational value = language::vulgarFraction(first.code);
      !value.isZero() && first.length == text.size())
    return Decimal::exactly(value);
  const char point = text.find(',') == std::string_view::npos ? '.' : ',';
  std::optional<language::Numeral> top = language::readNumeral(source, text, false, point);
  if (!top) refuseCell(source, text);
  const std::string_view rest = withoutPadding(text.substr(top->length));
  if (rest == "%") {
    top->value = top->value / 100;
    top->lastPlace -= 2;
  }
  // NumPy prints 1 as `1.`
  if (rest.empty() || rest == "%" || (rest == "." && top->isInteger)) return Decimal::of(*top);
  const std::string_view below = withoutPadding(rest.substr(1));
  const std::optional<language::Numeral> bottom = language::readNumeral(source, below, true);
  if (rest[0] != '/' || !bottom || bottom->length != below.size()) refuseCell(source, text);
  if (bottom->value.isZero()) source.fail(source.rangeOf(text), "this fraction divides by zero");
  return Decimal::exactly(top->value / bottom->value);
}

}  // namespace pbisim::formats
