// The same simulation on the host, step by step beside a device's.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "model.h"

enum { SEED = 42 };

static particle on_host[PARTICLES];

static void compare_step(const particle *on_device, u64 step) {
  const step_keys keys = keys_for(SEED, step);
  for (int id = 0; id < PARTICLES; id++) {
    const particle ours = on_host[id] = advance(on_host[id], keys, (u64)id), theirs = on_device[id];
    if (memcmp(&ours.kick, &theirs.kick, sizeof ours.kick) != 0 ||
        memcmp(&ours.loss, &theirs.loss, sizeof ours.loss) != 0 ||
        ours.collisions != theirs.collisions) {
      fprintf(stderr, "the draws of particle %d differ at step %d\n", id, (int)step);
      exit(1);
    }
  }
}

static void report(const particle *on_device) {
  double squares = 0.0;
  for (int id = 0; id < PARTICLES; id++) squares += on_device[id].position * on_device[id].position;
  printf("%d particles had the host's draws at all %d steps; mean square position %.4f\n",
      PARTICLES, STEPS, squares / PARTICLES);
}
