// How vectors.c calls a language. Each has adapters of these shapes: `cargo xtask c` writes those
// of the table's rows, and the rest are in this directory.

#include <squares.h>

#ifdef __cplusplus
extern "C" {
#endif

// A parameter: one number for all values, one for each, or the weights.
typedef struct {
  const void *values;
  size_t len;
} argument;

typedef int draw_adapter(uint64_t key, const squares_counters *counters, const argument *given,
                         void *out, size_t len);
typedef void one_adapter(uint64_t key, uint64_t counter, const argument *given, void *out);

uint64_t adapt_below(uint64_t key, uint64_t counter, uint64_t n);
uint64_t adapt_derive(uint64_t seed, uint64_t index);
uint64_t adapt_child(uint64_t key, uint64_t index);
uint64_t adapt_named(uint64_t key, const char *name, size_t len);

#ifdef __cplusplus
}
#endif
