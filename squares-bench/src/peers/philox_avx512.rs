//! Philox4x32-10 on AVX-512.
//!
//! A register holds one word of eight counters, in the low halves of its lanes. A product is then
//! its own low word, and a round is two multiplies, two shuffles and two three-way exclusive ors.

use std::arch::x86_64::*;

use anyhow::Result;

use super::output::Output;
use super::philox::{self, MULTIPLIERS};
use super::register::{has_avx512, store};

/// Independent blocks of eight counters, to cover the latency of a round.
const BLOCKS: usize = 4;

pub struct PhiloxAvx512 {
    round_keys: [[u32; 2]; 10],
    counter: u64,
}

impl PhiloxAvx512 {
    pub fn new(key: u64) -> Option<Self> {
        has_avx512().then_some(Self { round_keys: philox::round_keys(key), counter: 0 })
    }

    /// `out` must be a multiple of 512 bytes.
    pub fn fill<T: Output>(&mut self, out: &mut [T]) {
        assert!(size_of_val(out).is_multiple_of(128 * BLOCKS));
        // SAFETY: `new` found AVX-512.
        unsafe { self.fill_registers(out) };
        self.counter += size_of_val(out) as u64 / 16;
    }

    #[target_feature(enable = "avx512f,avx512dq")]
    fn fill_registers<T: Output>(&self, out: &mut [T]) {
        // In this order, the interleaved registers are consecutive outputs.
        let lanes = _mm512_setr_epi64(0, 4, 1, 5, 2, 6, 3, 7);
        let mut counters = _mm512_add_epi64(_mm512_set1_epi64(self.counter as i64), lanes);
        let zero = _mm512_setzero_si512();
        for values in out.chunks_exact_mut(128 * BLOCKS / size_of::<T>()) {
            let mut blocks = [[zero; 4]; BLOCKS];
            for block in &mut blocks {
                *block = [counters, high(counters), zero, zero];
                counters = _mm512_add_epi64(counters, _mm512_set1_epi64(8));
            }
            macro_rules! rounds {
                ($($round:literal)*) => {$(
                    for block in &mut blocks {
                        *block = round(*block, self.round_keys[$round]);
                    }
                )*};
            }
            rounds!(0 1 2 3 4 5 6 7 8 9);
            for (&[c0, c1, c2, c3], values) in
                blocks.iter().zip(values.chunks_exact_mut(128 / size_of::<T>()))
            {
                let first = _mm512_mask_shuffle_epi32::<_MM_PERM_CDAB>(c0, 0xaaaa, c1);
                let second = _mm512_mask_shuffle_epi32::<_MM_PERM_CDAB>(c2, 0xaaaa, c3);
                let outputs =
                    [_mm512_unpacklo_epi64(first, second), _mm512_unpackhi_epi64(first, second)];
                // SAFETY: this function has AVX-512.
                unsafe { store(&outputs, values) };
            }
        }
    }
}

/// Hides where a value came from, or LLVM would clear the unused halves of the lanes.
#[inline]
#[target_feature(enable = "avx512f")]
fn opaque(mut value: __m512i) -> __m512i {
    // SAFETY: the assembly is empty.
    unsafe { std::arch::asm!("/* {0} */", inout(zmm_reg) value, options(pure, nomem, nostack)) };
    value
}

#[inline]
#[target_feature(enable = "avx512f")]
fn high(words: __m512i) -> __m512i {
    _mm512_shuffle_epi32::<_MM_PERM_CDAB>(words)
}

#[inline]
#[target_feature(enable = "avx512f")]
fn round([c0, c1, c2, c3]: [__m512i; 4], [k0, k1]: [u32; 2]) -> [__m512i; 4] {
    const XOR: i32 = 0x96;
    let p0 = _mm512_mul_epu32(c0, opaque(_mm512_set1_epi32(MULTIPLIERS[0] as i32)));
    let p1 = _mm512_mul_epu32(c2, opaque(_mm512_set1_epi32(MULTIPLIERS[1] as i32)));
    [
        _mm512_ternarylogic_epi32::<XOR>(high(p1), c1, _mm512_set1_epi32(k0 as i32)),
        p1,
        _mm512_ternarylogic_epi32::<XOR>(high(p0), c3, _mm512_set1_epi32(k1 as i32)),
        p0,
    ]
}

pub fn check() -> Result<()> {
    if !has_avx512() {
        return Ok(());
    }
    philox::check_form("AVX-512", |key, counter, out| {
        PhiloxAvx512 { round_keys: philox::round_keys(key), counter }.fill(out);
    })
}
