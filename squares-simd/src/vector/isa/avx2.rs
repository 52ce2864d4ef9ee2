//! AVX2: eight lanes, with words kept as separate halves.
//!
//! There is no 64-bit multiply, but a round does not need one. For x = h·2³² + l,
//! swap(x)² = h² + (2·h·l << 32): a widening multiply for each four lanes, and one 32-bit multiply
//! for all eight. That is 11 instructions for eight lanes.
//!
//! Shuffles are cheap only within each 128-bit half of a register, so a `V64`'s first register holds
//! lanes 0, 1, 4 and 5 of a `V32`, and its second holds lanes 2, 3, 6 and 7.

use core::arch::x86_64::*;
use core::mem::MaybeUninit;

use super::interface::{Bytes, Isa, Kernel, LaneOrder};
use super::x86_bytes;
use super::x86_pairs::{eight_of_32, two_of_64};

type V32 = __m256i;
type V64 = [__m256i; 2];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Avx2(());

#[derive(Clone, Copy)]
pub(crate) struct Halves {
    high: V32,
    low: V32,
}

/// Hides where a value came from. LLVM would otherwise put the 64-bit multiply back together, and
/// trade each shuffle for several.
#[inline]
#[target_feature(enable = "avx2")]
fn opaque(value: __m256i) -> __m256i {
    in_register!("/* {0} */", ymm_reg, value)
}

macro_rules! on_f32 {
    ($function:expr, $($register:expr),*) => {
        _mm256_castps_si256($function($(_mm256_castsi256_ps($register)),*))
    };
}

macro_rules! on_f64 {
    ($function:expr, $($block:expr),*) => {[
        _mm256_castpd_si256($function($(_mm256_castsi256_pd($block[0])),*)),
        _mm256_castpd_si256($function($(_mm256_castsi256_pd($block[1])),*)),
    ]};
}

impl Isa for Avx2 {
    const NAME: &str = "avx2";
    const LANES: usize = 8;

    type V32 = V32;
    type V64 = V64;
    type Word = Halves;

    requires!(is_x86_feature_detected: "avx", "avx2");

    #[inline(always)]
    fn load64(self, from: &[u64], order: LaneOrder) -> V64 {
        let from: *const __m128i = from[..Self::LANES].as_ptr().cast();
        let (second, third) = if order == LaneOrder::Of64 { (1, 2) } else { (2, 1) };
        // SAFETY: the slice holds these four pairs, and the loads need no alignment.
        unsafe {
            [
                _mm256_loadu2_m128i(from.add(second), from),
                _mm256_loadu2_m128i(from.add(3), from.add(third)),
            ]
        }
    }

    #[inline(always)]
    fn to_order_of_64(self, lanes: u32) -> u32 {
        (lanes & 0b1100_0011) | (lanes & 0b0000_1100) << 2 | (lanes & 0b0011_0000) >> 2
    }

