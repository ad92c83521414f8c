#include "core/formats/model_files.hpp"

#include "core/formats/other_formats.hpp"
#include "core/model/limits.hpp"

namespace pbisim::formats {

namespace {

std::string_view stemOf(std::string_view file) { return file.substr(0, file.rfind('.')); }

// The format whose files take this one's as companions.
const Format& ownerOf(const Format& companion) {
  const std::span<const Format> formats = allFormats();
  return *std::find_if(formats.begin(), formats.end(), [&](const Format& format) {
    return std::count(format.companions.begin(), format.companions.end(), companion.name) > 0;
  });
}

// One message for all of them, at the first.
language::Diagnostic aboutMissingValues(const ProgramFacts& programs) {
  std::vector<OpenConstant> missing = programs.openConstants;
  std::erase_if(missing, [](const OpenConstant& constant) { return constant.hasValue; });
  std::string names, option, line;
  for (const OpenConstant& constant : missing) {
    if (!names.empty()) names += &constant == &missing.back() ? " and " : ", ";
    names += inBackticks(constant.name);
    option += (option.empty() ? "" : ",") + constant.name + "=…";
    line += (line.empty() ? "" : ", ") + constant.name + " = …";
  }
  language::Diagnostic error = missing.at(0).declaration;
  error.message = (missing.size() == 1 ? "the constant " + names + " has no value; give it one"
                                       : "the constants " + names + " have no values; give them") +
                  " with `--const " + option + "`, or with the line `const " + line + "` beside the program";
  return error;
}

class FileReader {
 public:
  FileReader(const std::vector<language::Source>& sources, const ReadSettings& settings,
             const Progress& progress)
      : sources_(sources), settings_(settings), progress_(progress) {}

  ModelFiles read(const Format* forced) && {
    try {
      readAll(forced);
    } catch (const language::InputError& error) {
      result_.errors.push_back(error.diagnostic);
    }
    return std::move(result_);
  }

 private:
  void readAll(const Format* forced) {
    std::vector<std::size_t> mains;
    for (std::size_t at = 0; at < sources_.size(); ++at) {
      refuseBinary(sources_[at]);
      formats_.push_back(&formatOf(sources_[at]));
      if (!formats_[at]->holdsOnly.empty()) continue;
      if (forced != nullptr) formats_[at] = forced;
      if (mains.size() == 2)
        sources_[at].fail({}, "this is a third model; give one model, or two to compare");
      mains.push_back(at);
      result_.files.emplace_back(sources_[at].file(), formats_[at]);
    }

    isUsed_.resize(sources_.size());
    std::vector<language::ModelWithDefinitions> models;
    for (const std::size_t main : mains) {
      std::optional<language::ModelWithDefinitions> model =
          readModel(main, mains.size() == 1 ? "" : (main == mains[0] ? "left." : "right."));
      if (!model && !result_.errors.empty()) return;
      if (model) models.push_back(std::move(*model));
    }
    result_.lacksValues = models.size() < mains.size();
    if (result_.lacksValues) {
      result_.notices.clear();
      throw language::InputError(aboutMissingValues(result_.programs));
    }
    for (std::size_t at = 0; at < sources_.size(); ++at) {
      if (isUsed_[at]) continue;
      sources_[at].fail({}, "this file holds only " + std::string(formats_[at]->holdsOnly) +
                                "; give it together with the `." + std::string(ownerOf(*formats_[at]).name) +
                                "` file of the same name");
    }

    language::ModelWithDefinitions defined =
        models.size() == 1 ? std::move(models[0]) : compared(models[0], models[1]);
    defined.requireLabels(sources_[mains[0]], settings_.observables);
    result_.defined = std::move(defined);
  }

  const language::Source* companion(std::size_t main, bool isAlone, std::string_view format) {
    // Of two files with the same name, each takes the first companion that is free.
    for (const bool byName : {true, false}) {
      for (std::size_t at = 0; at < sources_.size() && (byName || isAlone); ++at) {
        if (isUsed_[at] || formats_[at]->name != format) continue;
        if (byName && stemOf(sources_[at].file()) != stemOf(sources_[main].file())) continue;
        isUsed_[at] = true;
        return &sources_[at];
      }
    }
    return nullptr;
  }

