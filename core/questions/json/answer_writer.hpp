// The second step of every question: its typed, checked answer is written as JSON.
#pragma once

#include "core/questions/json/model_json.hpp"
#include "core/questions/json/trace.hpp"

namespace pbisim::questions {

class AnswerWriter {
 public:
  // The workspace must outlive this.
  explicit AnswerWriter(Workspace& workspace) : workspace_(workspace), json_(workspace.model) {}
  AnswerWriter(const AnswerWriter&) = delete;
  AnswerWriter& operator=(const AnswerWriter&) = delete;
  virtual ~AnswerWriter() = default;

  // The answer's fields other than `query` and `line`.
  virtual Json fields() const = 0;
  virtual void steps(Trace& /*trace*/) const {}
  // Evidence that is worked out when it is asked for: `Details` in wasm/protocol. Nothing if the answer has
  // no detail of this kind.
  virtual std::optional<Json> detail(const std::string& /*kind*/, const Json& /*request*/) {
    return std::nullopt;
  }
  // For `compare`: the writer of one of its cells. Null if there is none.
  virtual AnswerWriter* cell(Index /*place*/) { return nullptr; }

 protected:
  Workspace& workspace_;
  ModelJson json_;
};

}  // namespace pbisim::questions