    #[inline(always)]
    fn pairs32<'a>(self, pair: impl Fn(usize) -> &'a [u32; 2]) -> [V32; 2] {
        // SAFETY: each load is of one pair, and `self` is proof of the CPU's support.
        unsafe { eight_of_32(&pair, 0) }
    }

    #[inline(always)]
    fn pairs64<'a>(self, pair: impl Fn(usize) -> &'a [u64; 2]) -> [V64; 2] {
        // SAFETY: each load is of one pair, and `self` is proof of the CPU's support.
        unsafe {
            let even = [two_of_64(&pair, 0), two_of_64(&pair, 4)];
            let odd = [two_of_64(&pair, 1), two_of_64(&pair, 5)];
            [both!(_mm256_unpacklo_epi64, even, odd), both!(_mm256_unpackhi_epi64, even, odd)]
        }
    }

    operations! {
        fn splat32(self, value: u32) -> V32 { _mm256_set1_epi32(value as i32) }
        fn splat64(self, value: u64) -> V64 { [_mm256_set1_epi64x(value as i64); 2] }
        fn join(self, low: V32, high: V32) -> V64 {
            [_mm256_unpacklo_epi32(low, high), _mm256_unpackhi_epi32(low, high)]
        }
        fn word(self, block: V64) -> Halves {
            Halves {
                high: opaque(on_f32!(_mm256_shuffle_ps::<0b11_01_11_01>, block[0], block[1])),
                low: opaque(on_f32!(_mm256_shuffle_ps::<0b10_00_10_00>, block[0], block[1])),
            }
        }
        fn whole(self, word: Halves) -> V64 { self.join(word.low, word.high) }
        fn high(self, word: Halves) -> V32 { word.high }
        fn low(self, word: Halves) -> V32 { word.low }

        fn round(self, x: Halves, addend: V64) -> Halves {
            let sum = self.add64(self.mul_wide(x.high, x.high), addend);
            let cross = _mm256_mullo_epi32(x.high, opaque(self.add32(x.low, x.low)));
            let sum = self.word(sum);
            Halves { high: self.add32(sum.high, cross), low: sum.low }
        }
        fn xor_high(self, d: Halves, e: Halves) -> Halves {
            Halves { high: d.high, low: _mm256_xor_si256(d.low, e.high) }
        }

        fn add32(self, a: V32, b: V32) -> V32 { _mm256_add_epi32(a, b) }
        fn and32(self, a: V32, b: V32) -> V32 { _mm256_and_si256(a, b) }
        fn or32(self, a: V32, b: V32) -> V32 { _mm256_or_si256(a, b) }
        fn less_u32(self, a: V32, b: V32) -> u32 {
            // The only comparison is signed.
            let sign = self.splat32(1 << 31);
            let less = _mm256_cmpgt_epi32(self.add32(b, sign), self.add32(a, sign));
            _mm256_movemask_ps(_mm256_castsi256_ps(less)) as u32
        }
        fn add64(self, a: V64, b: V64) -> V64 { both!(_mm256_add_epi64, a, b) }
        fn and64(self, a: V64, b: V64) -> V64 { both!(_mm256_and_si256, a, b) }
        fn or64(self, a: V64, b: V64) -> V64 { both!(_mm256_or_si256, a, b) }
        fn mul64(self, a: V64, b: V64) -> V64 {
            let lows = both!(_mm256_mul_epu32, a, b);
            let (a, b) = (self.word(a), self.word(b));
            let cross =
                self.add32(_mm256_mullo_epi32(a.high, b.low), _mm256_mullo_epi32(a.low, b.high));
            self.add64(lows, self.join(self.splat32(0), cross))
        }
        fn mul_wide(self, a: V32, b: V32) -> V64 {
            let (a, b) = (both!(opaque, self.join(a, a)), both!(opaque, self.join(b, b)));
            both!(_mm256_mul_epu32, a, b)
        }
        fn shift_down_32(self, a: V64) -> V64 { both!(_mm256_srli_epi64::<32>, a) }
        fn add_looked_up(self, a: Bytes, table: &[u8; 16], index: Bytes, modulus: u8) -> Bytes {
            x86_bytes::add_looked_up(a, table, index, modulus)
        }

        fn unit_f32(self, bits: V32) -> V32 {
            let top = _mm256_castps_si256(_mm256_cvtepi32_ps(_mm256_srli_epi32::<8>(bits)));
            self.mul_f32(top, self.splat32((1.0 / (1 << 24) as f32).to_bits()))
        }
        fn add_f32(self, a: V32, b: V32) -> V32 { on_f32!(_mm256_add_ps, a, b) }
        fn mul_f32(self, a: V32, b: V32) -> V32 { on_f32!(_mm256_mul_ps, a, b) }
        fn at_least_f32(self, a: V32, b: V32) -> u32 {
            let mask = on_f32!(_mm256_cmp_ps::<_CMP_GE_OQ>, a, b);
            _mm256_movemask_ps(_mm256_castsi256_ps(mask)) as u32
        }
        fn below_or_f32(self, a: V32, limit: V32, otherwise: V32) -> V32 {
            on_f32!(_mm256_blendv_ps, otherwise, a, on_f32!(_mm256_cmp_ps::<_CMP_LT_OQ>, a, limit))
        }
        fn unit_f64(self, bits: Halves) -> V64 {
            // There is no conversion from 64 bits. As the low bits of these two floats, the halves
            // count in 2^-32 and 2^-64, and both additions are exact.
            const HIGH_BASE: f64 = (1 << 20) as f64;
            const LOW_BASE: f64 = 1.0 / (1 << 12) as f64;
            let high = self.join(bits.high, self.splat32((HIGH_BASE.to_bits() >> 32) as u32));
            let low = self.and32(bits.low, self.splat32(u32::MAX << 11));
            let low = self.join(low, self.splat32((LOW_BASE.to_bits() >> 32) as u32));
            self.add_f64(self.add_f64(high, self.splat64((-HIGH_BASE - LOW_BASE).to_bits())), low)
        }
        fn add_f64(self, a: V64, b: V64) -> V64 { on_f64!(_mm256_add_pd, a, b) }
        fn mul_f64(self, a: V64, b: V64) -> V64 { on_f64!(_mm256_mul_pd, a, b) }
        fn at_least_f64(self, a: V64, b: V64) -> u32 {
            let mask = both!(opaque, on_f64!(_mm256_cmp_pd::<_CMP_GE_OQ>, a, b));
            let mask = both!(_mm256_castsi256_pd, mask);
            (_mm256_movemask_pd(mask[0]) | _mm256_movemask_pd(mask[1]) << 4) as u32
        }
        fn below_or_f64(self, a: V64, limit: V64, otherwise: V64) -> V64 {
            let below = on_f64!(_mm256_cmp_pd::<_CMP_LT_OQ>, a, limit);
            on_f64!(_mm256_blendv_pd, otherwise, a, below)
        }
    }
}
