#include "core/language/documents/process_builder.hpp"

#include <queue>

#include "core/language/processes/semantics.hpp"
#include "core/language/processes/term_printer.hpp"

namespace pbisim::language {

namespace {

class ProcessBuilder {
 public:
  ProcessBuilder(const Processes& processes, Document& document, NamedDistributions& distributions,
                 Names& names)
      : processes_(processes),
        definitions_(processes.definitions()),
        document_(document),
        distributions_(distributions),
        names_(names),
        named_(names.size()),
        terms_(named_) {}

  void run(PltsBuilder& builder) {
    const TermScope scope{document_.constants, processes_.sets(),
                          [&](const Word& word) { return termOf(word); }, [&] { return knownNames(); }};
    for (const Processes::Definition& definition : definitions_)
      document_.attempt(
          [&] { bodies_.push_back(readBody(definition.scanner, terms_, scope, definition.name)); });
    if (!document_.errors.empty()) return;
    document_.attempt([&] {
      try {
        defineNames();
        for (current_ = 0; current_ < definitions_.size(); ++current_) explore();
        builder.reserve(transitions_, arrows_);
        for (current_ = 0; current_ < definitions_.size(); ++current_) emit(builder);
        distributions_.setOutcomes(std::move(outcomesOfDistributions_));
      } catch (const TooLarge& excess) {
        fail(excess.what(), records_ > kManyRecords);
      }
    });
  }

 private:
  // Bounded terms seldom outgrow themselves this often.
  static constexpr Index kManyRecords = 50;

  std::vector<std::string> knownNames() const {
    std::vector<std::string> known = names_.all();
    known.insert(known.end(), distributions_.processes().all().begin(),
                 distributions_.processes().all().end());
    return known;
  }

  const Distribution& distributionNamed(const Word& word) {
    return distributions_.valueOf(word, [&](const Word& state) {
      const StateId known = names_.find(state.text);
      return known != kNone ? known : document_.stateNamed(document_.source, state, StateNames(names_));
    });
  }

  // The same distribution, over terms.
  std::vector<Mass> branchesOf(std::vector<Mass> distribution) {
    for (Mass& mass : distribution) {
      if (mass.state >= NamedDistributions::kFirstProcess)
        mass.state = terms_.reference(mass.state - NamedDistributions::kFirstProcess);
    }
    return distribution;
  }

  TermId termOf(const Word& word) {
    if (!distributions_.has(word.text)) return names_.find(word.text);
    const std::vector<Mass> branches = branchesOf(distributionNamed(word));
    return branches.size() == 1 ? branches[0].state : terms_.mixture(branches);
  }

  TermId termOfDefinition(Index index) { return termOf(definitions_[index].name); }

  // The definitions that a body needs before its own moves or outcomes are known, each with where it names
  // them.
  std::vector<std::pair<Index, Range>> unguardedIn(const Body& body) {
    std::vector<std::pair<Index, Range>> needed;
    for (const Word& word : body.unguarded) {
      const Distribution members =
          distributions_.has(word.text) ? distributionNamed(word) : pointAt(names_.find(word.text));
      for (const Mass& member : members) {
        const Index process = member.state - NamedDistributions::kFirstProcess;
        const Index index = processes_.indexOf(member.state < named_ ? names_[member.state]
                                                                     : distributions_.processes()[process]);
        if (index != kNone) needed.emplace_back(index, word.range);
      }
    }
    return needed;
  }

  // Each definition comes after those that it leaves unguarded.
  std::vector<Index> definitionsInOrder() {
    enum class Mark : std::uint8_t { New, Open, Done };
    std::vector<Mark> marks(definitions_.size(), Mark::New);
    std::vector<std::vector<std::pair<Index, Range>>> needs;
    needs.reserve(bodies_.size());
    for (const Body& body : bodies_) needs.push_back(unguardedIn(body));
    std::vector<Index> order;
    // Definitions, each with the number of its needs that have been seen to.
    std::vector<Pair> path;
    const auto enter = [&](Index index) {
      if (marks[index] != Mark::New) return;
      marks[index] = Mark::Open;
      path.emplace_back(index, 0);
    };
    for (Index root = 0; root < definitions_.size(); ++root) {
      for (enter(root); !path.empty();) {
        const Index index = path.back().first;
        if (path.back().second < needs[index].size()) {
          const auto [next, range] = needs[index][path.back().second++];
          if (marks[next] == Mark::Open) failUnguarded(path, next, range);
          enter(next);
          continue;
        }
        order.push_back(index);
        marks[index] = Mark::Done;
        path.pop_back();
      }
    }
    return order;
  }

