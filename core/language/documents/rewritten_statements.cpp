#include "core/language/documents/rewritten_statements.hpp"

namespace pbisim::language {

namespace {

// Past the comma, full stop or `;` after a statement, and a word such as `where`.
std::size_t endOfSeparator(const Source& source, std::size_t end) {
  Scanner rest(source, {end, source.text().size()});
  if (source.text({end, rest.here()}).find('\n') != std::string_view::npos) return end;
  if (!rest.take(",") && !rest.take(".")) rest.take(";");
  if (source.text({end, rest.here()}).find('\n') == std::string_view::npos) takeConnective(rest);
  return rest.since(end).end;
}

}  // namespace

Diagnostic aboutRewrites(const Rewrites& rewrites, std::string message) {
  const Source& source = rewrites.begin()->first->scanner.source();
  const std::string_view text = source.text();
  const std::size_t begin = rewrites.begin()->first->extent.begin;
  const std::size_t before = begin == 0 ? std::string_view::npos : text.find_last_not_of(" \t", begin - 1);
  const bool beginsLine = before == std::string_view::npos || text[before] == '\n';
  std::string fix;
  const auto isLineEmpty = [&] {
    const std::size_t last = fix.find_last_not_of(" \t");
    return last == std::string::npos ? beginsLine : fix[last] == '\n';
  };
  const auto dropBlanks = [&] { fix.resize(fix.find_last_not_of(" \t") + 1); };

  std::size_t at = begin;
  for (const auto& [statement, lines] : rewrites) {
    fix += source.text({at, std::max(at, statement->extent.begin)});
    if (!lines.empty() && !isLineEmpty()) {
      dropBlanks();
      fix += '\n';
    }
    fix += lines;
    at = endOfSeparator(source, statement->extent.end);
    const std::size_t next = std::min(text.find_first_not_of(" \t", at), text.size());
    const bool endsLine = next == text.size() || text[next] == '\n';
    if (endsLine && lines.empty() && isLineEmpty()) {
      dropBlanks();
      if (!fix.empty()) fix.pop_back();
    } else if (!endsLine && text[next] != '#' && text[next] != '/') {
      if (!isLineEmpty()) fix += '\n';
      at = next;
    } else if (endsLine && lines.empty()) {
      dropBlanks();
    }
  }
  return source.about({begin, at}, std::move(message), std::move(fix));
}

}  // namespace pbisim::language
