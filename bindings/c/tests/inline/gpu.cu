// Runs the calls as a CUDA or HIP kernel.

#if defined(__HIP__)
#include <hip/hip_runtime.h>
#define GPU(name) hip##name
#else
#define GPU(name) cuda##name
#endif

#include "files.h"
#include "kernel.h"

static void check(GPU(Error_t) status) {
  if (status == GPU(Success)) return;
  fprintf(stderr, "the GPU cannot run the kernel: %s\n", GPU(GetErrorString)(status));
  exit(1);
}

int main() {
  const batch all = read_calls();
  const size_t calls_size = all.len * sizeof(call), results_size = all.len * sizeof(sqi_u64);
  call *calls;
  sqi_u64 *results;
  check(GPU(Malloc)(&calls, calls_size));
  check(GPU(Malloc)(&results, results_size));
  check(GPU(Memcpy)(calls, all.calls, calls_size, GPU(MemcpyHostToDevice)));
  evaluate_all<<<unsigned(all.len / 64 + 1), 64>>>(calls, results, all.len);
  check(GPU(GetLastError)());
  check(GPU(Memcpy)(all.results, results, results_size, GPU(MemcpyDeviceToHost)));
  write_results(all);
}
