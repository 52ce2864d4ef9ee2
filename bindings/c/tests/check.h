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

// The frozen digests are of this many values, from counter 0 under this key.
#define LEN 150000
#define KEY UINT64_C(0x548c9decbce65297)

// The values are little-endian words of `size` bytes. `cargo xtask c` checks the line.
static inline void print_digest(const char *name, const void *values, size_t size, int is_signed) {
  uint64_t digest = 0;
  for (size_t i = 0; i < LEN; i++) {
    uint64_t bits = 0, sign = is_signed ? UINT64_C(1) << (8 * size - 1) : 0;
    memcpy(&bits, (const char *)values + i * size, size);
    digest = (digest ^ ((bits ^ sign) - sign)) * UINT64_C(0x9e3779b97f4a7c15);
    digest = digest << 29 | digest >> 35;
  }
  printf("%s: %016" PRIx64 "\n", name, digest);
}
