// What the test vectors leave out, on every backend.

#include <squares.h>

#include "check.h"

// More than a draw takes at a time, and no multiple of a vector.
#define SOME 5003

#if SQUARES_VERSION < 100 || SQUARES_VERSION % 100 != SQUARES_VERSION_PATCH
#error "the version is not one that the preprocessor can compare"
#endif

static void each_value_has_its_own_parameter(void) {
  static double means[SOME];
  static uint64_t counts[SOME];
  static const size_t lens[] = {2, 3, 2047, 2048, 2049, SOME};
  const uint64_t first = UINT64_MAX - 9;
  for (size_t i = 0; i < SOME; i++) means[i] = (double)i;
  for (uint64_t stride = 1; stride < 5; stride += 3) {
    for (const size_t *len = lens; len < lens + sizeof lens / sizeof *lens; len++) {
      CHECK(!squares_draw_poisson(KEY, squares_strided(first, stride), means, *len, counts, *len));
      for (size_t i = 0; i < *len; i++) {
        CHECK(counts[i] == squares_poisson(KEY, first + i * stride, means[i]));
      }
    }
  }
}

static void each_row_has_its_own_parameters(void) {
  static double p[SOME][3], shares[3 * SOME];
  static uint64_t n[SOME], counts[3 * SOME];
  const squares_counters counters = squares_strided(UINT64_MAX - 9, 4);
  for (size_t i = 0; i < SOME; i++) {
    n[i] = i % 50;
    p[i][0] = (double)i / (2 * SOME), p[i][1] = 0.5 - p[i][0], p[i][2] = 0.5;
  }
  CHECK(!squares_draw_multinomial(KEY, counters, n, SOME, *p, 3 * SOME, 3, counts, 3 * SOME));
  CHECK(!squares_draw_dirichlet_f64(KEY, counters, *p, 3 * SOME, 3, shares, 3 * SOME));
  for (size_t i = 0; i < SOME; i++) {
    uint64_t counted[3];
    double shared[3];
    CHECK(!squares_fill_multinomial(KEY, counters.first + 4 * i, n[i], p[i], 3, counted, 3));
    CHECK(!squares_fill_dirichlet_f64(KEY, counters.first + 4 * i, p[i], 3, shared, 3));
    CHECK(!memcmp(counted, counts + 3 * i, sizeof counted));
    CHECK(!memcmp(shared, shares + 3 * i, sizeof shared));
  }
}

static void bytes_are_the_inline_generators(void) {
  uint64_t words[40];
  for (size_t i = 0; i < 40; i++) words[i] = squares64(5 + i, KEY);
  for (size_t len = 1; len < 300; len++) {
    // Of its exact size, for the address sanitizer.
    uint8_t *bytes = malloc(len);
    CHECK(bytes && !squares_fill_bytes(KEY, 5, bytes, len) && !memcmp(bytes, words, len));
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

static void a_bad_value_leaves_no_message(void) {
  const squares_weighted *misaligned = (const squares_weighted *)(uintptr_t)1;
  CHECK(squares_poisson(KEY, 0, -1) == UINT64_MAX && squares_bernoulli(KEY, 0, 2) == -1);
  CHECK(squares_weighted_index(KEY, 0, misaligned) == SIZE_MAX && !*squares_last_error());
}

int main(void) {
  for (size_t i = 0; squares_available_backend(i); i++) {
    CHECK(!squares_set_backend(squares_available_backend(i)));
    CHECK(!strcmp(squares_backend(), squares_available_backend(i)));
    each_value_has_its_own_parameter();
    each_row_has_its_own_parameters();
    bytes_are_the_inline_generators();
  }
  CHECK(!strcmp(squares_backend(), "scalar"));
  keys_and_inverses();
  a_bad_value_leaves_no_message();
  return 0;
}
