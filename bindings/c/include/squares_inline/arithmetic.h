// IEEE 754 arithmetic that the user's flags cannot change.
//
// A compiler may fuse a multiply with an add, and under fast math it may also reorder sums,
// multiply by a reciprocal, drop a conversion, and assume that nothing is NaN, infinite or a
// negative zero. So no other part applies an operator to a float, except between literals. They
// call these, which one file under operations/ defines out of the optimiser's sight:
//
//   sqi_add, sqi_sub, sqi_mul    rounded to nearest, and the same with _f32
//   sqi_div                      rounded to nearest
//   sqi_less, sqi_at_most        < and <=, which are false for NaN, and the same with _f32
//   sqi_narrow, sqi_widen        from double to float, and back
//   sqi_hidden                   an integer, of which the optimiser then knows nothing
//
// Casts between floats and signed integers need no guard.

#ifndef SQI_ARITHMETIC_H
#define SQI_ARITHMETIC_H

#include "bits.h"

// A pass for a device defines its host's macros too, so devices come first.
#if defined(__CUDA_ARCH__) || defined(__NVPTX__) || defined(__NV_CL_C_VERSION)
#include "operations/ptx.h"
#elif defined(SQI_OPENCL) || defined(__AMDGCN__) || defined(__SPIR__) || defined(__SPIRV__) || \
    defined(SQI_PORTABLE)
#include "operations/portable.h"
#elif defined(__GNUC__) && defined(__x86_64__) && defined(__GCC_ASM_FLAG_OUTPUTS__)
#include "operations/x86_64.h"
#elif defined(__GNUC__) && defined(__aarch64__)
#include "operations/aarch64.h"
#else
#include "operations/portable.h"
#endif

// x * scale + shift, rounded twice.
SQI_OPERATION double sqi_affine(double x, double scale, double shift) {
  return sqi_add(sqi_mul(x, scale), shift);
}

SQI_OPERATION float sqi_affine_f32(float x, float scale, float shift) {
  return sqi_add_f32(sqi_mul_f32(x, scale), shift);
}

// A double has digits enough that rounding twice gives the same. OpenCL's own is not exact.
SQI_OPERATION float sqi_div_f32(float a, float b) {
  return sqi_narrow(sqi_div(sqi_widen(a), sqi_widen(b)));
}

SQI_OPERATION double sqi_square(double x) { return sqi_mul(x, x); }

SQI_OPERATION double sqi_negate(double x) { return sqi_mul(x, -1.0); }

SQI_OPERATION double sqi_abs(double x) { return sqi_from_bits(sqi_bits(x) & ~SQI_SIGN_BIT); }

SQI_OPERATION float sqi_abs_f32(float x) { return sqi_from_bits_f32(sqi_bits_f32(x) & 0x7fffffff); }

// For a `size` that is not negative.
SQI_OPERATION double sqi_with_sign_of(double size, double other) {
  return sqi_from_bits(sqi_bits(size) | (sqi_bits(other) & SQI_SIGN_BIT));
}

SQI_OPERATION bool sqi_is_finite(double x) {
  return sqi_at_most(sqi_abs(x), 1.7976931348623157e308);
}

SQI_OPERATION bool sqi_is_finite_f32(float x) {
  return sqi_at_most_f32(sqi_abs_f32(x), 3.40282347e38f);
}

// Both ends are included.
SQI_OPERATION bool sqi_is_between(double low, double x, double high) {
  return sqi_at_most(low, x) && sqi_at_most(x, high);
}

// What a bad parameter gives. Under fast math, a branch that is seen to give NaN may be removed.
SQI_FUNCTION double sqi_nan(void) { return sqi_from_bits(sqi_hidden(SQI_BITS_OF_NAN)); }

SQI_FUNCTION float sqi_nan_f32(void) { return sqi_from_bits_f32((sqi_u32)sqi_hidden(0x7fc00000)); }

#endif
