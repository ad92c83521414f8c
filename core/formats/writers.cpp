#include "core/formats/writers.hpp"

#include "core/formats/encoded_names.hpp"
#include "core/language/text/source.hpp"
#include "core/model/limits.hpp"

namespace pbisim::formats {

std::vector<std::string> wordsFor(const Names& names, const std::string& noun,
                                  const std::function<bool(const std::string&)>& isSpellable,
                                  WrittenModel& written) {
  std::vector<std::string> words;
  std::string example;
  Index encoded = 0;
  for (const std::string& name : names.all()) {
    const bool isKept = isSpellable(name) && !looksEncoded(name);
    words.push_back(isKept ? name : encodeName(name));
    if (isKept || encoded++ > 0) continue;
    example = (name.empty() ? "the unnamed " + noun : "the " + noun + " " + inBackticks(name)) +
              " is written as " + inBackticks(words.back());
  }
  if (encoded > 1) example += ", and " + counted(encoded - 1, "other " + noun) + " likewise";
  if (encoded > 0) written.notices.push_back(example + "; pbisim reads that back as it was");
  return words;
}

Distribution initialToWrite(const Plts& model, const std::string& format, WrittenModel& written) {
  if (model.stateCount() == 0)
    throw Refusal("the model has no states, and " + inBackticks("." + format) + " needs one");
  const std::string first = inBackticks(model.stateNames()[0]);
  if (!model.stateNames().areNumbers())
    written.notices.push_back("the states are numbered in the order in which they first appear, so " + first +
                              " is 0");
  if (model.initial().empty())
    written.notices.push_back("the model names no initial state, so " + first + " is written as that");
  return model.initial().empty() ? pointAt(0) : model.initial();
}

}  // namespace pbisim::formats