  // Gives each distribution its outcomes, and then each named state its moves, which may lead to those.
  void defineNames() {
    const std::vector<Index> order = definitionsInOrder();
    for (const Index index : order) {
      current_ = index;
      if (definitions_[index].isDistribution) outcomes_.define(termOfDefinition(index), bodies_[index].term);
    }
    std::vector<std::vector<TermId>> sources(named_);
    for (const Processes::Listed& listed : processes_.listed())
      sources[listed.source].push_back(terms_.prefix(terms_.port(listed.action), branchesOf(listed.target)));
    for (StateId state = 0; state < named_; ++state) {
      if (processes_.indexOf(names_[state]) == kNone) semantics_.define(state, sources[state]);
    }
    for (const Index index : order) {
      current_ = index;
      if (definitions_[index].isDistribution) continue;
      const StateId state = definitions_[index].state;
      sources[state].push_back(bodies_[index].term);
      semantics_.define(state, sources[state]);
    }
  }

  [[noreturn]] void failUnguarded(const std::vector<Pair>& path, Index index, Range range) const {
    constexpr std::size_t kMostNamed = 4;
    std::size_t at = path.size();
    while (path[at - 1].first != index) --at;
    std::string way;
    for (std::size_t named = 0; at < path.size() && named <= kMostNamed; ++at, ++named) {
      way += named == 0 ? " by way of " : ", ";
      way += named == kMostNamed ? "…" : inBackticks(definitions_[path[at].first].name.text);
    }
    document_.source.fail(range, "unguarded recursion: the process " +
                                     inBackticks(definitions_[index].name.text) + " comes back to itself" +
                                     way + " before any action; put one first, as in " +
                                     inBackticks("a." + std::string(document_.source.text(range))));
  }

  // Finds what one process reaches. It takes the deepest term first, and of those the newest, so terms that
  // grow without end are found out at once, and a vast space meets its limit after few steps.
  void explore() {
    deepest_ = 0;
    records_ = 0;
    const TermId root = termOfDefinition(current_);
    if (!definitions_[current_].isDistribution) open_.emplace(0, root);
    const std::vector<Mass> outcomes = outcomes_.of(root);
    cameFrom_.resize(terms_.size(), kNone);
    for (const Mass& outcome : outcomes) reach(outcome.state, root);
    while (!open_.empty()) {
      const TermId term = open_.top().second;
      open_.pop();
      expand(term);
    }
  }

  void expand(TermId term) {
    if (terms_[term].depth > deepest_) {
      deepest_ = terms_[term].depth;
      if (++records_ <= kManyRecords) requireNoPump(term);
    }
    const Semantics::Moves moves = semantics_.movesOf(term);
    cameFrom_.resize(terms_.size(), kNone);
    transitions_ += moves.end - moves.begin;
    for (Index id = moves.begin; id < moves.end; ++id) {
      const Semantics::Move move = semantics_.move(id);
      requireArrows(arrows_ += move.count);
      for (Index at = 0; at < move.count; ++at) reach(semantics_.target(move, at), term);
    }
  }

  void reach(TermId term, TermId from) {
    // Named states have no place in the count, and those that are processes get their own turn.
    if (term < named_ || cameFrom_[term] != kNone) return;
    if (++reached_ > kMaxProcessStates)
      throw TooLarge("takes the model past " + withCommas(kMaxProcessStates) + " states, the limit");
    cameFrom_[term] = from;
    open_.emplace(terms_[term].depth, term);
  }

  // A term that extends one on the way to it can go the same way again, for ever.
  void requireNoPump(TermId term) {
    constexpr int kLongestWay = 100;
    TermId earlier = term;
    for (int steps = 0; steps < kLongestWay && cameFrom_[earlier] != kNone; ++steps) {
      earlier = cameFrom_[earlier];
      if (!terms_.extends(term, earlier)) continue;
      const std::string from = inBackticks(write_(earlier));
      fail("has no end of states, and the limit is " + withCommas(kMaxProcessStates) + ": " + from +
               " leads to " + inBackticks(write_(term)) + ", which can do the same again",
           true);
    }
  }

