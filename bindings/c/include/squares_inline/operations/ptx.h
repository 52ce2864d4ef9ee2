// The operations of arithmetic.h, for NVIDIA's GPUs. An instruction that names its rounding is
// never fused. Intrinsics such as __fmul_rn would not do: under fast math they flush subnormals.

#ifndef SQI_OPERATIONS_PTX_H
#define SQI_OPERATIONS_PTX_H

#include "../platform.h"

#if defined(_MSC_VER) || defined(__CUDACC_RTC__)
#define SQI_ASM asm
#else
#define SQI_ASM __asm__
#endif

// "d" is a register for a double, and "f" one for a float.
#define SQI_BINARY(type, name, mnemonic, in) \
  SQI_OPERATION type name(type a, type b) { \
    type result; \
    SQI_ASM(mnemonic " %0, %1, %2;" : "=" in(result) : in(a), in(b)); \
    return result; \
  }

#define SQI_COMPARISON(type, name, mnemonic, in) \
  SQI_OPERATION bool name(type a, type b) { \
    sqi_u32 holds; \
    SQI_ASM("{\n\t.reg .pred p;\n\t" mnemonic " p, %1, %2;\n\tselp.u32 %0, 1, 0, p;\n\t}" \
        : "=r"(holds) : in(a), in(b)); \
    return holds != 0; \
  }

SQI_BINARY(double, sqi_add, "add.rn.f64", "d")
SQI_BINARY(double, sqi_sub, "sub.rn.f64", "d")
SQI_BINARY(double, sqi_mul, "mul.rn.f64", "d")
SQI_BINARY(double, sqi_div, "div.rn.f64", "d")
SQI_BINARY(float, sqi_add_f32, "add.rn.f32", "f")
SQI_BINARY(float, sqi_sub_f32, "sub.rn.f32", "f")
SQI_BINARY(float, sqi_mul_f32, "mul.rn.f32", "f")
SQI_COMPARISON(double, sqi_less, "setp.lt.f64", "d")
SQI_COMPARISON(double, sqi_at_most, "setp.le.f64", "d")
SQI_COMPARISON(float, sqi_less_f32, "setp.lt.f32", "f")
SQI_COMPARISON(float, sqi_at_most_f32, "setp.le.f32", "f")

SQI_OPERATION float sqi_narrow(double x) {
  float result;
  SQI_ASM("cvt.rn.f32.f64 %0, %1;" : "=f"(result) : "d"(x));
  return result;
}

SQI_OPERATION double sqi_widen(float x) {
  double result;
  SQI_ASM("cvt.f64.f32 %0, %1;" : "=d"(result) : "f"(x));
  return result;
}

SQI_OPERATION sqi_u64 sqi_hidden(sqi_u64 bits) {
  SQI_ASM("" : "+l"(bits));
  return bits;
}

#endif
