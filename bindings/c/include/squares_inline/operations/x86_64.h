// The operations of arithmetic.h, as x86-64 instructions. Braces hold AT&T's syntax, then Intel's.

#ifndef SQI_OPERATIONS_X86_64_H
#define SQI_OPERATIONS_X86_64_H

#include "../platform.h"

// Mixing SSE's encoding into AVX code would be slow.
#if defined(__AVX__)
#define SQI_ENCODING "v"
#define SQI_INSTRUCTION(mnemonic, result, a, b) \
  __asm__("v" mnemonic " {%2, %1, %0|%0, %1, %2}" : "=x"(result) : "x"(a), "x"(b))
#else
#define SQI_ENCODING ""
#define SQI_INSTRUCTION(mnemonic, result, a, b) \
  __asm__(mnemonic " {%2, %0|%0, %2}" : "=x"(result) : "0"(a), "x"(b))
#endif

#define SQI_BINARY(type, name, mnemonic) \
  SQI_OPERATION type name(type a, type b) { \
    type result; \
    SQI_INSTRUCTION(mnemonic, result, a, b); \
    return result; \
  }

// It asks whether b is above a, because NaN counts as below.
#define SQI_COMPARISON(type, name, mnemonic, condition) \
  SQI_OPERATION bool name(type a, type b) { \
    bool holds; \
    __asm__(SQI_ENCODING mnemonic " {%1, %2|%2, %1}" : "=@cc" condition(holds) : "x"(a), "x"(b)); \
    return holds; \
  }

// No flag changes a conversion that the optimiser cannot see past.
#define SQI_CONVERSION(to, name, from) \
  SQI_OPERATION to name(from x) { \
    __asm__("" : "+x"(x)); \
    to result = (to)x; \
    __asm__("" : "+x"(result)); \
    return result; \
  }

SQI_BINARY(double, sqi_add, "addsd")
SQI_BINARY(double, sqi_sub, "subsd")
SQI_BINARY(double, sqi_mul, "mulsd")
SQI_BINARY(double, sqi_div, "divsd")
SQI_BINARY(float, sqi_add_f32, "addss")
SQI_BINARY(float, sqi_sub_f32, "subss")
SQI_BINARY(float, sqi_mul_f32, "mulss")
SQI_COMPARISON(double, sqi_less, "ucomisd", "a")
SQI_COMPARISON(double, sqi_at_most, "ucomisd", "ae")
SQI_COMPARISON(float, sqi_less_f32, "ucomiss", "a")
SQI_COMPARISON(float, sqi_at_most_f32, "ucomiss", "ae")
SQI_CONVERSION(float, sqi_narrow, double)
SQI_CONVERSION(double, sqi_widen, float)

SQI_OPERATION sqi_u64 sqi_hidden(sqi_u64 bits) {
  __asm__("" : "+r"(bits));
  return bits;
}

#endif
