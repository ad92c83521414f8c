#include "core/linear/elimination.hpp"

#include <queue>

#include "core/model/limits.hpp"

namespace pbisim::linear {

namespace {

// An operation on sparse rows costs about this many on dense ones.
constexpr std::uint64_t kSparseCost = 16;

}  // namespace

Residues::Value Residues::invert(Value value) const {
  std::int32_t factor = 1;
  std::int32_t earlierFactor = 0;
  for (Value earlier = prime; value > 1;) {
    const auto quotient = static_cast<std::int32_t>(earlier / value);
    earlierFactor = std::exchange(factor, earlierFactor - quotient * factor);
    earlier = std::exchange(value, earlier % value);
  }
  return factor < 0 ? prime - static_cast<Value>(-factor) : static_cast<Value>(factor);
}

// Eliminates one component. Its unknowns are numbered from 0 in `Row::live`, and as in the system elsewhere.
template <typename Field>
class Elimination<Field>::Component {
 public:
  Component(Elimination& out, std::span<const Index> members, Budget& budget, ProgressReporter& reporter)
      : out_(out), field_(out.field_), members_(members), budget_(budget), reporter_(reporter) {}

  // `placeOf(j)` is j's place among the members, or kNone if it has been solved for already.
  template <typename PlaceOf>
  Factoring run(const LinearSystem<Value>& system, PlaceOf placeOf) {
    rows_.resize(members_.size());
    slot_.assign(members_.size(), kNone);
    for (Index i = 0; i < rows_.size(); ++i) {
      rows_[i].diagonal = system.diagonal[members_[i]];
      system.forTerms(members_[i], [&](Index unknown, Value weight) {
        const Index j = placeOf(unknown);
        j == kNone ? rows_[i].forward.push_back({unknown, weight}) : addTo(i, j, weight);
      });
      for (const Term& term : rows_[i].live) slot_[term.unknown] = kNone;
    }
    Factoring outcome = eliminateSparse();
    if (outcome == Factoring::Done) outcome = eliminateDense();
    if (outcome != Factoring::Done) return outcome;

    for (const Index i : order_) emit(i, rows_[i].forward, 1);
    for (auto i = order_.rbegin(); i != order_.rend(); ++i) {
      for (Term& term : rows_[*i].live) term.unknown = members_[term.unknown];
      emit(*i, rows_[*i].live, rows_[*i].diagonal);
    }
    return Factoring::Done;
  }

 private:
  using Sum = typename Field::Sum;
  struct Row {
    // Inverted when the row becomes the pivot.
    Value diagonal;
    std::vector<Term> live;
    // What is added to the row's constant: solved unknowns, and multiples of earlier pivots' constants.
    std::vector<Term> forward;
    // The rows that name this row's unknown, and how many of them are not eliminated.
    std::vector<Index> users;
    Index liveUsers = 0;
    bool isEliminated = false;
  };

  Value times(Value a, Value b) const { return field_.reduce(Sum{a} * b); }
  std::uint64_t costOf(Index i) const { return std::uint64_t{rows_[i].liveUsers} * rows_[i].live.size(); }

  // `slot_` must say where row i has each unknown.
  void addTo(Index i, Index j, Sum amount) {
    Row& row = rows_[i];
    if (j == i) {
      row.diagonal = field_.reduce(Sum{row.diagonal} + field_.negate(field_.reduce(amount)));
    } else if (slot_[j] != kNone) {
      row.live[slot_[j]].weight = field_.reduce(amount + row.live[slot_[j]].weight);
    } else {
      slot_[j] = countOf(row.live);
      row.live.push_back({j, field_.reduce(amount)});
      rows_[j].users.push_back(i);
      ++rows_[j].liveUsers;
      ++liveEntries_;
      ++allEntries_;
    }
  }

  bool becomesPivot(Index k) {
    if (!field_.isPivot(rows_[k].diagonal)) return false;
    rows_[k].diagonal = field_.invert(rows_[k].diagonal);
    rows_[k].isEliminated = true;
    order_.push_back(k);
    return true;
  }

  // Puts pivot k's equation in the place of its unknown in row i.
  void substitute(Index k, Index i) {
    std::vector<Term>& live = rows_[i].live;
    for (Index at = 0; at < live.size(); ++at) slot_[live[at].unknown] = at;
    const Index at = slot_[k];
    const Value multiple = times(live[at].weight, rows_[k].diagonal);
    live[at] = live.back();
    slot_[live[at].unknown] = at;
    slot_[k] = kNone;
    live.pop_back();
    --liveEntries_;
    rows_[i].forward.push_back({members_[k], multiple});
    for (const Term& term : rows_[k].live) addTo(i, term.unknown, Sum{multiple} * term.weight);
    for (const Term& term : live) slot_[term.unknown] = kNone;
  }

