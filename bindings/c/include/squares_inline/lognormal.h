// The lognormal distribution. The exponential of 13 deviations above `mu` must be finite.

#ifndef SQI_LOGNORMAL_H
#define SQI_LOGNORMAL_H

#include "elementary.h"
#include "ziggurat.h"

SQI_FUNCTION float squares_inline_lognormal_f32(sqi_u64 key, sqi_u64 counter, float mu,
    float sigma) {
  const bool is_good = sqi_is_finite_f32(mu) && sqi_at_most_f32(0.0f, sigma) &&
      sqi_at_most_f32(sqi_affine_f32(13.0f, sigma, mu), 88.72f);
  if (!is_good) return sqi_nan_f32();
  return sqi_exp_f32(sqi_affine_f32(sqi_variate_f32(SQI_NORMAL, key, counter), sigma, mu));
}

SQI_FUNCTION double squares_inline_lognormal_f64(sqi_u64 key, sqi_u64 counter, double mu,
    double sigma) {
  const bool is_good = sqi_is_finite(mu) && sqi_at_most(0.0, sigma) &&
      sqi_at_most(sqi_affine(13.0, sigma, mu), 709.78);
  if (!is_good) return sqi_nan();
  return sqi_exp(sqi_affine(sqi_variate(SQI_NORMAL, sqi_source_at(key, counter)), sigma, mu));
}

#endif
