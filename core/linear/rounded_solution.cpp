#include "core/linear/rounded_solution.hpp"

#include <cmath>
#include <numeric>

#include "core/linear/elimination.hpp"

namespace pbisim::linear {

namespace {

using Vector = std::vector<double>;

constexpr Index kAlwaysEliminate = 12;
constexpr Index kFewSweeps = 300;
constexpr Index kManySweeps = 6'000;
constexpr std::uint64_t kEliminationWork = 4'000'000'000;
// A sweep that moves nothing by more than this share of the largest value has met rounding.
constexpr double kRounding = 0x1p-51;

double dot(const Vector& a, const Vector& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

double largest(const Vector& values) {
  double most = 0;
  for (const double value : values) most = std::max(most, std::abs(value));
  return most;
}

// Every diagonal entry of the system is 1.
class Stabilised {
 public:
  Stabilised(const LinearSystem<double>& system, Index sweeps, ProgressReporter& reporter)
      : system_(system), sweepsLeft_(sweeps), reporter_(reporter) {}

  // Restarts from the true residual, which the method's own drifts away from.
  bool solve(Vector& x) {
    Vector residual;
    Vector best = x;
    for (double least = HUGE_VAL;;) {
      sweep(x, residual, 1);
      const double size = std::isfinite(dot(residual, residual)) ? largest(residual) : HUGE_VAL;
      const double goal = kRounding * largest(x);
      if (size < HUGE_VAL && size <= goal) return true;
      if (size >= least) {
        x = best;
        return least <= 16 * kRounding * largest(x);
      }
      if (sweepsLeft_ == 0) return false;
      least = size;
      best = x;
      correct(x, residual, std::max(goal, 0x1p-50 * size) / 2);
    }
  }

 private:
  // How far one sweep from `x` moves each value down, with `share` of each constant.
  void sweep(const Vector& x, Vector& fall, double share) {
    fall = x;
    for (Index row = 0; row < system_.size(); ++row) {
      double sum = share * system_.constants[row];
      system_.forTerms(row, [&](Index unknown, double weight) { sum += weight * fall[unknown]; });
      fall[row] = sum;
    }
    for (Index row = 0; row < system_.size(); ++row) fall[row] = x[row] - fall[row];
    sweepsLeft_ -= std::min<Index>(sweepsLeft_, 1);
    reporter_.tick(system_.size() / 4);
  }

  // Takes from `x` the error e whose fall is `r`.
  void correct(Vector& x, Vector& r, double goal) {
    const Vector shadow = r;
    Vector p = r;
    Vector v;
    Vector t;
    Vector error(x.size());
    for (double rho = dot(r, r); sweepsLeft_ > 0;) {
      sweep(p, v, 0);
      const double alpha = rho / dot(shadow, v);
      if (!std::isfinite(alpha)) break;
      for (std::size_t i = 0; i < x.size(); ++i) {
        error[i] += alpha * p[i];
        r[i] -= alpha * v[i];
      }
      sweep(r, t, 0);
      const double omega = dot(t, r) / dot(t, t);
      if (!std::isfinite(omega)) break;
      for (std::size_t i = 0; i < x.size(); ++i) {
        error[i] += omega * r[i];
        r[i] -= omega * t[i];
      }
      const double earlier = std::exchange(rho, dot(shadow, r));
      const double beta = rho / earlier * alpha / omega;
      if (largest(r) <= goal || !std::isfinite(beta)) break;
      for (std::size_t i = 0; i < x.size(); ++i) p[i] = r[i] + beta * (p[i] - omega * v[i]);
    }
    for (std::size_t i = 0; i < x.size(); ++i) x[i] -= error[i];
  }

  const LinearSystem<double>& system_;
  Index sweepsLeft_;
  ProgressReporter& reporter_;
};

void solveComponent(const LinearSystem<double>& system, Vector& x, ProgressReporter& reporter) {
  if (largest(system.constants) == 0) {
    x = system.constants;
    return;
  }
  if (system.size() > kAlwaysEliminate && Stabilised(system, kFewSweeps, reporter).solve(x)) return;
  Elimination<Doubles> elimination;
  Budget budget{kEliminationWork};
  if (elimination.factor(system, budget, reporter) == Factoring::Done) {
    x = system.constants;
    elimination.solve(x);
  } else {
    Stabilised(system, kManySweeps, reporter).solve(x);
  }
}

}  // namespace

void solveRounded(const LinearSystem<double>& system, Vector& x, ProgressReporter& reporter) {
  const Components components = componentsOf(system.graph);
  std::vector<Index> place(system.size());
  for (Index id = 0; id < components.members.size(); ++id) {
    const std::span<const Index> members = components.members[id];
    if (members.size() == 1) {
      double sum = system.constants[members[0]];
      system.forTerms(members[0], [&](Index unknown, double weight) { sum += weight * x[unknown]; });
      x[members[0]] = system.diagonal[members[0]] > 0 ? sum / system.diagonal[members[0]] : 0;
      continue;
    }
    for (Index at = 0; at < members.size(); ++at) place[members[at]] = at;
    LinearSystem<double> part;
    Vector values;
    for (const Index row : members) {
      double constant = system.constants[row];
      system.forTerms(row, [&](Index unknown, double weight) {
        if (components.of[unknown] == id) {
          part.addTerm(place[unknown], weight / system.diagonal[row]);
        } else {
          constant += weight * x[unknown];
        }
      });
      part.endRow(1, constant / system.diagonal[row]);
      values.push_back(x[row]);
    }
    solveComponent(part, values, reporter);
    for (Index at = 0; at < members.size(); ++at) x[members[at]] = values[at];
  }
}

}  // namespace pbisim::linear
