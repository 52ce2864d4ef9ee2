//! AVX-512: sixteen lanes, in two registers of eight whole words.
//!
//! With a 64-bit multiply, a round is three instructions. Even where that multiply is three
//! micro-operations, this beats keeping the halves apart.

use core::arch::x86_64::*;
use core::mem::MaybeUninit;

use super::interface::{Bytes, Isa, Kernel};
use super::x86_bytes;
use super::x86_pairs::{eight_of_32, two_of_64};

type V32 = __m512i;
type V64 = [__m512i; 2];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Avx512(());

/// Squares in place, because on some Intel cores this multiply waits for the old value of its
/// destination.
#[inline]
#[target_feature(enable = "avx512f,avx512dq")]
fn square(value: __m512i) -> __m512i {
    if cfg!(miri) {
        return _mm512_mullo_epi64(value, value);
    }
    in_register!("vpmullq {0}, {0}, {0}", zmm_reg, value)
}

/// The low half (`half` = 0) or the high half (1) of each word.
#[inline]
#[target_feature(enable = "avx512f")]
fn pick_halves(block: V64, half: i32) -> V32 {
    let even = _mm512_setr_epi32(0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30);
    _mm512_permutex2var_epi32(block[0], _mm512_add_epi32(even, _mm512_set1_epi32(half)), block[1])
}

#[inline]
#[target_feature(enable = "avx512f")]
fn concatenate(first: __m256i, second: __m256i) -> __m512i {
    _mm512_inserti64x4::<1>(_mm512_castsi256_si512(first), second)
}

impl Isa for Avx512 {
    const NAME: &str = "avx512";
    const LANES: usize = 16;

    type V32 = V32;
    type V64 = V64;
    type Word = V64;

    // The compiler takes the first four as given wherever it has AVX-512.
    requires!(is_x86_feature_detected: "avx", "avx2", "fma", "f16c", "avx512f", "avx512dq");

    /// The start is a chain of 64-bit multiplies, each of which takes 3 cycles on AMD's cores and 15
    /// on Intel's. Only AMD's have SSE4a.
    #[cfg(feature = "std")]
    #[inline]
    fn starts_quickly(self) -> bool {
        std::arch::is_x86_feature_detected!("sse4a")
    }

