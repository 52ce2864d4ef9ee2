// Rounding, polynomials, logarithms, exponentials and a root, from + - * / alone. Their bits define
// the values, so the order of each operation matters, and no platform's own function would do.

#ifndef SQI_ELEMENTARY_H
#define SQI_ELEMENTARY_H

#include "arithmetic.h"

// 1.5 * 2^52. A sum with this has no fraction, and holds the other term in its low bits.
#define SQI_ROUNDER 6755399441055744.0
#define SQI_LN_2 0.6931471805599453

typedef struct {
  double number;
  sqi_u64 twos_complement;
} sqi_whole;

// The nearest whole number to an x of a size below 2^51.
SQI_FUNCTION sqi_whole sqi_round(double x) {
  const double sum = sqi_add(x, SQI_ROUNDER);
  const sqi_whole nearest = {sqi_sub(sum, SQI_ROUNDER), sqi_bits(sum) - sqi_bits(SQI_ROUNDER)};
  return nearest;
}

// higher x^2 + (linear x + lowest). A polynomial is a chain of these, from its highest power down.
SQI_OPERATION double sqi_quadratic(double x, double higher, double linear, double lowest) {
  return sqi_affine(higher, sqi_square(x), sqi_affine(linear, x, lowest));
}

SQI_OPERATION float sqi_quadratic_f32(float x, float higher, float linear, float lowest) {
  return sqi_affine_f32(higher, sqi_mul_f32(x, x), sqi_affine_f32(linear, x, lowest));
}

// ln x = octaves + 2 artanh s, where octaves is a multiple of ln 2 and s is of a size below 0.172.
typedef struct {
  double octaves, s;
} sqi_reduced;

SQI_FUNCTION sqi_reduced sqi_reduce(double x) {
  // x = m 2^exponent, with m above the root of a half and at most the root of two.
  const sqi_u64 least_m = 0x3fe6a09e667f3bce, shifted = sqi_bits(x) + (SQI_BITS_OF_ONE - least_m);
  const double exponent = (double)((int)(shifted >> 52) - 1023);
  const double m = sqi_from_bits((shifted & SQI_FRACTION_BITS) + least_m);
  const double s = sqi_div(sqi_sub(m, 1.0), sqi_add(m, 1.0));
  const sqi_reduced reduced = {sqi_mul(exponent, SQI_LN_2), s};
  return reduced;
}

// The natural logarithm of a positive normal number, by a Chebyshev fit.
SQI_FUNCTION double sqi_ln(double x) {
  const sqi_reduced reduced = sqi_reduce(x);
  const double s = reduced.s, s2 = sqi_square(s);
  double fit = sqi_quadratic(s2, 0.14617807153417325, 0.15331611722055008, 0.1818289243253687);
  fit = sqi_quadratic(s2, fit, 0.22222211089379496, 0.28571428626253836);
  fit = sqi_quadratic(s2, fit, 0.3999999999989889, 0.666666666666667);
  return sqi_add(reduced.octaves, sqi_affine(sqi_mul(s, s2), fit, sqi_mul(2.0, s)));
}

// The same by the series of artanh, which defines the ziggurats' slow paths.
SQI_FUNCTION double sqi_ln_by_series(double x) {
  const sqi_reduced reduced = sqi_reduce(x);
  const double s = reduced.s;
  double series = 0.0;
  for (int power = 21; power > 1; power -= 2) {
    series = sqi_mul(sqi_add(series, sqi_div(1.0, (double)power)), sqi_square(s));
  }
  return sqi_affine(2.0, sqi_affine(s, series, s), reduced.octaves);
}

// ln(1 + x) for x from -1/2 to 1. The second term makes up for the rounding of the sum.
SQI_FUNCTION double sqi_ln_1p(double x) {
  const double sum = sqi_add(1.0, x);
  return sqi_add(sqi_ln(sum), sqi_div(sqi_sub(x, sqi_sub(sum, 1.0)), sum));
}

// e^x for x up to 709.78, as 2^n e^r. ln 2 is taken in two parts, the first with exact multiples,
// and 2^n as two factors, so that the result underflows gradually.
SQI_FUNCTION double sqi_exp(double x) {
  if (!sqi_less(-746.0, x)) return 0.0;
  const sqi_whole n = sqi_round(sqi_mul(x, 1.4426950408889634));
  const double rough = sqi_sub(x, sqi_mul(n.number, 0.693147180559663));
  const double r = sqi_sub(rough, sqi_mul(n.number, 2.8235290563031577e-13));
  double fit = sqi_affine(2.5100472505694996e-8, r, 2.7620201591031547e-7);
  fit = sqi_quadratic(r, fit, 2.7557268276905696e-6, 2.4801521057868204e-5);
  fit = sqi_quadratic(r, fit, 0.00019841269863171557, 0.0013888888917367081);
  fit = sqi_quadratic(r, fit, 0.008333333333330039, 0.041666666666623824);
  fit = sqi_quadratic(r, fit, 0.16666666666666669, 0.5000000000000001);
  const double exp_r = sqi_add(1.0, sqi_affine(sqi_square(r), fit, r));
  const sqi_u64 biased = n.twos_complement + 2 * 1023, lower = biased >> 1;
  return sqi_mul(sqi_mul(exp_r, sqi_from_bits(lower << 52)), sqi_from_bits((biased - lower) << 52));
}

// The same for x up to 88.72.
SQI_FUNCTION float sqi_exp_f32(float x) {
  if (!sqi_less_f32(-104.0f, x)) return 0.0f;
  const float rounder = 12582912.0f, sum = sqi_affine_f32(x, 1.44269504f, rounder);
  const float n = sqi_sub_f32(sum, rounder);
  const float rough = sqi_sub_f32(x, sqi_mul_f32(n, 0.693359375f));
  const float r = sqi_sub_f32(rough, sqi_mul_f32(n, -2.1219444e-4f));
  float fit = sqi_quadratic_f32(r, 0.001392625f, 0.008363233f, 0.041666556f);
  fit = sqi_quadratic_f32(r, fit, 0.16666576f, 0.5f);
  const float exp_r = sqi_add_f32(1.0f, sqi_affine_f32(sqi_mul_f32(r, r), fit, r));
  const sqi_u32 biased = sqi_bits_f32(sum) - sqi_bits_f32(rounder) + 2 * 127, lower = biased >> 1;
  const float partly = sqi_mul_f32(exp_r, sqi_from_bits_f32(lower << 23));
  return sqi_mul_f32(partly, sqi_from_bits_f32((biased - lower) << 23));
}

// 1 / sqrt(x) for a positive normal number: a guess from its bits, and four of Newton's steps.
SQI_FUNCTION double sqi_inverse_sqrt(double x) {
  const double half_x = sqi_mul(0.5, x);
  double y = sqi_from_bits((sqi_u64)0x5fe6eb50c7b537a9 - (sqi_bits(x) >> 1));
  for (int step = 0; step < 3; step++) y = sqi_mul(y, sqi_sub(1.5, sqi_mul(sqi_mul(half_x, y), y)));
  return sqi_affine(y, sqi_sub(0.5, sqi_mul(sqi_mul(half_x, y), y)), y);
}

#endif
