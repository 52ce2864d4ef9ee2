// The exponential distribution. No standard variate reaches 46.

#ifndef SQI_EXPONENTIAL_H
#define SQI_EXPONENTIAL_H

#include "ziggurat.h"

SQI_FUNCTION float squares_inline_exponential_f32(sqi_u64 key, sqi_u64 counter, float rate) {
  if (!sqi_less_f32(0.0f, rate) || !sqi_is_finite_f32(rate)) return sqi_nan_f32();
  const float mean = sqi_div_f32(1.0f, rate);
  if (!sqi_is_finite_f32(sqi_mul_f32(46.0f, mean))) return sqi_nan_f32();
  return sqi_mul_f32(sqi_variate_f32(SQI_EXPONENTIAL, key, counter), mean);
}

SQI_FUNCTION double squares_inline_exponential_f64(sqi_u64 key, sqi_u64 counter, double rate) {
  if (!sqi_less(0.0, rate) || !sqi_is_finite(rate)) return sqi_nan();
  const double mean = sqi_div(1.0, rate);
  if (!sqi_is_finite(sqi_mul(46.0, mean))) return sqi_nan();
  return sqi_mul(sqi_variate(SQI_EXPONENTIAL, sqi_source_at(key, counter)), mean);
}

#endif
