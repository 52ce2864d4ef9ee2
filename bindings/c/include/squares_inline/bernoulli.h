// Biased coins: whether the word is below p 2^64, rounded down.

#ifndef SQI_BERNOULLI_H
#define SQI_BERNOULLI_H

#include "arithmetic.h"
#include "words.h"

SQI_FUNCTION int squares_inline_bernoulli(sqi_u64 key, sqi_u64 counter, double p) {
  if (!sqi_is_between(0.0, p, 1.0)) return -1;
  // p is its 53 digits, after so many zeros, and after the point.
  const sqi_u64 bits = sqi_bits(p), digits = SQI_SIGN_BIT | bits << 11;
  const int zeros = 1022 - (int)(bits >> 52 & 0x7ff);
  if (zeros < 0) return 1;
  return zeros < 64 && squares_inline_u64(key, counter) < digits >> zeros;
}

#endif
