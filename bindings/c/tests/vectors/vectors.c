// A language gives the test vectors, by every kind of call, whatever the floating-point mode.

#include <fenv.h>

#include "adapter.h"
#include "shared.h"

// More than a draw takes at a time, and no multiple of a vector.
#define SOME 2101
#define MOST_PARAMETERS 8

typedef struct {
  // 'f', 'i', 'u' or 'b', and the bytes.
  char kind;
  size_t size;
} type;

typedef struct {
  // Only `draw` or `fill` is sure to be there. A fill takes only a first counter.
  draw_adapter *draw, *fill;
  one_adapter *one;
  bool has_each, is_range;
  type value;
  size_t parameter_count;
  type parameters[MOST_PARAMETERS];
} function;

typedef struct {
  const char *name;
  const function *of;
  uint64_t key, digest;
  // Each number takes 64 bits, of which a little-endian machine reads the low ones.
  argument given[MOST_PARAMETERS];
  size_t len;
  const uint64_t *counters, *bits;
} vector;

// It defines DIGESTED, `vectors`, `words`, `derived`, `children`, `named` and `key_digests`.
#include "vectors.inc"

static uint64_t bits_at(type of, const void *values, size_t index) {
  uint64_t bits = 0, sign = of.kind == 'i' ? UINT64_C(1) << (8 * of.size - 1) : 0;
  if (of.size == 8) memcpy(&bits, (const char *)values + 8 * index, 8);
  else memcpy(&bits, (const char *)values + index * of.size, of.size);
  return (bits ^ sign) - sign;
}

static uint64_t one_value(const function *f, uint64_t key, uint64_t counter, const argument *given) {
  uint64_t out = 0;
  if (f->is_range) {
    const uint64_t low = bits_at(f->value, given[0].values, 0);
    const uint64_t span = bits_at(f->value, given[1].values, 0) - low + 1;
    return span ? low + adapt_below(key, counter, span) : squares_u64(key, counter);
  }
  f->one(key, counter, given, &out);
  return out;
}

static void check_picks(const vector *v, const char *all, const argument *given,
                        squares_counters counters, size_t first, size_t stride) {
  const size_t size = v->of->value.size;
  char *some = room(SOME, size);
  CHECK(!v->of->draw(v->key, &counters, given, some, SOME));
  for (size_t i = 0; i < SOME; i++) {
    CHECK(bits_at(v->of->value, some, i) == bits_at(v->of->value, all, first + i * stride));
  }
  free(some);
}

// The parameters in `lists` come as one number for each value.
static void check_counters(const vector *v, const char *all, unsigned lists) {
  static uint64_t backwards[SOME];
  argument given[MOST_PARAMETERS];
  char *columns[MOST_PARAMETERS] = {NULL};
  memcpy(given, v->given, sizeof given);
  for (size_t p = 0; p < v->of->parameter_count; p++) {
    const size_t size = v->of->parameters[p].size;
    if (!(lists >> p & 1)) continue;
    given[p] = (argument){columns[p] = room(SOME, size), SOME};
    for (size_t i = 0; i < SOME; i++) memcpy(columns[p] + i * size, v->given[p].values, size);
  }
  for (size_t i = 0; i < SOME; i++) backwards[i] = SOME - i;
  check_picks(v, all, given, squares_from(7), 7, 1);
  check_picks(v, all, given, squares_strided(DIGESTED - 2, UINT64_MAX - 2), DIGESTED - 2, SIZE_MAX - 2);
  check_picks(v, all, given, squares_at(backwards, SOME), SOME, SIZE_MAX);
  EACH_OF(columns, p) free(columns[p]);
}

