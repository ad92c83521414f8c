// Collects one window of a question's steps. The algorithm runs again for each window, and only the steps
// inside it are turned into JSON, so a long trace takes no memory.
#pragma once

#include "core/questions/json/json.hpp"

namespace pbisim::questions {

class Trace {
 public:
  // Thrown through the algorithm at the limit on steps.
  struct Full {};
  enum class Mark { Restart, Failure };

  Trace(Index from, Index count) : from_(from), count_(count) {}

  // `describe()` gives the step's fields other than `kind` and `depth`.
  template <typename Describe>
  void add(const char* kind, Index depth, Describe describe) {
    if (advance()) keep(kind, depth, describe());
  }
  // Marks the last step on the slider.
  void markLast(Mark mark);
  // Says that the algorithm would have gone on.
  void cutShort() { isCut_ = true; }

  Json toJson() &&;

 private:
  // Counts a step, and says whether it lies in the window.
  bool advance();
  void keep(const char* kind, Index depth, Json fields);

  Index from_, count_;
  Index total_ = 0;
  Index failures_ = 0;
  bool isCut_ = false;
  Json steps_ = Json::array();
  Json marks_ = Json::array();
};

}  // namespace pbisim::questions
