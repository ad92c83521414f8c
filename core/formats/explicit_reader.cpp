// Puts a model together from its transitions, its labels and the values of its states.
#include <map>

#include "core/formats/tra_reader.hpp"
#include "core/model/limits.hpp"

namespace pbisim::formats {

namespace {

class AnnotationReader {
 public:
  AnnotationReader(ExplicitModel& model, StateCount count) : model_(model), count_(count) {}

  Index states() const { return count_.states; }

  void readLabels(Cursor cursor) {
    Cursor storm = cursor;
    if (storm.nextLine() && storm.take("#DECLARATION")) return readStormLabels(storm);
    // Tools write at least `init`, and to go on without the labels would merge states that differ.
    if (Cursor ahead = cursor; !ahead.nextLine("#")) ahead.expected("labels such as `0=\"init\"`");
    std::map<Index, std::string_view> names{{0, "init"}};
    bool isNamed = false;
    while (cursor.nextLine("#")) {
      if (Cursor ahead = cursor; ahead.count("a state, or a label's number") != kNone && ahead.sees('=')) {
        readLabelNames(cursor, names);
        isNamed = true;
        continue;
      }
      const StateId labelled = state(cursor);
      cursor.expect(':', "`:` and the numbers of labels");
      while (!cursor.atLineEnd()) {
        const std::string_view begin = cursor.rest();
        const auto name = names.find(cursor.count("the number of a label"));
        if (name == names.end() && isNamed)
          cursor.fail(cursor.since(begin),
                      "the first line names no label " + inBackticks(cursor.since(begin)));
        // Without the first line, a label goes by its number.
        model_.addLabel(labelled, name == names.end() ? cursor.since(begin) : name->second);
      }
    }
  }

  void readValuations(Cursor cursor) {
    if (!cursor.nextLine("#")) return;
    const std::vector<std::string_view> variables = readTuple(cursor);
    while (cursor.nextLine("#")) {
      const std::string_view line = cursor.rest();
      const StateId valued = state(cursor);
      cursor.expect(':', "`:` and the values");
      const std::vector<std::string_view> values = readTuple(cursor);
      if (values.size() != variables.size())
        cursor.fail(line, "this state has " + counted(values.size(), "value") + " for " +
                              counted(variables.size(), "variable"));
      std::string text;
      for (std::size_t at = 0; at < values.size(); ++at)
        text.append(at == 0 ? "" : ", ").append(variables[at]).append("=").append(values[at]);
      if (model_.valuations.size() <= valued) model_.valuations.resize(valued + 1);
      model_.valuations[valued] = std::move(text);
    }
  }

 private:
  StateId state(Cursor& cursor) {
    const StateId found = cursor.state(count_.isDeclared ? count_.states : kMaxStates);
    count_.states = std::max(count_.states, found + 1);
    return found;
  }

  void readLabelNames(Cursor& cursor, std::map<Index, std::string_view>& names) {
    while (!cursor.atLineEnd()) {
      const Index number = cursor.count("a label, as in `2=\"goal\"`");
      cursor.expect('=', "`=` and the label's name");
      if (!cursor.sees('"')) cursor.expected("the label's name between straight quotes");
      model_.declareLabel(names[number] = cursor.name());
    }
  }

  // Storm takes any run of characters for a label, quotes included.
  void readStormLabels(Cursor& cursor) {
    Names declared;
    while (!cursor.take("#END")) {
      if (!cursor.atLineEnd()) {
        declared.intern(cursor.word());
      } else if (!cursor.nextLine()) {
        cursor.expected("`#END` after the labels' names");
      }
    }
    // Quotes around a whole word are dropped, unless that would make two labels one.
    std::vector<std::string_view> names;
    for (const std::string_view word : declared.all()) {
      const bool isQuoted = word.size() > 2 && word.starts_with('"') && word.ends_with('"');
      const std::string_view inner = isQuoted ? word.substr(1, word.size() - 2) : word;
      model_.declareLabel(names.emplace_back(declared.find(inner) == kNone ? inner : word));
    }
    while (cursor.nextLine("#")) {
      const StateId labelled = state(cursor);
      while (!cursor.atLineEnd()) {
        const std::string_view word = cursor.word();
        if (declared.find(word) == kNone)
          cursor.fail(word, "the label " + inBackticks(word) + " is not declared; add it before `#END`");
        model_.addLabel(labelled, names[declared.find(word)]);
      }
    }
  }

  static std::vector<std::string_view> readTuple(Cursor& cursor) {
    cursor.expect('(', "a list between brackets, such as `(x,y)`");
    std::vector<std::string_view> items;
    for (bool isMore = !cursor.sees(')'); isMore; isMore = cursor.take(',')) {
      const std::string_view begin = cursor.rest();
      cursor.skip(std::min(begin.find_first_of(",)"), begin.size()));
      items.push_back(cursor.since(begin));
    }
    cursor.expect(')', "`,` or `)`");
    cursor.expectLineEnd();
    return items;
  }

  ExplicitModel& model_;
  StateCount count_;
};

struct Sections {
  std::optional<std::string_view> transitions, labels, states;
};

// Cuts a `.pexp` file at its headings. A `.tra` file is one section.
Sections sectionsOf(const language::Source& source, ExplicitModel& model) {
  const std::string_view text = source.text();
  Sections sections;
  std::optional<std::string_view> skipped;
  std::optional<std::string_view>* current = &sections.transitions;
  *current = text;
  for (std::size_t at = text.find('#'); at != std::string_view::npos; at = text.find('#', at + 1)) {
    Cursor cursor(source, text.substr(at + 1));
    if (!cursor.nextLine()) break;
    const Cursor heading = cursor;
    const std::string_view word = cursor.word('(');
    std::optional<std::string_view>* next = nullptr;
    if (word == "Transitions" && current != &sections.transitions) next = &sections.transitions;
    if (word == "States" && cursor.atLineEnd()) next = &sections.states;
    if (word == "Labels" && cursor.atLineEnd()) next = &sections.labels;
    if (word == "Reward" || ((word == "State" || word == "Transition") && cursor.take("rewards")))
      next = &skipped;
    if (word == "Observations" && cursor.atLineEnd())
      cursor.fail(word, "this model has observations, and partially observable models are not supported");
    if (next == nullptr) continue;
    if (next == &skipped) model.noticeRewards(heading);
    const std::string_view open = current->value_or(text);
    *current = open.substr(0, at - source.rangeOf(open).begin);
    *(current = next) = text.substr(at);
  }
  return sections;
}

}  // namespace

std::optional<language::ModelWithDefinitions> readExplicit(const language::Source& source,
                                                           const Reading& reading) {
  const language::Source* labels = reading.companion("lab");
  const language::Source* states = reading.companion("sta");
  ExplicitModel model(reading);
  const Sections sections = sectionsOf(source, model);
  AnnotationReader annotations(
      model, readTransitions({source, sections.transitions.value_or(""), reading.progress}, model));
  if (sections.labels) annotations.readLabels({source, *sections.labels});
  if (!sections.labels && labels != nullptr) annotations.readLabels({*labels, labels->text()});
  if (sections.states) annotations.readValuations({source, *sections.states});
  if (!sections.states && states != nullptr) annotations.readValuations({*states, states->text()});
  return std::move(model).finish(source, annotations.states(), sections.labels || labels != nullptr);
}

}  // namespace pbisim::formats
