//! Philox4x32-10 on AVX2, tuned as hard as our own kernel.
//!
//! A register holds one word of eight counters, and a round is 14 instructions for 32 outputs.
//! Gathering the products' high halves swaps the middle lanes of each four. The low halves come
//! from a multiply of their own and are not swapped, which is the order they need a round later.

use std::arch::asm;
use std::arch::x86_64::*;

use anyhow::Result;

use super::output::Output;
use super::philox::{self, MULTIPLIERS};
use super::register::store;

/// Independent blocks of eight counters, to cover the latency of a round.
const BLOCKS: usize = 2;

pub struct PhiloxAvx2 {
    round_keys: [[[u32; 8]; 2]; 10],
    counter: u64,
}

impl PhiloxAvx2 {
    pub fn new(key: u64) -> Option<Self> {
        let round_keys = philox::round_keys(key).map(|pair| pair.map(|key| [key; 8]));
        is_x86_feature_detected!("avx2").then_some(Self { round_keys, counter: 0 })
    }

    /// `out` must be a multiple of 256 bytes.
    pub fn fill<T: Output>(&mut self, mut out: &mut [T]) {
        assert!(size_of_val(out).is_multiple_of(128 * BLOCKS));
        // The kernel counts in the low word alone, which makes part of two rounds constant.
        while !out.is_empty() {
            let before_carry = ((1 << 32) - u64::from(self.counter as u32)) as usize;
            let (part, rest) = out.split_at_mut(out.len().min(before_carry * 16 / size_of::<T>()));
            // SAFETY: `new` found AVX2.
            unsafe { self.fill_without_carry(part) };
            self.counter += size_of_val(part) as u64 / 16;
            out = rest;
        }
    }

    #[target_feature(enable = "avx2")]
    fn fill_without_carry<T: Output>(&self, out: &mut [T]) {
        // In this order, the transposed registers are consecutive outputs.
        let lanes = _mm256_setr_epi32(0, 2, 4, 6, 1, 3, 5, 7);
        let mut low = _mm256_add_epi32(_mm256_set1_epi32(self.counter as i32), lanes);
        let (high, zero) = (_mm256_set1_epi32((self.counter >> 32) as i32), _mm256_setzero_si256());
        for values in out.chunks_exact_mut(128 * BLOCKS / size_of::<T>()) {
            let mut blocks = [[zero; 4]; BLOCKS];
            for block in &mut blocks {
                *block = [low, high, zero, zero];
                low = _mm256_add_epi32(low, _mm256_set1_epi32(8));
            }
            macro_rules! rounds {
                ($($round:literal)*) => {$(
                    for block in &mut blocks {
                        *block = round(*block, bytemuck::cast(self.round_keys[$round]));
                    }
                )*};
            }
            rounds!(0 1 2 3 4 5 6 7 8 9);
            for (block, values) in blocks.iter().zip(values.chunks_exact_mut(128 / size_of::<T>()))
            {
                // SAFETY: this function has AVX2.
                unsafe { store(&transpose(*block), values) };
            }
        }
    }
}

/// Keeps LLVM from merging shuffles into longer sequences.
#[inline]
#[target_feature(enable = "avx2")]
fn opaque(mut value: __m256i) -> __m256i {
    // SAFETY: the assembly is empty.
    unsafe { asm!("/* {0} */", inout(ymm_reg) value, options(pure, nomem, nostack)) };
    value
}

#[inline]
#[target_feature(enable = "avx2")]
fn high_and_low(word: __m256i, multiplier: u32) -> (__m256i, __m256i) {
    let multiplier = opaque(_mm256_set1_epi32(multiplier as i32));
    let even = _mm256_castsi256_ps(_mm256_mul_epu32(word, multiplier));
    let odd = _mm256_castsi256_ps(_mm256_mul_epu32(_mm256_srli_epi64::<32>(word), multiplier));
    let high = _mm256_castps_si256(_mm256_shuffle_ps::<0b11_01_11_01>(even, odd));
    (opaque(high), _mm256_mullo_epi32(word, multiplier))
}

#[inline]
#[target_feature(enable = "avx2")]
fn round([c0, c1, c2, c3]: [__m256i; 4], keys: [__m256i; 2]) -> [__m256i; 4] {
    let (high0, low0) = high_and_low(c0, MULTIPLIERS[0]);
    let (high1, low1) = high_and_low(c2, MULTIPLIERS[1]);
    [
        _mm256_xor_si256(high1, opaque(_mm256_xor_si256(c1, keys[0]))),
        low1,
        _mm256_xor_si256(high0, opaque(_mm256_xor_si256(c3, keys[1]))),
        low0,
    ]
}

/// From a register for each word to two whole outputs in each. Words 1 and 3 are still swapped.
#[inline]
#[target_feature(enable = "avx2")]
fn transpose([c0, c1, c2, c3]: [__m256i; 4]) -> [__m256i; 4] {
    let unswap = |word: __m256i| opaque(_mm256_shuffle_epi32::<0b11_01_10_00>(word));
    let (c1, c3) = (unswap(c1), unswap(c3));
    let first = [opaque(_mm256_unpacklo_epi32(c0, c1)), opaque(_mm256_unpackhi_epi32(c0, c1))];
    let second = [opaque(_mm256_unpacklo_epi32(c2, c3)), opaque(_mm256_unpackhi_epi32(c2, c3))];
    [
        _mm256_unpacklo_epi64(first[0], second[0]),
        _mm256_unpackhi_epi64(first[0], second[0]),
        _mm256_unpacklo_epi64(first[1], second[1]),
        _mm256_unpackhi_epi64(first[1], second[1]),
    ]
}

pub fn check() -> Result<()> {
    if PhiloxAvx2::new(0).is_none() {
        return Ok(());
    }
    philox::check_form("AVX2", |key, counter, out| {
        PhiloxAvx2 { counter, ..PhiloxAvx2::new(key).expect("it was found") }.fill(out);
    })
}
