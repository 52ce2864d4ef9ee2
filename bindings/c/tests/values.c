// Every fill has the frozen values, and every form of every draw agrees with it, on every backend.

#include <fenv.h>
#include <math.h>
#include <squares.h>

#include "check.h"

// More than a draw takes at a time, and no multiple of a vector.
#define SOME 5003

static uint64_t backwards[SOME];

typedef uint32_t u32_pair[2];
typedef float f32_pair[2];

// Each buffer is of its exact size, for the address sanitizer.
static void *room(size_t len, size_t size) {
  void *values = malloc(len * size);
  CHECK(values);
  return values;
}

static void check_picks(const void *all, const void *some, size_t size, long first, long stride) {
  for (long i = 0; i < SOME; i++) {
    const char *expected = (const char *)all + (size_t)(first + i * stride) * size;
    CHECK(!memcmp(expected, (const char *)some + (size_t)i * size, size));
  }
}

// The arguments after `name` end with `some` and its length.
#define DRAWS(name, ...)                                                                \
  CHECK(!squares_draw_##name(KEY, squares_from(7), __VA_ARGS__));                       \
  check_picks(all, some, sizeof *all, 7, 1);                                            \
  CHECK(!squares_draw_##name(KEY, squares_strided(LEN - 1, UINT64_MAX - 2), __VA_ARGS__)); \
  check_picks(all, some, sizeof *all, LEN - 1, -3);                                     \
  CHECK(!squares_draw_##name(KEY, squares_at(backwards, SOME), __VA_ARGS__));           \
  check_picks(all, some, sizeof *all, SOME, -1);

#define BEGIN(T, name, ...)                                      \
  {                                                              \
    T *all = room(LEN, sizeof(T)), *some = room(SOME, sizeof(T)); \
    CHECK(!squares_fill_##name(KEY, 0, __VA_ARGS__));
#define END(label, is_signed)                                      \
    print_digest(label, all, sizeof *all, is_signed); \
    free(all);                                                     \
    free(some);                                                    \
  }
#define COLUMN(P, column, value) \
  static P column[SOME];         \
  for (size_t i = 0; i < SOME; i++) column[i] = value;

#define NONE(label, T, name) BEGIN(T, name, all, LEN) DRAWS(name, some, SOME) END(label, 0)
#define FIXED(label, T, name, x) BEGIN(T, name, x, all, LEN) DRAWS(name, x, some, SOME) END(label, 0)
#define ONE(label, T, name, P, x) \
  BEGIN(T, name, x, all, LEN)     \
  COLUMN(P, a, x) DRAWS(name, a, 1, some, SOME) DRAWS(name, a, SOME, some, SOME) END(label, 0)
#define MIXED(label, T, name, P, x, Q, y, is_signed)                                  \
  BEGIN(T, name, x, y, all, LEN)                                                      \
  COLUMN(P, a, x) COLUMN(Q, b, y) DRAWS(name, a, 1, b, 1, some, SOME)                 \
  DRAWS(name, a, SOME, b, 1, some, SOME) DRAWS(name, a, SOME, b, SOME, some, SOME) END(label, is_signed)
#define TWO(label, T, name, x, y) MIXED(label, T, name, T, x, T, y, 0)
#define SIGNED(label, T, name, x, y) MIXED(label, T, name, T, x, T, y, 1)
#define FOUR(label, T, name, w, x, y, z)                                    \
  BEGIN(T, name, w, x, y, z, all, LEN)                                      \
  COLUMN(T, a, w) COLUMN(T, b, x) COLUMN(T, c, y) COLUMN(T, d, z)           \
  DRAWS(name, a, 1, b, 1, c, 1, d, 1, some, SOME)                           \
  DRAWS(name, a, 1, b, SOME, c, SOME, d, 1, some, SOME) END(label, 0)

static void distributions(const squares_weighted *table) {
  NONE("standard u32", uint32_t, u32)
  NONE("standard u64", uint64_t, u64)
  NONE("standard f32", float, f32)
  NONE("standard f64", double, f64)
  NONE("standard [u32; 2]", u32_pair, u32_pairs)
  NONE("standard [f32; 2]", f32_pair, f32_pairs)
  NONE("open01 f32", float, open01_f32)
  NONE("open01 f64", double, open01_f64)
  TWO("uniform f32", float, uniform_f32, -1, 1)
  TWO("uniform f64", double, uniform_f64, -3, 7)
  SIGNED("uniform i8, all", int8_t, uniform_i8, -128, 127)
  SIGNED("uniform i16", int16_t, uniform_i16, -1000, 999)
  SIGNED("uniform i32, a die", int32_t, uniform_i32, 1, 6)
  SIGNED("uniform i64", int64_t, uniform_i64, -(INT64_C(1) << 62), INT64_C(1) << 61)
  TWO("uniform u8 below 200", uint8_t, uniform_u8, 0, 199)
  TWO("uniform u16, all", uint16_t, uniform_u16, 0, 65535)
  TWO("uniform u32 below 10^9", uint32_t, uniform_u32, 0, 999999999)
  TWO("uniform u64 below 3*2^62", uint64_t, uniform_u64, 0, (UINT64_C(3) << 62) - 1)
  ONE("bernoulli", bool, bernoulli, double, 0.3)
  TWO("normal f32", float, normal_f32, 0, 1)
  TWO("normal f64, scaled", double, normal_f64, 10, 3)
  ONE("exponential f32", float, exponential_f32, float, 1)
  ONE("exponential f64", double, exponential_f64, double, 1)
  TWO("lognormal f32", float, lognormal_f32, 0, 1)
  TWO("lognormal f64, underflowing", double, lognormal_f64, -600, 100)
  FOUR("truncated normal f32 within 2", float, truncated_normal_f32, 0, 0.25, -0.5, 0.5)
  FOUR("truncated normal up to -0.41", double, truncated_normal_f64, 5, 2, -HUGE_VAL, 4.18)
  TWO("gamma 2.5 f32", float, gamma_f32, 2.5, 3)
  TWO("gamma 0.001", double, gamma_f64, 0.001, 1)
  TWO("beta 0.5, 0.5 f32", float, beta_f32, 0.5, 0.5)
  TWO("beta 2, 5", double, beta_f64, 2, 5)
  ONE("poisson 100", uint64_t, poisson, double, 100)
  MIXED("binomial 101, 0.9", uint64_t, binomial, uint64_t, 101, double, 0.9, 0)
  FIXED("permutation 300", uint64_t, permutation, 300)
  FIXED("weighted 256", size_t, weighted, table)
}

static void each_value_has_its_own_parameter(void) {
  static double means[SOME];
  static uint64_t counts[SOME];
  for (size_t i = 0; i < SOME; i++) means[i] = (double)i;
  CHECK(!squares_draw_poisson(KEY, squares_from(UINT64_MAX - 9), means, SOME, counts, SOME));
  for (size_t i = 0; i < SOME; i++) {
    uint64_t alone;
    CHECK(!squares_fill_poisson(KEY, UINT64_MAX - 9 + i, means[i], &alone, 1) && alone == counts[i]);
  }
}

static void words_and_bytes_are_the_inline_generators(void) {
  static uint64_t words[LEN];
  static uint32_t halves[LEN];
  for (size_t i = 0; i < LEN; i++) words[i] = squares64(i, KEY), halves[i] = squares32(i, KEY);
  print_digest("standard u64", words, 8, 0);
  print_digest("standard u32", halves, 4, 0);
  for (size_t len = 1; len < 300; len++) {
    uint8_t *bytes = room(len, 1);
    CHECK(!squares_fill_bytes(KEY, 5, bytes, len) && !memcmp(bytes, words + 5, len));
    free(bytes);
  }
}

static void keys_and_inverses(void) {
  uint64_t root = squares_key_from_seed(42), found = 0, value;
  CHECK(root == UINT64_C(0xa681e2c5c82b41df) && !squares_key_check(root));
  CHECK(squares_key_derive(42, 1) == UINT64_C(0x71cdfa69654bf179));
  CHECK(squares_key_child(root, 0) == UINT64_C(0xd5a97ce674bca253));
  CHECK(!squares_key_named(root, "kicks", &found) && found == UINT64_C(0x19c6ae8dfb543c97));
  CHECK(!squares_key_parse("0x548C9DECBCE65297", &found) && found == KEY);
  CHECK(!squares_fill_permutation(KEY, 3 * 1000 + 17, 1000, &value, 1));
  CHECK(!squares_permutation_inverse(KEY, 3, 1000, value, &found) && found == 17);
}

static void the_callers_rounding_changes_nothing_and_stays(void) {
  static double values[LEN];
  volatile double one = 1, tiny = 1e-30;
  CHECK(!fesetround(FE_UPWARD) && !feclearexcept(FE_ALL_EXCEPT));
  CHECK(!squares_fill_gamma_f64(KEY, 0, 0.001, 1, values, LEN) && !fetestexcept(FE_ALL_EXCEPT));
  volatile double sum = one + tiny;
  CHECK(sum > 1 && !fesetround(FE_TONEAREST));
  print_digest("gamma 0.001", values, 8, 0);
}

int main(void) {
  double weights[256];
  squares_weighted *table;
  for (size_t i = 0; i < SOME; i++) backwards[i] = SOME - i;
  for (int i = 0; i < 256; i++) weights[i] = ((i * 37 + 5) % 101) * ((i * 37 + 5) % 101);
  CHECK(!squares_weighted_new(weights, 256, &table));

  for (size_t i = 0; squares_available_backend(i); i++) {
    CHECK(!squares_set_backend(squares_available_backend(i)));
    CHECK(!strcmp(squares_backend(), squares_available_backend(i)));
    distributions(table);
    each_value_has_its_own_parameter();
    words_and_bytes_are_the_inline_generators();
    the_callers_rounding_changes_nothing_and_stays();
  }
  CHECK(!strcmp(squares_backend(), "scalar"));
  keys_and_inverses();
  squares_weighted_free(table);
  return 0;
}
