// The inline generator needs no library.

#include <squares.h>

#include "check.h"

int main(void) {
  CHECK(squares64(0, UINT64_C(0xc8e4fd154ce32f6d)) == UINT64_C(0x800c823ecc9b9607));
  CHECK(squares32(0, UINT64_C(0xc8e4fd154ce32f6d)) == UINT32_C(0x800c823e));
  return 0;
}
