// The binomial distribution. It counts whichever of success and failure is rarer.

#ifndef SQI_BINOMIAL_H
#define SQI_BINOMIAL_H

#include "elementary.h"
#include "inversion.h"
#include "quantile.h"
#include "uniform.h"
#include "ziggurat.h"

// For a `p` up to a half.
SQI_FUNCTION sqi_u64 sqi_rare_outcomes(sqi_source source, sqi_u64 n, double p) {
  const double trials = (double)(sqi_i64)n, mean = sqi_mul(trials, p);
  const double odds = sqi_div(p, sqi_sub(1.0, p));
  const sqi_recurrence recurrence = {sqi_mul(trials, odds), odds};
  if (sqi_less(mean, SQI_LARGE_MEAN)) {
    // Not (1 - p)^n, in which a tiny p would round away.
    const double chance_of_zero = sqi_exp(sqi_mul(trials, sqi_ln_1p(sqi_negate(p))));
    return sqi_invert(sqi_unit(source.word), chance_of_zero, recurrence);
  }
  return sqi_quantile(sqi_variate(SQI_NORMAL, source), mean, p, n, recurrence);
}

SQI_FUNCTION sqi_u64 squares_inline_binomial(sqi_u64 key, sqi_u64 counter, sqi_u64 n, double p) {
  if (n >= SQI_SIGN_BIT || !sqi_is_between(0.0, p, 1.0)) return SQI_ALL_BITS;
  const bool counts_failures = sqi_less(0.5, p);
  const double rarer = counts_failures ? sqi_sub(1.0, p) : p;
  const sqi_u64 count = sqi_rare_outcomes(sqi_source_at(key, counter), n, rarer);
  return counts_failures ? n - count : count;
}

#endif
