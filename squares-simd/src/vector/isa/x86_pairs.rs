//! Pairs from a table, for AVX2 and AVX-512.
//!
//! One plain load fetches each pair. That avoids gathers, which are slower on AMD's Zen 3 and Zen 5,
//! and on those Intel CPUs that have the microcode against Downfall.

use core::arch::x86_64::*;

/// The firsts and the seconds of the pairs of lanes `first` to `first + 7`.
///
/// # Safety
///
/// The CPU must have AVX2.
#[inline(always)]
pub(super) unsafe fn eight_of_32<'a>(
    pair: &impl Fn(usize) -> &'a [u32; 2],
    first: usize,
) -> [__m256i; 2] {
    // SAFETY: each load is of one pair, and the caller vouches for the CPU.
    unsafe {
        macro_rules! two {
            ($lane:literal) => {{
                let a = pair(first + $lane).as_ptr().cast::<f64>().read_unaligned();
                let b = pair(first + $lane + 1).as_ptr().cast::<f64>().read_unaligned();
                _mm_set_pd(b, a)
            }};
        }
        let a = _mm256_castpd_ps(_mm256_set_m128d(two!(4), two!(0)));
        let b = _mm256_castpd_ps(_mm256_set_m128d(two!(6), two!(2)));
        [
            _mm256_castps_si256(_mm256_shuffle_ps::<0b10_00_10_00>(a, b)),
            _mm256_castps_si256(_mm256_shuffle_ps::<0b11_01_11_01>(a, b)),
        ]
    }
}

/// The pairs of lanes `first` and `first + 2`.
///
/// # Safety
///
/// The CPU must have AVX2.
#[inline(always)]
pub(super) unsafe fn two_of_64<'a>(pair: &impl Fn(usize) -> &'a [u64; 2], first: usize) -> __m256i {
    // SAFETY: each load is of one pair, and the caller vouches for the CPU.
    unsafe {
        let low = _mm_loadu_si128(pair(first).as_ptr().cast());
        _mm256_set_m128i(_mm_loadu_si128(pair(first + 2).as_ptr().cast()), low)
    }
}
