// What the programs of the test vectors share.

#include <squares.h>

#include "../check.h"

#define EACH_OF(array, i) for (size_t i = 0; i < sizeof array / sizeof *array; i++)

// Each buffer is of its exact size, for the address sanitizer.
static char *room(size_t len, size_t size) {
  char *values = malloc(len * size);
  CHECK(values);
  return memset(values, 0xa5, len * size);
}

static uint64_t digested(uint64_t digest, uint64_t bits) {
  digest = (digest ^ bits) * UINT64_C(0x9e3779b97f4a7c15);
  return digest << 29 | digest >> 35;
}

static const char *failing;

static void name_the_failure(void) {
  if (failing) fprintf(stderr, "in the case \"%s\", on %s\n", failing, squares_backend());
}