  Factoring eliminateSparse() {
    // Costs mostly rise, so an entry is renewed only when it comes up.
    using Entry = std::pair<std::uint64_t, Index>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    for (Index i = 0; i < rows_.size(); ++i) queue.emplace(costOf(i), i);
    for (std::uint64_t left = rows_.size(); liveEntries_ * 5 < left * (left - 1);) {
      const auto [cost, k] = queue.top();
      queue.pop();
      if (costOf(k) > cost) {
        queue.emplace(costOf(k), k);
        continue;
      }
      // No later pivot is likely to be cheaper than this one.
      const std::uint64_t work = kSparseCost * costOf(k);
      if (work * left > budget_.operations || !budget_.spend(work) ||
          allEntries_ + out_.entries() > kMaxFactorEntries) {
        return Factoring::TooCostly;
      }
      if (!becomesPivot(k)) return Factoring::ZeroPivot;
      for (const Index i : std::exchange(rows_[k].users, {})) {
        if (!rows_[i].isEliminated) substitute(k, i);
      }
      for (const Term& term : rows_[k].live) --rows_[term.unknown].liveUsers;
      liveEntries_ -= rows_[k].live.size();
      --left;
      reporter_.tick(work / 16 + 1);
    }
    return Factoring::Done;
  }

  Factoring eliminateDense() {
    std::vector<Index> rest;
    for (Index i = 0; i < rows_.size(); ++i) {
      if (rows_[i].isEliminated) continue;
      slot_[i] = countOf(rest);
      rest.push_back(i);
    }
    const std::size_t n = rest.size();
    if (std::uint64_t{n} * n + out_.entries() > kMaxFactorEntries ||
        !budget_.spend(std::uint64_t{n} * n * n / 3))
      return Factoring::TooCostly;

    std::vector<Sum> sums(n);
    for (std::size_t i = 0; i < n; ++i) {
      Row& row = rows_[rest[i]];
      std::fill(sums.begin(), sums.end(), 0);
      for (const Term& term : row.live) sums[slot_[term.unknown]] = term.weight;
      for (std::size_t k = 0; k < i; ++k) {
        if (k % kProductsInASum == kProductsInASum - 1) {
          for (Sum& sum : sums) sum = field_.reduce(sum);
        }
        const Row& pivot = rows_[rest[k]];
        const Value multiple = times(field_.reduce(sums[k]), pivot.diagonal);
        if (multiple == 0) continue;
        row.forward.push_back({members_[rest[k]], multiple});
        Sum* sum = &sums[k + 1];
        for (const Term& term : pivot.live) *sum++ += Sum{multiple} * term.weight;
      }
      row.diagonal = field_.reduce(Sum{row.diagonal} + field_.negate(field_.reduce(sums[i])));
      if (!becomesPivot(rest[i])) return Factoring::ZeroPivot;
      row.live.resize(n - i - 1);
      for (std::size_t j = i + 1; j < n; ++j) row.live[j - i - 1] = {rest[j], field_.reduce(sums[j])};
      reporter_.tick(n * i / 16);
    }
    return Factoring::Done;
  }

  void emit(Index i, std::vector<Term>& terms, Value factor) {
    if (terms.empty() && factor == 1) return;
    out_.terms_.insert(out_.terms_.end(), terms.begin(), terms.end());
    out_.steps_.push_back({members_[i], countOf(out_.terms_), factor});
    terms = std::vector<Term>();
  }

  Elimination& out_;
  const Field field_;
  std::span<const Index> members_;
  Budget& budget_;
  ProgressReporter& reporter_;
  std::vector<Row> rows_;
  std::vector<Index> slot_, order_;
  std::uint64_t liveEntries_ = 0, allEntries_ = 0;
};

template <typename Field>
Factoring Elimination<Field>::factor(const LinearSystem<Value>& system, Budget& budget,
                                     ProgressReporter& reporter) {
  terms_.clear();
  steps_.clear();
  const Components components = componentsOf(system.graph);
  std::vector<Index> place(system.size());
  for (Index id = 0; id < components.members.size(); ++id) {
    const std::span<const Index> members = components.members[id];
    for (Index at = 0; at < members.size(); ++at) place[members[at]] = at;
    const Factoring outcome = Component(*this, members, budget, reporter).run(system, [&](Index unknown) {
      return components.of[unknown] == id ? place[unknown] : kNone;
    });
    if (outcome != Factoring::Done) return outcome;
  }
  return Factoring::Done;
}

template <typename Field>
void Elimination<Field>::solve(std::vector<Value>& x) const {
  using Sum = typename Field::Sum;
  Index at = 0;
  for (const Step& step : steps_) {
    Value total = x[step.unknown];
    while (at < step.endOfTerms) {
      Sum sum = total;
      for (const Index end = std::min(step.endOfTerms, at + kProductsInASum); at < end; ++at)
        sum += Sum{terms_[at].weight} * x[terms_[at].unknown];
      total = field_.reduce(sum);
    }
    x[step.unknown] = step.factor == 1 ? total : field_.reduce(Sum{total} * step.factor);
  }
}

template class Elimination<Doubles>;
template class Elimination<Residues>;

}  // namespace pbisim::linear
