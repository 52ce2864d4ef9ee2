// The C++ header reaches each function of the library, and its generator is a standard one.

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>
#include <random>
#include <squares.hpp>
#include <vector>

#include "check.h"

#if __cplusplus >= 202002L
#include <span>
static_assert(std::uniform_random_bit_generator<squares::generator>);
#endif
static_assert(!std::is_constructible_v<squares::generator, int>, "a seed is not a key");

static const auto key = squares::key::checked(KEY);

template <class T, class Fill>
static void digest(const char *name, Fill fill) {
  auto values = std::make_unique<std::array<T, LEN>>();
  fill(*values);
  print_digest(name, values->data(), sizeof(T), std::is_integral_v<T> && std::is_signed_v<T>);
}
#define DIGEST(name, T, call) digest<T>(name, [&](auto &out) { squares::call; })

static void distributions() {
  const double infinity = std::numeric_limits<double>::infinity();
  const std::vector<double> threes(LEN, 3);
  std::vector<unsigned long long> counters(LEN);
  std::iota(counters.begin(), counters.end(), 0);
  std::vector<double> weights;
  for (int i = 0; i < 256; i++) weights.push_back(((i * 37 + 5) % 101) * ((i * 37 + 5) % 101));

  DIGEST("standard u32", unsigned, fill(key, 0, out));
  DIGEST("standard u64", unsigned long long, fill(key, 0, out));
  DIGEST("standard f32", float, fill(key, 0, out));
  DIGEST("standard f64", double, fill(key, counters, out));
  DIGEST("open01 f64", double, fill_open01(key, 0, out));
  DIGEST("uniform f32", float, fill_uniform(key, 0, -1, 1, out));
  DIGEST("uniform u8 below 200", unsigned char, fill_uniform(key, 0, 0, 199, out));
  DIGEST("uniform i16", short, fill_uniform(key, 0, -1000, 999, out));
  DIGEST("uniform i32, a die", int, fill_uniform(key, 0, 1, 6, out));
  DIGEST("uniform i64", long long, fill_uniform(key, 0, -(1LL << 62), 1LL << 61, out));
  DIGEST("bernoulli", bool, fill_bernoulli(key, 0, 0.3, out));
  DIGEST("normal f64, scaled", double, fill_normal(key, counters, 10, threes, out));
  DIGEST("exponential f32", float, fill_exponential(key, 0, 1, out));
  DIGEST("lognormal f64", double, fill_lognormal(key, 0, 0, 1, out));
  DIGEST("truncated normal up to -0.41", double,
         fill_truncated_normal(key, 0, 5, 2, -infinity, 4.18, out));
  DIGEST("gamma 2.5 f32", float, fill_gamma(key, 0, 2.5, 3, out));
  DIGEST("beta 2, 5", double, fill_beta(key, 0, 2, 5, out));
  DIGEST("poisson 4", std::uint64_t, fill_poisson(key, 0, 4, out));
  DIGEST("binomial 100, 0.3", std::uint64_t, fill_binomial(key, 0, 100, 0.3, out));
  DIGEST("permutation 17", std::uint64_t, fill_permutation(key, 0, 17, out));
  DIGEST("weighted 256", std::size_t, fill_weighted(key, 0, squares::weighted(weights), out));
  digest<std::uint64_t>("standard u64", [](auto &out) {
    std::generate(out.begin(), out.end(), squares::generator(key));
  });
}

static void generator_and_keys() {
  squares::generator generator(key, 5), copy = generator;
  std::uint64_t words[2];
  squares::fill(key, squares::strided(5, UINT64_C(1) << 63), words);
  CHECK(generator() == words[0] && generator != copy);
  generator.discard((1ULL << 63) - 1);
  CHECK(generator() == words[1] && generator.counter() == (1ULL << 63) + 6 &&
        generator.key() == key);
  CHECK(std::uniform_int_distribution(1, 6)(generator) <= 6);
#if __cplusplus >= 202002L
  squares::fill(key, 5, std::span(words).last(1));
  CHECK(words[0] == words[1]);
#endif

  const auto root = squares::key::from_seed(42);
  CHECK(root == squares::key::derive(42, 0) && root == squares::key::parse("0xa681e2c5c82b41df"));
  CHECK(root.child(0).get() == 0xd5a97ce674bca253 &&
        root.named("kicks").get() == 0x19c6ae8dfb543c97);
}

template <class Call>
static void check_throws(squares_status status, const char *reason, Call call) {
  try {
    call();
    CHECK(!"it threw");
  } catch (const squares::error &error) {
    CHECK(error.status() == status && strstr(error.what(), reason));
  }
}

static void refusals() {
  std::vector<double> out(3), none;
  check_throws(SQUARES_BAD_PARAMETER, "`std_dev`",
               [&] { squares::fill_normal(key, 0, 0, -1, out); });
  check_throws(SQUARES_BAD_LENGTH, "`mean`", [&] { squares::fill_normal(key, 0, none, 1, out); });
  check_throws(SQUARES_BAD_PARAMETER, "`weights`", [&] { squares::weighted{out}; });
  check_throws(SQUARES_BAD_KEY, "weak", [] { squares::key::checked(42); });
  check_throws(SQUARES_BAD_PARAMETER, "zero byte", [] { key.named(std::string("a\0b", 3)); });
  squares::fill_normal(key, 0, 0, 1, none);
  CHECK(out == std::vector<double>(3));
}

int main() {
  distributions();
  generator_and_keys();
  refusals();
}
