// The core's whole interface: one document, and the calls of wasm/protocol/calls.ts about it, as JSON text.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/model/progress.hpp"

namespace pbisim::session {

class Session {
 public:
  explicit Session(Progress progress = nullptr);
  ~Session();
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  // `parameters` is a JSON array. The reply is `{"result": …}` or `{"failure": message, "fatal": boolean}`.
  //
  // Long texts stay out of the JSON. `attach` takes the files' names, and `edit` and `split` nothing. They
  // find the contents in `texts`. `write` gives the files' extensions, and leaves their contents there.
  std::string call(const std::string& method, const std::string& parameters, std::vector<std::string>& texts);

 private:
  class State;
  std::unique_ptr<State> state_;
};

}  // namespace pbisim::session
