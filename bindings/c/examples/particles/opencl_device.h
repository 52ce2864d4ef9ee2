// What any OpenCL program has to do: choose a device, build a kernel, and give it buffers.

#define CL_TARGET_OPENCL_VERSION 120
#if defined(__APPLE__)
#include <OpenCL/cl.h>
#else
#include <CL/cl.h>
#endif
#include <stdio.h>
#include <stdlib.h>

#define CHECK(call) check(call, #call)

typedef struct {
  cl_device_id id;
  cl_context context;
  cl_command_queue queue;
} device;

static void check(cl_int status, const char *what) {
  if (status == CL_SUCCESS) return;
  fprintf(stderr, "OpenCL error %d in %s\n", status, what);
  exit(1);
}

// The first device of a type that has double precision, or null.
static cl_device_id find_device(cl_device_type type) {
  enum { MOST = 16 };
  cl_platform_id platforms[MOST];
  cl_device_id ids[MOST];
  cl_uint platforms_len, ids_len;
  if (clGetPlatformIDs(MOST, platforms, &platforms_len) != CL_SUCCESS) return NULL;
  for (cl_uint p = 0; p < platforms_len && p < MOST; p++) {
    if (clGetDeviceIDs(platforms[p], type, MOST, ids, &ids_len) != CL_SUCCESS) continue;
    for (cl_uint d = 0; d < ids_len && d < MOST; d++) {
      cl_device_fp_config doubles = 0;
      clGetDeviceInfo(ids[d], CL_DEVICE_DOUBLE_FP_CONFIG, sizeof doubles, &doubles, NULL);
      if (doubles != 0) return ids[d];
    }
  }
  return NULL;
}

// A GPU if there is one. It prints which device it chose.
static device open_device(void) {
  const cl_device_id gpu = find_device(CL_DEVICE_TYPE_GPU);
  device chosen = {gpu ? gpu : find_device(CL_DEVICE_TYPE_ALL), NULL, NULL};
  if (!chosen.id) {
    fputs("no OpenCL device has double precision: is a driver installed?\n", stderr);
    exit(1);
  }
  char name[1024];
  CHECK(clGetDeviceInfo(chosen.id, CL_DEVICE_NAME, sizeof name, name, NULL));
  printf("OpenCL on %s, which is %s\n", name, gpu ? "a GPU" : "NOT a GPU");
  cl_int status;
  chosen.context = clCreateContext(NULL, 1, &chosen.id, NULL, NULL, &status);
  check(status, "clCreateContext");
  chosen.queue = clCreateCommandQueue(chosen.context, chosen.id, 0, &status);
  check(status, "clCreateCommandQueue");
  return chosen;
}

static cl_kernel build_kernel(device chosen, const char *source, const char *options,
    const char *name) {
  cl_int status;
  const cl_program program = clCreateProgramWithSource(chosen.context, 1, &source, NULL, &status);
  check(status, "clCreateProgramWithSource");
  status = clBuildProgram(program, 1, &chosen.id, options, NULL, NULL);
  if (status != CL_SUCCESS) {
    static char log[1 << 16];
    clGetProgramBuildInfo(program, chosen.id, CL_PROGRAM_BUILD_LOG, sizeof log, log, NULL);
    fputs(log, stderr);
  }
  check(status, "clBuildProgram");
  const cl_kernel kernel = clCreateKernel(program, name, &status);
  check(status, "clCreateKernel");
  return kernel;
}

// Copies `data` to the device, as the kernel's argument number `index`.
static cl_mem buffer_argument(device chosen, cl_kernel kernel, cl_uint index, void *data,
    size_t size) {
  cl_int status;
  const cl_mem buffer = clCreateBuffer(chosen.context, CL_MEM_COPY_HOST_PTR, size, data, &status);
  check(status, "clCreateBuffer");
  CHECK(clSetKernelArg(kernel, index, sizeof buffer, &buffer));
  return buffer;
}
