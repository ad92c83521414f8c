#include "core/programs/text_parts.hpp"

#include "core/language/documents/statements.hpp"
#include "core/language/expressions/expression_parser.hpp"
#include "core/language/text/characters.hpp"
#include "core/programs/parser.hpp"

namespace pbisim::programs {

namespace {

using language::Token;
using language::Tokens;

bool isProgramKeyword(const Token& token) {
  return isModelType(token) || token.isOneOf({"module", "global", "rewards", "system", "init", "endmodule",
                                              "endrewards", "endsystem", "endinit", "rate", "prob"});
}

bool endsItem(const Token& token) {
  return (token.beginsLine && isModelType(token)) ||
         token.isOneOf({";", "endmodule", "endrewards", "endsystem", "endinit"});
}

bool isStatementWord(const Token& token) {
  const auto& words = language::kStatementWords;
  return token.kind == Token::Kind::Name && std::find(words.begin(), words.end(), token.text) != words.end();
}

// Whether a `;` comes before the next item or statement begins.
bool endsInSemicolon(Tokens tokens) {
  for (tokens.take(); !tokens.atEnd(); tokens.take()) {
    const Token& next = tokens.next();
    if (next.is(";")) return true;
    if (next.beginsLine && (isProgramKeyword(next) || next.isOneOf({"const", "formula", "label"}))) break;
  }
  return false;
}

// Only PRISM writes `const int N`, `const N;` and `label "goal"`.
bool isProgramsForm(Tokens tokens) {
  const Token first = tokens.take();
  if (first.is("const")) return !tokens.afterNext().is("=");
  return first.is("label") && tokens.next().kind == Token::Kind::Quoted;
}

enum class Owner { Program, Document };

class LineSorter {
 public:
  explicit LineSorter(const language::Source& source) : source_(source) {
    for (Tokens tokens = all(); !tokens.atEnd(); tokens.take()) {
      if (tokens.next().is("endmodule")) endOfModules_ = tokens.next().range.end;
    }
  }

  // The places where the owner changes, in order.
  std::vector<std::pair<std::size_t, Owner>> changes() && {
    std::vector<std::pair<std::size_t, Owner>> found;
    Owner owner = Owner::Program;
    for (Tokens tokens = all(); !tokens.atEnd(); tokens.take()) {
      const Token& next = tokens.next();
      if (next.beginsLine && isBetweenItems_) {
        const Owner wanted = ownerOfLine(tokens, owner);
        if (found.empty() || wanted != owner) found.emplace_back(startOfComments(tokens), wanted);
        owner = wanted;
      }
      if (owner != Owner::Program) continue;
      hasBegun_ = true;
      isBetweenItems_ = endsItem(next);
    }
    return found;
  }

 private:
  Tokens all() const { return {source_, {0, source_.text().size()}, ""}; }

  // The comments before a line go with it.
  std::size_t startOfComments(const Tokens& line) const {
    const std::size_t before = line.since(0).end;
    return before == 0 ? 0 : source_.text().find('\n', before) + 1;
  }

  Owner ownerOfLine(const Tokens& line, Owner before) const {
    const Token& first = line.next();
    if (first.is("?")) return Owner::Document;
    if (isProgramKeyword(first) || first.is("[")) return Owner::Program;
    if (!isStatementWord(first)) return line.afterNext().text == "~" ? Owner::Document : before;
    // Among the modules, a missing `;` is more likely than a statement of pbisim's.
    const bool isAmongModules = hasBegun_ && first.range.begin < endOfModules_;
    return isAmongModules || isProgramsForm(line) || endsInSemicolon(line) ? Owner::Program : Owner::Document;
  }

  const language::Source& source_;
  std::size_t endOfModules_ = 0;
  bool hasBegun_ = false;
  bool isBetweenItems_ = true;
};

std::string withoutBlankEnds(const std::string& text) {
  const std::size_t first = text.find_first_not_of('\n');
  return first == std::string::npos ? "" : text.substr(first, text.find_last_not_of('\n') + 1 - first) + '\n';
}

}  // namespace

bool beginsLikeProgram(const language::Source& source) {
  const Tokens tokens(source, {0, source.text().size()}, "");
  // Storm's `.tra` files begin with `dtmc` too, and a matrix may have the title "Markov chain".
  const Token second = tokens.afterNext();
  if (!isModelType(tokens.next()) || second.kind != Token::Kind::Name) return false;
  return language::isReservedWord(second.text) ||
         (second.beginsLine && tokens.next().isOneOf({"dtmc", "mdp"}));
}

bool holdsProgram(const language::Source& source) {
  constexpr std::size_t kHead = std::size_t{256} << 10U;
  const std::string_view head = source.text().substr(0, kHead);
  const std::size_t firstModule = head.find("module");
  Tokens tokens(source, {0, firstModule == std::string_view::npos ? 0 : head.size()}, "");
  bool isDeclared = false;
  for (Token before; !tokens.atEnd(); before = tokens.take()) {
    const Token& next = tokens.next();
    const bool beginsItem = next.beginsLine || endsItem(before);
    // In a document, such a word can be the name of a state, but never a whole statement.
    isDeclared = isDeclared || (next.beginsLine && isModelType(before) && before.beginsLine);
    if (!beginsItem || !next.is("module")) continue;
    const Token name = tokens.afterNext();
    if (name.kind != Token::Kind::Name || name.beginsLine) continue;
    if (isDeclared || source.text().find("endmodule", name.range.end) != std::string_view::npos) return true;
  }
  return false;
}

std::optional<TextParts> partsIfProgram(const language::Source& source) {
  if (!holdsProgram(source)) return std::nullopt;
  const std::vector<std::pair<std::size_t, Owner>> changes = LineSorter(source).changes();
  const std::string_view text = source.text();
  std::string program, beside, programAlone, besideAlone;
  bool hasStatements = false;
  std::size_t change = 0;
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end) {
    end = std::min(text.find('\n', begin), text.size() - 1) + 1;
    const std::string_view line = text.substr(begin, end - begin);
    while (change + 1 < changes.size() && changes[change + 1].first <= begin) ++change;
    const Owner owner = changes.empty() ? Owner::Program : changes[change].second;
    const bool isBeside = owner == Owner::Document || language::trimmed(line).starts_with('#');
    hasStatements = hasStatements || owner == Owner::Document;
    (isBeside ? beside : program).append(line);
    (isBeside ? besideAlone : programAlone).append(line);
    if (line.ends_with('\n')) (isBeside ? program : beside).push_back('\n');
  }
  return TextParts{language::Source(std::move(program), source.file()),
                   language::Source(std::move(beside), source.file()), withoutBlankEnds(programAlone),
                   withoutBlankEnds(besideAlone), hasStatements};
}

}  // namespace pbisim::programs
