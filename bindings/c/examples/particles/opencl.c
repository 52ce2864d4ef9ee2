// Runs model.h as an OpenCL kernel and on the host, and fails unless all their draws are equal.
// The arguments are the directories of squares_inline.h and of this file. From here:
//
//     cc -O2 -I../../include opencl.c -lOpenCL -o particles && ./particles ../../include .

#include "compare.h"
#include "opencl_device.h"

static const char SOURCE[] =
    "#include \"model.h\"\n"
    "__kernel void advance_all(__global particle *particles, step_keys keys) {\n"
    "  const size_t id = get_global_id(0);\n"
    "  particles[id] = advance(particles[id], keys, id);\n"
    "}\n";

int main(int argc, char **argv) {
  if (argc != 3) {
    fputs("give the directories of squares_inline.h and of model.h\n", stderr);
    return 2;
  }
  char options[8192];
  snprintf(options, sizeof options, "-I %s -I %s", argv[1], argv[2]);
  const device chosen = open_device();
  const cl_kernel kernel = build_kernel(chosen, SOURCE, options, "advance_all");

  static particle particles[PARTICLES];
  const cl_mem buffer = buffer_argument(chosen, kernel, 0, particles, sizeof particles);
  const size_t threads = PARTICLES, size = sizeof particles;
  for (u64 step = 0; step < STEPS; step++) {
    const step_keys keys = keys_for(SEED, step);
    CHECK(clSetKernelArg(kernel, 1, sizeof keys, &keys));
    CHECK(clEnqueueNDRangeKernel(chosen.queue, kernel, 1, NULL, &threads, NULL, 0, NULL, NULL));
    CHECK(clEnqueueReadBuffer(chosen.queue, buffer, CL_TRUE, 0, size, particles, 0, NULL, NULL));
    compare_step(particles, step);
  }
  report(particles);
  return 0;
}
