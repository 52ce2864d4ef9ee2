// Widynski's Squares counter-based random number generator, for C99 and C++. It is NOT
// cryptographic. Link with `pkg-config --libs squares`, or with CMake's `squares::squares`.
//
//     uint64_t key = squares_key_from_seed(42);
//     double x[1000];
//     if (squares_fill_normal_f64(key, 0, 0.0, 1.0, x, 1000)) puts(squares_last_error());
//
// KEYS. A key names a stream of 2^64 values. A seed is not a key: 42 would be a very bad one. Make
// one with squares_key_from_seed, give each purpose a squares_key_named under it, and each step or
// replica a squares_key_child of that. Two distributions at one key and counter are NOT independent.
//
// FILLS. squares_fill_X(key, counter, parameters..., out, len) sets out[i] to the value at
// counter + i, wrapping at 2^64. That value depends on nothing else: not on the CPU, the backend,
// the language, or how the work is divided. Fills keep no state, so any thread may call them. The
// fills of u32 and u64 give the values of squares32 and squares64.
//
// DRAWS. squares_draw_X gives the same values, and is more general in two ways:
//   - its counters are squares_from(first), squares_strided(first, stride) or squares_at(list, len);
//   - each parameter is a pointer and a length: 1 for all values, or `len` for one each.
//
// ROWS. A multinomial or a Dirichlet gives a row of `width` values for each counter. `out` holds one
// row after another, and `len` counts its values, so it is the rows times `width`. In a draw, `p`
// and `alpha` have length `width` for all rows, or `len` for a set each. A list of counters has one
// for each row, and so has `n` unless its length is 1.
//
// ONE VALUE. squares_X(key, counter, parameters...) returns the value at one counter, for a loop of
// your own. It has no status, and leaves squares_last_error alone. For a parameter that a fill
// would refuse, a float is NaN, and a count or an index has all its bits set, which is -1 in an int.
//
// ERRORS. A call that can fail returns a squares_status, and writes nothing unless that is 0. It
// refuses a null or misaligned pointer (unless its length is 0), a length that overflows, an `out`
// that overlaps a list of counters or parameters, and a parameter that is NaN or out of range. Any
// other pointer must be valid for its length, and a text must end in a zero. The distributions from
// uniform to beta also refuse parameters at which a value could overflow. In the others, a float
// that is too large for its type is infinite.
//
// Values, names and the ABI never change. Later releases only add.

#ifndef SQUARES_H
#define SQUARES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// The inline generator is marked for CUDA and HIP device code too. No GPU has run it.
#if defined(__CUDACC__) || defined(__HIPCC__)
#define SQUARES_INLINE static inline __host__ __device__
#else
#define SQUARES_INLINE static inline
#endif

// Not part of the API: the four rounds that both generators share.
SQUARES_INLINE uint64_t squares_detail_rounds(uint64_t counter, uint64_t key) {
  const uint64_t here = counter * key, next = here + key;
  uint64_t word = here * here + here;
  word = word << 32 | word >> 32;
  word = word * word + next;
  word = word << 32 | word >> 32;
  word = word * word + here;
  word = word << 32 | word >> 32;
  return word * word + next;
}

// The 32 bits at a counter. It needs no linking.
SQUARES_INLINE uint32_t squares32(uint64_t counter, uint64_t key) {
  return squares_detail_rounds(counter, key) >> 32 & UINT32_MAX;
}

// The 64 bits at a counter, whose upper half is squares32's. It needs no linking.
SQUARES_INLINE uint64_t squares64(uint64_t counter, uint64_t key) {
  const uint64_t fourth = squares_detail_rounds(counter, key), word = fourth << 32 | fourth >> 32;
  return fourth ^ (word * word + counter * key) >> 32;
}

#undef SQUARES_INLINE

