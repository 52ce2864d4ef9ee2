// Widynski's Squares counter-based random number generator, one value at a time and with nothing to
// link. It compiles as C99, C++, CUDA, HIP and OpenCL C. It is NOT cryptographic.
//
//     uint64_t kicks = squares_inline_key_named(squares_inline_key_from_seed(42), "kicks");
//     uint64_t at_step_7 = squares_inline_key_child(kicks, 7), particle = 1234;
//     printf("%f\n", squares_inline_normal_f64(at_step_7, particle, 0.0, 1.0));
//
// VALUES. Each function gives the bits of the one in squares.h that has its name without "inline_".
// A value depends on its key, counter and parameters alone. Two distributions at one key and
// counter are NOT independent, so give each purpose a key. A seed is not a key.
//
// BAD PARAMETERS. One that is NaN, out of range or so large that a value could overflow gives NaN,
// or an integer with all bits set.
//
// FLAGS. Fused multiply-adds and fast math change no value. Rounding must be to nearest, and traps
// off. Where subnormals are flushed, as in a program that is linked with -ffast-math, the values
// are the same while each parameter is zero, infinite or of a size from 1e-100 to 1e100, except
// that one below 1e-200 may become zero. For float, those limits are 1e-20, 1e20 and FLT_MIN.
//
// DEVICES. The device code has run as OpenCL on a CPU. As CUDA and HIP it has only been compiled.
//
// Only the functions below are API: names that start with sqi_ or SQI_ may change. sqi_u32 and
// sqi_u64 are uint32_t and uint64_t, which OpenCL calls uint and ulong.

#ifndef SQUARES_INLINE_H
#define SQUARES_INLINE_H

#include "squares_inline/platform.h"

// The key for any seed. It is key number 0 of that seed, so do not use both functions with one.
SQI_FUNCTION sqi_u64 squares_inline_key_from_seed(sqi_u64 seed);

// Key number `index` of a seed.
SQI_FUNCTION sqi_u64 squares_inline_key_derive(sqi_u64 seed, sqi_u64 index);

// Key number `index` under `key`, as for a step or a replica. It is unrelated to `key`.
SQI_FUNCTION sqi_u64 squares_inline_key_child(sqi_u64 key, sqi_u64 index);

// The key with this name under `key`, as for one purpose. Unlike `squares_key_named` it returns the
// key, and does not check that the name is UTF-8. In OpenCL the name is in constant memory, as a
// literal is.
SQI_FUNCTION sqi_u64 squares_inline_key_named(sqi_u64 key, SQI_CONSTANT char *name);

// The values of `squares32` and `squares64`. Here the key comes first.
SQI_FUNCTION sqi_u32 squares_inline_u32(sqi_u64 key, sqi_u64 counter);
SQI_FUNCTION sqi_u64 squares_inline_u64(sqi_u64 key, sqi_u64 counter);

// Uniform in [0, 1).
SQI_FUNCTION float squares_inline_f32(sqi_u64 key, sqi_u64 counter);
SQI_FUNCTION double squares_inline_f64(sqi_u64 key, sqi_u64 counter);

// Uniform in (0, 1), so safe to take the logarithm of.
SQI_FUNCTION float squares_inline_open01_f32(sqi_u64 key, sqi_u64 counter);
SQI_FUNCTION double squares_inline_open01_f64(sqi_u64 key, sqi_u64 counter);

// From `low` up to `high`, which is never given.
SQI_FUNCTION float squares_inline_uniform_f32(sqi_u64 key, sqi_u64 counter, float low, float high);
SQI_FUNCTION double squares_inline_uniform_f64(sqi_u64 key, sqi_u64 counter, double low,
    double high);

// An index from 0 to `n` - 1, with no bias. In any integer type, the library's value from `low` to
// `high`, both included, is `low` plus this for `n` = `high` - `low` + 1, taken in 64 bits. For the
// range of all 2^64 values it is `squares_inline_u64`.
SQI_FUNCTION sqi_u64 squares_inline_uniform_below(sqi_u64 key, sqi_u64 counter, sqi_u64 n);

// 1 with probability `p`, and otherwise 0. A bad `p` gives -1.
SQI_FUNCTION int squares_inline_bernoulli(sqi_u64 key, sqi_u64 counter, double p);

// Normal. `std_dev` may be 0.
SQI_FUNCTION float squares_inline_normal_f32(sqi_u64 key, sqi_u64 counter, float mean,
    float std_dev);
SQI_FUNCTION double squares_inline_normal_f64(sqi_u64 key, sqi_u64 counter, double mean,
    double std_dev);

// Exponential, with mean 1 / `rate`.
SQI_FUNCTION float squares_inline_exponential_f32(sqi_u64 key, sqi_u64 counter, float rate);
SQI_FUNCTION double squares_inline_exponential_f64(sqi_u64 key, sqi_u64 counter, double rate);

// The exponential of a normal with mean `mu` and standard deviation `sigma`.
SQI_FUNCTION float squares_inline_lognormal_f32(sqi_u64 key, sqi_u64 counter, float mu,
    float sigma);
SQI_FUNCTION double squares_inline_lognormal_f64(sqi_u64 key, sqi_u64 counter, double mu,
    double sigma);

// A normal, given that it lies from `low` to `high`. Those are in the values' own units, and may be
// infinite.
SQI_FUNCTION float squares_inline_truncated_normal_f32(sqi_u64 key, sqi_u64 counter, float mean,
    float std_dev, float low, float high);
SQI_FUNCTION double squares_inline_truncated_normal_f64(sqi_u64 key, sqi_u64 counter, double mean,
    double std_dev, double low, double high);

// Gamma, with mean `shape` * `scale`.
SQI_FUNCTION float squares_inline_gamma_f32(sqi_u64 key, sqi_u64 counter, float shape, float scale);
SQI_FUNCTION double squares_inline_gamma_f64(sqi_u64 key, sqi_u64 counter, double shape,
    double scale);

// Beta, with mean `alpha` / (`alpha` + `beta`).
SQI_FUNCTION float squares_inline_beta_f32(sqi_u64 key, sqi_u64 counter, float alpha, float beta);
SQI_FUNCTION double squares_inline_beta_f64(sqi_u64 key, sqi_u64 counter, double alpha,
    double beta);

// Poisson, with a `mean` from 0 to 2^63.
SQI_FUNCTION sqi_u64 squares_inline_poisson(sqi_u64 key, sqi_u64 counter, double mean);

// The successes in `n` trials of probability `p`. `n` is below 2^63.
SQI_FUNCTION sqi_u64 squares_inline_binomial(sqi_u64 key, sqi_u64 counter, sqi_u64 n, double p);

#include "squares_inline/bernoulli.h"
#include "squares_inline/beta.h"
#include "squares_inline/binomial.h"
#include "squares_inline/exponential.h"
#include "squares_inline/gamma.h"
#include "squares_inline/keys.h"
#include "squares_inline/lognormal.h"
#include "squares_inline/normal.h"
#include "squares_inline/poisson.h"
#include "squares_inline/truncated_normal.h"
#include "squares_inline/uniform.h"

#endif