  std::optional<language::ModelWithDefinitions> readModel(std::size_t main, const std::string& side) {
    isUsed_[main] = true;
    std::vector<language::Diagnostic> errors;
    Reading reading{settings_, progress_, errors, result_.notices, denoised_, result_.programs, side};
    for (const std::string_view format : formats_[main]->companions)
      reading.companions[format] = companion(main, side.empty(), format);
    std::optional<language::ModelWithDefinitions> model;
    try {
      model = formats_[main]->read(sources_[main], reading);
    } catch (const language::InputError& error) {
      errors.push_back(error.diagnostic);
    }
    if (const auto other = model || errors.empty() ? std::nullopt : aboutUnreadFormat(sources_[main])) {
      result_.files.clear();
      throw language::InputError(*other);
    }
    result_.errors.insert(result_.errors.end(), errors.begin(), errors.end());
    return model;
  }

  // The right model's actions, each spelled as the left model spells it.
  static std::vector<std::string> actionsAsOnLeft(const language::ModelWithDefinitions& left,
                                                  const language::ModelWithDefinitions& right) {
    const Names& own = right.model->actionNames();
    std::vector<std::string> names = own.all();
    language::ActionSpellings onLeft(left.model->actionNames(), left.respellings);
    // Two actions of one model stay two.
    std::set<std::string> taken(names.begin(), names.end());
    const auto match = [&](ActionId action, const std::string& spelling) {
      const ActionId found = onLeft.find(spelling);
      const bool isUnmatched = action != kNone && left.model->actionNames().find(names[action]) == kNone;
      if (isUnmatched && found != kNone && taken.insert(left.model->actionNames()[found]).second)
        names[action] = left.model->actionNames()[found];
    };
    for (ActionId action = 0; action < own.size(); ++action) match(action, own[action]);
    for (const auto& [spelling, name] : right.respellings) match(own.find(name), spelling);
    return names;
  }

  language::ModelWithDefinitions compared(const language::ModelWithDefinitions& left,
                                          const language::ModelWithDefinitions& right) const {
    const Index shift = left.model->stateCount();
    if (std::uint64_t{shift} + right.model->stateCount() > kMaxStates)
      sources_.back().fail(
          {}, "together, the two models have too many states: the limit is " + withCommas(kMaxStates));
    language::ModelWithDefinitions both;
    const std::vector<std::string> rightActions = actionsAsOnLeft(left, right);
    both.model = std::make_shared<const Plts>(sideBySide(*left.model, *right.model, rightActions));
    both.respellings = left.respellings;
    both.respellings.insert(right.respellings.begin(), right.respellings.end());
    for (ActionId action = 0; action < rightActions.size(); ++action) {
      if (const std::string& own = right.model->actionNames()[action]; own != rightActions[action])
        both.respellings[own] = rightActions[action];
    }
    auto hidden = std::make_shared<language::HiddenActions>(*left.hiddenActions);
    hidden->insert(right.hiddenActions->begin(), right.hiddenActions->end());
    both.hiddenActions = std::move(hidden);
    both.isRounded = left.isRounded || right.isRounded;
    Names labels;
    for (const language::ModelWithDefinitions* side : {&left, &right}) {
      const Index first = side == &left ? 0 : shift;
      for (const std::string& label : side->mentionedLabels) labels.intern(label);
      both.numerals.add(side->numerals);
      const std::string prefix = side == &left ? "left." : "right.";
      if (const Distribution* initial = side->distributions.find(sources_.back(), {"init"}))
        both.distributions.declare(prefix + "init") =
            lump(*initial, [&](StateId state) { return first + state; });
      const std::string& file = result_.files[side == &left ? 0 : 1].first;
      for (const auto& [message, subject] : side->caveats)
        both.caveats.push_back(
            {"in " + inBackticks(file) + ", " + message, subject.empty() ? "" : prefix + subject});
      for (const language::ValuedStates& part : side->valuations)
        both.valuations.push_back({prefix, first, part.count, part.values});
    }
    both.mentionedLabels = labels.all();
    return both;
  }

  const std::vector<language::Source>& sources_;
  const ReadSettings& settings_;
  const Progress& progress_;
  std::vector<const Format*> formats_;
  std::vector<bool> isUsed_;
  std::vector<Rational> denoised_;
  ModelFiles result_;
};

}  // namespace

ModelFiles readModelFiles(const std::vector<language::Source>& sources, const Format* format,
                          const ReadSettings& settings, const Progress& progress) {
  return FileReader(sources, settings, progress).read(format);
}

}  // namespace pbisim::formats