    #[inline(always)]
    fn pairs32<'a>(self, pair: impl Fn(usize) -> &'a [u32; 2]) -> [V32; 2] {
        // SAFETY: each load is of one pair, and `self` is proof of the CPU's support.
        unsafe { both!(concatenate, eight_of_32(&pair, 0), eight_of_32(&pair, 8)) }
    }

    #[inline(always)]
    fn pairs64<'a>(self, pair: impl Fn(usize) -> &'a [u64; 2]) -> [V64; 2] {
        // SAFETY: each load is of one pair, and `self` is proof of the CPU's support.
        unsafe {
            macro_rules! four {
                ($first:literal) => {
                    concatenate(two_of_64(&pair, $first), two_of_64(&pair, $first + 4))
                };
            }
            let (even, odd) = ([four!(0), four!(8)], [four!(1), four!(9)]);
            [both!(_mm512_unpacklo_epi64, even, odd), both!(_mm512_unpackhi_epi64, even, odd)]
        }
    }

    operations! {
        fn splat32(self, value: u32) -> V32 { _mm512_set1_epi32(value as i32) }
        fn splat64(self, value: u64) -> V64 { [_mm512_set1_epi64(value as i64); 2] }
        fn join(self, low: V32, high: V32) -> V64 {
            let first = _mm512_setr_epi32(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
            let second = self.add32(first, self.splat32(8));
            [_mm512_permutex2var_epi32(low, first, high), _mm512_permutex2var_epi32(low, second, high)]
        }
        fn word(self, block: V64) -> V64 { block }
        fn whole(self, word: V64) -> V64 { word }
        fn high(self, word: V64) -> V32 { pick_halves(word, 1) }
        fn low(self, word: V64) -> V32 { pick_halves(word, 0) }

        fn round(self, x: V64, addend: V64) -> V64 {
            // A shuffle, not a rotation, which on some Intel cores takes the multiplier's only port.
            let swapped = both!(_mm512_shuffle_epi32::<_MM_PERM_CDAB>, x);
            self.add64(both!(square, swapped), addend)
        }
        fn xor_high(self, d: V64, e: V64) -> V64 {
            let high = self.shift_down_32(e);
            both!(_mm512_xor_si512, d, high)
        }

        fn add32(self, a: V32, b: V32) -> V32 { _mm512_add_epi32(a, b) }
        fn and32(self, a: V32, b: V32) -> V32 { _mm512_and_si512(a, b) }
        fn or32(self, a: V32, b: V32) -> V32 { _mm512_or_si512(a, b) }
        fn less_u32(self, a: V32, b: V32) -> u32 { _mm512_cmplt_epu32_mask(a, b).into() }
        fn add64(self, a: V64, b: V64) -> V64 { both!(_mm512_add_epi64, a, b) }
        fn and64(self, a: V64, b: V64) -> V64 { both!(_mm512_and_si512, a, b) }
        fn or64(self, a: V64, b: V64) -> V64 { both!(_mm512_or_si512, a, b) }
        fn mul64(self, a: V64, b: V64) -> V64 { both!(_mm512_mullo_epi64, a, b) }
        fn mul_wide(self, a: V32, b: V32) -> V64 {
            let (a, b) = (self.join(a, a), self.join(b, b));
            both!(_mm512_mul_epu32, a, b)
        }
        fn shift_down_32(self, a: V64) -> V64 { both!(_mm512_srli_epi64::<32>, a) }
        fn add_looked_up(self, a: Bytes, table: &[u8; 16], index: Bytes, modulus: u8) -> Bytes {
            x86_bytes::add_looked_up(a, table, index, modulus)
        }

        fn unit_f32(self, bits: V32) -> V32 {
            let top = _mm512_castps_si512(_mm512_cvtepi32_ps(_mm512_srli_epi32::<8>(bits)));
            self.mul_f32(top, self.splat32((1.0 / (1 << 24) as f32).to_bits()))
        }
        fn add_f32(self, a: V32, b: V32) -> V32 {
            _mm512_castps_si512(_mm512_add_ps(_mm512_castsi512_ps(a), _mm512_castsi512_ps(b)))
        }
        fn mul_f32(self, a: V32, b: V32) -> V32 {
            _mm512_castps_si512(_mm512_mul_ps(_mm512_castsi512_ps(a), _mm512_castsi512_ps(b)))
        }
        fn at_least_f32(self, a: V32, b: V32) -> u32 {
            _mm512_cmp_ps_mask::<_CMP_GE_OQ>(_mm512_castsi512_ps(a), _mm512_castsi512_ps(b)).into()
        }
        fn below_or_f32(self, a: V32, limit: V32, otherwise: V32) -> V32 {
            _mm512_mask_blend_epi32(self.at_least_f32(a, limit) as u16, a, otherwise)
        }
        fn unit_f64(self, bits: V64) -> V64 {
            let top = both!(_mm512_srli_epi64::<11>, bits);
            let top = both!(_mm512_cvtepi64_pd, top);
            let scale = self.splat64((1.0 / (1u64 << 53) as f64).to_bits());
            self.mul_f64(both!(_mm512_castpd_si512, top), scale)
        }
        fn add_f64(self, a: V64, b: V64) -> V64 {
            let (a, b) = (both!(_mm512_castsi512_pd, a), both!(_mm512_castsi512_pd, b));
            both!(_mm512_castpd_si512, both!(_mm512_add_pd, a, b))
        }
        fn mul_f64(self, a: V64, b: V64) -> V64 {
            let (a, b) = (both!(_mm512_castsi512_pd, a), both!(_mm512_castsi512_pd, b));
            both!(_mm512_castpd_si512, both!(_mm512_mul_pd, a, b))
        }
        fn at_least_f64(self, a: V64, b: V64) -> u32 {
            let (a, b) = (both!(_mm512_castsi512_pd, a), both!(_mm512_castsi512_pd, b));
            let [first, second] = both!(_mm512_cmp_pd_mask::<_CMP_GE_OQ>, a, b);
            u32::from(first) | u32::from(second) << 8
        }
        fn below_or_f64(self, a: V64, limit: V64, otherwise: V64) -> V64 {
            let reached = self.at_least_f64(a, limit);
            [
                _mm512_mask_blend_epi64(reached as u8, a[0], otherwise[0]),
                _mm512_mask_blend_epi64((reached >> 8) as u8, a[1], otherwise[1]),
            ]
        }
    }
}
