#include "core/language/documents/process_statements.hpp"

#include <queue>

#include "core/language/processes/semantics.hpp"
#include "core/language/processes/term_printer.hpp"
#include "core/model/limits.hpp"

namespace pbisim::language {

class Processes::Builder {
 public:
  Builder(const Processes& processes, Document& document, Names& names)
      : processes_(processes),
        definitions_(processes.definitions_),
        document_(document),
        names_(names),
        named_(names.size()),
        terms_(named_),
        semantics_(terms_) {}

  void run(PltsBuilder& builder) {
    for (const Definition& definition : definitions_)
      document_.attempt(
          [&] { bodies_.push_back(readBody(definition.scanner, terms_, names_, definition.name)); });
    if (!document_.errors.empty()) return;
    document_.attempt([&] {
      try {
        defineNames();
        for (current_ = 0; current_ < definitions_.size(); ++current_) explore();
        builder.reserve(transitions_, arrows_);
        for (current_ = 0; current_ < definitions_.size(); ++current_) emit(builder);
      } catch (const TooLarge& excess) {
        fail(excess.what(), records_ > kManyRecords);
      }
    });
  }

 private:
  // Bounded terms seldom outgrow themselves this often.
  static constexpr Index kManyRecords = 50;

  // The index of a named state's `proc` statement, or kNone.
  Index definitionOf(StateId state) const {
    const auto found = processes_.definitionOf_.find(state);
    return found == processes_.definitionOf_.end() ? kNone : found->second;
  }

  // Gives each name its moves, after the names that its body leaves unguarded.
  void defineNames() {
    std::vector<std::vector<TermId>> sources(named_);
    for (const Listed& listed : processes_.listed_)
      sources[listed.source].push_back(terms_.prefix(terms_.port(listed.action), listed.target));
    enum class Mark : std::uint8_t { New, Open, Done };
    std::vector<Mark> marks(named_, Mark::New);
    for (StateId state = 0; state < named_; ++state) {
      if (definitionOf(state) != kNone) continue;
      semantics_.define(state, sources[state]);
      marks[state] = Mark::Done;
    }
    // Definitions, each with the number of its unguarded names that have been seen to.
    std::vector<Pair> path;
    const auto enter = [&](StateId state) {
      if (marks[state] != Mark::New) return;
      marks[state] = Mark::Open;
      path.emplace_back(definitionOf(state), 0);
    };
    for (const Definition& root : definitions_) {
      for (enter(root.state); !path.empty();) {
        current_ = path.back().first;
        const Body& body = bodies_[current_];
        if (path.back().second < body.unguarded.size()) {
          const auto [next, range] = body.unguarded[path.back().second++];
          if (marks[next] == Mark::Open) failUnguarded(path, next, range);
          enter(next);
          continue;
        }
        const StateId state = definitions_[current_].state;
        sources[state].push_back(body.term);
        semantics_.define(state, sources[state]);
        marks[state] = Mark::Done;
        path.pop_back();
      }
    }
  }

  [[noreturn]] void failUnguarded(const std::vector<Pair>& path, StateId state, Range range) const {
    constexpr std::size_t kMostNamed = 4;
    std::size_t at = path.size();
    while (definitions_[path[at - 1].first].state != state) --at;
    std::string way;
    for (std::size_t named = 0; at < path.size() && named <= kMostNamed; ++at, ++named) {
      way += named == 0 ? " by way of " : ", ";
      way += named == kMostNamed ? "…" : inBackticks(definitions_[path[at].first].name.text);
    }
    document_.source.fail(range, "unguarded recursion: the process " + inBackticks(names_[state]) +
                                     " comes back to itself" + way +
                                     " before any action; put one first, as in " +
                                     inBackticks("a." + std::string(document_.source.text(range))));
  }

  // Finds what one process reaches. It takes the deepest term first, and of those the newest, so terms that
  // grow without end are found out at once, and a vast space meets its limit after few steps.
  void explore() {
    deepest_ = 0;
    records_ = 0;
    for (open_.emplace(0, definitions_[current_].state); !open_.empty();) {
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
      for (Index at = 0; at < move.count; ++at) {
        const TermId next = semantics_.target(move, at);
        // Named states have no place in the count, and those that are processes get their own turn.
        if (next < named_ || cameFrom_[next] != kNone) continue;
        if (++reached_ > kMaxProcessStates)
          throw TooLarge("takes the model past " + withCommas(kMaxProcessStates) + " states, the limit");
        cameFrom_[next] = term;
        open_.emplace(terms_[next].depth, next);
      }
    }
  }

  // A term that extends one on the way to it can go the same way again, for ever.
  void requireNoPump(TermId term) {
    constexpr int kLongestWay = 100;
    TermId earlier = term;
    for (int steps = 0; steps < kLongestWay && earlier >= named_; ++steps) {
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
    order_ = {definitions_[current_].state};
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
    if (isIdle(state) && (isIdle(term) || (definitionOf(state) == kNone && !semantics_.isUsedWithin(state))))
      return state;
    const Word& process = definitions_[current_].name;
    document_.source.fail(process.range,
                          "the process " + inBackticks(process.text) + " reaches the term " +
                              inBackticks(names_[state]) +
                              ", and another state has that name; rename that state, or give the "
                              "term a `proc` line of its own");
  }

  const Processes& processes_;
  const std::vector<Definition>& definitions_;
  Document& document_;
  Names& names_;
  const Index named_;
  Terms terms_;
  Semantics semantics_;
  TermWriter write_{terms_, names_};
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

void Processes::declare(StateId state, const Word& name, Scanner scanner) {
  if (name.is("0")) scanner.fail(name.range, "`0` is the process that does nothing; choose another name");
  if (!definitionOf_.try_emplace(state, countOf(definitions_)).second) {
    scanner.fail(name.range, "the process " + inBackticks(name.text) +
                                 " is defined already; join the two terms with `+`, or rename one");
  }
  definitions_.push_back({state, name, scanner});
}

void Processes::addTransition(StateId source, const std::string& action, Distribution target) {
  listed_.push_back({source, action, std::move(target)});
}

void Processes::build(Document& document, Names& names, PltsBuilder& builder) const {
  Builder(*this, document, names).run(builder);
}

}  // namespace pbisim::language
