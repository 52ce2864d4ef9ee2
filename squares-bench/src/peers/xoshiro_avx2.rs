//! Eight xoshiro256++ generators (Blackman and Vigna) on AVX2: the ceiling without random access.

use std::arch::x86_64::*;

use anyhow::{Result, ensure};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, RngExt, SeedableRng};

use super::{Output, store};

pub struct XoshiroAvx2 {
    /// By register, word of the state and lane.
    state: [[[u64; 4]; 4]; 2],
}

impl XoshiroAvx2 {
    pub fn new(seed: u64) -> Option<Self> {
        let state = Xoshiro256PlusPlus::seed_from_u64(seed).random();
        is_x86_feature_detected!("avx2").then_some(Self { state })
    }

    /// `out` must be a multiple of 64 bytes.
    pub fn fill<T: Output>(&mut self, out: &mut [T]) {
        assert!(size_of_val(out).is_multiple_of(64));
        // SAFETY: `new` found AVX2.
        unsafe { self.fill_registers(out) }
    }

    #[target_feature(enable = "avx2")]
    fn fill_registers<T: Output>(&mut self, out: &mut [T]) {
        let [mut first, mut second]: [[__m256i; 4]; 2] = bytemuck::cast(self.state);
        for values in out.chunks_exact_mut(64 / size_of::<T>()) {
            store(&[step(&mut first), step(&mut second)], values);
        }
        self.state = bytemuck::cast([first, second]);
    }
}

#[inline]
#[target_feature(enable = "avx2")]
fn rotate<const LEFT: i32, const RIGHT: i32>(x: __m256i) -> __m256i {
    _mm256_or_si256(_mm256_slli_epi64::<LEFT>(x), _mm256_srli_epi64::<RIGHT>(x))
}

#[inline]
#[target_feature(enable = "avx2")]
fn step(state: &mut [__m256i; 4]) -> __m256i {
    let [s0, s1, s2, s3] = *state;
    let (even, odd) = (_mm256_xor_si256(s0, s2), _mm256_xor_si256(s1, s3));
    *state = [
        _mm256_xor_si256(s0, odd),
        _mm256_xor_si256(s1, even),
        _mm256_xor_si256(even, _mm256_slli_epi64::<17>(s1)),
        rotate::<45, 19>(odd),
    ];
    _mm256_add_epi64(rotate::<23, 41>(_mm256_add_epi64(s0, s3)), s0)
}

/// Checks each lane, and the vector float conversions, against `rand`'s xoshiro256++.
pub fn check() -> Result<()> {
    let Some(XoshiroAvx2 { state }) = XoshiroAvx2::new(1) else { return Ok(()) };
    let (mut words, mut wide, mut narrow) = ([0u64; 800], [0.0f64; 800], [0.0f32; 1600]);
    XoshiroAvx2 { state }.fill(&mut words);
    XoshiroAvx2 { state }.fill(&mut wide);
    XoshiroAvx2 { state }.fill(&mut narrow);
    for lane in 0..8 {
        let seed = state[lane / 4].map(|word| word[lane % 4]);
        let mut reference = Xoshiro256PlusPlus::from_seed(bytemuck::cast(seed));
        for index in (lane..words.len()).step_by(8) {
            let floats = (reference.clone().random(), reference.clone().random());
            ensure!(
                (wide[index], narrow[2 * index + 1]) == floats
                    && words[index] == reference.next_u64(),
                "the AVX2 xoshiro256++ differs from rand's at {index}"
            );
        }
    }
    Ok(())
}
