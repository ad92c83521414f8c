#include "core/questions/compare.hpp"

#include "core/language/text/characters.hpp"
#include "core/questions/answering.hpp"

namespace pbisim::questions {

namespace {

struct CompareCell {
  // All but `answer` and `refusal`.
  Json fields;
  ParsedQuestion question;
};

class CompareWriter : public AnswerWriter {
 public:
  CompareWriter(Workspace& workspace, Subjects subjects, const std::vector<CompareCell>& cells, Index line)
      : AnswerWriter(workspace), subjects_(std::move(subjects)) {
    for (const CompareCell& cell : cells) {
      cells_.push_back(cell.fields);
      try {
        auto [writer, caveat] = cell.question(workspace);
        Json& answer = cells_.back()["answer"] =
            joined({{"query", cell.fields.at("query")}, {"line", line}}, writer->fields());
        if (caveat) {
          answer["caveats"] = listOf({*caveat});
          caveat_ = std::move(caveat);
        }
        writers_.push_back(std::move(writer));
      } catch (const Refusal& refusal) {
        cells_.back()["refusal"] = refusal.what();
        writers_.emplace_back();
      }
    }
  }

  Json fields() const override { return {{"subjects", json_.subjects(subjects_)}, {"cells", cells_}}; }
  AnswerWriter* cell(Index place) override {
    return place < writers_.size() ? writers_[place].get() : nullptr;
  }
  const std::optional<std::string>& caveat() const { return caveat_; }

 private:
  Subjects subjects_;
  Json cells_ = Json::array();
  std::vector<std::unique_ptr<AnswerWriter>> writers_;
  // That of any cell.
  std::optional<std::string> caveat_;
};

std::string wordsFor(const char* query, const Subjects& subjects) {
  return query + (" " + language::spelledState(subjects[0].name)) + " " +
         language::spelledState(subjects[1].name);
}

CompareCell relationCell(RelationKind kind, const Subjects& subjects, Variant variant, bool isReversed) {
  const ComparisonQuestion question{kind, isReversed ? Subjects{subjects[1], subjects[0]} : subjects};
  const char* query = isEquivalence(kind) ? "bisim" : "sim";
  return {{{"question", wordsFor(query, question.subjects) +
                            (isStrong(variant) ? "" : std::string(" ") + wordFor(variant))},
           {"query", query},
           {"variant", wordFor(variant)},
           {"reversed", isReversed}},
          answering(question, variant)};
}

}  // namespace

ParsedQuestion parseCompare(Arguments& arguments) {
  const Index line = arguments.scanner().source().spanOf(arguments.scanner().ahead()).line;
  const DistanceQuestion distance = parseDistance(arguments);
  const Subjects subjects = distance.subjects.value();
  std::vector<CompareCell> cells;
  for (const Variant variant : kVariants) {
    cells.push_back(relationCell(RelationKind::Bisimilarity, subjects, variant, false));
    for (const bool isReversed : {false, true})
      cells.push_back(relationCell(RelationKind::Similarity, subjects, variant, isReversed));
  }
  const std::string discount = distance.discount == 1 ? "" : " discount " + distance.discount.toString();
  cells.push_back({{{"question", wordsFor("distance", subjects) + discount}, {"query", "distance"}},
                   answering(distance)});
  return [subjects, cells, line](Workspace& workspace) {
    auto writer = std::make_unique<CompareWriter>(workspace, subjects, cells, line);
    std::optional<std::string> caveat = writer->caveat();
    return Answered{std::move(writer), std::move(caveat)};
  };
}

}  // namespace pbisim::questions
