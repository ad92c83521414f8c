#include "core/language/documents/lookalikes.hpp"

#include <set>

#include "core/language/text/characters.hpp"

namespace pbisim::language {

namespace {

bool isDead(const Plts& model, StateId state) {
  return model.moves(state).empty() && model.labels(state).empty();
}

// A target that names a constant, or a point distribution as books write it, is a new state without moves.
void warnOfDeadStates(Document& document, const FirstMentions& mentions) {
  const Plts& model = *document.model;
  for (StateId state = 0; state < mentions.states.size(); ++state) {
    if (!isDead(model, state)) continue;
    const std::string name = model.stateNames()[state];
    const std::string start = inBackticks(name) + " is a state without transitions here";
    if (document.constants.has(name))
      document.warn(
          document.source.about(mentions.states[state], start + ", and not the constant; rename one"));
    if (!name.starts_with("δ")) continue;
    const std::string inner = name.substr(std::string_view(name.starts_with("δ_") ? "δ_" : "δ").size());
    if (model.stateNames().find(inner) == kNone) continue;
    document.warn(document.source.about(
        mentions.states[state], start + "; the distribution that is sure of a state is written as that state",
        spelled(inner)));
  }
}

// The name under the bar of `ā`, or nothing.
std::string withoutBar(const std::string& name) {
  constexpr std::u32string_view kBarred = U"āēīōūȳḡ";
  const Character first = firstCharacter(name);
  if (const std::size_t place = kBarred.find(first.code); place != std::u32string_view::npos)
    return "aeiouyg"[place] + name.substr(first.length);
  std::string plain = name;
  for (const std::string_view bar : {"\u0304", "\u0305"}) {
    for (std::size_t at = plain.find(bar); at != std::string::npos; at = plain.find(bar))
      plain.erase(at, bar.size());
  }
  return plain == name ? "" : plain;
}

// `s₁`, `s_1` and `s̄1`, the books' point distribution, all look like `s1`.
std::string plainLookOf(const std::string& name) {
  const std::string unbarred = withoutBar(name);
  std::string plain;
  for (std::string_view rest = unbarred.empty() ? name : unbarred; !rest.empty();) {
    const auto [code, length] = firstCharacter(rest);
    if (code >= U'₀' && code <= U'₉') {
      plain += static_cast<char>('0' + (code - U'₀'));
    } else if (code != '_' || plain.empty() || isDigit(plain.back())) {
      plain += rest.substr(0, length);
    }
    rest.remove_prefix(length);
  }
  return plain;
}

void warnOfTwin(Document& document, Range mention, const std::string& dead, const std::string& meant) {
  document.warn(document.source.about(mention,
                                      inBackticks(dead) + " is a state without transitions here, and not " +
                                          inBackticks(meant) + "; if they are one, give them one spelling",
                                      spelled(meant)));
}

// A slip in the spelling of a target makes a new state without moves.
void warnOfTwins(Document& document, const FirstMentions& mentions) {
  const Plts& model = *document.model;
  std::multimap<std::string, StateId> dead;
  for (StateId state = 0; state < mentions.states.size(); ++state) {
    if (isDead(model, state)) dead.emplace(plainLookOf(model.stateNames()[state]), state);
  }
  for (StateId state = 0; state < mentions.states.size() && !dead.empty(); ++state) {
    if (isDead(model, state)) continue;
    const std::string name = model.stateNames()[state];
    const auto [first, end] = dead.equal_range(plainLookOf(name));
    for (auto twin = first; twin != end; ++twin)
      warnOfTwin(document, mentions.states[twin->second], model.stateNames()[twin->second], name);
    dead.erase(first, end);
  }
}

// Two letters that changed places, as in `idel`. Other slips too often make a word that is meant, such as
// `lose` beside `lost`. So do swaps in a name of few different letters, such as the tosses `hht` and `hth`.
void warnOfSwappedLetters(Document& document, const FirstMentions& mentions) {
  constexpr std::size_t kLeastLetters = 4;
  constexpr std::size_t kLongest = 64;
  const Plts& model = *document.model;
  const auto isSmallLetter = [](char byte) { return byte >= 'a' && byte <= 'z'; };
  for (StateId state = 0; state < mentions.states.size(); ++state) {
    if (!isDead(model, state)) continue;
    const std::string name = model.stateNames()[state];
    std::set<char> letters;
    std::copy_if(name.begin(), name.end(), std::inserter(letters, letters.end()), isSmallLetter);
    if (letters.size() < kLeastLetters || name.size() > kLongest) continue;
    for (std::size_t at = 1; at < name.size(); ++at) {
      if (!isSmallLetter(name[at - 1]) || !isSmallLetter(name[at])) continue;
      std::string swapped = name;
      std::swap(swapped[at - 1], swapped[at]);
      const StateId meant = model.stateNames().find(swapped);
      if (meant == kNone || isDead(model, meant)) continue;
      warnOfTwin(document, mentions.states[state], name, swapped);
      break;
    }
  }
}

void warnOfTerms(Document& document, const std::map<std::string, Range>& actions,
                 const Processes& processes) {
  const auto isUsed = [&](const std::string& action) {
    return actions.contains(action) || actions.contains("'" + action);
  };
  for (const auto& [action, range] : actions) {
    const std::string plain = withoutBar(action);
    if (plain.empty() || !isUsed(plain)) continue;
    // An arrow's range holds more than its action.
    const bool isInTerm = document.source.text(range) == action;
    document.warn(document.source.about(range,
                                        inBackticks(action) + " is an action of its own, and does not meet " +
                                            inBackticks(plain) + "; the complement is written " +
                                            inBackticks("'" + plain),
                                        isInTerm ? std::optional("'" + plain) : std::nullopt));
  }
  for (const Processes::Definition& definition : processes.definitions()) {
    for (const Word& name : definition.outline.restricted) {
      if (isUsed(name.text)) continue;
      document.warn(document.source.about(name.range, "restricting " + inBackticks(name.text) +
                                                          " does nothing, since no action has that name; " +
                                                          "for a set, add a line such as " +
                                                          inBackticks("set " + name.text + " = {a, b}")));
    }
  }
}

void warnOfSpellings(Document& document, const std::map<std::string, Range>& actions) {
  std::map<std::string, std::string> byKey;
  for (const std::string& action : document.model->actionNames().all()) {
    const auto [first, isNew] = byKey.try_emplace(spellingKey(action), action);
    if (isNew) continue;
    const auto place = actions.find(actions.contains(action) ? action : first->second);
    document.warn(
        document.source.about(place == actions.end() ? Range() : place->second,
                              inBackticks(first->second) + " and " + inBackticks(action) +
                                  " are two actions here; if they are one, give them one spelling"));
  }
}

}  // namespace

void warnOfLookalikes(Document& document, const FirstMentions& mentions, const Processes* processes) {
  warnOfDeadStates(document, mentions);
  warnOfTwins(document, mentions);
  warnOfSwappedLetters(document, mentions);
  std::map<std::string, Range> actions = mentions.actions;
  if (processes != nullptr) {
    for (const Processes::Definition& definition : processes->definitions()) {
      for (const Word& action : definition.outline.actions) actions.try_emplace(action.text, action.range);
    }
    warnOfTerms(document, actions, *processes);
  }
  warnOfSpellings(document, actions);
}

}  // namespace pbisim::language
