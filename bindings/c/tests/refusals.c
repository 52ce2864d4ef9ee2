// A bad call says why, and writes nothing.

#include <math.h>
#include <squares.h>

#include "check.h"

#define SOME 100

static const double zeros[SOME];
static double out[SOME];

#define REFUSED(status, reason, call)            \
  do {                                           \
    CHECK((call) == (status));                   \
    CHECK(strstr(squares_last_error(), reason)); \
    CHECK(!memcmp(out, zeros, sizeof out));      \
  } while (0)

static void pointers(void) {
  double *odd = (double *)((uintptr_t)out + 1), *last = (double *)(UINTPTR_MAX - 7);
  REFUSED(SQUARES_NULL_POINTER, "`out` is null", squares_fill_f64(KEY, 0, NULL, 1));
  REFUSED(SQUARES_NULL_POINTER, "`out`", squares_fill_bytes(KEY, 0, NULL, 3));
  REFUSED(SQUARES_MISALIGNED, "8 bytes", squares_fill_f64(KEY, 0, odd, 1));
  REFUSED(SQUARES_BAD_LENGTH, "cannot hold", squares_fill_f64(KEY, 0, out, SIZE_MAX / 8 + 2));
  REFUSED(SQUARES_BAD_LENGTH, "cannot hold", squares_fill_f64(KEY, 0, out, SIZE_MAX / 16 + 1));
  REFUSED(SQUARES_BAD_LENGTH, "cannot hold", squares_fill_f64(KEY, 0, last, 2));
  REFUSED(SQUARES_BAD_LENGTH, "cannot hold", squares_fill_bytes(KEY, 0, (uint8_t *)out, SIZE_MAX));
  CHECK(!squares_fill_f64(KEY, 0, NULL, 0) && !squares_fill_bytes(KEY, 0, NULL, 0));
  CHECK(!squares_draw_normal_f64(KEY, squares_at(NULL, 0), NULL, 0, NULL, 0, NULL, 0));
}

static void counters(void) {
  uint64_t list[SOME] = {0};
  squares_counters both = {0, 1, list, SOME}, own = squares_at((uint64_t *)(void *)out, SOME);
  REFUSED(SQUARES_NULL_POINTER, "`counters`",
          squares_draw_f64(KEY, squares_at(NULL, SOME), out, SOME));
  REFUSED(SQUARES_BAD_LENGTH, "length 99", squares_draw_f64(KEY, squares_at(list, 99), out, SOME));
  REFUSED(SQUARES_BAD_PARAMETER, "stride of 0",
          squares_draw_f64(KEY, squares_strided(5, 0), out, SOME));
  REFUSED(SQUARES_BAD_PARAMETER, "both", squares_draw_f64(KEY, both, out, SOME));
  REFUSED(SQUARES_OVERLAP, "`counters`", squares_draw_f64(KEY, own, out, SOME));
}

static squares_status normal(const double *mean, size_t means, const double *std_dev,
                             size_t std_devs, size_t len) {
  return squares_draw_normal_f64(KEY, squares_from(0), mean, means, std_dev, std_devs, out, len);
}

static void parameters(void) {
  double spreads[SOME] = {0};
  uint64_t index = 7;
  spreads[99] = -1;
  REFUSED(SQUARES_BAD_PARAMETER, "`std_dev`", squares_fill_normal_f64(KEY, 0, 0, -1, out, SOME));
  REFUSED(SQUARES_BAD_PARAMETER, "`mean`", squares_fill_normal_f64(KEY, 0, nan(""), 1, NULL, 0));
  REFUSED(SQUARES_BAD_PARAMETER, "at index 99", normal(zeros, 1, spreads, SOME, SOME));
  REFUSED(SQUARES_BAD_LENGTH, "`mean` has length 2", normal(zeros, 2, zeros, 1, SOME));
  REFUSED(SQUARES_NULL_POINTER, "`std_dev`", normal(zeros, 1, NULL, 1, SOME));
  REFUSED(SQUARES_OVERLAP, "`mean`", normal(out + 49, 50, zeros, 1, 50));
  CHECK(!normal(out + 50, 50, out, 1, 50));
  REFUSED(SQUARES_BAD_PARAMETER, "`n`", squares_fill_permutation(KEY, 0, 0, &index, 1));
  REFUSED(SQUARES_BAD_PARAMETER, "`value`", squares_permutation_inverse(KEY, 0, 5, 5, &index));
  CHECK(index == 7);
}

static squares_status dirichlet(const double *alpha, size_t alpha_len, size_t width, size_t len) {
  return squares_draw_dirichlet_f64(KEY, squares_from(0), alpha, alpha_len, width, out, len);
}

