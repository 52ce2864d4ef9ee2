// The operations of arithmetic.h, as AArch64 instructions.

#ifndef SQI_OPERATIONS_AARCH64_H
#define SQI_OPERATIONS_AARCH64_H

#include "../platform.h"

#define SQI_BINARY(type, name, instruction) \
  SQI_OPERATION type name(type a, type b) { \
    type result; \
    __asm__(instruction : "=w"(result) : "w"(a), "w"(b)); \
    return result; \
  }

#define SQI_COMPARISON(type, name, instructions) \
  SQI_OPERATION bool name(type a, type b) { \
    sqi_u32 holds; \
    __asm__(instructions : "=r"(holds) : "w"(a), "w"(b) : "cc"); \
    return holds != 0; \
  }

#define SQI_CONVERSION(to, name, from, instruction) \
  SQI_OPERATION to name(from x) { \
    to result; \
    __asm__(instruction : "=w"(result) : "w"(x)); \
    return result; \
  }

SQI_BINARY(double, sqi_add, "fadd %d0, %d1, %d2")
SQI_BINARY(double, sqi_sub, "fsub %d0, %d1, %d2")
SQI_BINARY(double, sqi_mul, "fmul %d0, %d1, %d2")
SQI_BINARY(double, sqi_div, "fdiv %d0, %d1, %d2")
SQI_BINARY(float, sqi_add_f32, "fadd %s0, %s1, %s2")
SQI_BINARY(float, sqi_sub_f32, "fsub %s0, %s1, %s2")
SQI_BINARY(float, sqi_mul_f32, "fmul %s0, %s1, %s2")
// Unlike "lt" and "le", these conditions are false for NaN.
SQI_COMPARISON(double, sqi_less, "fcmp %d1, %d2\n\tcset %w0, mi")
SQI_COMPARISON(double, sqi_at_most, "fcmp %d1, %d2\n\tcset %w0, ls")
SQI_COMPARISON(float, sqi_less_f32, "fcmp %s1, %s2\n\tcset %w0, mi")
SQI_COMPARISON(float, sqi_at_most_f32, "fcmp %s1, %s2\n\tcset %w0, ls")
SQI_CONVERSION(float, sqi_narrow, double, "fcvt %s0, %d1")
SQI_CONVERSION(double, sqi_widen, float, "fcvt %d0, %s1")

SQI_OPERATION sqi_u64 sqi_hidden(sqi_u64 bits) {
  __asm__("" : "+r"(bits));
  return bits;
}

#endif
