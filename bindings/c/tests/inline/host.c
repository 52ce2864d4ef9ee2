// Runs the calls on the CPU, as C or C++. With an argument, it first undoes the flushing of
// subnormals that linking with -ffast-math turns on.

#include <fenv.h>

#include "files.h"

int main(int argc, char **argv) {
  if (argc > 1) require(fesetenv(FE_DFL_ENV) == 0, argv[1]);
  const batch all = read_calls();
  for (size_t i = 0; i < all.len; i++) all.results[i] = evaluate(all.calls[i]);
  write_results(all);
  return 0;
}
