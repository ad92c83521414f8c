#pragma once

#include <cstdint>
#include <functional>

namespace pbisim {

// Hears how long work is getting on. `fraction` is from 0 to 1, or negative when the end is not known.
using Progress = std::function<void(const char* task, double fraction)>;

// Lets an inner loop count its work, and reports only now and then.
class ProgressReporter {
 public:
  ProgressReporter(Progress progress, const char* task) : progress_(std::move(progress)), task_(task) {}

  void tick(std::size_t work = 1, std::size_t done = 0, std::size_t total = 0) {
    work_ += work;
    if (work_ < kInterval) return;
    work_ = 0;
    if (progress_) progress_(task_, total == 0 ? -1 : static_cast<double>(done) / static_cast<double>(total));
  }

 private:
  static constexpr std::size_t kInterval = 50'000;
  Progress progress_;
  const char* task_;
  std::size_t work_ = 0;
};

}  // namespace pbisim
