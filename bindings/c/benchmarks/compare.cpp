// Times calls of the C library in turns with a peer: `cargo xtask c --bench`.

#include <squares.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <random>

// Each loop writes LEN values, `times` times over.
constexpr size_t LEN = 3072;
using loop = void(uint64_t key, uint64_t times, void *out);

extern "C" loop rust_u32, rust_f64, rust_normal_f64, rust_poisson, rust_at_normal_f64,
    rust_at_gamma_f64, rust_at_poisson;

template <class T, auto fill, int... parameters>
static void fills(uint64_t key, uint64_t times, void *out) {
  for (uint64_t time = 0; time < times; time++) {
    if (fill(key, time * LEN, parameters..., static_cast<T *>(out), LEN)) std::abort();
  }
}

template <class T, auto one, int... parameters>
static void one_by_one(uint64_t key, uint64_t times, void *out) {
  for (uint64_t time = 0; time < times; time++) {
    for (size_t i = 0; i < LEN; i++) {
      static_cast<T *>(out)[i] = one(key, time * LEN + i, parameters...);
    }
  }
}

// The engine and the distribution are kept, so that the second value of each pair is used.
static void standard_library(uint64_t, uint64_t times, void *out) {
  static std::mt19937_64 engine;
  std::normal_distribution<double> normal;
  for (uint64_t time = 0; time < times; time++) {
    for (size_t i = 0; i < LEN; i++) static_cast<double *>(out)[i] = normal(engine);
  }
}

// Three values at a time, each with a mean of its own.
template <uint64_t stride>
static void threes(uint64_t key, uint64_t times, void *out) {
  const double means[] = {1, 2, 3}, std_dev = 1;
  for (uint64_t time = 0; time < times; time++) {
    for (size_t i = 0; i < LEN; i += 3) {
      const squares_counters counters = squares_strided(time * LEN + i, stride);
      double *three = static_cast<double *>(out) + i;
      if (squares_draw_normal_f64(key, counters, means, 3, &std_dev, 1, three, 3)) std::abort();
    }
  }
}

static double nanoseconds_per_value(loop *values, uint64_t times) {
  alignas(64) static uint64_t out[LEN];
  const auto start = std::chrono::steady_clock::now();
  values(squares_key_from_seed(1), times, out);
  const std::chrono::duration<double, std::nano> taken = std::chrono::steady_clock::now() - start;
  return taken.count() / double(times * LEN);
}

static void compare(const char *name, loop *ours, const char *peer_name, loop *peer,
                    uint64_t times) {
  std::array<double, 501> ratios, costs;
  for (size_t round = 0; round < ratios.size(); round++) {
    costs[round] = nanoseconds_per_value(ours, times);
    ratios[round] = nanoseconds_per_value(peer, times) / costs[round];
  }
  std::sort(ratios.begin(), ratios.end());
  std::sort(costs.begin(), costs.end());
  std::printf("%-26s %7.2f ns a value, %5.2f times the speed of %s\n", name,
              costs[costs.size() / 2], ratios[ratios.size() / 2], peer_name);
}

int main() {
  const char *fill = "Rust's fill", *at = "Rust's at";
  loop *normal = one_by_one<double, squares_normal_f64, 0, 1>;
  std::printf("backend: %s\n", squares_backend());
  compare("fill u32", fills<uint32_t, squares_fill_u32>, fill, rust_u32, 200);
  compare("fill f64", fills<double, squares_fill_f64>, fill, rust_f64, 200);
  compare("fill normal f64", fills<double, squares_fill_normal_f64, 0, 1>, fill, rust_normal_f64,
          200);
  compare("fill poisson", fills<uint64_t, squares_fill_poisson, 4>, fill, rust_poisson, 200);
  compare("one normal f64", normal, at, rust_at_normal_f64, 20);
  compare("one normal f64", normal, "std::normal_distribution on mt19937_64", standard_library, 20);
  compare("one gamma f64", one_by_one<double, squares_gamma_f64, 2, 3>, at, rust_at_gamma_f64, 10);
  compare("one poisson", one_by_one<uint64_t, squares_poisson, 4>, at, rust_at_poisson, 10);
  compare("strided draw of 3 normals", threes<1000>, "the same with no stride", threes<1>, 10);
}
