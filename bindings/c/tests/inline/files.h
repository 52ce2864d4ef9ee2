// A runner reads its calls from one file, and writes a result for each to another.

#include <stdio.h>
#include <stdlib.h>

#include "evaluate.h"

typedef struct {
  call *calls;
  sqi_u64 *results;
  size_t len;
} batch;

static void require(bool holds, const char *what) {
  if (holds) return;
  perror(what);
  exit(1);
}

static batch read_calls(void) {
  FILE *file = fopen("calls", "rb");
  require(file && fseek(file, 0, SEEK_END) == 0, "calls");
  const size_t len = (size_t)ftell(file) / sizeof(call);
  const batch all = {
      (call *)calloc(len, sizeof(call)), (sqi_u64 *)calloc(len, sizeof(sqi_u64)), len};
  rewind(file);
  require(all.calls && all.results && fread(all.calls, sizeof(call), len, file) == len, "calls");
  fclose(file);
  return all;
}

static void write_results(batch all) {
  FILE *file = fopen("results", "wb");
  require(file && fwrite(all.results, sizeof(sqi_u64), all.len, file) == all.len, "results");
  require(fclose(file) == 0, "results");
  free(all.calls);
  free(all.results);
}
