// Times fills of 3,072 values from C and from Rust, in turns: `cargo xtask c --bench`.

#include <squares.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { LEN = 3072, TIMES = 200, ROUNDS = 501 };

typedef void loop(uint64_t key, uint64_t times, void *out);
loop rust_u32, rust_f64, rust_normal_f64, rust_poisson;

#define LOOP(name, ...)                                               \
  static void c_##name(uint64_t key, uint64_t times, void *out) {     \
    for (uint64_t time = 0; time < times; time++)                     \
      if (squares_fill_##name(key, time * LEN, __VA_ARGS__)) abort(); \
  }
LOOP(u32, out, LEN)
LOOP(f64, out, LEN)
LOOP(normal_f64, 0.0, 1.0, out, LEN)
LOOP(poisson, 4.0, out, LEN)

static double seconds(loop *fills) {
  static _Alignas(64) uint64_t out[LEN];
  struct timespec start, end;
  timespec_get(&start, TIME_UTC);
  fills(squares_key_from_seed(1), TIMES, out);
  timespec_get(&end, TIME_UTC);
  return (double)(end.tv_sec - start.tv_sec) + 1e-9 * (double)(end.tv_nsec - start.tv_nsec);
}

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void compare(const char *name, loop *from_c, loop *from_rust) {
  double ratios[ROUNDS];
  for (int round = 0; round < ROUNDS; round++) ratios[round] = seconds(from_rust) / seconds(from_c);
  qsort(ratios, ROUNDS, sizeof ratios[0], ascending);
  printf("%-10s %.1f%% of its speed from Rust\n", name, 100 * ratios[ROUNDS / 2]);
}

int main(void) {
  printf("backend: %s\n", squares_backend());
  compare("u32", c_u32, rust_u32);
  compare("f64", c_f64, rust_f64);
  compare("normal f64", c_normal_f64, rust_normal_f64);
  compare("poisson", c_poisson, rust_poisson);
  return 0;
}
