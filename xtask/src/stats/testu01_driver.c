// Runs one test of a TestU01 battery on a stream of squares-stats, and prints its p-values.

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bbattery.h"
#include "unif01.h"

// The 32-bit words in a `Block` of squares-stats.
enum { WORDS = 1 << 14, MOST_TESTS = 106 };

// The blocks set aside for each test: 2^37 words.
#define STRETCH ((uint64_t)1 << 23)

void squares_stats_fill_block(size_t mode, uint64_t seed, uint64_t number, uint32_t out[WORDS]);

static size_t mode, used = WORDS;
static uint64_t seed, next_block;
static uint32_t block[WORDS];

static unsigned long next_word(void *parameters, void *state) {
  (void)parameters, (void)state;
  if (used == WORDS) {
    squares_stats_fill_block(mode, seed, next_block++, block);
    used = 0;
  }
  return block[used++];
}

static double next_fraction(void *parameters, void *state) {
  return (uint32_t)next_word(parameters, state) * 0x1p-32;
}

static void write_no_state(void *state) { (void)state; }

int main(int argc, char **argv) {
  int repeats[MOST_TESTS + 1] = {0}, test = argc == 5 ? atoi(argv[2]) : 0;
  if (test < 1 || test > MOST_TESTS) {
    fputs("usage: driver SmallCrush|Crush|BigCrush TEST MODE_NUMBER SEED\n", stderr);
    return 2;
  }
  repeats[test] = 1;
  mode = strtoul(argv[3], NULL, 10);
  seed = strtoull(argv[4], NULL, 10);
  next_block = test * STRETCH;

  // TestU01's own wrapper would add a second indirect call to every draw.
  unif01_Gen stream = {
      .name = "squares-stats", .GetU01 = next_fraction, .GetBits = next_word, .Write = write_no_state};
  if (!strcmp(argv[1], "SmallCrush")) bbattery_RepeatSmallCrush(&stream, repeats);
  if (!strcmp(argv[1], "Crush")) bbattery_RepeatCrush(&stream, repeats);
  if (!strcmp(argv[1], "BigCrush")) bbattery_RepeatBigCrush(&stream, repeats);

  uint64_t blocks = next_block - test * STRETCH;
  if (blocks > STRETCH) {
    fputs("the test read into the next one's stretch\n", stderr);
    return 1;
  }
  printf("words\t%.0f\n", (double)blocks * WORDS - (WORDS - used));
  for (int i = 0; i < bbattery_NTests; i++) {
    // A negative one marks a statistic that does not apply.
    if (bbattery_pVal[i] >= 0) printf("p-value\t%s\t%.17g\n", bbattery_TestNames[i], bbattery_pVal[i]);
  }
  return 0;
}
