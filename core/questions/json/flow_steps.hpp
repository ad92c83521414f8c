// Puts the steps of Check into a trace.
#pragma once

#include "core/lifting/max_flow.hpp"
#include "core/questions/json/model_json.hpp"
#include "core/questions/json/trace.hpp"

namespace pbisim::questions {

// Puts the steps of Check into a trace.
class FlowSteps : public lifting::FlowObserver {
 public:
  FlowSteps(Trace& trace, const ModelJson& json) : trace_(trace), json_(json) {}

  void setDepth(Index depth) { depth_ = depth; }
  void onNetwork(const lifting::Network& network) override;
  void onAugment(const lifting::MaxFlow& flow, const std::vector<Index>& path,
                 const Rational& amount) override;
  void onResult(const lifting::MaxFlow& flow) override;

 private:
  Trace& trace_;
  const ModelJson& json_;
  Index depth_ = 0;
};

}  // namespace pbisim::questions
