// The game's requests and replies: `GameDetails` in wasm/protocol.
#pragma once

#include "core/questions/game/game_with_machine.hpp"
#include "core/questions/json/model_json.hpp"

namespace pbisim::questions {

inline bool isGameDetail(const std::string& kind) {
  return kind == "game" || kind == "fill" || kind == "tally" || kind == "apart";
}

Json gameDetail(const ModelJson& json, GameWithMachine& played, const std::string& kind, const Json& request);

}  // namespace pbisim::questions
