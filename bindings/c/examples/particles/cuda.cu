// Runs model.h as a CUDA kernel and on the host, and fails unless all their draws are equal. It has
// been compiled, but no GPU has run it. From here:
//
//     nvcc -O2 -I../../include cuda.cu -o particles && ./particles

#include "compare.h"

__global__ void advance_all(particle *particles, step_keys keys) {
  const unsigned id = blockIdx.x * blockDim.x + threadIdx.x;
  if (id < PARTICLES) particles[id] = advance(particles[id], keys, id);
}

static void check(cudaError_t status) {
  if (status == cudaSuccess) return;
  fprintf(stderr, "CUDA error: %s\n", cudaGetErrorString(status));
  exit(1);
}

int main() {
  static particle particles[PARTICLES];
  particle *on_device;
  check(cudaMalloc(&on_device, sizeof particles));
  check(cudaMemcpy(on_device, particles, sizeof particles, cudaMemcpyHostToDevice));
  for (u64 step = 0; step < STEPS; step++) {
    advance_all<<<(PARTICLES + 127) / 128, 128>>>(on_device, keys_for(SEED, step));
    check(cudaGetLastError());
    check(cudaMemcpy(particles, on_device, sizeof particles, cudaMemcpyDeviceToHost));
    compare_step(particles, step);
  }
  report(particles);
}
