//! Peers that are written or loaded here.

pub mod mkl;
#[cfg(target_arch = "x86_64")]
pub mod philox_avx2;
#[cfg(target_arch = "x86_64")]
pub mod xoshiro_avx2;

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

use anyhow::Result;
use bytemuck::Pod;

/// Philox4x32-10 at key 0 and counter 0, from Random123's known answers.
const PHILOX_AT_ZERO: [u32; 4] = [0x6627_e8d5, 0xe169_c58d, 0xbc57_ac4c, 0x9b00_dbd8];

/// Checks the peers that are written here against their known answers.
pub fn check() -> Result<()> {
    #[cfg(target_arch = "x86_64")]
    {
        philox_avx2::check()?;
        xoshiro_avx2::check()?;
    }
    Ok(())
}

/// A type that random bits of its own size are turned into, by the rules of `Standard`.
pub trait Output: Pod {
    fn convert_in_place(_: &mut [Self]) {}

    /// # Safety
    ///
    /// The CPU must have AVX2.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    unsafe fn convert(bits: __m256i) -> __m256i {
        bits
    }
}

impl Output for u32 {}
impl Output for u64 {}

impl Output for f32 {
    fn convert_in_place(values: &mut [Self]) {
        values.iter_mut().for_each(|value| *value = (value.to_bits() >> 8) as f32 / 16_777_216.0);
    }

    #[cfg(target_arch = "x86_64")]
    #[inline]
    #[target_feature(enable = "avx2")]
    unsafe fn convert(bits: __m256i) -> __m256i {
        let top = _mm256_cvtepi32_ps(_mm256_srli_epi32::<8>(bits));
        _mm256_castps_si256(_mm256_mul_ps(top, _mm256_set1_ps(1.0 / 16_777_216.0)))
    }
}

impl Output for f64 {
    fn convert_in_place(values: &mut [Self]) {
        let scale = 1.0 / (1u64 << 53) as f64;
        values.iter_mut().for_each(|value| *value = (value.to_bits() >> 11) as f64 * scale);
    }

    /// The top 52 bits as a float in [1, 2), less 1 or the float before 1 by the 53rd.
    #[cfg(target_arch = "x86_64")]
    #[inline]
    #[target_feature(enable = "avx2")]
    unsafe fn convert(bits: __m256i) -> __m256i {
        let one = _mm256_set1_pd(1.0);
        let top = _mm256_or_pd(_mm256_castsi256_pd(_mm256_srli_epi64::<12>(bits)), one);
        let last_bit = _mm256_castsi256_pd(_mm256_slli_epi64::<52>(bits));
        let offset = _mm256_blendv_pd(one, _mm256_set1_pd(1f64.next_down()), last_bit);
        _mm256_castpd_si256(_mm256_sub_pd(top, offset))
    }
}

/// Converts registers and writes them to `out`.
#[cfg(target_arch = "x86_64")]
#[inline]
#[target_feature(enable = "avx2")]
fn store<T: Output>(registers: &[__m256i], out: &mut [T]) {
    let out: &mut [u8] = bytemuck::cast_slice_mut(out);
    for (&bits, slot) in registers.iter().zip(out.as_chunks_mut::<32>().0) {
        // SAFETY: this function has AVX2.
        *slot = bytemuck::cast(unsafe { T::convert(bits) });
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_peers_give_their_known_answers() {
        super::check().unwrap();
    }
}
