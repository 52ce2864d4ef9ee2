// The generator, and the further words that a value takes when one is not enough.

#ifndef SQI_WORDS_H
#define SQI_WORDS_H

#include "platform.h"

// 2^64 over the golden ratio, and SplitMix64's multipliers.
#define SQI_GOLDEN ((sqi_u64)0x9e3779b97f4a7c15)
#define SQI_FIRST_MULTIPLIER ((sqi_u64)0xbf58476d1ce4e5b9)
#define SQI_SECOND_MULTIPLIER ((sqi_u64)0x94d049bb133111eb)

// A rejection method gives up after this many retries. Each succeeds at least two times in five.
#define SQI_LAST_RETRY 1000

SQI_FUNCTION sqi_u64 sqi_next_round(sqi_u64 word, sqi_u64 addend) {
  const sqi_u64 swapped = word << 32 | word >> 32;
  return swapped * swapped + addend;
}

SQI_FUNCTION sqi_u64 sqi_fourth_round(sqi_u64 key, sqi_u64 counter) {
  const sqi_u64 y = counter * key, z = y + key;
  return sqi_next_round(sqi_next_round(sqi_next_round(y * y + y, z), y), z);
}

SQI_FUNCTION sqi_u32 squares_inline_u32(sqi_u64 key, sqi_u64 counter) {
  return (sqi_u32)(sqi_fourth_round(key, counter) >> 32);
}

SQI_FUNCTION sqi_u64 squares_inline_u64(sqi_u64 key, sqi_u64 counter) {
  const sqi_u64 fourth = sqi_fourth_round(key, counter);
  return fourth ^ sqi_next_round(fourth, counter * key) >> 32;
}

// Word `position` of the SplitMix64 sequence that starts at `salt`.
SQI_FUNCTION sqi_u64 sqi_hash(sqi_u64 salt, sqi_u64 position) {
  sqi_u64 x = salt + position * SQI_GOLDEN;
  x = (x ^ x >> 30) * SQI_FIRST_MULTIPLIER;
  x = (x ^ x >> 27) * SQI_SECOND_MULTIPLIER;
  return x ^ x >> 31;
}

// A side stream has the extra words of a ziggurat or an integer range. It is Squares under a fixed
// key, entered at a hash of the value's own key and counter.
typedef struct {
  sqi_u64 counter;
} sqi_side_stream;

SQI_FUNCTION sqi_side_stream sqi_side_stream_at(sqi_u64 key, sqi_u64 counter) {
  const sqi_side_stream side = {sqi_hash(sqi_hash(key, 1), counter)};
  return side;
}

SQI_FUNCTION sqi_u64 sqi_side_word(sqi_side_stream *side) {
  // The key for the seed whose bytes spell "sidekey!".
  return squares_inline_u64(0x8cd7e39b5628ca9f, side->counter++);
}

// What one variate is made from: a word, and the key and counter of its side stream.
typedef struct {
  sqi_u64 word, key, counter;
} sqi_source;

SQI_FUNCTION sqi_source sqi_source_at(sqi_u64 key, sqi_u64 counter) {
  const sqi_source source = {squares_inline_u64(key, counter), key, counter};
  return source;
}

// Further sources lie along the SplitMix64 sequence that starts at a source's word: its retries at
// 1, 2 and so on, and the other parts of one attempt just before it.
SQI_FUNCTION sqi_source sqi_derived_source(sqi_source from, sqi_u64 position) {
  const sqi_u64 word = sqi_hash(from.word, position);
  const sqi_source source = {word, word, 0};
  return source;
}

// For an attempt's second variate.
SQI_FUNCTION sqi_source sqi_second_source(sqi_source first) {
  return sqi_derived_source(first, ~(sqi_u64)0);
}

// For one more uniform in an attempt.
SQI_FUNCTION sqi_u64 sqi_spare_word(sqi_source source) {
  return sqi_hash(source.word, ~(sqi_u64)1);
}

#endif
