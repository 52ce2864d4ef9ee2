// The normal distribution. No standard variate is as much as 13 from zero.

#ifndef SQI_NORMAL_H
#define SQI_NORMAL_H

#include "ziggurat.h"

SQI_FUNCTION bool sqi_is_good_normal_f32(float mean, float std_dev) {
  const float furthest = sqi_affine_f32(13.0f, std_dev, sqi_abs_f32(mean));
  return sqi_at_most_f32(0.0f, std_dev) && sqi_is_finite_f32(furthest);
}

SQI_FUNCTION bool sqi_is_good_normal(double mean, double std_dev) {
  return sqi_at_most(0.0, std_dev) && sqi_is_finite(sqi_affine(13.0, std_dev, sqi_abs(mean)));
}

SQI_FUNCTION float squares_inline_normal_f32(sqi_u64 key, sqi_u64 counter, float mean,
    float std_dev) {
  if (!sqi_is_good_normal_f32(mean, std_dev)) return sqi_nan_f32();
  return sqi_affine_f32(sqi_variate_f32(SQI_NORMAL, key, counter), std_dev, mean);
}

SQI_FUNCTION double squares_inline_normal_f64(sqi_u64 key, sqi_u64 counter, double mean,
    double std_dev) {
  if (!sqi_is_good_normal(mean, std_dev)) return sqi_nan();
  return sqi_affine(sqi_variate(SQI_NORMAL, sqi_source_at(key, counter)), std_dev, mean);
}

#endif
