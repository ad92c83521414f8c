#include "core/questions/json/json.hpp"

namespace pbisim::questions {

Json listOf(std::initializer_list<Json> items) { return Json::array_t(items); }

Json joined(Json object, Json more) {
  // An ordered object copies its values, however large, each time it grows.
  if (object.is_object()) object.get_ref<Json::object_t&>().reserve(object.size() + more.size());
  for (auto field = more.begin(); field != more.end(); ++field)
    object[field.key()] = std::move(field.value());
  return object;
}

Json fraction(const Rational& value) { return value.toString(); }

Rational fractionFrom(const Json& text) {
  const auto integer = [](std::string_view digits) {
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos)
      throw std::invalid_argument("a number must be a string such as \"1/2\"");
    return Rational::fromDigits(digits);
  };
  const std::string whole = text.is_string() ? text.get<std::string>() : "";
  const std::size_t slash = whole.find('/');
  if (slash == std::string::npos) return integer(whole);
  const Rational denominator = integer(whole.substr(slash + 1));
  if (denominator.isZero()) throw std::invalid_argument("a fraction cannot divide by zero");
  return integer(whole.substr(0, slash)) / denominator;
}

const char* sideName(Side side) { return side == Side::Left ? "left" : "right"; }

}  // namespace pbisim::questions
