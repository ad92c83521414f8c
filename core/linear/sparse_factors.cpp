#include "core/linear/sparse_factors.hpp"

#include <queue>

namespace pbisim::linear {

namespace {

// Removes the entry at this place, which must be there, and gives its value.
Rational takeEntry(SparseVector& row, Index at) {
  const auto found =
      std::partition_point(row.begin(), row.end(), [&](const Entry& entry) { return entry.at < at; });
  Rational value = std::move(found->value);
  row.erase(found);
  return value;
}

// What is left to eliminate, by rows and by columns.
struct ActivePart {
  std::vector<SparseVector> rows;
  std::vector<std::vector<Index>> rowsIn;

  void subtract(Index row, const Rational& multiple, const SparseVector& other) {
    SparseVector result;
    auto own = rows[row].begin();
    for (const Entry& entry : other) {
      for (; own != rows[row].end() && own->at < entry.at; ++own) result.push_back(std::move(*own));
      const bool isThere = own != rows[row].end() && own->at == entry.at;
      Rational value = (isThere ? (own++)->value : Rational()) - multiple * entry.value;
      if (!isThere) rowsIn[entry.at].push_back(row);
      if (value.isZero()) {
        std::erase(rowsIn[entry.at], row);
      } else {
        result.push_back({entry.at, std::move(value)});
      }
    }
    result.insert(result.end(), own, rows[row].end());
    rows[row] = std::move(result);
  }
};

}  // namespace

void tidy(SparseVector& entries) {
  std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) { return a.at < b.at; });
  SparseVector sums;
  for (Entry& entry : entries) {
    if (sums.empty() || sums.back().at != entry.at) sums.push_back({entry.at, 0});
    sums.back().value += entry.value;
  }
  std::erase_if(sums, [](const Entry& entry) { return entry.value.isZero(); });
  entries = std::move(sums);
}

Rational dot(const SparseVector& sparse, const std::vector<Rational>& dense) {
  Rational sum;
  for (const Entry& entry : sparse) {
    if (!dense[entry.at].isZero()) sum += entry.value * dense[entry.at];
  }
  return sum;
}

std::optional<SparseFactors> SparseFactors::of(const std::vector<const SparseVector*>& columns) {
  const Index size = countOf(columns);
  ActivePart active{std::vector<SparseVector>(size), std::vector<std::vector<Index>>(size)};
  // Columns by their numbers of entries. An item whose number has changed since is passed over.
  std::priority_queue<Pair, std::vector<Pair>, std::greater<>> waiting;
  for (Index column = 0; column < size; ++column) {
    for (const Entry& entry : *columns[column]) {
      active.rows[entry.at].push_back({column, entry.value});
      active.rowsIn[column].push_back(entry.at);
    }
    waiting.emplace(countOf(*columns[column]), column);
  }

  SparseFactors factors;
  std::vector<bool> isDone(size);
  while (!waiting.empty()) {
    const auto [count, column] = waiting.top();
    waiting.pop();
    if (isDone[column] || count != active.rowsIn[column].size()) continue;
    if (count == 0) return std::nullopt;
    isDone[column] = true;
    const std::vector<Index> rows = std::move(active.rowsIn[column]);
    const Index row = *std::min_element(rows.begin(), rows.end(), [&](Index a, Index b) {
      return active.rows[a].size() < active.rows[b].size();
    });
    Pivot pivot{row, column, takeEntry(active.rows[row], column)};
    pivot.rest = std::move(active.rows[row]);
    for (const Index other : rows) {
      if (other == row) continue;
      pivot.multiples.push_back({other, takeEntry(active.rows[other], column) / pivot.value});
      active.subtract(other, pivot.multiples.back().value, pivot.rest);
    }
    for (const Entry& entry : pivot.rest) {
      std::erase(active.rowsIn[entry.at], row);
      waiting.emplace(countOf(active.rowsIn[entry.at]), entry.at);
    }
    factors.pivots_.push_back(std::move(pivot));
  }
  return factors;
}

std::vector<Rational> SparseFactors::solve(std::vector<Rational> b) const {
  for (const Pivot& pivot : pivots_) {
    if (b[pivot.row].isZero()) continue;
    for (const Entry& multiple : pivot.multiples) b[multiple.at] -= multiple.value * b[pivot.row];
  }
  std::vector<Rational> x(b.size());
  for (auto pivot = pivots_.rbegin(); pivot != pivots_.rend(); ++pivot)
    x[pivot->column] = (b[pivot->row] - dot(pivot->rest, x)) / pivot->value;
  return x;
}

std::vector<Rational> SparseFactors::solveTransposed(std::vector<Rational> c) const {
  std::vector<Rational> y(c.size());
  for (const Pivot& pivot : pivots_) {
    if (c[pivot.column].isZero()) continue;
    y[pivot.row] = c[pivot.column] / pivot.value;
    for (const Entry& entry : pivot.rest) c[entry.at] -= entry.value * y[pivot.row];
  }
  for (auto pivot = pivots_.rbegin(); pivot != pivots_.rend(); ++pivot)
    y[pivot->row] -= dot(pivot->multiples, y);
  return y;
}

}  // namespace pbisim::linear
