// The adapters for C.

#include "adapter.h"

#define NUMBER(T, index) (*(const T *)given[index].values)
#define LIST(index) given[index].values, given[index].len

#include "rows.c.inc"

#define PAIRS(stem)                                                                                \
  int draw_##stem(uint64_t key, const squares_counters *at, const argument *given, void *out,      \
                  size_t len) {                                                                    \
    return (void)given, squares_draw_##stem(key, *at, out, len);                                   \
  }                                                                                                \
  int fill_##stem(uint64_t key, const squares_counters *at, const argument *given, void *out,      \
                  size_t len) {                                                                    \
    return (void)given, squares_fill_##stem(key, at->first, out, len);                             \
  }
PAIRS(u32_pairs)
PAIRS(f32_pairs)

int fill_bytes(uint64_t key, const squares_counters *at, const argument *given, void *out, size_t len) {
  return (void)given, squares_fill_bytes(key, at->first, out, 8 * len);
}

static int weighted(bool fills, uint64_t key, const squares_counters *at, const argument *given,
                    void *out, size_t len) {
  squares_weighted *table = NULL;
  int status = squares_weighted_new(LIST(0), &table);
  if (status) return status;
  status = fills ? squares_fill_weighted(key, at->first, table, out, len)
                 : squares_draw_weighted(key, *at, table, out, len);
  squares_weighted_free(table);
  return status;
}

int fill_weighted(uint64_t key, const squares_counters *at, const argument *given, void *out, size_t len) {
  return weighted(true, key, at, given, out, len);
}

int draw_weighted(uint64_t key, const squares_counters *at, const argument *given, void *out, size_t len) {
  return weighted(false, key, at, given, out, len);
}

void one_weighted(uint64_t key, uint64_t counter, const argument *given, void *out) {
  squares_weighted *table = NULL;
  squares_weighted_new(LIST(0), &table);
  *(size_t *)out = squares_weighted_index(key, counter, table);
  squares_weighted_free(table);
}

uint64_t adapt_below(uint64_t key, uint64_t counter, uint64_t n) {
  return squares_uniform_below(key, counter, n);
}

uint64_t adapt_derive(uint64_t seed, uint64_t index) { return squares_key_derive(seed, index); }

uint64_t adapt_child(uint64_t key, uint64_t index) { return squares_key_child(key, index); }

uint64_t adapt_named(uint64_t key, const char *name, size_t len) {
  return (void)len, squares_key_named(key, name, &key) ? 0 : key;
}
