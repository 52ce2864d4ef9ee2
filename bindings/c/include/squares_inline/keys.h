// From a seed and an index to a key.
//
// A key is a sequence of choices, each among the hex digits that the rules still allow, so the keys
// can be numbered. The seed picks a permutation of those numbers, the index picks one of them, and
// that is spelled out as digits. A parent's children are the keys of a seed that is hashed from it.

#ifndef SQI_KEYS_H
#define SQI_KEYS_H

#include "bits.h"
#include "words.h"

// The ways to choose digits 1 to 4, then 5 to 9, and then 10 to 16, counting from the lowest.
#define SQI_LEFT_WAYS ((sqi_u64)8 * 14 * 13 * 12)
#define SQI_RIGHT_WAYS ((sqi_u64)11 * 10 * 9 * 8 * 14)
#define SQI_UPPER_WAYS ((sqi_u64)14 * 13 * 12 * 11 * 10 * 9 * 8)
#define SQI_ALL_DIGITS ((sqi_u64)0x0fedcba987654321)

// A key in the making. Each digit enters at the top, and the 16th moves the first to the bottom.
typedef struct {
  sqi_u64 key;
  // The digits still allowed, ascending from the lowest nibble.
  sqi_u64 pool, pool_len;
} sqi_speller;

SQI_FUNCTION sqi_u64 sqi_without_nibble(sqi_u64 nibbles, sqi_u64 index) {
  const sqi_u64 from_there_up = SQI_ALL_BITS << 4 * index;
  return (nibbles & ~from_there_up) | (nibbles >> 4 & from_there_up);
}

SQI_FUNCTION void sqi_take_digit(sqi_speller *speller, sqi_u64 index) {
  speller->key = speller->key >> 4 | speller->pool >> 4 * index << 60;
  speller->pool = sqi_without_nibble(speller->pool, index);
  speller->pool_len--;
}

// Takes `count` digits, in way `number` out of `ways`. Each multiply lifts one mixed-radix digit
// out of number / ways, which has 60 bits of fraction.
SQI_FUNCTION void sqi_take_digits(sqi_speller *speller, int count, sqi_u64 number, sqi_u64 ways) {
  sqi_u64 fraction = (2 * number + 1) * (((sqi_u64)1 << 59) / ways);
  for (; count > 0; count--) {
    fraction *= speller->pool_len;
    sqi_take_digit(speller, fraction >> 60);
    fraction &= SQI_ALL_BITS >> 4;
  }
}

SQI_FUNCTION void sqi_allow_all_but_last_digit(sqi_speller *speller) {
  speller->pool = sqi_without_nibble(SQI_ALL_DIGITS, (speller->key >> 60) - 1);
  speller->pool_len = 14;
}

SQI_FUNCTION sqi_u64 sqi_spell(sqi_u64 left, sqi_u64 right, sqi_u64 upper) {
  sqi_speller speller = {0, SQI_ALL_DIGITS, 15};
  // The odd digits have the even indexes of a full pool.
  sqi_take_digit(&speller, 2 * (left % 8));
  sqi_take_digits(&speller, 3, left / 8, SQI_LEFT_WAYS / 8);
  sqi_take_digits(&speller, 4, right / 14, SQI_RIGHT_WAYS / 14);
  sqi_allow_all_but_last_digit(&speller);
  sqi_take_digit(&speller, right % 14);
  sqi_allow_all_but_last_digit(&speller);
  sqi_take_digits(&speller, 7, upper, SQI_UPPER_WAYS);
  return speller.key;
}

// `value` plus an amount that a short hash of `salt` and `other` picks, modulo `modulus`.
SQI_FUNCTION sqi_u64 sqi_feistel_step(sqi_u64 value, sqi_u64 modulus, sqi_u64 salt, sqi_u64 other) {
  const sqi_u64 x = (salt ^ other) * SQI_FIRST_MULTIPLIER;
  const sqi_u64 sum = value + sqi_high_product((x ^ x >> 32) * SQI_SECOND_MULTIPLIER, modulus);
  return sum < modulus ? sum : sum - modulus;
}

SQI_FUNCTION sqi_u64 squares_inline_key_derive(sqi_u64 seed, sqi_u64 index) {
  // Each lap visits every choice of digits 1 to 9 once, in an order of its own.
  const sqi_u64 lap_len = SQI_LEFT_WAYS * SQI_RIGHT_WAYS, lap = index / lap_len;
  const sqi_u64 seed_salt = sqi_hash(seed, 1), lap_salt = sqi_hash(seed_salt, lap);
  sqi_u64 left = index % lap_len / SQI_RIGHT_WAYS, right = index % lap_len % SQI_RIGHT_WAYS;
  // Both halves are below 2^20, so the bits above tell the steps apart.
  left = sqi_feistel_step(left, SQI_LEFT_WAYS, lap_salt, right);
  right = sqi_feistel_step(right, SQI_RIGHT_WAYS, lap_salt ^ 1u << 20, left);
  left = sqi_feistel_step(left, SQI_LEFT_WAYS, lap_salt ^ 2u << 20, right);
  right = sqi_feistel_step(right, SQI_RIGHT_WAYS, lap_salt ^ 3u << 20, left);
  const sqi_u64 upper_salt = seed_salt ^ left << 20;
  const sqi_u64 upper = sqi_feistel_step(lap % SQI_UPPER_WAYS, SQI_UPPER_WAYS, upper_salt, right);
  return sqi_spell(left, right, upper);
}

SQI_FUNCTION sqi_u64 squares_inline_key_from_seed(sqi_u64 seed) {
  return squares_inline_key_derive(seed, 0);
}

SQI_FUNCTION sqi_u64 squares_inline_key_child(sqi_u64 key, sqi_u64 index) {
  // These bytes spell "by index".
  return squares_inline_key_derive(sqi_hash(key, 0x627920696e646578), index);
}

SQI_FUNCTION sqi_u64 squares_inline_key_named(sqi_u64 key, SQI_CONSTANT char *name) {
  sqi_u64 len = 0;
  while (name[len] != 0) len++;
  // These bytes spell "by name.". The name follows its length, in little-endian words.
  sqi_u64 seed = sqi_hash(sqi_hash(key, 0x6279206e616d652e), len);
  for (sqi_u64 start = 0; start < len; start += 8) {
    sqi_u64 word = 0;
    for (sqi_u64 byte = 0; byte < 8 && start + byte < len; byte++) {
      word |= (sqi_u64)(unsigned char)name[start + byte] << 8 * byte;
    }
    seed = sqi_hash(seed, word);
  }
  return squares_inline_key_from_seed(seed);
}

#endif
