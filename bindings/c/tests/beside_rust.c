// The static library links beside another from Rust, and leaves libm's functions to libm.

#include <math.h>
#include <squares.h>

#include "check.h"

size_t other_digits(uint64_t number);

int main(void) {
  volatile double x = 27;
  CHECK(other_digits(12345) == 5 && squares_key_check(42) == SQUARES_BAD_KEY);
  CHECK(squares_u64(KEY, 3) == squares64(3, KEY));
  CHECK(cbrt(x) + fmod(x, 5) + sqrt(x) > 10);
  return 0;
}
