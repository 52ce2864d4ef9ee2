// The Poisson distribution.

#ifndef SQI_POISSON_H
#define SQI_POISSON_H

#include "elementary.h"
#include "inversion.h"
#include "quantile.h"
#include "uniform.h"
#include "ziggurat.h"

SQI_FUNCTION sqi_u64 squares_inline_poisson(sqi_u64 key, sqi_u64 counter, double mean) {
  if (!sqi_is_between(0.0, mean, 9223372036854775808.0)) return SQI_ALL_BITS;
  const sqi_recurrence recurrence = {mean, 0.0};
  const sqi_source source = sqi_source_at(key, counter);
  if (sqi_less(mean, SQI_LARGE_MEAN)) {
    return sqi_invert(sqi_unit(source.word), sqi_exp(sqi_negate(mean)), recurrence);
  }
  // Any bound will do that lies between the counts and the negative numbers.
  return sqi_quantile(sqi_variate(SQI_NORMAL, source), mean, 0.0, (sqi_u64)3 << 62, recurrence);
}

#endif
