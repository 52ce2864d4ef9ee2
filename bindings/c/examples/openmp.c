// Random walks on OpenMP threads. The result has the same bits for any number of them.

#include <squares.h>
#include <stdio.h>
#include <stdlib.h>

enum { TILE = 1000, TILES = 50, STEPS = 100 };

static void check(squares_status status) {
  if (status == SQUARES_OK) return;
  fprintf(stderr, "%s\n", squares_last_error());
  exit(1);
}

// A step has a key, and a walker has a counter.
static double squared_distances(uint64_t kicks, uint64_t first_walker) {
  double position[TILE] = {0}, kick[TILE], sum = 0;
  for (uint64_t step = 0; step < STEPS; step++) {
    check(squares_fill_normal_f64(squares_key_child(kicks, step), first_walker, 0, 1, kick, TILE));
    for (int i = 0; i < TILE; i++) position[i] += kick[i];
  }
  for (int i = 0; i < TILE; i++) sum += position[i] * position[i];
  return sum;
}

static double mean_squared_distance(uint64_t kicks, int threads) {
  double sums[TILES], total = 0;
#pragma omp parallel for num_threads(threads) schedule(dynamic)
  for (int tile = 0; tile < TILES; tile++) {
    sums[tile] = squared_distances(kicks, (uint64_t)tile * TILE);
  }
  // Added in one order: a reduction clause would round differently for each number of threads.
  for (int tile = 0; tile < TILES; tile++) total += sums[tile];
  return total / (TILES * TILE);
}

int main(void) {
  uint64_t kicks;
  check(squares_key_named(squares_key_from_seed(42), "kicks", &kicks));
  const double alone = mean_squared_distance(kicks, 1);
  for (int threads = 2; threads <= 7; threads++) {
    if (mean_squared_distance(kicks, threads) == alone) continue;
    fprintf(stderr, "%d threads give another result\n", threads);
    return 1;
  }
  printf("the mean squared distance after %d steps, on 1 to 7 threads: %.17g\n", STEPS, alone);
  // Independent kicks give STEPS, give or take 0.63.
  return alone < STEPS - 3 || alone > STEPS + 3;
}