static squares_status multinomial(const uint64_t *n, size_t n_len, const double *p, size_t p_len) {
  uint64_t *counts = (uint64_t *)(void *)out;
  return squares_draw_multinomial(KEY, squares_from(0), n, n_len, p, p_len, 2, counts, 6);
}

static void rows(void) {
  const double p[] = {0.5, 0.5, 1, 0, 0.5, 0.4}, alpha[] = {1, 2, 3, -4};
  const uint64_t n[] = {1, 2, UINT64_MAX};
  REFUSED(SQUARES_BAD_LENGTH, "`width`", dirichlet(alpha, 0, 0, 0));
  REFUSED(SQUARES_BAD_LENGTH, "not whole rows of 3", dirichlet(alpha, 3, 3, SOME));
  REFUSED(SQUARES_BAD_LENGTH, "`alpha` has length 4", dirichlet(alpha, 4, 2, SOME));
  REFUSED(SQUARES_NULL_POINTER, "`alpha`", dirichlet(NULL, 2, 2, SOME));
  REFUSED(SQUARES_OVERLAP, "`alpha`", dirichlet(out + 98, 2, 2, SOME));
  REFUSED(SQUARES_BAD_PARAMETER, "at index 3", dirichlet(alpha, 4, 2, 4));
  REFUSED(SQUARES_BAD_PARAMETER, "`alpha`", dirichlet(zeros, 2, 2, 4));
  REFUSED(SQUARES_BAD_PARAMETER, "`alpha`", dirichlet(alpha, 4, 4, 0));
  REFUSED(SQUARES_BAD_LENGTH, "`out` has 2 rows",
          squares_draw_dirichlet_f64(KEY, squares_at(n, 3), alpha, 3, 3, out, 6));
  REFUSED(SQUARES_BAD_LENGTH, "`n` has length 2", multinomial(n, 2, p, 2));
  REFUSED(SQUARES_BAD_PARAMETER, "`n`", multinomial(n, 3, p, 2));
  REFUSED(SQUARES_BAD_PARAMETER, "at index 4", multinomial(n, 1, p, 6));
  REFUSED(SQUARES_OVERLAP, "`n`", multinomial((uint64_t *)(void *)out, 3, p, 2));
  REFUSED(SQUARES_NULL_POINTER, "`out`", squares_fill_unit_sphere_f64(KEY, 0, NULL, 1));
  CHECK(!dirichlet(NULL, 0, 2, 0) && !dirichlet(alpha, 2, 2, 0));
  CHECK(!squares_draw_multinomial(KEY, squares_at(NULL, 0), NULL, 0, NULL, 0, 2, NULL, 0));
}

static void tables(void) {
  squares_weighted *table = NULL;
  const double one = 1;
  size_t index;
  REFUSED(SQUARES_BAD_PARAMETER, "`weights`", squares_weighted_new(zeros, SOME, &table));
  REFUSED(SQUARES_BAD_PARAMETER, "`weights`", squares_weighted_new(NULL, 0, &table));
  REFUSED(SQUARES_NULL_POINTER, "`out`", squares_weighted_new(&one, 1, NULL));
  REFUSED(SQUARES_NULL_POINTER, "`table`", squares_fill_weighted(KEY, 0, table, &index, 1));
  squares_weighted_free(table);
}

static void keys_and_backends(void) {
  uint64_t key = 7;
  const char *backend = squares_backend();
  REFUSED(SQUARES_BAD_KEY, "squares_key_from_seed", squares_key_check(42));
  REFUSED(SQUARES_BAD_KEY, "not a number", squares_key_parse("key", &key));
  REFUSED(SQUARES_NULL_POINTER, "`name`", squares_key_named(KEY, NULL, &key));
  REFUSED(SQUARES_BAD_PARAMETER, "UTF-8", squares_key_named(KEY, "\xff", &key));
  REFUSED(SQUARES_NULL_POINTER, "`out`", squares_key_named(KEY, "", NULL));
  REFUSED(SQUARES_BAD_BACKEND, "available: ", squares_set_backend("avx3"));
  CHECK(key == 7 && squares_backend() == backend);
}

int main(int argc, char **argv) {
  CHECK(!*squares_last_error());
  if (argc > 1 && !strcmp(argv[1], "with-a-bad-backend")) {
    REFUSED(SQUARES_BAD_BACKEND, "SQUARES_BACKEND", squares_fill_f64(KEY, 0, out, SOME));
    CHECK(!*squares_backend() && !squares_set_backend("auto"));
  }
  pointers();
  counters();
  parameters();
  rows();
  tables();
  keys_and_backends();
  for (squares_status status = SQUARES_OK; status <= SQUARES_INTERNAL_ERROR; status++) {
    CHECK(strcmp(squares_status_message(status), squares_status_message(-1)));
  }
  return 0;
}
