// JSON values, and the small things that every reply is made of.
#pragma once

#include <nlohmann/json.hpp>

#include "core/model/ids.hpp"
#include "core/number/rational.hpp"

namespace pbisim::questions {

using Json = nlohmann::ordered_json;

// nlohmann's braces make an object of any list of pairs that begin with strings. These two never guess.
Json listOf(std::initializer_list<Json> items);
template <typename Items, typename ToJson>
Json listOf(const Items& items, ToJson toJson) {
  Json list = Json::array();
  for (const auto& item : items) list.push_back(toJson(item));
  return list;
}

// Compact text. Bytes that are not UTF-8 become U+FFFD.
std::string textOf(const Json& value);

// `object` with the fields of `more` after its own.
Json joined(Json object, Json more);

Json fraction(const Rational& value);
// The reverse, for requests. Throws std::invalid_argument.
Rational fractionFrom(const Json& text);
const char* sideName(Side side);

}  // namespace pbisim::questions
