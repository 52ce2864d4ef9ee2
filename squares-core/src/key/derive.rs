//! From a seed and an index to a strict key.
//!
//! A strict key is a sequence of choices, each among the digits still allowed, so the strict keys
//! can be numbered. The seed picks a permutation of those numbers, the index picks a place in it,
//! and the number found there is spelled out as digits. Different indexes therefore give different
//! keys by construction, with no search and no retry.

use crate::mix::{hash, quick_hash};

/// Ways to choose digits 1–4.
const LEFT: u64 = 8 * 14 * 13 * 12;
/// Ways to choose digits 5–9 after those.
const RIGHT: u64 = 11 * 10 * 9 * 8 * 14;
/// Ways to choose digits 10–16 after those.
const UPPER: u64 = 14 * 13 * 12 * 11 * 10 * 9 * 8;

pub(super) const fn strict_key(seed: u64, index: u64) -> u64 {
    // Each lap visits every choice of digits 1–9 once, in an order of its own.
    let (lap, place) = (index / (LEFT * RIGHT), index % (LEFT * RIGHT));
    let seed_salt = hash(seed, 1);
    let lap_salt = hash(seed_salt, lap);

    // A Feistel network: each step can be undone, so this permutes the places. Both halves are
    // below 2^20, so the bits above are free to tell the steps apart.
    let (left, right) = (place / RIGHT, place % RIGHT);
    let left = shift(left, LEFT, quick_hash(lap_salt, right));
    let right = shift(right, RIGHT, quick_hash(lap_salt ^ (1 << 20), left));
    let left = shift(left, LEFT, quick_hash(lap_salt ^ (2 << 20), right));
    let right = shift(right, RIGHT, quick_hash(lap_salt ^ (3 << 20), left));

    // The shift depends on digits 1–9 and not on the lap, so keys that share those digits get a
    // different upper part on each lap.
    let upper_salt = quick_hash(seed_salt ^ (left << 20), right);
    spell(left, right, shift(lap % UPPER, UPPER, upper_salt))
}

/// `value` plus an amount below `modulus` that `random` picks, modulo `modulus`.
#[inline(always)]
const fn shift(value: u64, modulus: u64, random: u64) -> u64 {
    let sum = value + ((random as u128 * modulus as u128) >> 64) as u64;
    if sum < modulus { sum } else { sum - modulus }
}

/// The strict key with these three numbers.
#[inline(always)]
const fn spell(left: u64, right: u64, upper: u64) -> u64 {
    let mut key = Speller::new();
    // Odd digits stand at the even places of a full pool.
    key.take(2 * (left % 8));
    key.take_several(3, left / 8, LEFT / 8);
    key.take_several(4, right / 14, RIGHT / 14);
    key.refill_without_last_digit();
    key.take(right % 14);
    key.refill_without_last_digit();
    key.take_several(7, upper, UPPER);
    key.digits
}

/// Writes a key from digit 1 upwards, taking each digit out of a pool.
struct Speller {
    digits: u64,
    written: u32,
    last_digit: u64,
    /// The digits still allowed, ascending from the lowest nibble.
    pool: u64,
    pool_len: u64,
}

impl Speller {
    const FULL_POOL: u64 = 0x0fed_cba9_8765_4321;

    #[inline(always)]
    const fn new() -> Self {
        Self { digits: 0, written: 0, last_digit: 0, pool: Self::FULL_POOL, pool_len: 15 }
    }

    #[inline(always)]
    const fn take(&mut self, place: u64) {
        self.last_digit = (self.pool >> (4 * place)) & 0xf;
        self.digits |= self.last_digit << (4 * self.written);
        self.written += 1;
        self.pool = without_nibble(self.pool, place);
        self.pool_len -= 1;
    }

    /// Takes `count` digits, in way `number` out of `ways`.
    #[inline(always)]
    const fn take_several(&mut self, mut count: u32, number: u64, ways: u64) {
        // number / ways in 4.60 fixed point, from the middle of its interval so that truncation
        // cannot matter. Each multiply lifts one mixed-radix digit out, with no division.
        let mut fraction = (2 * number + 1) * ((1 << 59) / ways);
        while count > 0 {
            fraction *= self.pool_len;
            self.take(fraction >> 60);
            fraction &= (1 << 60) - 1;
            count -= 1;
        }
    }

    #[inline(always)]
    const fn refill_without_last_digit(&mut self) {
        self.pool = without_nibble(Self::FULL_POOL, self.last_digit - 1);
        self.pool_len = 14;
    }
}

#[inline(always)]
const fn without_nibble(nibbles: u64, place: u64) -> u64 {
    let from_place_up = u64::MAX << (4 * place);
    (nibbles & !from_place_up) | ((nibbles >> 4) & from_place_up)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::key::rules::strict_flaw;
    use std::collections::HashSet;

    #[test]
    fn the_choices_cover_the_promised_ranges() {
        assert_eq!(LEFT * RIGHT, 1_937_295_360);
        assert_eq!(UPPER, 17_297_280);
        const { assert!(LEFT * RIGHT * UPPER > 1 << 54) };
    }

    #[test]
    fn each_number_spells_its_own_strict_digits() {
        fn check(keys: impl Iterator<Item = u64>, own_digits: u64) {
            let mut seen = HashSet::new();
            for key in keys {
                assert_eq!(strict_flaw(key), None, "{key:#x}");
                assert!(seen.insert(key & own_digits), "{key:#x}");
            }
        }
        check((0..LEFT).map(|n| spell(n, RIGHT - 1, UPPER - 1)), 0xffff);
        check((0..RIGHT).map(|n| spell(LEFT - 1, n, 0)), 0xf_ffff << 16);
        check((0..UPPER).step_by(97).map(|n| spell(0, 0, n)), !0 << 36);
    }
}
