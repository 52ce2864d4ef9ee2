// Particles that diffuse in a trap, and now and then collide. The host and each kind of device
// compile this same file. A draw's key is its purpose and step, and its counter is the particle.

#include <squares_inline.h>

#if defined(__CUDACC__)
#define ANYWHERE static inline __host__ __device__
#else
#define ANYWHERE static inline
#endif

// OpenCL C has no <stdint.h>.
#if defined(__OPENCL_VERSION__)
typedef ulong u64;
#else
typedef uint64_t u64;
#endif

enum { PARTICLES = 4096, STEPS = 20 };

typedef struct {
  u64 kicks, collisions, losses;
} step_keys;

typedef struct {
  double position;
  // The draws of the last step, which the host makes again.
  double kick, loss;
  u64 collisions;
} particle;

ANYWHERE step_keys keys_for(u64 seed, u64 step) {
  const u64 root = squares_inline_key_from_seed(seed);
  const step_keys keys = {
      squares_inline_key_child(squares_inline_key_named(root, "kicks"), step),
      squares_inline_key_child(squares_inline_key_named(root, "collisions"), step),
      squares_inline_key_child(squares_inline_key_named(root, "losses"), step)};
  return keys;
}

// The draws are the same bits everywhere. The position need not be, because a compiler may fuse
// this function's own multiplies and adds. So no draw's parameter depends on it.
ANYWHERE particle advance(particle now, step_keys keys, u64 id) {
  now.kick = squares_inline_normal_f64(keys.kicks, id, 0.0, 0.3);
  now.collisions = squares_inline_poisson(keys.collisions, id, 1.5);
  const double hits = (double)now.collisions;
  now.loss = now.collisions > 0 ? squares_inline_beta_f64(keys.losses, id, hits, 40.0) : 0.0;
  now.position = now.position * (0.95 - 0.5 * now.loss) + now.kick;
  return now;
}
