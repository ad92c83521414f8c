// A partition that can be split in time proportional to the smaller parts.
//
// The elements stand in one array, where each block is an interval. A split only reorders within the block,
// so an interval that was once a block holds the same elements for ever.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "core/model/ids.hpp"

namespace pbisim::bisimulation {

struct Interval {
  Index begin = 0;
  Index end = 0;

  Index size() const { return end - begin; }
};

class RefinablePartition {
 public:
  explicit RefinablePartition(Index size)
      : order_(size), where_(size), isAlone_(size, static_cast<char>(size == 1)) {
    std::iota(order_.begin(), order_.end(), 0);
    for (Index element = 0; element < size; ++element) where_[element] = {0, element};
    blocks_.reserve(size);
    blocks_.push_back({{0, size}, 0});
  }

  Index blockOf(Index element) const { return where_[element].block; }
  Index at(Index position) const { return order_[position]; }
  bool isAlone(Index element) const { return isAlone_[element] != 0; }
  std::vector<Index> takeOrder() { return std::move(order_); }

  // Marks an element for the next split, and says whether it was unmarked.
  [[gnu::always_inline]] bool mark(Index element) {
    Where& where = where_[element];
    Block& block = blocks_[where.block];
    const Index front = block.span.begin + block.marked;
    if (where.position < front) return false;
    if (block.marked++ == 0) touched_.push_back(where.block);
    const Index other = order_[front];
    std::swap(order_[front], order_[where.position]);
    std::swap(where_[other].position, where.position);
    return true;
  }

  // Splits each block into its marked elements, by ascending `valueOf`, and then the unmarked ones. The
  // largest part keeps the block's number. For each other part, `onPart(block, part, rest)` is called as it
  // takes the next number; `rest` is what then remains of the block. Returns whether anything was split.
  template <typename ValueOf, typename OnPart>
  bool split(ValueOf valueOf, OnPart onPart) {
    const std::size_t before = blocks_.size();
    for (const Index id : touched_) {
      const Interval whole = blocks_[id].span;
      const Interval marked{whole.begin, whole.begin + std::exchange(blocks_[id].marked, 0)};
      parts_.clear();
      groupByValue(marked, valueOf);
      if (marked.end < whole.end) parts_.push_back({marked.end, whole.end});

      std::size_t largest = 0;
      for (std::size_t part = 1; part < parts_.size(); ++part) {
        if (parts_[part].size() >= parts_[largest].size()) largest = part;
      }
      // Peeling from both ends keeps the rest an interval.
      for (std::size_t part = 0; part < largest; ++part) peel(id, parts_[part], onPart);
      for (std::size_t part = parts_.size() - 1; part > largest; --part) peel(id, parts_[part], onPart);
    }
    touched_.clear();
    return blocks_.size() > before;
  }

 private:
  struct Where {
    Index block;
    Index position;
  };
  struct Block {
    Interval span;
    // The marked elements come first.
    Index marked;
  };

  // A value that most elements share is set aside unsorted, so that sorting is paid for by elements whose
  // block at least halves (Valmari and Franceschinis, 2010).
  template <typename ValueOf>
  void groupByValue(Interval span, ValueOf valueOf) {
    Index* const first = order_.data() + span.begin;
    Index* const last = order_.data() + span.end;
    Index common = *first;
    Index lead = 1;
    for (const Index* element = first + 1; element != last; ++element) {
      if (lead == 0) common = *element;
      lead = valueOf(*element) == valueOf(common) ? lead + 1 : lead - 1;
    }
    if (lead == span.size()) return parts_.push_back(span);

    const auto ascending = [&](Index a, Index b) { return valueOf(a) < valueOf(b); };
    Index* const same =
        std::partition(first, last, [&](Index element) { return ascending(element, common); });
    Index* const above =
        std::partition(same, last, [&](Index element) { return valueOf(element) == valueOf(common); });
    // The tie-break makes the order the same under every standard library.
    const auto strictly = [&](Index a, Index b) {
      return valueOf(a) == valueOf(b) ? a < b : ascending(a, b);
    };
    std::sort(first, same, strictly);
    std::sort(above, last, strictly);
    for (Index position = span.begin; position < span.end; ++position) {
      where_[order_[position]].position = position;
      const bool startsPart =
          position == span.begin || !(valueOf(order_[position]) == valueOf(order_[position - 1]));
      if (startsPart) parts_.push_back({position, position});
      ++parts_.back().end;
    }
  }

  template <typename OnPart>
  void peel(Index id, Interval part, OnPart onPart) {
    Interval rest = blocks_[id].span;
    rest = part.begin == rest.begin ? Interval{part.end, rest.end} : Interval{rest.begin, part.begin};
    blocks_[id].span = rest;
    for (Index position = part.begin; position < part.end; ++position)
      where_[order_[position]].block = countOf(blocks_);
    blocks_.push_back({part, 0});
    if (part.size() == 1) isAlone_[order_[part.begin]] = 1;
    if (rest.size() == 1) isAlone_[order_[rest.begin]] = 1;
    onPart(id, part, rest);
  }

  std::vector<Index> order_;
  std::vector<Where> where_;
  // Most visits end at this question, and here its answer is far more often in the cache than in `blocks_`.
  std::vector<char> isAlone_;
  std::vector<Block> blocks_;
  std::vector<Index> touched_;
  std::vector<Interval> parts_;
};

}  // namespace pbisim::bisimulation
