// The bits of floats, and integer arithmetic that C lacks.

#ifndef SQI_BITS_H
#define SQI_BITS_H

#include "platform.h"

#define SQI_ALL_BITS (~(sqi_u64)0)
#define SQI_SIGN_BIT ((sqi_u64)1 << 63)
#define SQI_FRACTION_BITS (((sqi_u64)1 << 52) - 1)
#define SQI_BITS_OF_ONE ((sqi_u64)0x3ff << 52)
#define SQI_BITS_OF_INFINITY ((sqi_u64)0x7ff << 52)
#define SQI_BITS_OF_NAN ((sqi_u64)0x7ff8 << 48)

// Every compiler of these languages allows a union to be read as its other member.
typedef union { double number; sqi_u64 bits; } sqi_either;
typedef union { float number; sqi_u32 bits; } sqi_either_f32;

SQI_OPERATION sqi_u64 sqi_bits(double number) {
  sqi_either either;
  either.number = number;
  return either.bits;
}

SQI_OPERATION double sqi_from_bits(sqi_u64 bits) {
  sqi_either either;
  either.bits = bits;
  return either.number;
}

SQI_OPERATION sqi_u32 sqi_bits_f32(float number) {
  sqi_either_f32 either;
  either.number = number;
  return either.bits;
}

SQI_OPERATION float sqi_from_bits_f32(sqi_u32 bits) {
  sqi_either_f32 either;
  either.bits = bits;
  return either.number;
}

// The high half of the 128-bit product. SQI_PORTABLE lets the tests take a device's paths on a CPU.
SQI_FUNCTION sqi_u64 sqi_high_product(sqi_u64 a, sqi_u64 b) {
#if defined(__SIZEOF_INT128__) && !defined(__CUDACC__) && !defined(SQI_OPENCL) && \
    !defined(SQI_PORTABLE)
  return (sqi_u64)((__uint128_t)a * b >> 64);
#else
  const sqi_u64 a_low = a & 0xffffffff, a_high = a >> 32, b_low = b & 0xffffffff, b_high = b >> 32;
  const sqi_u64 middle = a_high * b_low + (a_low * b_low >> 32);
  const sqi_u64 carried = (middle & 0xffffffff) + a_low * b_high;
  return a_high * b_high + (middle >> 32) + (carried >> 32);
#endif
}

#endif
