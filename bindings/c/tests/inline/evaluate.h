// Makes one call of squares_inline.h, in any of its languages. `cargo xtask inline` writes the
// calls, and the two files of cases that give each expression a number.

#ifndef EVALUATE_H
#define EVALUATE_H

#include <squares_inline.h>

typedef struct {
  sqi_u64 expression, key, counter;
  // If it is not zero, the result is the digest of this many values.
  sqi_u64 run;
  sqi_u64 arguments[4];
} call;

// The same calls check that the library has the same arguments and results.
#if defined(FROM_LIBRARY)
#include <squares.h>
#define F(name) squares_##name
static uint64_t key_named(uint64_t key, const char *name) {
  return squares_key_named(key, name, &key) == SQUARES_OK ? key : 0;
}
#else
#define F(name) squares_inline_##name
#define key_named squares_inline_key_named
#endif

#if defined(WITH_LITERALS)
// With everything inlined, the optimiser knows each parameter.
__attribute__((flatten)) static sqi_u64 with_literals(sqi_u64 expression, sqi_u64 key,
    sqi_u64 counter) {
  switch (expression) {
#include "literal_cases.h"
  }
  return 0;
}
#endif

SQI_FUNCTION sqi_u64 value_at(const call *asked, sqi_u64 counter) {
  const sqi_u64 key = asked->key, *arguments = asked->arguments;
  switch (asked->expression) {
#include "cases.h"
  }
#if defined(WITH_LITERALS)
  return with_literals(asked->expression, key, counter);
#else
  return 0;
#endif
}

SQI_FUNCTION sqi_u64 evaluate(call asked) {
  sqi_u64 digest = 0;
  for (sqi_u64 index = 0;; index++) {
    const sqi_u64 value = value_at(&asked, asked.counter + index);
    if (asked.run == 0) return value;
    digest = (digest ^ value) * 0x9e3779b97f4a7c15;
    digest = digest << 29 | digest >> 35;
    if (index + 1 == asked.run) return digest;
  }
}

#endif
