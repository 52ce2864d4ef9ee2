// A thread for each call, in OpenCL C, CUDA or HIP.

#include "evaluate.h"

#if defined(SQI_OPENCL)
__kernel void evaluate_all(__global const call *calls, __global sqi_u64 *results) {
  results[get_global_id(0)] = evaluate(calls[get_global_id(0)]);
}
#else
extern "C" __global__ void evaluate_all(const call *calls, sqi_u64 *results, sqi_u64 len) {
  const sqi_u64 i = blockIdx.x * blockDim.x + threadIdx.x;
  if (i < len) results[i] = evaluate(calls[i]);
}
#endif
