// What the C and C++ tests share.

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition)                                              \
  do {                                                                \
    if (!(condition)) {                                               \
      fprintf(stderr, "%s:%d: %s\n", __FILE__, __LINE__, #condition); \
      exit(1);                                                        \
    }                                                                 \
  } while (0)

#ifdef __cplusplus
// A statement throws a squares::error whose text has `reason` in it.
#define CHECK_THROWS(expected, reason, ...)                               \
  try {                                                                   \
    __VA_ARGS__;                                                          \
    const bool it_threw = false;                                          \
    CHECK(it_threw);                                                      \
  } catch (const squares::error &error) {                                 \
    CHECK(error.status() == (expected) && strstr(error.what(), reason));  \
  }
#endif

#define KEY UINT64_C(0x548c9decbce65297)
