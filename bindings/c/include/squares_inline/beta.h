// The beta distribution, as X / (X + Y) of two gamma variates that are accepted or rejected
// together. A float is the double at the same counter, rounded.

#ifndef SQI_BETA_H
#define SQI_BETA_H

#include "elementary.h"
#include "gamma.h"

// ln u^(1 / shape) for a shape below 1, times the `least` shape so that it cannot overflow.
SQI_FUNCTION double sqi_scaled_log_power(sqi_source source, double shape, double least) {
  if (!sqi_less(shape, 1.0)) return 0.0;
  return sqi_mul(sqi_spare_logarithm(source), sqi_div(least, shape));
}

SQI_FUNCTION double squares_inline_beta_f64(sqi_u64 key, sqi_u64 counter, double alpha,
    double beta) {
  if (!sqi_less(0.0, alpha) || !sqi_is_finite(alpha)) return sqi_nan();
  if (!sqi_less(0.0, beta) || !sqi_is_finite(beta)) return sqi_nan();
  const sqi_marsaglia_tsang for_x = sqi_marsaglia_tsang_for(alpha);
  const sqi_marsaglia_tsang for_y = sqi_marsaglia_tsang_for(beta);
  const sqi_source first = sqi_source_at(key, counter);
  sqi_source source = first;
  sqi_gamma_proposal of_x, of_y;
  for (sqi_u64 retries = 0;; source = sqi_derived_source(first, ++retries)) {
    of_x = sqi_propose_gamma(for_x, source);
    of_y = sqi_propose_gamma(for_y, sqi_second_source(source));
    if (retries == 0 && sqi_passes_squeeze(of_x) && sqi_passes_squeeze(of_y)) break;
    const bool is_accepted = sqi_passes_whole_test(of_x) && sqi_passes_whole_test(of_y);
    if (is_accepted || retries == SQI_LAST_RETRY) break;
  }

  // Quarters, so that the sum stays finite for the largest shapes.
  double x = sqi_mul(sqi_mul(0.25, for_x.d), sqi_cube(of_x.root));
  double y = sqi_mul(sqi_mul(0.25, for_y.d), sqi_cube(of_y.root));
  const double least = sqi_less(alpha, beta) ? alpha : beta;
  if (sqi_less(least, 1.0)) {
    // Both powers could underflow, so only their ratio is taken, and it shrinks the smaller side.
    const double lead = sqi_sub(sqi_scaled_log_power(source, alpha, least),
        sqi_scaled_log_power(sqi_second_source(source), beta, least));
    const double ratio = sqi_exp(sqi_negate(sqi_abs(sqi_div(lead, least))));
    if (sqi_less(lead, 0.0)) {
      x = sqi_mul(x, ratio);
    } else {
      y = sqi_mul(y, ratio);
    }
  }
  return sqi_div(x, sqi_add(x, y));
}

SQI_FUNCTION float squares_inline_beta_f32(sqi_u64 key, sqi_u64 counter, float alpha, float beta) {
  return sqi_narrow(squares_inline_beta_f64(key, counter, sqi_widen(alpha), sqi_widen(beta)));
}

#endif
