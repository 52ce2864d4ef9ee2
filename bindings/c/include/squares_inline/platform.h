// What differs between the languages, and the flags that no guard can undo.

#ifndef SQI_PLATFORM_H
#define SQI_PLATFORM_H

#if defined(__OPENCL_VERSION__) || defined(__OPENCL_C_VERSION__)
#define SQI_OPENCL
#endif

#if defined(SQI_OPENCL)
#if !defined(cl_khr_fp64) && !defined(__opencl_c_fp64)
#error "squares_inline.h needs a device with double precision"
#elif defined(cl_khr_fp64)
#pragma OPENCL EXTENSION cl_khr_fp64 : enable
#endif
typedef uint sqi_u32;
typedef ulong sqi_u64;
typedef long sqi_i64;
#elif defined(__CUDACC_RTC__) || defined(__HIPCC_RTC__)
// These compile at run time, without the system's headers.
typedef unsigned int sqi_u32;
typedef unsigned long long sqi_u64;
typedef long long sqi_i64;
#else
#include <stdbool.h>
#include <stdint.h>
typedef uint32_t sqi_u32;
typedef uint64_t sqi_u64;
typedef int64_t sqi_i64;
#endif

// The x87 rounds each result twice.
#if (defined(__FLT_EVAL_METHOD__) && __FLT_EVAL_METHOD__ == 2) || \
    (defined(_M_IX86_FP) && _M_IX86_FP < 2) || \
    (defined(__GNUC__) && defined(__i386__) && !defined(__SSE2_MATH__))
#error "squares_inline.h cannot give the library's bits on the x87: use -msse2 -mfpmath=sse"
#endif

// No macro tells of -fsingle-precision-constant or -cl-single-precision-constant.
typedef char squares_inline_h_needs_double_precision_constants[sizeof(1.0) == 8 ? 1 : -1];

#if defined(__HIP__)
#define SQI_FUNCTION static inline __attribute__((host, device))
#elif defined(__CUDACC__)
#define SQI_FUNCTION static inline __host__ __device__
#else
#define SQI_FUNCTION static inline
#endif

// A single operation, and a slow path, which is kept out of the caller's loop.
#if defined(__GNUC__) && !defined(__CUDACC__) && !defined(SQI_OPENCL)
#define SQI_OPERATION SQI_FUNCTION __attribute__((always_inline))
#define SQI_SLOW_PATH SQI_FUNCTION __attribute__((cold))
#else
#define SQI_OPERATION SQI_FUNCTION
#define SQI_SLOW_PATH SQI_FUNCTION
#endif

// An initializer between SQI_TABLE and SQI_TABLE_END makes a function that points to its data. CUDA
// and HIP share a table between host and device only inside a function, and OpenCL allows none
// there.
#if defined(SQI_OPENCL)
#define SQI_CONSTANT __constant
#define SQI_TABLE(type, name) static __constant type name##_data =
#define SQI_TABLE_END(type, name) \
  ; SQI_FUNCTION __constant type *name(void) { return &name##_data; }
#else
#define SQI_CONSTANT const
#define SQI_TABLE(type, name) SQI_FUNCTION const type *name(void) { static const type data =
#define SQI_TABLE_END(type, name) ; return &data; }
#endif

#endif
