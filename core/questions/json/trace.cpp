#include "core/questions/json/trace.hpp"

#include "core/model/limits.hpp"

namespace pbisim::questions {

bool Trace::advance() {
  if (total_ == kMaxSteps) {
    isCut_ = true;
    throw Full{};
  }
  const Index step = total_++;
  return step >= from_ && step - from_ < count_;
}

void Trace::keep(const char* kind, Index depth, Json fields) {
  steps_.push_back(joined({{"kind", kind}, {"depth", depth}}, std::move(fields)));
}

void Trace::markLast(Mark mark) {
  if (mark == Mark::Failure && ++failures_ > kMaxFailuresMarked) return;
  marks_.push_back({{"step", total_ - 1}, {"kind", mark == Mark::Restart ? "restart" : "failure"}});
}

Json Trace::toJson() && {
  return {{"steps", std::move(steps_)}, {"total", total_}, {"cut", isCut_}, {"marks", std::move(marks_)}};
}

}  // namespace pbisim::questions
