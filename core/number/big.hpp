// Boost's integers of any size. This header is slow to compile, so only arithmetic includes it.
#pragma once

#ifndef BOOST_MP_STANDALONE
#define BOOST_MP_STANDALONE
#endif
#ifdef __wasm__
// Wasm emulates 128-bit arithmetic in library calls. Without it Boost takes 32-bit limbs, which are native.
#include <boost/config.hpp>
#undef BOOST_HAS_INT128
#endif
#include <boost/multiprecision/cpp_int.hpp>

#include "core/number/rational.hpp"

namespace pbisim {

using BigInt =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

// A numerator and a positive denominator.
struct BigFraction {
  BigInt numerator;
  BigInt denominator;
};

// a / b, rounded towards 0.
BigInt quotientOf(const BigInt& a, const BigInt& b);
// Never negative.
BigInt gcd(const BigInt& a, const BigInt& b);
std::string decimalOf(const BigInt& value);

BigFraction toBig(const Rational& value);
Rational fromBig(BigFraction fraction);

}  // namespace pbisim
