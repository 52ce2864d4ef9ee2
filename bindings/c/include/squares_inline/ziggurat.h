// Standard normal and exponential variates, by Marsaglia and Tsang's ziggurat.
//
// The area under the density is covered by 1024 layers of equal area. A word's top ten bits pick a
// layer, and its other bits a point across it. Nearly always the point is under the next layer up,
// and so under the curve. Otherwise the side stream gives it a height to test, or a sample of the
// tail.

#ifndef SQI_ZIGGURAT_H
#define SQI_ZIGGURAT_H

#include "elementary.h"
#include "tables.h"
#include "uniform.h"
#include "words.h"

typedef enum { SQI_NORMAL, SQI_EXPONENTIAL } sqi_density;

SQI_FUNCTION SQI_CONSTANT sqi_layers *sqi_layers_of(sqi_density density) {
  return density == SQI_NORMAL ? sqi_normal_layers() : sqi_exponential_layers();
}

// The density is scaled to 1 at zero.
SQI_FUNCTION double sqi_log_density(sqi_density density, double x) {
  return density == SQI_NORMAL ? sqi_mul(-0.5, sqi_square(x)) : sqi_negate(x);
}

// A word's point: its layer's width, times a fraction in [-1, 1) for the normal, or else in (0, 1).
SQI_FUNCTION double sqi_point(sqi_density density, sqi_u64 word) {
  const sqi_u64 fraction = word & SQI_FRACTION_BITS;
  const double across = density == SQI_NORMAL
      ? sqi_sub(sqi_from_bits(sqi_bits(2.0) | fraction), 3.0)
      : sqi_sub(sqi_from_bits(SQI_BITS_OF_ONE | fraction), 0.9999999999999999);
  return sqi_mul(across, sqi_from_bits(sqi_layers_of(density)->edges[word >> 54]));
}

// The bits of positive floats are in the order of their values.
SQI_FUNCTION bool sqi_is_under_next_layer(sqi_density density, sqi_u64 layer, double x) {
  return (sqi_bits(x) & ~SQI_SIGN_BIT) < sqi_layers_of(density)->edges[layer + 1];
}

// In (0, 1], so its logarithm is finite.
SQI_FUNCTION double sqi_side_unit(sqi_side_stream *side) {
  return sqi_sub(1.0, sqi_unit(sqi_side_word(side)));
}

// Whether the point at `x`, `fraction` of the way up its layer, is under the curve.
SQI_FUNCTION bool sqi_is_under_curve(sqi_density density, sqi_u64 layer, double x,
    double fraction) {
  SQI_CONSTANT sqi_layers *layers = sqi_layers_of(density);
  const double bottom = sqi_from_bits(layers->floors[layer]);
  const double rise = sqi_mul(fraction, sqi_sub(sqi_from_bits(layers->floors[layer + 1]), bottom));
  const double y = sqi_add(bottom, rise), edge = sqi_from_bits(layers->edges[layer]);
  // The question is whether ln(y / bottom) < headroom. That logarithm lies between rise / y and
  // rise / bottom, which nearly always decide it.
  const double headroom = sqi_sub(sqi_log_density(density, x), sqi_log_density(density, edge));
  if (sqi_less(rise, sqi_mul(headroom, bottom))) return true;
  if (!sqi_less(rise, sqi_mul(headroom, y))) return false;
  return sqi_less(sqi_ln_by_series(sqi_div(y, bottom)), headroom);
}

// An exponential's tail is itself, moved along. Marsaglia thins such a proposal to a normal's tail.
SQI_FUNCTION double sqi_tail(sqi_density density, sqi_side_stream *side) {
  const double start = sqi_from_bits(sqi_layers_of(density)->edges[1]);
  for (;;) {
    const double exponential = sqi_negate(sqi_ln_by_series(sqi_side_unit(side)));
    if (density == SQI_EXPONENTIAL) return sqi_add(start, exponential);
    const double excess = sqi_div(exponential, start);
    if (sqi_less(sqi_ln_by_series(sqi_side_unit(side)), sqi_log_density(density, excess))) {
      return sqi_add(start, excess);
    }
  }
}

// It is in double for both types.
SQI_SLOW_PATH double sqi_ziggurat_slow_path(sqi_density density, sqi_u64 layer, double x,
    sqi_u64 key, sqi_u64 counter) {
  sqi_side_stream side = sqi_side_stream_at(key, counter);
  do {
    if (layer == 0) return sqi_with_sign_of(sqi_tail(density, &side), x);
    if (sqi_is_under_curve(density, layer, x, sqi_side_unit(&side))) return x;
    const sqi_u64 word = sqi_side_word(&side);
    layer = word >> 54;
    x = sqi_point(density, word);
  } while (!sqi_is_under_next_layer(density, layer, x));
  return x;
}

SQI_FUNCTION double sqi_variate(sqi_density density, sqi_source source) {
  const sqi_u64 layer = source.word >> 54;
  const double x = sqi_point(density, source.word);
  if (sqi_is_under_next_layer(density, layer, x)) return x;
  return sqi_ziggurat_slow_path(density, layer, x, source.key, source.counter);
}

// The 22 bits below the layer's, and then a one, give the middle of a cell.
SQI_FUNCTION float sqi_variate_f32(sqi_density density, sqi_u64 key, sqi_u64 counter) {
  SQI_CONSTANT sqi_u32 *edges = sqi_layers_of(density)->edges_f32;
  const sqi_u32 word = squares_inline_u32(key, counter);
  const sqi_u32 layer = word >> 22, fraction = (word & 0x3fffff) << 1 | 1;
  const float across = density == SQI_NORMAL
      ? sqi_sub_f32(sqi_from_bits_f32(sqi_bits_f32(2.0f) | fraction), 3.0f)
      : sqi_sub_f32(sqi_from_bits_f32(sqi_bits_f32(1.0f) | fraction), 1.0f);
  const float x = sqi_mul_f32(across, sqi_from_bits_f32(edges[layer]));
  if ((sqi_bits_f32(x) & 0x7fffffff) < edges[layer + 1]) return x;
  return sqi_narrow(sqi_ziggurat_slow_path(density, layer, sqi_widen(x), key, counter));
}

#endif
