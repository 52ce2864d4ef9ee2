// Small Poisson and binomial counts: the first k whose cumulative probability exceeds a uniform.

#ifndef SQI_INVERSION_H
#define SQI_INVERSION_H

#include "arithmetic.h"

// From this mean on, quantile.h takes over.
#define SQI_LARGE_MEAN 10.0
// 2^-56: a term this far below a sum cannot change it.
#define SQI_NEGLIGIBLE 1.3877787807814457e-17

// P(k + 1) / P(k) = (first - decline k) / (k + 1). A Poisson has no decline.
typedef struct {
  double first, decline;
} sqi_recurrence;

SQI_FUNCTION double sqi_numerator(sqi_recurrence recurrence, int k) {
  return sqi_sub(recurrence.first, sqi_mul(recurrence.decline, (double)k));
}

// Rounding may leave the sum just short of 1, so the search also ends where the terms vanish.
SQI_FUNCTION sqi_u64 sqi_invert(double u, double chance_of_zero, sqi_recurrence recurrence) {
  double chance = chance_of_zero, sum = chance_of_zero;
  int k = 0;
  for (; sqi_at_most(sum, u); k++) {
    chance = sqi_mul(chance, sqi_mul(sqi_numerator(recurrence, k), sqi_div(1.0, (double)(k + 1))));
    if (sqi_less(chance, SQI_NEGLIGIBLE)) break;
    sum = sqi_add(sum, chance);
  }
  return (sqi_u64)k;
}

#endif
