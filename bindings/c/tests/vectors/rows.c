// Rows and directions are those of the test vectors, by every kind of call, on every backend and
// whatever the floating-point mode.

#include <fenv.h>

#include "shared.h"

// Of rows. It is no multiple of a vector.
#define SOME 37

typedef struct {
  const void *values;
  size_t len;
} argument;

typedef struct {
  // Whether it takes a fill, which has only a first counter.
  bool fills;
  uint64_t key;
  squares_counters counters;
  argument n, shares;
  size_t width;
} call;

typedef struct {
  int (*draw)(call, void *out, size_t len);
  // Of a value, and of a share.
  size_t size;
} family;

typedef struct {
  const char *name;
  const family *of;
  uint64_t key, digest;
  // Each number takes 64 bits. A direction has neither.
  argument n, shares;
  size_t len;
  const uint64_t *counters, *bits;
} vector;

static int multinomial(call c, void *out, size_t len) {
  const uint64_t *n = c.n.values;
  const double *p = c.shares.values;
  if (c.fills) return squares_fill_multinomial(c.key, c.counters.first, *n, p, c.width, out, len);
  return squares_draw_multinomial(c.key, c.counters, n, c.n.len, p, c.shares.len, c.width, out, len);
}
static const family multinomial_u64 = {multinomial, 8};

#define FLOATS(type, size)                                                                        \
  static int shares_##type(call c, void *out, size_t len) {                                       \
    return c.fills ? squares_fill_dirichlet_##type(c.key, c.counters.first, c.shares.values,      \
                                                   c.width, out, len)                             \
                   : squares_draw_dirichlet_##type(c.key, c.counters, c.shares.values,            \
                                                   c.shares.len, c.width, out, len);              \
  }                                                                                               \
  static int points_##type(call c, void *out, size_t len) {                                       \
    return c.fills ? squares_fill_unit_sphere_##type(c.key, c.counters.first, out, len / 3)       \
                   : squares_draw_unit_sphere_##type(c.key, c.counters, out, len / 3);            \
  }                                                                                               \
  static const family dirichlet_##type = {shares_##type, size};                                   \
  static const family unit_sphere_##type = {points_##type, size};
FLOATS(f32, 4)
FLOATS(f64, 8)

// It defines DIGESTED and `vectors`.
#include "row_vectors.inc"

static uint64_t digest_of(const char *values, size_t size, size_t len) {
  uint64_t digest = 0;
  for (size_t i = 0; i < len; i++) {
    uint64_t bits = 0;
    memcpy(&bits, values + i * size, size);
    digest = digested(digest, bits);
  }
  return digest;
}

// The low bytes of each number, `times` over.
static argument repeated(argument given, size_t size, size_t times) {
  char *values = given.len ? room(given.len * times, size) : NULL;
  for (size_t i = 0; i < given.len * times; i++) {
    memcpy(values + i * size, (const uint64_t *)given.values + i % given.len, size);
  }
  return (argument){values, given.len * times};
}

static void check_picks(const family *f, call c, const char *all, size_t first, size_t stride) {
  const size_t bytes = c.width * f->size;
  char *some = room(SOME, bytes);
  CHECK(!f->draw(c, some, SOME * c.width));
  for (size_t i = 0; i < SOME; i++) {
    CHECK(!memcmp(some + i * bytes, all + (first + i * stride) * bytes, bytes));
  }
  free(some);
}

static void check_counters(const family *f, call c, const char *all) {
  uint64_t backwards[SOME];
  for (size_t i = 0; i < SOME; i++) backwards[i] = SOME - i;
  c.fills = false;
  c.counters = squares_from(7);
  check_picks(f, c, all, 7, 1);
  c.counters = squares_strided(3 * SOME, UINT64_MAX - 2);
  check_picks(f, c, all, 3 * SOME, SIZE_MAX - 2);
  c.counters = squares_at(backwards, SOME);
  check_picks(f, c, all, SOME, SIZE_MAX);
}

static void check_rows(const vector *v) {
  const family *f = v->of;
  const size_t width = v->shares.len ? v->shares.len : 3;
  // A direction is one value of its case.
  const size_t digested_len = v->shares.len ? DIGESTED : 3 * DIGESTED;
  const size_t rows = (digested_len + width - 1) / width;
  const argument n[] = {repeated(v->n, 8, 1), repeated(v->n, 8, SOME)};
  const argument shares[] = {repeated(v->shares, f->size, 1), repeated(v->shares, f->size, SOME)};
  call c = {true, v->key, squares_from(0), n[0], shares[0], width};
  char *all = room(rows * width, f->size), *row = room(width, f->size);
  uint64_t digest = 0;

  CHECK(!f->draw(c, all, rows * width));
  if (v->shares.len) digest = digest_of(all, f->size, DIGESTED);
  for (size_t i = 0; !v->shares.len && i < rows; i++) {
    digest = digested(digest, digest_of(all + 3 * i * f->size, f->size, 3));
  }
  CHECK(digest == v->digest);
  for (size_t i = 0; i < 2 * v->len; i++) {
    c.fills = i % 2;
    c.counters = squares_from(v->counters[i / 2]);
    CHECK(!f->draw(c, row, width) && digest_of(row, f->size, width) == v->bits[i / 2]);
  }
  // Each parameter for all rows, and for each.
  for (size_t i = 0; i < 4; i++) {
    c.n = n[i % 2], c.shares = shares[i / 2];
    check_counters(f, c, all);
  }
  EACH_OF(n, i) free((void *)n[i].values), free((void *)shares[i].values);
  free(all), free(row);
}

int main(void) {
  static const int roundings[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD};
  atexit(name_the_failure);
  for (size_t backend = 0; squares_available_backend(backend); backend++) {
    CHECK(!squares_set_backend(squares_available_backend(backend)));
    EACH_OF(vectors, i) {
      failing = vectors[i].name;
      CHECK(!fesetround(roundings[(i + backend + 1) % 3]) && !feclearexcept(FE_ALL_EXCEPT));
      check_rows(&vectors[i]);
      CHECK(!fetestexcept(FE_ALL_EXCEPT));
    }
  }
  failing = NULL;
  return 0;
}
