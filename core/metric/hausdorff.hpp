// F(m)(s, t) of §6, written out: for each action, the Kantorovich distance between each transition of s and
// each of t, and the Hausdorff distance of that table. It takes one exact transport simplex an entry.
#pragma once

#include <optional>

#include "core/model/coupling.hpp"
#include "core/model/plts.hpp"
#include "core/model/relation.hpp"
#include "core/model/relation_kind.hpp"

namespace pbisim::metric {

// Unlike `Kantorovich`, this does not rest on the triangle inequality, which mere bounds need not satisfy.
struct Transport {
  Rational cost;
  Coupling coupling;
  // With the best column potentials for them, these are worth `cost`.
  std::vector<Rational> rowPotentials;
};

Transport cheapestTransport(DistributionView left, DistributionView right, const Metric& metric);

struct HausdorffTable {
  ActionId action;
  std::span<const MoveId> rows;
  std::span<const MoveId> columns;
  // Row by row, without the discount.
  std::vector<Transport> entries;

  std::span<const MoveId> lines(Side side) const { return side == Side::Left ? rows : columns; }
  const Transport& entry(Side side, Index line, Index reply) const {
    return entries[side == Side::Left ? line * columns.size() + reply : reply * columns.size() + line];
  }
};

// A row or column of a table, and its cheapest entry.
struct Line {
  Index table;
  Side side;
  Index line;
  // kNone if the other state lacks the action.
  Index reply;
  // The discounted cost of that entry, or 1 if there is none.
  Rational worth;
};

struct Unfolding {
  // By action.
  std::vector<HausdorffTable> tables;
  // Table by table, rows before columns.
  std::vector<Line> lines;
  // The first line that is worth most, if there is any.
  Index best = kNone;
  // What that line is worth, or 1 if the labels differ.
  Rational value;
};

Unfolding unfold(const Plts& model, Pair pair, const Metric& metric, const Rational& discount);

}  // namespace pbisim::metric
