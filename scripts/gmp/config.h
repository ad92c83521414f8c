// What GMP's `configure` would find out about wasm, and the primitives that GMP has for other processors.
#pragma once

#define HAVE_ALLOCA_H 1
#define HAVE_ATTRIBUTE_CONST 1
#define HAVE_ATTRIBUTE_MALLOC 1
#define HAVE_ATTRIBUTE_MODE 1
#define HAVE_ATTRIBUTE_NORETURN 1
#define HAVE_DOUBLE_IEEE_LITTLE_ENDIAN 1
#define HAVE_INTPTR_T 1
#define HAVE_LIMB_LITTLE_ENDIAN 1
#define HAVE_LONG_LONG 1
#define HAVE_MEMSET 1
#define HAVE_RAISE 1
#define HAVE_STDINT_H 1
#define HAVE_UINT_LEAST32_T 1
#define HAVE_UNISTD_H 1
#define NO_ASM 1
#define SIZEOF_MP_LIMB_T 8
#define SIZEOF_UNSIGNED_LONG 4
#define WANT_FFT 1
#define WANT_TMP_ALLOCA 1

// Wasm has instructions for these and for division, where generic GMP uses tables and loops.
#define count_leading_zeros(count, x) ((count) = __builtin_clzll(x))
#define count_trailing_zeros(count, x) ((count) = __builtin_ctzll(x))
#define HGCD2_DIV1_METHOD 1
#define HGCD2_DIV2_METHOD 1

// The product of two limbs, summed so that no carry needs a test.
#define umul_ppmm(high, low, u, v)                                          \
  do {                                                                      \
    const unsigned long long u_ = (u), v_ = (v), half_ = 0xFFFFFFFF;        \
    const unsigned long long a_ = (u_ & half_) * (v_ & half_);              \
    const unsigned long long b_ = (u_ >> 32) * (v_ & half_) + (a_ >> 32);   \
    const unsigned long long c_ = (u_ & half_) * (v_ >> 32) + (b_ & half_); \
    (high) = (u_ >> 32) * (v_ >> 32) + (b_ >> 32) + (c_ >> 32);             \
    (low) = u_ * v_;                                                        \
  } while (0)
