// Runs one test of a TestU01 battery on the little-endian 32-bit words of standard input, and then
// prints each of its p-values.

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bbattery.h"
#include "unif01.h"

enum { WORDS = 1 << 14, MOST_TESTS = 106 };

static unsigned int next_word(void) {
  static uint8_t block[WORDS][4];
  static size_t used = WORDS;
  if (used == WORDS) {
    if (fread(block, sizeof block, 1, stdin) != 1) {
      fputs("the stream broke off\n", stderr);
      exit(1);
    }
    used = 0;
  }
  const uint8_t *bytes = block[used++];
  return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

int main(int argc, char **argv) {
  int repeats[MOST_TESTS + 1] = {0}, test = argc == 3 ? atoi(argv[2]) : 0;
  if (test < 1 || test > MOST_TESTS) {
    fputs("usage: driver SmallCrush|Crush|BigCrush TEST\n", stderr);
    return 2;
  }
  repeats[test] = 1;

  unif01_Gen *stream = unif01_CreateExternGenBits("standard input", next_word);
  if (!strcmp(argv[1], "SmallCrush")) bbattery_RepeatSmallCrush(stream, repeats);
  if (!strcmp(argv[1], "Crush")) bbattery_RepeatCrush(stream, repeats);
  if (!strcmp(argv[1], "BigCrush")) bbattery_RepeatBigCrush(stream, repeats);
  for (int i = 0; i < bbattery_NTests; i++) {
    // A negative one marks a statistic that does not apply.
    if (bbattery_pVal[i] >= 0) printf("p-value\t%s\t%.17g\n", bbattery_TestNames[i], bbattery_pVal[i]);
  }
  return 0;
}
