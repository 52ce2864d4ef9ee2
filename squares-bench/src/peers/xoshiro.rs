//! Two registers of xoshiro256++ generators (Blackman and Vigna): the ceiling without random access.

use std::arch::x86_64::*;

use anyhow::{Result, ensure};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, RngExt, SeedableRng};

use super::output::Output;
use super::register::{has_avx512, store};

/// LLVM turns the shifts into rotations, and pairs of exclusive ors into one, where it can.
macro_rules! at_width {
    ($name:ident, $lanes:literal, $register:ty, $features:literal, $detected:expr,
     $add:ident $xor:ident $or:ident $left:ident $right:ident) => {
        #[derive(Clone)]
        pub struct $name {
            /// By register, word of the state and lane.
            state: [[[u64; $lanes]; 4]; 2],
        }

        impl $name {
            pub fn new(seed: u64) -> Option<Self> {
                let state = Xoshiro256PlusPlus::seed_from_u64(seed).random();
                $detected.then_some(Self { state })
            }

            /// `out` must be a multiple of two registers.
            pub fn fill<T: Output>(&mut self, out: &mut [T]) {
                assert!(size_of_val(out).is_multiple_of(16 * $lanes));
                // SAFETY: `new` found the features.
                unsafe { self.fill_registers(out) }
            }

            #[target_feature(enable = $features)]
            fn fill_registers<T: Output>(&mut self, out: &mut [T]) {
                let [mut first, mut second]: [[$register; 4]; 2] = bytemuck::cast(self.state);
                for values in out.chunks_exact_mut(16 * $lanes / size_of::<T>()) {
                    // SAFETY: this function has the features.
                    unsafe { store(&[Self::step(&mut first), Self::step(&mut second)], values) };
                }
                self.state = bytemuck::cast([first, second]);
            }

            #[inline]
            #[target_feature(enable = $features)]
            fn step(state: &mut [$register; 4]) -> $register {
                let [s0, s1, s2, s3] = *state;
                let (even, odd, sum) = ($xor(s0, s2), $xor(s1, s3), $add(s0, s3));
                let rotated = $or($left::<45>(odd), $right::<19>(odd));
                *state = [$xor(s0, odd), $xor(s1, even), $xor(even, $left::<17>(s1)), rotated];
                $add($or($left::<23>(sum), $right::<41>(sum)), s0)
            }

            /// Checks each lane, and the vector float conversions, against `rand`'s xoshiro256++.
            fn check() -> Result<()> {
                let Some(start) = Self::new(1) else { return Ok(()) };
                let (mut words, mut wide, mut narrow) = ([0u64; 800], [0f64; 800], [0f32; 1600]);
                start.clone().fill(&mut words);
                start.clone().fill(&mut wide);
                start.clone().fill(&mut narrow);
                for lane in 0..2 * $lanes {
                    let seed = start.state[lane / $lanes].map(|word| word[lane % $lanes]);
                    let mut reference = Xoshiro256PlusPlus::from_seed(bytemuck::cast(seed));
                    for index in (lane..words.len()).step_by(2 * $lanes) {
                        let floats = (reference.clone().random(), reference.clone().random());
                        ensure!(
                            (wide[index], narrow[2 * index + 1]) == floats
                                && words[index] == reference.next_u64(),
                            "xoshiro256++ on {} differs from rand's at {index}",
                            $features
                        );
                    }
                }
                Ok(())
            }
        }
    };
}

at_width!(
    XoshiroAvx2, 4, __m256i, "avx2", is_x86_feature_detected!("avx2"),
    _mm256_add_epi64 _mm256_xor_si256 _mm256_or_si256 _mm256_slli_epi64 _mm256_srli_epi64
);
at_width!(
    XoshiroAvx512, 8, __m512i, "avx512f,avx512dq", has_avx512(),
    _mm512_add_epi64 _mm512_xor_si512 _mm512_or_si512 _mm512_slli_epi64 _mm512_srli_epi64
);

pub fn check() -> Result<()> {
    XoshiroAvx2::check()?;
    XoshiroAvx512::check()
}
