// A program has few distinct probabilities, so exploring it needs only their numbers in this table.
#pragma once

#include "core/model/id_table.hpp"
#include "core/number/rational.hpp"

namespace pbisim::programs {

using ProbabilityId = Index;

class ProbabilityTable {
 public:
  static constexpr ProbabilityId kOne = 0;

  ProbabilityTable() { intern(1); }

  ProbabilityId intern(const Rational& value) {
    const Index id = table_.intern(value.hash(), [&](Index other) { return values_[other] == value; });
    if (id == values_.size()) values_.push_back(value);
    return id;
  }

  const Rational& operator[](ProbabilityId id) const { return values_[id]; }

  ProbabilityId product(ProbabilityId a, ProbabilityId b) {
    if (a == kOne || b == kOne) return a == kOne ? b : a;
    Product& recent = recent_[mix(std::uint64_t{a} << 32U, b) % kRecentProducts];
    if (recent.a != a || recent.b != b) recent = {a, b, intern(values_[a] * values_[b])};
    return recent.result;
  }

 private:
  static constexpr std::size_t kRecentProducts = 4096;
  struct Product {
    ProbabilityId a = kOne, b = kOne, result = kOne;
  };

  std::vector<Rational> values_;
  IdTable table_;
  std::vector<Product> recent_ = std::vector<Product>(kRecentProducts);
};

}  // namespace pbisim::programs