  [[noreturn]] void fail(const std::string& trouble, bool grows) const {
    const Word& name = definitions_[current_].name;
    document_.source.fail(
        name.range, "the process " + inBackticks(name.text) + " " + trouble + "; " +
                        (grows ? "its terms keep growing, as they do when recursion passes through `|`, a "
                                 "restriction or a renaming, so apply those outside the recursion"
                               : "use fewer or smaller components"));
  }

  // Numbers what one process reaches breadth first, and adds the transitions.
  void emit(PltsBuilder& builder) {
    stateOf_.resize(terms_.size(), kNone);
    order_.clear();
    const TermId root = termOfDefinition(current_);
    if (definitions_[current_].isDistribution) {
      Distribution outcomes = outcomes_.of(root);
      for (Mass& outcome : outcomes) outcome.state = stateOf(outcome.state);
      normalise(outcomes);
      outcomesOfDistributions_.push_back(std::move(outcomes));
    } else {
      order_.push_back(root);
    }
    for (std::size_t next = 0; next < order_.size(); ++next) emitMoves(order_[next], builder);
  }

  void emitMoves(TermId term, PltsBuilder& builder) {
    const StateId source = stateOf(term);
    const Semantics::Moves moves = semantics_.movesOf(term);
    for (Index id = moves.begin; id < moves.end; ++id) {
      const Semantics::Move move = semantics_.move(id);
      target_.clear();
      for (Index at = 0; at < move.count; ++at)
        target_.push_back({stateOf(semantics_.target(move, at)), terms_.weight(move.weights + at)});
      if (move.count > 1) normalise(target_);
      if (move.action >= actionOf_.size()) actionOf_.resize(move.action + 1, kNone);
      ActionId& action = actionOf_[move.action];
      if (action == kNone) action = builder.action(terms_.nameOf(move.action));
      builder.addTransition(source, builder.move(action, target_));
    }
  }

  StateId stateOf(TermId term) {
    if (term < named_) return term;
    if (stateOf_[term] == kNone) {
      stateOf_[term] = name(term);
      order_.push_back(term);
    }
    return stateOf_[term];
  }

  // A transition may lead to a term by its name, as in `s -a-> 0`. That state must not behave otherwise.
  StateId name(TermId term) {
    const StateId state = names_.intern(write_(term));
    if (state >= named_) return state;
    const auto isIdle = [&](TermId other) {
      return semantics_.movesOf(other).begin == semantics_.movesOf(other).end;
    };
    if (isIdle(state) &&
        (isIdle(term) || (processes_.indexOf(names_[state]) == kNone && !semantics_.isUsedWithin(state))))
      return state;
    const Word& process = definitions_[current_].name;
    document_.source.fail(process.range,
                          "the process " + inBackticks(process.text) + " reaches the term " +
                              inBackticks(names_[state]) +
                              ", and another state has that name; rename that state, or give the "
                              "term a `proc` line of its own");
  }

  const Processes& processes_;
  const std::vector<Processes::Definition>& definitions_;
  Document& document_;
  NamedDistributions& distributions_;
  Names& names_;
  const Index named_;
  Terms terms_;
  Outcomes outcomes_{terms_};
  Semantics semantics_{terms_, outcomes_};
  TermWriter write_{terms_, names_, distributions_.processes()};
  std::vector<Distribution> outcomesOfDistributions_;
  std::vector<Body> bodies_;
  // The definition that is being worked on.
  Index current_ = 0;
  // Its deepest term so far, and how often that has changed.
  Index deepest_ = 0;
  Index records_ = 0;
  // A depth and a term.
  std::priority_queue<Pair> open_;
  Index reached_ = 0;
  Index transitions_ = 0;
  Index arrows_ = 0;
  // For each term that has been reached, the state from which it was.
  std::vector<TermId> cameFrom_;
  // The terms that have been numbered for the present process, in that order.
  std::vector<TermId> order_;
  Distribution target_;
  std::vector<StateId> stateOf_;
  std::vector<ActionId> actionOf_;
};

}  // namespace

void buildProcesses(const Processes& processes, Document& document, NamedDistributions& distributions,
                    Names& names, PltsBuilder& builder) {
  ProcessBuilder(processes, document, distributions, names).run(builder);
}

}  // namespace pbisim::language
