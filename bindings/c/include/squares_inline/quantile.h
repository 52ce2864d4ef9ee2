// Large Poisson and binomial counts: the exact quantile that matches a normal variate's.
//
// The value is the least k with F(k) > Phi(z). A Cornish-Fisher polynomial in z nearly always
// settles which k that is. Where it comes within its own error of the midpoint between two counts,
// the probabilities are summed.

#ifndef SQI_QUANTILE_H
#define SQI_QUANTILE_H

#include "elementary.h"
#include "inversion.h"

// The chance that a standard normal exceeds a `z` from 0 to 13.
SQI_FUNCTION double sqi_normal_tail(double z) {
  const double z2 = sqi_square(z);
  const double density = sqi_mul(0.3989422804014327, sqi_exp(sqi_mul(-0.5, z2)));
  if (sqi_less(z, 2.5)) {
    // z + z^3/3 + z^5/(3 5) + ...
    double term = z, sum = z;
    for (int n = 1; n < 30; n++) {
      term = sqi_mul(term, sqi_div(z2, (double)(2 * n + 1)));
      sum = sqi_add(sum, term);
    }
    return sqi_sub(0.5, sqi_mul(density, sum));
  }
  // Laplace's continued fraction, z + 1/(z + 2/(z + ...)), as one numerator and denominator.
  double above = z, below = 1.0;
  for (int n = 11 + (int)sqi_div(400.0, z2); n > 0; n--) {
    const double next = sqi_affine(z, above, sqi_mul((double)n, below));
    below = above;
    above = next;
  }
  return sqi_div(sqi_mul(density, below), above);
}

// A count, and its probability relative to that of the count nearest the mean.
typedef struct {
  int k;
  double weight;
} sqi_term;

SQI_FUNCTION sqi_term sqi_neighbour(sqi_term term, sqi_recurrence recurrence, bool is_upwards) {
  const double factor = is_upwards
      ? sqi_div(sqi_numerator(recurrence, term.k), (double)(term.k + 1))
      : sqi_div((double)term.k, sqi_numerator(recurrence, term.k - 1));
  const sqi_term neighbour = {term.k + (is_upwards ? 1 : -1), sqi_mul(term.weight, factor)};
  return neighbour;
}

// The last term on one side of `centre` that is above `negligible`. Those on the way join `total`.
SQI_FUNCTION sqi_term sqi_last_term(int centre, sqi_recurrence recurrence, bool is_upwards,
    double negligible, double *total) {
  sqi_term term = {centre, 1.0};
  for (;;) {
    const sqi_term next = sqi_neighbour(term, recurrence, is_upwards);
    if (!sqi_less(negligible, next.weight)) return term;
    term = next;
    *total = sqi_add(*total, term.weight);
  }
}

// Sums inwards from the end on z's side, until the sum passes the normal's tail.
SQI_SLOW_PATH sqi_u64 sqi_quantile_by_sums(double z, int centre, sqi_recurrence recurrence) {
  const double tail = sqi_normal_tail(sqi_abs(z)), negligible = sqi_mul(tail, SQI_NEGLIGIBLE);
  double total = 1.0;
  const sqi_term top = sqi_last_term(centre, recurrence, true, negligible, &total);
  const sqi_term bottom = sqi_last_term(centre, recurrence, false, negligible, &total);
  const bool is_from_top = sqi_less(0.0, z);
  sqi_term term = is_from_top ? top : bottom;
  double sum = term.weight;
  while (sqi_at_most(sum, sqi_mul(tail, total))) {
    term = sqi_neighbour(term, recurrence, !is_from_top);
    sum = sqi_add(sum, term.weight);
  }
  return (sqi_u64)term.k;
}

// The count's distance from a whole number that is `excess` below the mean. It has the terms in 1,
// r, r^2 and r^3, where r is 1 / sqrt(variance), with Sheppard's corrections.
SQI_FUNCTION double sqi_cornish_fisher(double z, double excess, double p, double variance,
    double r) {
  const double skew = sqi_sub(1.0, sqi_mul(2.0, p)), pq = sqi_mul(p, sqi_sub(1.0, p));
  const double zeroth = sqi_mul(skew, 1.0 / 6.0);
  const double second = sqi_mul(sqi_mul(skew, sqi_add(2.0, pq)), sqi_square(r));
  const double third = sqi_mul(sqi_mul(r, sqi_square(r)), 1.0 / 38880.0);
  const double first_in_z = sqi_mul(sqi_mul(r, sqi_affine(7.0, pq, -1.0)), 1.0 / 36.0);
  const double first_in_z3 = sqi_mul(sqi_mul(r, sqi_affine(2.0, pq, 1.0)), -1.0 / 72.0);

  // The coefficient of each power of z.
  const double c0 = sqi_sub(sqi_sub(excess, zeroth), sqi_mul(second, 4.0 / 405.0));
  const double c1 = sqi_affine(
      variance, r, sqi_affine(third, sqi_quadratic(pq, -433.0, -1354.0, 671.0), first_in_z));
  const double c2 = sqi_affine(second, 7.0 / 1620.0, zeroth);
  const double c3 = sqi_affine(third, sqi_quadratic(pq, 256.0, 403.0, -137.0), first_in_z3);
  const double c4 = sqi_mul(second, 1.0 / 540.0);
  const double c5 = sqi_mul(third, sqi_quadratic(pq, 9.0, 117.0, -51.75));
  return sqi_quadratic(z, sqi_quadratic(z, sqi_affine(c5, z, c4), c3, c2), c1, c0);
}

// A binomial with `p` up to a half and no count above `most`, or with `p` = 0 a Poisson.
SQI_FUNCTION sqi_u64 sqi_quantile(double z, double mean, double p, sqi_u64 most,
    sqi_recurrence recurrence) {
  // The whole number nearest the mean is found in halves, to keep the low bits of a huge count.
  const double half_word = 4294967296.0;
  const sqi_whole high = sqi_round(sqi_mul(mean, 1.0 / 4294967296.0));
  const double rest = sqi_sub(mean, sqi_mul(high.number, half_word));
  const sqi_whole low = sqi_round(rest);
  const sqi_u64 centre = (high.twos_complement << 32) + low.twos_complement;

  const double variance = sqi_mul(mean, sqi_sub(1.0, p)), r = sqi_inverse_sqrt(variance);
  const double offset = sqi_cornish_fisher(z, sqi_sub(rest, low.number), p, variance, r);
  const sqi_whole nearest = sqi_round(offset);
  const sqi_u64 count = centre + nearest.twos_complement;
  // From a variance of 2^20 on, the polynomial's error is less than the rounding in a sum would be.
  if (!sqi_less(variance, 1048576.0)) return count;

  const double r4 = sqi_square(sqi_square(r)), z6 = sqi_square(sqi_mul(sqi_square(z), z));
  const double error = sqi_affine(sqi_mul(r4, 0.003), z6, sqi_mul(r4, 0.025));
  const bool is_sure = sqi_less(sqi_add(sqi_abs(sqi_sub(offset, nearest.number)), error), 0.5);
  return is_sure && count <= most ? count : sqi_quantile_by_sums(z, (int)centre, recurrence);
}

#endif
