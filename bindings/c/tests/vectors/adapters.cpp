// The adapters for C++.

#include <squares.hpp>

#include "adapter.h"

template <class T>
struct view {
  T *values;
  size_t len;
  T *data() const { return values; }
  size_t size() const { return len; }
};

template <class T>
static view<const T> list(const argument &given) {
  return {static_cast<const T *>(given.values), given.len};
}

template <class T>
static T number(const argument &given) {
  return *list<T>(given).data();
}

template <class T>
static squares::parameter<T> either(const argument &given) {
  if (given.len == 1) return number<T>(given);
  return list<T>(given);
}

template <class T, class Fill>
static int draw(uint64_t key, const squares_counters *at, void *out, size_t len, Fill fill) {
  using squares::counters;
  try {
    fill(squares::key::from_raw(key),
         at->list ? counters(view<const uint64_t>{at->list, at->list_len})
         : at->stride == 1 ? counters(at->first) : squares::strided(at->first, at->stride),
         view<T>{static_cast<T *>(out), len});
    return SQUARES_OK;
  } catch (const squares::error &error) {
    return error.status();
  }
}

extern "C" {

#include "rows.cpp.inc"

int draw_weighted(uint64_t key, const squares_counters *at, const argument *given, void *out, size_t len) {
  return draw<size_t>(key, at, out, len, [&](auto stream, auto counters, auto range) {
    squares::fill_weighted(stream, counters, squares::weighted(list<double>(*given)), range);
  });
}

void one_weighted(uint64_t key, uint64_t counter, const argument *given, void *out) {
  size_t &index = *static_cast<size_t *>(out);
  try {
    const squares::weighted table(list<double>(*given));
    index = squares::weighted_index(squares::key::from_raw(key), counter, table);
  } catch (const squares::error &) {
    index = SIZE_MAX;
  }
}

uint64_t adapt_below(uint64_t key, uint64_t counter, uint64_t n) {
  return squares::uniform_below(squares::key::from_raw(key), counter, n);
}

uint64_t adapt_derive(uint64_t seed, uint64_t index) { return squares::key::derive(seed, index).get(); }

uint64_t adapt_child(uint64_t key, uint64_t index) {
  return squares::key::from_raw(key).child(index).get();
}

uint64_t adapt_named(uint64_t key, const char *name, size_t len) {
  return squares::key::from_raw(key).named(std::string(name, len)).get();
}
}
