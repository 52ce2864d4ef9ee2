// The operations of arithmetic.h for every other device, CPU and compiler.
//
// Each operand and result passes through a barrier, so the optimiser sees one operation at a time.
// That leaves a comparison, which fast math may get wrong for NaN, and a division, which it may
// approximate. Both are settled in integers.

#ifndef SQI_OPERATIONS_PORTABLE_H
#define SQI_OPERATIONS_PORTABLE_H

#include "../bits.h"

// On a GPU, a volatile variable is in slow memory.
#if defined(__AMDGCN__)
#define SQI_BARRIER(type, name) \
  SQI_OPERATION type name(type x) { \
    __asm__("" : "+v"(x)); \
    return x; \
  }
#else
#define SQI_BARRIER(type, name) \
  SQI_OPERATION type name(type x) { \
    volatile type stored = x; \
    return stored; \
  }
#endif

SQI_BARRIER(sqi_u64, sqi_hidden)
SQI_BARRIER(double, sqi_hidden_f64)
SQI_BARRIER(float, sqi_hidden_f32)

#define SQI_BINARY(type, name, sign, hidden) \
  SQI_OPERATION type name(type a, type b) { return hidden(hidden(a) sign hidden(b)); }

SQI_BINARY(double, sqi_add, +, sqi_hidden_f64)
SQI_BINARY(double, sqi_sub, -, sqi_hidden_f64)
SQI_BINARY(double, sqi_mul, *, sqi_hidden_f64)
SQI_BINARY(double, sqi_rough_div, /, sqi_hidden_f64)
SQI_BINARY(float, sqi_add_f32, +, sqi_hidden_f32)
SQI_BINARY(float, sqi_sub_f32, -, sqi_hidden_f32)
SQI_BINARY(float, sqi_mul_f32, *, sqi_hidden_f32)

SQI_OPERATION float sqi_narrow(double x) { return sqi_hidden_f32((float)sqi_hidden_f64(x)); }

SQI_OPERATION double sqi_widen(float x) { return sqi_hidden_f64((double)sqi_hidden_f32(x)); }

// Compares the bits of two floats, each moved to the top of a word, as is `infinity`.
SQI_FUNCTION bool sqi_precedes(sqi_u64 a, sqi_u64 b, sqi_u64 infinity, bool or_equals) {
  a = sqi_hidden(a);
  b = sqi_hidden(b);
  const sqi_u64 a_size = a & ~SQI_SIGN_BIT, b_size = b & ~SQI_SIGN_BIT;
  const sqi_i64 a_rank = a == a_size ? (sqi_i64)a_size : -(sqi_i64)a_size;
  const sqi_i64 b_rank = b == b_size ? (sqi_i64)b_size : -(sqi_i64)b_size;
  const bool are_numbers = a_size <= infinity && b_size <= infinity;
  return are_numbers && (or_equals ? a_rank <= b_rank : a_rank < b_rank);
}

#define SQI_COMPARISONS(name, name_f32, or_equals) \
  SQI_FUNCTION bool name(double a, double b) { \
    return sqi_precedes(sqi_bits(a), sqi_bits(b), SQI_BITS_OF_INFINITY, or_equals); \
  } \
  SQI_FUNCTION bool name_f32(float a, float b) { \
    const sqi_u64 a_bits = sqi_bits_f32(a), b_bits = sqi_bits_f32(b); \
    return sqi_precedes(a_bits << 32, b_bits << 32, (sqi_u64)0xff << 55, or_equals); \
  }

SQI_COMPARISONS(sqi_less, sqi_less_f32, false)
SQI_COMPARISONS(sqi_at_most, sqi_at_most_f32, true)

// A positive finite number, as 53 digits that start with a one, and a biased exponent.
typedef struct {
  sqi_u64 digits;
  int exponent;
} sqi_unpacked;

SQI_FUNCTION sqi_unpacked sqi_unpack(sqi_u64 bits) {
  sqi_unpacked x = {(bits & SQI_FRACTION_BITS) | (sqi_u64)1 << 52, (int)(bits >> 52)};
  if (x.exponent == 0) {
    for (x.digits = bits, x.exponent = 1; x.digits >> 52 == 0; x.exponent--) x.digits <<= 1;
  }
  return x;
}

// The bits of a / b. The device's quotient is an estimate, which the exact remainder corrects. That
// fits in 64 bits while the estimate is within 250 ulp, and fast math is within a few.
SQI_FUNCTION sqi_u64 sqi_positive_quotient(sqi_unpacked a, sqi_unpacked b) {
  if (a.digits < b.digits) {
    a.digits <<= 1;
    a.exponent--;
  }
  // 54 digits: the result's, and one to round by.
  const double estimate = sqi_rough_div((double)(sqi_i64)a.digits, (double)(sqi_i64)b.digits);
  sqi_u64 digits = (sqi_u64)(sqi_i64)sqi_mul(estimate, 9007199254740992.0);
  sqi_u64 remainder = (a.digits << 53) - digits * b.digits;
  for (; remainder >= SQI_SIGN_BIT; remainder += b.digits) digits--;
  for (; remainder >= b.digits; remainder -= b.digits) digits++;

  int exponent = a.exponent - b.exponent + 1023;
  if (exponent >= 0x7ff) return SQI_BITS_OF_INFINITY;
  if (exponent < -53) return 0;
  for (; exponent < 1; exponent++) {
    remainder |= digits & 1;
    digits >>= 1;
  }
  const bool rounds_up = (digits & 1) != 0 && (remainder != 0 || (digits & 2) != 0);
  // The leading digit adds one to the exponent.
  return ((sqi_u64)(exponent - 1) << 52) + (digits >> 1) + (rounds_up ? 1u : 0u);
}

SQI_FUNCTION double sqi_div(double a, double b) {
  const sqi_u64 a_bits = sqi_hidden(sqi_bits(a)), b_bits = sqi_hidden(sqi_bits(b));
  const sqi_u64 above = a_bits & ~SQI_SIGN_BIT, below = b_bits & ~SQI_SIGN_BIT;
  const sqi_u64 infinity = SQI_BITS_OF_INFINITY;
  const bool is_huge = above == infinity || below == 0;
  const bool is_nothing = above == 0 || below == infinity;
  sqi_u64 size;
  if (above > infinity || below > infinity || (is_huge && is_nothing)) {
    size = SQI_BITS_OF_NAN;
  } else if (is_huge || is_nothing) {
    size = is_huge ? infinity : 0;
  } else {
    size = sqi_positive_quotient(sqi_unpack(above), sqi_unpack(below));
  }
  return sqi_from_bits(sqi_hidden(((a_bits ^ b_bits) & SQI_SIGN_BIT) | size));
}

#endif