#ifdef __cplusplus
extern "C" {
#endif

// From here, `cargo xtask c --header` writes the declarations.

// The version of this header. SQUARES_VERSION is 10203 for version 1.2.3.
#define SQUARES_VERSION_MAJOR 0
#define SQUARES_VERSION_MINOR 1
#define SQUARES_VERSION_PATCH 0
#define SQUARES_VERSION \
  (SQUARES_VERSION_MAJOR * 10000 + SQUARES_VERSION_MINOR * 100 + SQUARES_VERSION_PATCH)

// `SQUARES_OK`, which is 0, or why a call was refused. A refused call writes nothing.
typedef int squares_status;

// The statuses.
#define SQUARES_OK 0
#define SQUARES_NULL_POINTER 1
#define SQUARES_MISALIGNED 2
#define SQUARES_BAD_LENGTH 3
#define SQUARES_OVERLAP 4
#define SQUARES_BAD_PARAMETER 5
#define SQUARES_BAD_KEY 6
#define SQUARES_BAD_BACKEND 7
#define SQUARES_INTERNAL_ERROR 8

// What a status means. The text is static, and never null.
const char *squares_status_message(squares_status status);

// Why this thread's last refused call was refused, with the argument's name and the element's
// index. The text is empty until then, and lasts until the thread's next refusal or its end.
const char *squares_last_error(void);

// The key for any seed. It is `squares_key_derive(seed, 0)`, so do not use both with one seed.
uint64_t squares_key_from_seed(uint64_t seed);

// Key number `index` of a seed.
uint64_t squares_key_derive(uint64_t seed, uint64_t index);

// Key number `index` under `key`, as for a step or a replica. It is unrelated to `key`.
uint64_t squares_key_child(uint64_t key, uint64_t index);

// The key with this UTF-8 name under `key`, as for one purpose. It is unrelated to `key`.
squares_status squares_key_named(uint64_t key, const char *name, uint64_t *out);

// Not part of the API: that key, or 0, which is none. A pure Fortran function can have no `out`.
uint64_t squares_detail_key_named(uint64_t key, const char *name);

// Refuses a weak key from elsewhere. No other function checks a key that it is given.
squares_status squares_key_check(uint64_t key);

// Reads a key in hex or decimal, and checks it.
squares_status squares_key_parse(const char *key, uint64_t *out);

// The backend that fills use: the one chosen below, or else the one that the environment variable
// `SQUARES_BACKEND` names, or else the fastest. If the variable names none that can run, the text
// is empty and fills are refused. The text is static.
const char *squares_backend(void);

// The backends that this CPU can run, from the fastest at index 0. It is null past the last.
const char *squares_available_backend(size_t index);

// Chooses the backend for all threads: "avx512", "avx2", "neon", "scalar" or "auto". That changes
// no value, so fills may be running.
squares_status squares_set_backend(const char *name);

// The counters of a draw. `squares_from`, `squares_strided` and `squares_at` make them.
typedef struct squares_counters {
  uint64_t first;
  // It is 0 for a list, and only then.
  uint64_t stride;
  const uint64_t *list;
  size_t list_len;
} squares_counters;

// Floats in [0, 1), or integers with all their bits random.
uint32_t squares_u32(uint64_t key, uint64_t counter);
squares_status squares_fill_u32(uint64_t key, uint64_t counter, uint32_t *out, size_t len);
squares_status squares_draw_u32(uint64_t key, squares_counters counters, uint32_t *out, size_t len);
uint64_t squares_u64(uint64_t key, uint64_t counter);
squares_status squares_fill_u64(uint64_t key, uint64_t counter, uint64_t *out, size_t len);
squares_status squares_draw_u64(uint64_t key, squares_counters counters, uint64_t *out, size_t len);
float squares_f32(uint64_t key, uint64_t counter);
squares_status squares_fill_f32(uint64_t key, uint64_t counter, float *out, size_t len);
squares_status squares_draw_f32(uint64_t key, squares_counters counters, float *out, size_t len);
double squares_f64(uint64_t key, uint64_t counter);
squares_status squares_fill_f64(uint64_t key, uint64_t counter, double *out, size_t len);
squares_status squares_draw_f64(uint64_t key, squares_counters counters, double *out, size_t len);

// Floats in (0, 1), so safe to take the logarithm of.
float squares_open01_f32(uint64_t key, uint64_t counter);
squares_status squares_fill_open01_f32(uint64_t key, uint64_t counter, float *out, size_t len);
squares_status squares_draw_open01_f32(uint64_t key, squares_counters counters, float *out,
    size_t len);
double squares_open01_f64(uint64_t key, uint64_t counter);
squares_status squares_fill_open01_f64(uint64_t key, uint64_t counter, double *out, size_t len);
squares_status squares_draw_open01_f64(uint64_t key, squares_counters counters, double *out,
    size_t len);

// Floats from `low` up to `high`, which is never given.
float squares_uniform_f32(uint64_t key, uint64_t counter, float low, float high);
squares_status squares_fill_uniform_f32(uint64_t key, uint64_t counter, float low, float high,
    float *out, size_t len);
squares_status squares_draw_uniform_f32(uint64_t key, squares_counters counters, const float *low,
    size_t low_len, const float *high, size_t high_len, float *out, size_t len);
double squares_uniform_f64(uint64_t key, uint64_t counter, double low, double high);
squares_status squares_fill_uniform_f64(uint64_t key, uint64_t counter, double low, double high,
    double *out, size_t len);
squares_status squares_draw_uniform_f64(uint64_t key, squares_counters counters, const double *low,
    size_t low_len, const double *high, size_t high_len, double *out, size_t len);

// Integers from `low` to `high`, BOTH INCLUDED, with no bias.
squares_status squares_fill_uniform_i8(uint64_t key, uint64_t counter, int8_t low, int8_t high,
    int8_t *out, size_t len);
squares_status squares_draw_uniform_i8(uint64_t key, squares_counters counters, const int8_t *low,
    size_t low_len, const int8_t *high, size_t high_len, int8_t *out, size_t len);
squares_status squares_fill_uniform_i16(uint64_t key, uint64_t counter, int16_t low, int16_t high,
    int16_t *out, size_t len);
squares_status squares_draw_uniform_i16(uint64_t key, squares_counters counters, const int16_t *low,
    size_t low_len, const int16_t *high, size_t high_len, int16_t *out, size_t len);
squares_status squares_fill_uniform_i32(uint64_t key, uint64_t counter, int32_t low, int32_t high,
    int32_t *out, size_t len);
squares_status squares_draw_uniform_i32(uint64_t key, squares_counters counters, const int32_t *low,
    size_t low_len, const int32_t *high, size_t high_len, int32_t *out, size_t len);
squares_status squares_fill_uniform_i64(uint64_t key, uint64_t counter, int64_t low, int64_t high,
    int64_t *out, size_t len);
squares_status squares_draw_uniform_i64(uint64_t key, squares_counters counters, const int64_t *low,
    size_t low_len, const int64_t *high, size_t high_len, int64_t *out, size_t len);
squares_status squares_fill_uniform_u8(uint64_t key, uint64_t counter, uint8_t low, uint8_t high,
    uint8_t *out, size_t len);
squares_status squares_draw_uniform_u8(uint64_t key, squares_counters counters, const uint8_t *low,
    size_t low_len, const uint8_t *high, size_t high_len, uint8_t *out, size_t len);
squares_status squares_fill_uniform_u16(uint64_t key, uint64_t counter, uint16_t low, uint16_t high,
    uint16_t *out, size_t len);
squares_status squares_draw_uniform_u16(uint64_t key, squares_counters counters,
    const uint16_t *low, size_t low_len, const uint16_t *high, size_t high_len, uint16_t *out,
    size_t len);
squares_status squares_fill_uniform_u32(uint64_t key, uint64_t counter, uint32_t low, uint32_t high,
    uint32_t *out, size_t len);
squares_status squares_draw_uniform_u32(uint64_t key, squares_counters counters,
    const uint32_t *low, size_t low_len, const uint32_t *high, size_t high_len, uint32_t *out,
    size_t len);
squares_status squares_fill_uniform_u64(uint64_t key, uint64_t counter, uint64_t low, uint64_t high,
    uint64_t *out, size_t len);
squares_status squares_draw_uniform_u64(uint64_t key, squares_counters counters,
    const uint64_t *low, size_t low_len, const uint64_t *high, size_t high_len, uint64_t *out,
    size_t len);

// True with probability `p`.
int squares_bernoulli(uint64_t key, uint64_t counter, double p);
squares_status squares_fill_bernoulli(uint64_t key, uint64_t counter, double p, bool *out,
    size_t len);
squares_status squares_draw_bernoulli(uint64_t key, squares_counters counters, const double *p,
    size_t p_len, bool *out, size_t len);

// Normal values, centred on `mean`. The standard deviation `std_dev` may be 0.
float squares_normal_f32(uint64_t key, uint64_t counter, float mean, float std_dev);
squares_status squares_fill_normal_f32(uint64_t key, uint64_t counter, float mean, float std_dev,
    float *out, size_t len);
squares_status squares_draw_normal_f32(uint64_t key, squares_counters counters, const float *mean,
    size_t mean_len, const float *std_dev, size_t std_dev_len, float *out, size_t len);
double squares_normal_f64(uint64_t key, uint64_t counter, double mean, double std_dev);
squares_status squares_fill_normal_f64(uint64_t key, uint64_t counter, double mean, double std_dev,
    double *out, size_t len);
squares_status squares_draw_normal_f64(uint64_t key, squares_counters counters, const double *mean,
    size_t mean_len, const double *std_dev, size_t std_dev_len, double *out, size_t len);

// Exponential values, whose mean is 1 / `rate`.
float squares_exponential_f32(uint64_t key, uint64_t counter, float rate);
squares_status squares_fill_exponential_f32(uint64_t key, uint64_t counter, float rate, float *out,
    size_t len);
squares_status squares_draw_exponential_f32(uint64_t key, squares_counters counters,
    const float *rate, size_t rate_len, float *out, size_t len);
double squares_exponential_f64(uint64_t key, uint64_t counter, double rate);
squares_status squares_fill_exponential_f64(uint64_t key, uint64_t counter, double rate,
    double *out, size_t len);
squares_status squares_draw_exponential_f64(uint64_t key, squares_counters counters,
    const double *rate, size_t rate_len, double *out, size_t len);

// Values whose logarithms are normal, centred on `mu` with standard deviation `sigma`.
float squares_lognormal_f32(uint64_t key, uint64_t counter, float mu, float sigma);
squares_status squares_fill_lognormal_f32(uint64_t key, uint64_t counter, float mu, float sigma,
    float *out, size_t len);
squares_status squares_draw_lognormal_f32(uint64_t key, squares_counters counters, const float *mu,
    size_t mu_len, const float *sigma, size_t sigma_len, float *out, size_t len);
double squares_lognormal_f64(uint64_t key, uint64_t counter, double mu, double sigma);
squares_status squares_fill_lognormal_f64(uint64_t key, uint64_t counter, double mu, double sigma,
    double *out, size_t len);
squares_status squares_draw_lognormal_f64(uint64_t key, squares_counters counters, const double *mu,
    size_t mu_len, const double *sigma, size_t sigma_len, double *out, size_t len);

// Normal values, given that they lie from `low` to `high`. Those are in the values' own units, not
// in deviations, and may be infinite.
float squares_truncated_normal_f32(uint64_t key, uint64_t counter, float mean, float std_dev,
    float low, float high);
squares_status squares_fill_truncated_normal_f32(uint64_t key, uint64_t counter, float mean,
    float std_dev, float low, float high, float *out, size_t len);
squares_status squares_draw_truncated_normal_f32(uint64_t key, squares_counters counters,
    const float *mean, size_t mean_len, const float *std_dev, size_t std_dev_len, const float *low,
    size_t low_len, const float *high, size_t high_len, float *out, size_t len);
double squares_truncated_normal_f64(uint64_t key, uint64_t counter, double mean, double std_dev,
    double low, double high);
squares_status squares_fill_truncated_normal_f64(uint64_t key, uint64_t counter, double mean,
    double std_dev, double low, double high, double *out, size_t len);
squares_status squares_draw_truncated_normal_f64(uint64_t key, squares_counters counters,
    const double *mean, size_t mean_len, const double *std_dev, size_t std_dev_len,
    const double *low, size_t low_len, const double *high, size_t high_len, double *out,
    size_t len);

// Gamma values, whose mean is `shape` * `scale`.
float squares_gamma_f32(uint64_t key, uint64_t counter, float shape, float scale);
squares_status squares_fill_gamma_f32(uint64_t key, uint64_t counter, float shape, float scale,
    float *out, size_t len);
squares_status squares_draw_gamma_f32(uint64_t key, squares_counters counters, const float *shape,
    size_t shape_len, const float *scale, size_t scale_len, float *out, size_t len);
double squares_gamma_f64(uint64_t key, uint64_t counter, double shape, double scale);
squares_status squares_fill_gamma_f64(uint64_t key, uint64_t counter, double shape, double scale,
    double *out, size_t len);
squares_status squares_draw_gamma_f64(uint64_t key, squares_counters counters, const double *shape,
    size_t shape_len, const double *scale, size_t scale_len, double *out, size_t len);

// Beta values, whose mean is `alpha` / (`alpha` + `beta`).
float squares_beta_f32(uint64_t key, uint64_t counter, float alpha, float beta);
squares_status squares_fill_beta_f32(uint64_t key, uint64_t counter, float alpha, float beta,
    float *out, size_t len);
squares_status squares_draw_beta_f32(uint64_t key, squares_counters counters, const float *alpha,
    size_t alpha_len, const float *beta, size_t beta_len, float *out, size_t len);
double squares_beta_f64(uint64_t key, uint64_t counter, double alpha, double beta);
squares_status squares_fill_beta_f64(uint64_t key, uint64_t counter, double alpha, double beta,
    double *out, size_t len);
squares_status squares_draw_beta_f64(uint64_t key, squares_counters counters, const double *alpha,
    size_t alpha_len, const double *beta, size_t beta_len, double *out, size_t len);

// Values of Student's t, with `df` degrees of freedom.
float squares_student_t_f32(uint64_t key, uint64_t counter, float df);
squares_status squares_fill_student_t_f32(uint64_t key, uint64_t counter, float df, float *out,
    size_t len);
squares_status squares_draw_student_t_f32(uint64_t key, squares_counters counters, const float *df,
    size_t df_len, float *out, size_t len);
double squares_student_t_f64(uint64_t key, uint64_t counter, double df);
squares_status squares_fill_student_t_f64(uint64_t key, uint64_t counter, double df, double *out,
    size_t len);
squares_status squares_draw_student_t_f64(uint64_t key, squares_counters counters, const double *df,
    size_t df_len, double *out, size_t len);

// Cauchy values, whose median is `location`. Half are within `scale` of it.
float squares_cauchy_f32(uint64_t key, uint64_t counter, float location, float scale);
squares_status squares_fill_cauchy_f32(uint64_t key, uint64_t counter, float location, float scale,
    float *out, size_t len);
squares_status squares_draw_cauchy_f32(uint64_t key, squares_counters counters,
    const float *location, size_t location_len, const float *scale, size_t scale_len, float *out,
    size_t len);
double squares_cauchy_f64(uint64_t key, uint64_t counter, double location, double scale);
squares_status squares_fill_cauchy_f64(uint64_t key, uint64_t counter, double location,
    double scale, double *out, size_t len);
squares_status squares_draw_cauchy_f64(uint64_t key, squares_counters counters,
    const double *location, size_t location_len, const double *scale, size_t scale_len, double *out,
    size_t len);

// Laplace values, whose mean is `location`. Their mean distance from it is `scale`.
float squares_laplace_f32(uint64_t key, uint64_t counter, float location, float scale);
squares_status squares_fill_laplace_f32(uint64_t key, uint64_t counter, float location, float scale,
    float *out, size_t len);
squares_status squares_draw_laplace_f32(uint64_t key, squares_counters counters,
    const float *location, size_t location_len, const float *scale, size_t scale_len, float *out,
    size_t len);
double squares_laplace_f64(uint64_t key, uint64_t counter, double location, double scale);
squares_status squares_fill_laplace_f64(uint64_t key, uint64_t counter, double location,
    double scale, double *out, size_t len);
squares_status squares_draw_laplace_f64(uint64_t key, squares_counters counters,
    const double *location, size_t location_len, const double *scale, size_t scale_len, double *out,
    size_t len);

// Logistic values, whose mean is `location`, stretched by `scale`.
float squares_logistic_f32(uint64_t key, uint64_t counter, float location, float scale);
squares_status squares_fill_logistic_f32(uint64_t key, uint64_t counter, float location,
    float scale, float *out, size_t len);
squares_status squares_draw_logistic_f32(uint64_t key, squares_counters counters,
    const float *location, size_t location_len, const float *scale, size_t scale_len, float *out,
    size_t len);
double squares_logistic_f64(uint64_t key, uint64_t counter, double location, double scale);
squares_status squares_fill_logistic_f64(uint64_t key, uint64_t counter, double location,
    double scale, double *out, size_t len);
squares_status squares_draw_logistic_f64(uint64_t key, squares_counters counters,
    const double *location, size_t location_len, const double *scale, size_t scale_len, double *out,
    size_t len);

// Gumbel values, as of maxima, whose mode is `location`, stretched by `scale`.
float squares_gumbel_f32(uint64_t key, uint64_t counter, float location, float scale);
squares_status squares_fill_gumbel_f32(uint64_t key, uint64_t counter, float location, float scale,
    float *out, size_t len);
squares_status squares_draw_gumbel_f32(uint64_t key, squares_counters counters,
    const float *location, size_t location_len, const float *scale, size_t scale_len, float *out,
    size_t len);
double squares_gumbel_f64(uint64_t key, uint64_t counter, double location, double scale);
squares_status squares_fill_gumbel_f64(uint64_t key, uint64_t counter, double location,
    double scale, double *out, size_t len);
squares_status squares_draw_gumbel_f64(uint64_t key, squares_counters counters,
    const double *location, size_t location_len, const double *scale, size_t scale_len, double *out,
    size_t len);

// Weibull values: `scale` times an exponential value to the power 1 / `shape`.
float squares_weibull_f32(uint64_t key, uint64_t counter, float shape, float scale);
squares_status squares_fill_weibull_f32(uint64_t key, uint64_t counter, float shape, float scale,
    float *out, size_t len);
squares_status squares_draw_weibull_f32(uint64_t key, squares_counters counters, const float *shape,
    size_t shape_len, const float *scale, size_t scale_len, float *out, size_t len);
double squares_weibull_f64(uint64_t key, uint64_t counter, double shape, double scale);
squares_status squares_fill_weibull_f64(uint64_t key, uint64_t counter, double shape, double scale,
    double *out, size_t len);
squares_status squares_draw_weibull_f64(uint64_t key, squares_counters counters,
    const double *shape, size_t shape_len, const double *scale, size_t scale_len, double *out,
    size_t len);

// Pareto values from `scale` up. A smaller `shape` gives a longer tail.
float squares_pareto_f32(uint64_t key, uint64_t counter, float shape, float scale);
squares_status squares_fill_pareto_f32(uint64_t key, uint64_t counter, float shape, float scale,
    float *out, size_t len);
squares_status squares_draw_pareto_f32(uint64_t key, squares_counters counters, const float *shape,
    size_t shape_len, const float *scale, size_t scale_len, float *out, size_t len);
double squares_pareto_f64(uint64_t key, uint64_t counter, double shape, double scale);
squares_status squares_fill_pareto_f64(uint64_t key, uint64_t counter, double shape, double scale,
    double *out, size_t len);
squares_status squares_draw_pareto_f64(uint64_t key, squares_counters counters, const double *shape,
    size_t shape_len, const double *scale, size_t scale_len, double *out, size_t len);

// Values from `low` to `high`, whose density is a triangle that peaks at `mode`.
float squares_triangular_f32(uint64_t key, uint64_t counter, float low, float mode, float high);
squares_status squares_fill_triangular_f32(uint64_t key, uint64_t counter, float low, float mode,
    float high, float *out, size_t len);
squares_status squares_draw_triangular_f32(uint64_t key, squares_counters counters,
    const float *low, size_t low_len, const float *mode, size_t mode_len, const float *high,
    size_t high_len, float *out, size_t len);
double squares_triangular_f64(uint64_t key, uint64_t counter, double low, double mode, double high);
squares_status squares_fill_triangular_f64(uint64_t key, uint64_t counter, double low, double mode,
    double high, double *out, size_t len);
squares_status squares_draw_triangular_f64(uint64_t key, squares_counters counters,
    const double *low, size_t low_len, const double *mode, size_t mode_len, const double *high,
    size_t high_len, double *out, size_t len);

// Angles from -pi to pi, about `mean`. With a `concentration` of 0 they are uniform.
float squares_von_mises_f32(uint64_t key, uint64_t counter, float mean, float concentration);
squares_status squares_fill_von_mises_f32(uint64_t key, uint64_t counter, float mean,
    float concentration, float *out, size_t len);
squares_status squares_draw_von_mises_f32(uint64_t key, squares_counters counters,
    const float *mean, size_t mean_len, const float *concentration, size_t concentration_len,
    float *out, size_t len);
double squares_von_mises_f64(uint64_t key, uint64_t counter, double mean, double concentration);
squares_status squares_fill_von_mises_f64(uint64_t key, uint64_t counter, double mean,
    double concentration, double *out, size_t len);
squares_status squares_draw_von_mises_f64(uint64_t key, squares_counters counters,
    const double *mean, size_t mean_len, const double *concentration, size_t concentration_len,
    double *out, size_t len);

// Inverse Gaussian values, whose variance is `mean`^3 / `shape`.
float squares_inverse_gaussian_f32(uint64_t key, uint64_t counter, float mean, float shape);
squares_status squares_fill_inverse_gaussian_f32(uint64_t key, uint64_t counter, float mean,
    float shape, float *out, size_t len);
squares_status squares_draw_inverse_gaussian_f32(uint64_t key, squares_counters counters,
    const float *mean, size_t mean_len, const float *shape, size_t shape_len, float *out,
    size_t len);
double squares_inverse_gaussian_f64(uint64_t key, uint64_t counter, double mean, double shape);
squares_status squares_fill_inverse_gaussian_f64(uint64_t key, uint64_t counter, double mean,
    double shape, double *out, size_t len);
squares_status squares_draw_inverse_gaussian_f64(uint64_t key, squares_counters counters,
    const double *mean, size_t mean_len, const double *shape, size_t shape_len, double *out,
    size_t len);

// Values of Fisher's F, with `numerator_df` and `denominator_df` degrees of freedom.
float squares_fisher_f_f32(uint64_t key, uint64_t counter, float numerator_df,
    float denominator_df);
squares_status squares_fill_fisher_f_f32(uint64_t key, uint64_t counter, float numerator_df,
    float denominator_df, float *out, size_t len);
squares_status squares_draw_fisher_f_f32(uint64_t key, squares_counters counters,
    const float *numerator_df, size_t numerator_df_len, const float *denominator_df,
    size_t denominator_df_len, float *out, size_t len);
double squares_fisher_f_f64(uint64_t key, uint64_t counter, double numerator_df,
    double denominator_df);
squares_status squares_fill_fisher_f_f64(uint64_t key, uint64_t counter, double numerator_df,
    double denominator_df, double *out, size_t len);
squares_status squares_draw_fisher_f_f64(uint64_t key, squares_counters counters,
    const double *numerator_df, size_t numerator_df_len, const double *denominator_df,
    size_t denominator_df_len, double *out, size_t len);

// Poisson counts, whose mean is `mean`, from 0 to 2^63.
uint64_t squares_poisson(uint64_t key, uint64_t counter, double mean);
squares_status squares_fill_poisson(uint64_t key, uint64_t counter, double mean, uint64_t *out,
    size_t len);
squares_status squares_draw_poisson(uint64_t key, squares_counters counters, const double *mean,
    size_t mean_len, uint64_t *out, size_t len);

// The successes in `n` trials of probability `p`. `n` is below 2^63.
uint64_t squares_binomial(uint64_t key, uint64_t counter, uint64_t n, double p);
squares_status squares_fill_binomial(uint64_t key, uint64_t counter, uint64_t n, double p,
    uint64_t *out, size_t len);
squares_status squares_draw_binomial(uint64_t key, squares_counters counters, const uint64_t *n,
    size_t n_len, const double *p, size_t p_len, uint64_t *out, size_t len);

// The trials up to and including the first success, so at least 1. The probability `p` is from
// 5e-18 to 1.
uint64_t squares_geometric(uint64_t key, uint64_t counter, double p);
squares_status squares_fill_geometric(uint64_t key, uint64_t counter, double p, uint64_t *out,
    size_t len);
squares_status squares_draw_geometric(uint64_t key, squares_counters counters, const double *p,
    size_t p_len, uint64_t *out, size_t len);

// The failures before `n` successes, in trials of probability `p`. `n` need not be whole.
uint64_t squares_negative_binomial(uint64_t key, uint64_t counter, double n, double p);
squares_status squares_fill_negative_binomial(uint64_t key, uint64_t counter, double n, double p,
    uint64_t *out, size_t len);
squares_status squares_draw_negative_binomial(uint64_t key, squares_counters counters,
    const double *n, size_t n_len, const double *p, size_t p_len, uint64_t *out, size_t len);

// The good items among `draws` that are taken, without replacement, from `good` and `bad` ones.
uint64_t squares_hypergeometric(uint64_t key, uint64_t counter, uint64_t good, uint64_t bad,
    uint64_t draws);
squares_status squares_fill_hypergeometric(uint64_t key, uint64_t counter, uint64_t good,
    uint64_t bad, uint64_t draws, uint64_t *out, size_t len);
squares_status squares_draw_hypergeometric(uint64_t key, squares_counters counters,
    const uint64_t *good, size_t good_len, const uint64_t *bad, size_t bad_len,
    const uint64_t *draws, size_t draws_len, uint64_t *out, size_t len);

// Counts k from 1 to 2^63 - 1, in proportion to k^-`exponent`. `exponent` is above 1.
uint64_t squares_zeta(uint64_t key, uint64_t counter, double exponent);
squares_status squares_fill_zeta(uint64_t key, uint64_t counter, double exponent, uint64_t *out,
    size_t len);
squares_status squares_draw_zeta(uint64_t key, squares_counters counters, const double *exponent,
    size_t exponent_len, uint64_t *out, size_t len);

// Shuffles of 0 to `n` - 1, for `n` from 1 to 2^63. Counter epoch * `n` + i gives element i of
// shuffle number epoch, so a whole shuffle starts at a multiple of `n`.
uint64_t squares_permutation(uint64_t key, uint64_t counter, uint64_t n);
squares_status squares_fill_permutation(uint64_t key, uint64_t counter, uint64_t n, uint64_t *out,
    size_t len);
squares_status squares_draw_permutation(uint64_t key, squares_counters counters, uint64_t n,
    uint64_t *out, size_t len);

// Where `value` stands in shuffle number `epoch`.
squares_status squares_permutation_inverse(uint64_t key, uint64_t epoch, uint64_t n, uint64_t value,
    uint64_t *out);

// An index from 0 to `n` - 1, with no bias, for `n` above 0. This is the one value of an integer
// range: a fill of `low` to `high`, of any type, gives `low` plus the index below
// `high` - `low` + 1. The range of all 2^64 values gives `squares_u64`.
uint64_t squares_uniform_below(uint64_t key, uint64_t counter, uint64_t n);

// The little-endian bytes of the 64-bit words. Each 8 take a counter, and so do any left over.
squares_status squares_fill_bytes(uint64_t key, uint64_t counter, uint8_t *out, size_t len);

// Two values from each counter, which is quicker. `len` counts pairs.
squares_status squares_fill_u32_pairs(uint64_t key, uint64_t counter, uint32_t (*out)[2],
    size_t len);
squares_status squares_draw_u32_pairs(uint64_t key, squares_counters counters, uint32_t (*out)[2],
    size_t len);
squares_status squares_fill_f32_pairs(uint64_t key, uint64_t counter, float (*out)[2], size_t len);
squares_status squares_draw_f32_pairs(uint64_t key, squares_counters counters, float (*out)[2],
    size_t len);

// A table for weighted choice. It never changes, so threads may share one.
typedef struct squares_weighted squares_weighted;

// Builds a table from up to 2^32 weights, of any positive sum. It keeps no pointer to them.
squares_status squares_weighted_new(const double *weights, size_t len, squares_weighted **out);

// Frees a table. Null is ignored.
void squares_weighted_free(squares_weighted *table);

// Indexes into the weights, from 0, each as likely as its weight.
squares_status squares_fill_weighted(uint64_t key, uint64_t counter, const squares_weighted *table,
    size_t *out, size_t len);
squares_status squares_draw_weighted(uint64_t key, squares_counters counters,
    const squares_weighted *table, size_t *out, size_t len);

// One of those indexes. A null table is a bad parameter.
size_t squares_weighted_index(uint64_t key, uint64_t counter, const squares_weighted *table);

// Points spread evenly over the unit sphere, one from each counter. `len` counts points.
squares_status squares_fill_unit_sphere_f32(uint64_t key, uint64_t counter, float (*out)[3],
    size_t len);
squares_status squares_draw_unit_sphere_f32(uint64_t key, squares_counters counters,
    float (*out)[3], size_t len);
squares_status squares_fill_unit_sphere_f64(uint64_t key, uint64_t counter, double (*out)[3],
    size_t len);
squares_status squares_draw_unit_sphere_f64(uint64_t key, squares_counters counters,
    double (*out)[3], size_t len);

// Rows that count how `n` trials fell among `width` outcomes with the probabilities `p`. Those
// must sum to 1 within 0.001, and are taken in proportion. `n` is below 2^63.
squares_status squares_fill_multinomial(uint64_t key, uint64_t counter, uint64_t n, const double *p,
    size_t width, uint64_t *out, size_t len);
squares_status squares_draw_multinomial(uint64_t key, squares_counters counters, const uint64_t *n,
    size_t n_len, const double *p, size_t p_len, size_t width, uint64_t *out, size_t len);

// Rows of `width` shares that sum to 1, whose means are in proportion to the shapes `alpha`. A
// shape may be 0, but not all of a row's.
squares_status squares_fill_dirichlet_f32(uint64_t key, uint64_t counter, const float *alpha,
    size_t width, float *out, size_t len);
squares_status squares_draw_dirichlet_f32(uint64_t key, squares_counters counters,
    const float *alpha, size_t alpha_len, size_t width, float *out, size_t len);
squares_status squares_fill_dirichlet_f64(uint64_t key, uint64_t counter, const double *alpha,
    size_t width, double *out, size_t len);
squares_status squares_draw_dirichlet_f64(uint64_t key, squares_counters counters,
    const double *alpha, size_t alpha_len, size_t width, double *out, size_t len);

// Up to here, `cargo xtask c --header` writes the declarations.

// The counters first, first + 1, and so on.
static inline squares_counters squares_from(uint64_t first) {
  squares_counters counters = {first, 1, NULL, 0};
  return counters;
}

// The counters first, first + stride, and so on. The stride wraps, so -1 goes backwards. It is not 0.
static inline squares_counters squares_strided(uint64_t first, uint64_t stride) {
  squares_counters counters = {first, stride, NULL, 0};
  return counters;
}

// The counters in a list, with one for each value or row of the output.
static inline squares_counters squares_at(const uint64_t *list, size_t len) {
  squares_counters counters = {0, 0, list, len};
  return counters;
}

#ifdef __cplusplus
}
#endif

#endif
