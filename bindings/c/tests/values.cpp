// The C++ header's generator, keys, numbers and refusals.

#include <cmath>
#include <deque>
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

static void refusals() {
  std::vector<double> out(3), none;
  CHECK_THROWS(SQUARES_BAD_PARAMETER, "`std_dev`", squares::fill_normal(key, 0, 0, -1, out))
  CHECK_THROWS(SQUARES_BAD_LENGTH, "`mean`", squares::fill_normal(key, 0, none, 1, out))
  CHECK_THROWS(SQUARES_BAD_PARAMETER, "`weights`", squares::weighted{out})
  CHECK_THROWS(SQUARES_BAD_KEY, "weak", squares::key::checked(42))
  CHECK_THROWS(SQUARES_BAD_PARAMETER, "zero byte", key.named(std::string("a\0b", 3)))
  squares::fill_normal(key, 0, 0, 1, none);
  CHECK(out == std::vector<double>(3));
}

#define REFUSES(reason, call) CHECK_THROWS(SQUARES_BAD_PARAMETER, reason, squares::call)

static void no_number_is_narrowed() {
  enum { too_large = 300 };
  unsigned char bytes[9] = {};
  unsigned words[9] = {};
  long long signeds[9] = {};
  std::uint64_t counts[9] = {};
  REFUSES("`high` must be a whole number from 0 to 255", fill_uniform(key, 0, 0, 300, bytes))
  REFUSES("`high`", fill_uniform(key, 0, 0, too_large, bytes))
  REFUSES("`low`", fill_uniform(key, 0, -256, 9, bytes))
  REFUSES("`high`", fill_uniform(key, 0, 0, -1, words))
  REFUSES("`high`", fill_uniform(key, 0, 0, -1LL, counts))
  REFUSES("`high`", fill_uniform(key, 0, 0, 5.5, words))
  REFUSES("`high`", fill_uniform(key, 0, 0, 4294967296.f, words))
  REFUSES("`low`", fill_uniform(key, 0, 1ULL << 63, 0, signeds))
  REFUSES("`high`", fill_uniform(key, 0, 0, 0x1p63, signeds))
  REFUSES("`n`", fill_binomial(key, 0, 2.5, 0.5, counts))
  REFUSES("`n`", fill_binomial(key, 0, NAN, 0.5, counts))
  REFUSES("`n`", fill_permutation(key, 0, 9.5, counts))
  REFUSES("`counter`", fill(key, 0.5, words))
  REFUSES("`counter`", fill(key, -1.0, words))
  for (int i = 0; i < 9; i++) CHECK(!bytes[i] && !words[i] && !signeds[i] && !counts[i]);
  CHECK(squares::binomial(key, 0, 2.5, 0.5) == UINT64_MAX);
  CHECK(squares::uniform_below(key, 0, -6) == UINT64_MAX);

  squares::fill_uniform(key, 0, 0.0, 255LL, bytes);
  squares::fill_uniform(key, 1e3, -0x1p63, -1, signeds);
  squares::fill_binomial(key, 0, 1e6, 0.5, counts);
  CHECK(bytes[8] == squares_uniform_below(KEY, 8, 256));
  CHECK(signeds[8] == INT64_MIN + std::int64_t(squares_uniform_below(KEY, 1008, 1ULL << 63)));
  CHECK(counts[8] == squares_binomial(KEY, 8, 1000000, 0.5));
  squares::fill_permutation(key, 0, std::integral_constant<int, 9>(), counts);
  CHECK(counts[8] == squares_permutation(KEY, 8, 9));
}

static void the_arguments_choose_the_type_of_one_value() {
  static_assert(std::is_same_v<decltype(squares::normal(key, 0, 0.f, 1.f)), float>);
  static_assert(std::is_same_v<decltype(squares::open01(key, 0)), double>);
  CHECK(squares::normal<float>(key, 3, 0, 1) == squares_normal_f32(KEY, 3, 0, 1));
  CHECK(squares::standard<unsigned long long>(key, 3) == squares64(3, KEY));
}

static void rows_are_those_of_c() {
  const std::vector<double> p{0.2, 0.3, 0.5};
  const std::vector<float> alpha{0.5f, 2, 3, 4, 5, 6};
  std::vector<std::uint64_t> counts(6), counted(6);
  std::vector<float> shares(6), shared(6);
  std::deque<double> points(6);
  double point[1][3];
  squares::fill_multinomial(key, 5, 100, p, 3, counts);
  CHECK(!squares_fill_multinomial(KEY, 5, 100, p.data(), 3, counted.data(), 6) && counts == counted);
  squares::fill_dirichlet(key, squares::strided(5, 2), alpha, 3, shares);
  CHECK(!squares_fill_dirichlet_f32(KEY, 5, &alpha[0], 3, &shared[0], 3));
  CHECK(!squares_fill_dirichlet_f32(KEY, 7, &alpha[3], 3, &shared[3], 3) && shares == shared);
  squares::fill_unit_sphere(key, 5, points);
  CHECK(!squares_fill_unit_sphere_f64(KEY, 6, point, 1) && points[4] == point[0][1]);
  points.pop_back();
  CHECK_THROWS(SQUARES_BAD_LENGTH, "three values", squares::fill_unit_sphere(key, 5, points))
  CHECK_THROWS(SQUARES_BAD_LENGTH, "`p`", squares::fill_multinomial(key, 5, 100, p, 2, counts))
}

int main() {
  rows_are_those_of_c();
  generator_and_keys();
  refusals();
  no_number_is_narrowed();
  the_arguments_choose_the_type_of_one_value();
}
