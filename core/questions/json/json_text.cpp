// JSON as text. It has a file to itself because it is compiled for speed: exact distances can have megabytes
// of digits.
#include "core/questions/json/json.hpp"

namespace pbisim::questions {

std::string textOf(const Json& value) { return value.dump(-1, ' ', false, Json::error_handler_t::replace); }

}  // namespace pbisim::questions