static void check_values(const vector *v) {
  const function *f = v->of;
  const squares_counters start = squares_from(0);
  draw_adapter *const runs[] = {f->draw, f->fill};
  char *all = room(DIGESTED, f->value.size);
  uint64_t digest = 0;
  CHECK(!(f->fill ? f->fill : f->draw)(v->key, &start, v->given, all, DIGESTED));
  for (size_t i = 0; i < DIGESTED; i++) digest = digested(digest, bits_at(f->value, all, i));
  CHECK(digest == v->digest);

  if (f->draw) check_counters(v, all, 0);
  if (f->has_each) check_counters(v, all, ~0u);
  if (f->has_each && f->parameter_count > 1) check_counters(v, all, 1);
  for (size_t i = 0; (f->one || f->is_range) && i < 100; i++) {
    CHECK(one_value(f, v->key, i, v->given) == bits_at(f->value, all, i));
  }
  for (size_t i = 0; i < v->len; i++) {
    const squares_counters alone = squares_from(v->counters[i]);
    EACH_OF(runs, run) {
      if (!runs[run]) continue;
      memset(all, 0xa5, f->value.size);
      CHECK(!runs[run](v->key, &alone, v->given, all, 1) && bits_at(f->value, all, 0) == v->bits[i]);
    }
    if (f->one || f->is_range) CHECK(one_value(f, v->key, v->counters[i], v->given) == v->bits[i]);
  }
  free(all);
}

// With all its bits set, a float is NaN, and a number of trials or items is too large.
static void check_refusals(const vector *v) {
  const function *f = v->of;
  const squares_counters start = squares_from(0);
  const uint64_t bad = UINT64_MAX;
  for (size_t p = 0; !f->is_range && p < f->parameter_count; p++) {
    argument given[MOST_PARAMETERS];
    uint64_t out = 0;
    memcpy(given, v->given, sizeof given);
    given[p] = (argument){&bad, 1};
    CHECK(f->draw(v->key, &start, given, &out, 1) == SQUARES_BAD_PARAMETER && out == 0);
    out = one_value(f, v->key, 0, given);
    if (f->value.kind != 'f') CHECK(out == (f->value.kind == 'b' ? UINT32_MAX : UINT64_MAX));
    else if (f->value.size == 4) CHECK((out & INT32_MAX) > 0x7f800000);
    else CHECK((out & INT64_MAX) > UINT64_C(0x7ff) << 52);
  }
}

static void check_keys_and_words(void) {
  EACH_OF(words, i) {
    CHECK(squares32(words[i][1], words[i][0]) == words[i][2]);
    CHECK(squares64(words[i][1], words[i][0]) == words[i][3]);
  }
  EACH_OF(derived, i) CHECK(adapt_derive(derived[i][0], derived[i][1]) == derived[i][2]);
  EACH_OF(children, i) CHECK(adapt_child(children[i][0], children[i][1]) == children[i][2]);
  EACH_OF(named, i) {
    CHECK(adapt_named(named[i].parent, named[i].name, strlen(named[i].name)) == named[i].key);
  }
  uint64_t of_derived = 0, of_tree = 0;
  for (uint64_t n = 0; n < 10000; n++) {
    char name[] = "abababababababababababababababababababab";
    const uint64_t index = n * n * n * n, child = adapt_child(squares_key_from_seed(42), index);
    name[n % 20 * 2] = 0;
    of_derived = digested(of_derived, adapt_derive(n, index));
    of_tree = digested(of_tree, adapt_named(child, name, strlen(name)));
  }
  CHECK(of_derived == key_digests[0] && of_tree == key_digests[1]);
  CHECK(adapt_below(KEY, 0, 0) == UINT64_MAX);
}

// With an argument it goes through every backend.
int main(int argc, char **argv) {
  static const int roundings[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD};
  (void)argv;
  atexit(name_the_failure);
  check_keys_and_words();
  for (size_t backend = 0; squares_available_backend(backend) && (argc > 1 || !backend); backend++) {
    CHECK(!squares_set_backend(squares_available_backend(backend)));
    EACH_OF(vectors, i) {
      const int rounding = roundings[(i + backend + 1) % 3];
      volatile double one = 1, tiny = 1e-30, sum, difference;
      failing = vectors[i].name;
      CHECK(!fesetround(rounding) && !feclearexcept(FE_ALL_EXCEPT));
      check_values(&vectors[i]);
      check_refusals(&vectors[i]);
      CHECK(!fetestexcept(FE_ALL_EXCEPT));
      sum = one + tiny, difference = one - tiny;
      CHECK((sum > 1) == (rounding == FE_UPWARD) && (difference < 1) == (rounding == FE_DOWNWARD));
    }
  }
  failing = NULL;
  return 0;
}
