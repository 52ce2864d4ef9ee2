// The gamma distribution, by Marsaglia and Tsang's "A simple method for generating gamma variables"
// (ACM TOMS, 2000).
//
// For a shape of at least 1, the variate is d (1 + cx)^3 with x normal, if a test accepts x. A
// smaller shape takes the variate for one more, times u^(1 / shape). A float is the double at the
// same counter, rounded.

#ifndef SQI_GAMMA_H
#define SQI_GAMMA_H

#include "elementary.h"
#include "uniform.h"
#include "ziggurat.h"

// d is the shape less a third, and c is 1 / sqrt(9d).
typedef struct {
  double d, c;
} sqi_marsaglia_tsang;

SQI_FUNCTION sqi_marsaglia_tsang sqi_marsaglia_tsang_for(double shape) {
  const double d = sqi_add(shape, sqi_less(shape, 1.0) ? 2.0 / 3.0 : -1.0 / 3.0);
  const sqi_marsaglia_tsang method = {d, sqi_mul(sqi_inverse_sqrt(d), 1.0 / 3.0)};
  return method;
}

// t is cx, root is 1 + t, and u is the test's uniform.
typedef struct {
  double d, x, t, root, u;
} sqi_gamma_proposal;

SQI_FUNCTION sqi_gamma_proposal sqi_propose_gamma(sqi_marsaglia_tsang method, sqi_source source) {
  const double x = sqi_variate(SQI_NORMAL, source), t = sqi_mul(method.c, x);
  // Over the words of one layer, x and u form a Fibonacci lattice.
  const double u = sqi_open_unit(source.word * SQI_GOLDEN);
  const sqi_gamma_proposal proposal = {method.d, x, t, sqi_add(1.0, t), u};
  return proposal;
}

SQI_FUNCTION double sqi_cube(double x) { return sqi_mul(sqi_square(x), x); }

// A cheap test that implies the whole one: x^4 < 108d (1 - u) min(1, 1 + t).
SQI_FUNCTION bool sqi_passes_squeeze(sqi_gamma_proposal proposal) {
  const double bound = sqi_mul(sqi_sub(1.0, proposal.u), sqi_mul(108.0, proposal.d));
  const double least = sqi_less(proposal.t, 0.0) ? proposal.root : 1.0;
  return sqi_less(sqi_square(sqi_square(proposal.x)), sqi_mul(bound, least));
}

// ln u < 3d (ln(1 + t) - t + t^2/2 - t^3/3). For a small t those cancel, and their series takes
// over.
SQI_FUNCTION bool sqi_passes_whole_test(sqi_gamma_proposal proposal) {
  if (!sqi_less(0.0, proposal.root)) return false;
  const double t = proposal.t;
  double rest;
  if (sqi_less(sqi_abs(t), 1.0 / 32.0)) {
    double series = sqi_affine(1.0 / 13.0, t, -1.0 / 12.0);
    series = sqi_quadratic(t, series, 1.0 / 11.0, -1.0 / 10.0);
    series = sqi_quadratic(t, series, 1.0 / 9.0, -1.0 / 8.0);
    series = sqi_quadratic(t, series, 1.0 / 7.0, -1.0 / 6.0);
    series = sqi_quadratic(t, series, 1.0 / 5.0, -1.0 / 4.0);
    rest = sqi_mul(sqi_square(sqi_square(t)), series);
  } else {
    rest = sqi_sub(sqi_ln(proposal.root), sqi_mul(t, sqi_quadratic(t, 1.0 / 3.0, -0.5, 1.0)));
  }
  return sqi_less(sqi_ln(proposal.u), sqi_mul(3.0, sqi_mul(proposal.d, rest)));
}

// The logarithm of a uniform that is independent of the source's proposal.
SQI_FUNCTION double sqi_spare_logarithm(sqi_source source) {
  return sqi_ln(sqi_open_unit(sqi_spare_word(source)));
}

SQI_FUNCTION double sqi_gamma(sqi_u64 key, sqi_u64 counter, double shape, double scale) {
  const sqi_marsaglia_tsang method = sqi_marsaglia_tsang_for(shape);
  const sqi_source first = sqi_source_at(key, counter);
  sqi_source source = first;
  sqi_gamma_proposal proposal = sqi_propose_gamma(method, source);
  // Only the first attempt has the squeeze.
  if (!sqi_passes_squeeze(proposal)) {
    for (sqi_u64 retry = 1; retry <= SQI_LAST_RETRY && !sqi_passes_whole_test(proposal); retry++) {
      source = sqi_derived_source(first, retry);
      proposal = sqi_propose_gamma(method, source);
    }
  }
  const double value = sqi_mul(sqi_mul(method.d, scale), sqi_cube(proposal.root));
  if (!sqi_less(shape, 1.0)) return value;
  // The power in two halves, so that it does not underflow before a large scale applies.
  const double factor = sqi_exp(sqi_mul(sqi_spare_logarithm(source), sqi_div(0.5, shape)));
  return sqi_mul(sqi_mul(value, factor), factor);
}

// No value exceeds 2 (shape + 101) scale, so that must be finite.
SQI_FUNCTION float squares_inline_gamma_f32(sqi_u64 key, sqi_u64 counter, float shape,
    float scale) {
  const float bound = sqi_mul_f32(sqi_mul_f32(sqi_add_f32(shape, 101.0f), scale), 2.0f);
  const bool is_good =
      sqi_less_f32(0.0f, shape) && sqi_less_f32(0.0f, scale) && sqi_is_finite_f32(bound);
  if (!is_good) return sqi_nan_f32();
  return sqi_narrow(sqi_gamma(key, counter, sqi_widen(shape), sqi_widen(scale)));
}

SQI_FUNCTION double squares_inline_gamma_f64(sqi_u64 key, sqi_u64 counter, double shape,
    double scale) {
  const double bound = sqi_mul(sqi_mul(sqi_add(shape, 101.0), scale), 2.0);
  if (!sqi_less(0.0, shape) || !sqi_less(0.0, scale) || !sqi_is_finite(bound)) return sqi_nan();
  return sqi_gamma(key, counter, shape, scale);
}

#endif
