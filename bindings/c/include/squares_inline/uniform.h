// Unit floats, and ranges of floats and of integers.

#ifndef SQI_UNIFORM_H
#define SQI_UNIFORM_H

#include "arithmetic.h"
#include "words.h"

// The top 53 bits, times 2^-53.
SQI_FUNCTION double sqi_unit(sqi_u64 word) {
  return sqi_mul((double)(sqi_i64)(word >> 11), 1.1102230246251565e-16);
}

// The same with its last bit set, so it is never zero.
SQI_FUNCTION double sqi_open_unit(sqi_u64 word) { return sqi_unit(word | 1u << 11); }

// The top 24 bits, times 2^-24.
SQI_FUNCTION float sqi_unit_f32(sqi_u32 word) {
  return sqi_mul_f32((float)(int)(word >> 8), 5.9604645e-8f);
}

SQI_FUNCTION float squares_inline_f32(sqi_u64 key, sqi_u64 counter) {
  return sqi_unit_f32(squares_inline_u32(key, counter));
}

SQI_FUNCTION double squares_inline_f64(sqi_u64 key, sqi_u64 counter) {
  return sqi_unit(squares_inline_u64(key, counter));
}

SQI_FUNCTION float squares_inline_open01_f32(sqi_u64 key, sqi_u64 counter) {
  return sqi_unit_f32(squares_inline_u32(key, counter) | 1u << 8);
}

SQI_FUNCTION double squares_inline_open01_f64(sqi_u64 key, sqi_u64 counter) {
  return sqi_open_unit(squares_inline_u64(key, counter));
}

// Rounding gives each end half a share, so a value that reaches `high` joins those at `low`.
SQI_FUNCTION float squares_inline_uniform_f32(sqi_u64 key, sqi_u64 counter, float low, float high) {
  const float width = sqi_sub_f32(high, low);
  if (!sqi_less_f32(low, high) || !sqi_is_finite_f32(width)) return sqi_nan_f32();
  const float value = sqi_affine_f32(squares_inline_f32(key, counter), width, low);
  return sqi_less_f32(value, high) ? value : low;
}

SQI_FUNCTION double squares_inline_uniform_f64(sqi_u64 key, sqi_u64 counter, double low,
    double high) {
  const double width = sqi_sub(high, low);
  if (!sqi_less(low, high) || !sqi_is_finite(width)) return sqi_nan();
  const double value = sqi_affine(squares_inline_f64(key, counter), width, low);
  return sqi_less(value, high) ? value : low;
}

// Lemire's method: the high half of word * n, unless the low half is below 2^64 mod n.
SQI_FUNCTION sqi_u64 squares_inline_uniform_below(sqi_u64 key, sqi_u64 counter, sqi_u64 n) {
  if (n == 0) return SQI_ALL_BITS;
  sqi_u64 word = squares_inline_u64(key, counter);
  if (word * n < n) {
    const sqi_u64 threshold = (0 - n) % n;
    sqi_side_stream side = sqi_side_stream_at(key, counter);
    while (word * n < threshold) word = sqi_side_word(&side);
  }
  return sqi_high_product(word, n);
}

#endif
