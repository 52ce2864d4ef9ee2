// Runs the calls as an OpenCL kernel. The argument is the kernel's options.

#include "../../examples/particles/opencl_device.h"
#include "files.h"

int main(int argc, char **argv) {
  require(argc == 2, "no options");
  const batch all = read_calls();
  const device chosen = open_device();
  const cl_kernel kernel = build_kernel(chosen, "#include \"kernel.h\"", argv[1], "evaluate_all");
  const size_t size = all.len * sizeof(sqi_u64);
  buffer_argument(chosen, kernel, 0, all.calls, all.len * sizeof(call));
  const cl_mem results = buffer_argument(chosen, kernel, 1, all.results, size);
  CHECK(clEnqueueNDRangeKernel(chosen.queue, kernel, 1, NULL, &all.len, NULL, 0, NULL, NULL));
  CHECK(clEnqueueReadBuffer(chosen.queue, results, CL_TRUE, 0, size, all.results, 0, NULL, NULL));
  write_results(all);
  return 0;
}
