// The truncated normal distribution, by the proposals of Robert's "Simulation of truncated normal
// variables" (Statistics and Computing, 1995).
//
// For a wide interval near the mean, normals are drawn until one is inside. Otherwise the distance
// from the nearer end is proposed: as a uniform if the interval is narrow, and else as an
// exponential. A float is the double at the same counter, rounded.

#ifndef SQI_TRUNCATED_NORMAL_H
#define SQI_TRUNCATED_NORMAL_H

#include "elementary.h"
#include "normal.h"
#include "uniform.h"
#include "ziggurat.h"

// An interval is near if it starts within this many deviations beyond the mean,
#define SQI_NEAR 0.4
// and wide if it spans this many of them, or of the exponential proposal's means.
#define SQI_WIDE 1.5

// The interval, seen from its end that is nearer the mean or further inside.
typedef struct {
  double mean, low, high;
  // That end, and one deviation in the direction of the other.
  double edge, step;
  // How many steps lead from the mean to the edge, and from there to the other end.
  double start, width;
} sqi_interval;

SQI_FUNCTION sqi_interval sqi_interval_of(double mean, double std_dev, double low, double high) {
  const bool is_from_low = sqi_at_most(sqi_sub(mean, high), sqi_sub(low, mean));
  const double edge = is_from_low ? low : high, step = is_from_low ? std_dev : sqi_negate(std_dev);
  const double start = sqi_div(sqi_sub(edge, mean), step);
  const double width = sqi_div(sqi_sub(high, low), std_dev);
  const sqi_interval interval = {mean, low, high, edge, step, start, width};
  return interval;
}

SQI_FUNCTION bool sqi_holds(const sqi_interval *interval, double value) {
  return sqi_is_between(interval->low, value, interval->high);
}

// Whether every value is finite in its type. No proposal is more than 37 steps beyond the edge.
SQI_FUNCTION bool sqi_is_in_reach(const sqi_interval *interval, bool is_f32) {
  if (sqi_less(interval->start, SQI_NEAR)) return true;
  const double furthest = sqi_affine(37.0, interval->step, interval->edge);
  const bool fits = is_f32 ? sqi_is_finite_f32(sqi_narrow(furthest)) : sqi_is_finite(furthest);
  return sqi_less(interval->start, 1e150) && (fits || !sqi_holds(interval, furthest));
}

SQI_FUNCTION double sqi_by_normal_proposals(const sqi_interval *interval, sqi_source first) {
  // An interval on one side of the mean takes the other side's variates too.
  const bool is_one_sided = sqi_at_most(0.0, interval->start);
  sqi_source source = first;
  for (sqi_u64 retries = 0;; source = sqi_derived_source(first, ++retries)) {
    const double z = sqi_variate(SQI_NORMAL, source);
    const double value = sqi_affine(is_one_sided ? sqi_abs(z) : z, interval->step, interval->mean);
    if (sqi_holds(interval, value) || retries == SQI_LAST_RETRY) return value;
  }
}

// A distance of t steps is accepted if an exponential variate exceeds ((t + slope) t + peak^2) / 2.
typedef struct {
  bool is_uniform;
  // From the proposal's own units to steps, and to the values' units.
  double to_steps, to_value;
  double slope, peak;
} sqi_edge_proposal;

SQI_FUNCTION sqi_edge_proposal sqi_edge_proposal_for(const sqi_interval *interval) {
  const double start = interval->start, step = interval->step;
  if (!sqi_less(start, SQI_NEAR)) {
    // Robert's best rate is start + gap. In this form it does not cancel.
    const double square = sqi_affine(start, start, 4.0);
    const double gap = sqi_div(2.0, sqi_affine(square, sqi_inverse_sqrt(square), start));
    const double rate = sqi_add(start, gap);
    if (!sqi_less(sqi_mul(interval->width, rate), SQI_WIDE)) {
      const sqi_edge_proposal exponential = {
          false, sqi_div(1.0, rate), sqi_div(step, rate), sqi_mul(-2.0, gap), gap};
      return exponential;
    }
  }
  const double span = sqi_with_sign_of(sqi_sub(interval->high, interval->low), step);
  const sqi_edge_proposal uniform = {
      true, interval->width, span, sqi_mul(2.0, start), sqi_less(start, 0.0) ? start : 0.0};
  return uniform;
}

SQI_FUNCTION double sqi_by_edge_proposals(const sqi_interval *interval, sqi_source first) {
  const sqi_edge_proposal proposal = sqi_edge_proposal_for(interval);
  const double at_edge = sqi_mul(sqi_mul(0.5, proposal.peak), proposal.peak);
  sqi_source source = first;
  for (sqi_u64 retries = 0;; source = sqi_derived_source(first, ++retries)) {
    const double u = sqi_open_unit(sqi_spare_word(source));
    const double distance = proposal.is_uniform ? u : sqi_negate(sqi_ln(u));
    const double t = sqi_mul(distance, proposal.to_steps);
    const double value = sqi_affine(distance, proposal.to_value, interval->edge);
    const double to_exceed = sqi_affine(sqi_mul(0.5, sqi_add(t, proposal.slope)), t, at_edge);
    const bool is_accepted = sqi_less(to_exceed, sqi_variate(SQI_EXPONENTIAL, source)) &&
        sqi_at_most(t, interval->width) && sqi_holds(interval, value);
    if (is_accepted || retries == SQI_LAST_RETRY) return value;
  }
}

SQI_FUNCTION double sqi_truncated_normal(sqi_u64 key, sqi_u64 counter, double mean, double std_dev,
    double low, double high, bool is_f32) {
  if (!sqi_less(0.0, std_dev) || !sqi_less(low, high)) return sqi_nan();
  const sqi_interval interval = sqi_interval_of(mean, std_dev, low, high);
  if (!sqi_is_in_reach(&interval, is_f32)) return sqi_nan();
  const sqi_source source = sqi_source_at(key, counter);
  if (sqi_at_most(SQI_NEAR, interval.start) || sqi_less(interval.width, SQI_WIDE)) {
    return sqi_by_edge_proposals(&interval, source);
  }
  return sqi_by_normal_proposals(&interval, source);
}

SQI_FUNCTION float squares_inline_truncated_normal_f32(sqi_u64 key, sqi_u64 counter, float mean,
    float std_dev, float low, float high) {
  if (!sqi_is_good_normal_f32(mean, std_dev)) return sqi_nan_f32();
  return sqi_narrow(sqi_truncated_normal(
      key, counter, sqi_widen(mean), sqi_widen(std_dev), sqi_widen(low), sqi_widen(high), true));
}

SQI_FUNCTION double squares_inline_truncated_normal_f64(sqi_u64 key, sqi_u64 counter, double mean,
    double std_dev, double low, double high) {
  if (!sqi_is_good_normal(mean, std_dev)) return sqi_nan();
  return sqi_truncated_normal(key, counter, mean, std_dev, low, high, false);
}

#endif
