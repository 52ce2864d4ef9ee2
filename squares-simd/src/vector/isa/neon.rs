//! NEON: four lanes, with words kept as separate halves.
//!
//! For x = h·2³² + l, swap(x)² = h² + (2·h·l << 32). Both multiplies add as they go, so a round is
//! two `umlal`, two `uzp`, one `add` and one `mla`.

use core::arch::aarch64::*;
use core::mem::{MaybeUninit, transmute};

use super::interface::{Bytes, Isa, Kernel};

type V32 = uint32x4_t;
type V64 = [uint64x2_t; 2];

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Neon(());

#[derive(Clone, Copy)]
pub(crate) struct Halves {
    high: V32,
    low: V32,
}

/// Hides where a value came from. LLVM would otherwise put the 64-bit multiply back together,
/// which it can only do in the scalar registers.
#[inline(always)]
fn opaque(value: V32) -> V32 {
    in_register!("/* {0:v} */", vreg, value)
}

impl Neon {
    operations! {
        fn lane_bits(self, mask: V32) -> u32 {
            let weights = vcombine_u32(vcreate_u32(2 << 32 | 1), vcreate_u32(8 << 32 | 4));
            vaddvq_u32(vandq_u32(mask, weights))
        }
        fn add_wide_product(self, sum: V64, a: V32, b: V32) -> V64 {
            [vmlal_u32(sum[0], vget_low_u32(a), vget_low_u32(b)), vmlal_high_u32(sum[1], a, b)]
        }
    }
}

impl Isa for Neon {
    const NAME: &str = "neon";
    const LANES: usize = 4;

    type V32 = V32;
    type V64 = V64;
    type Word = Halves;

    requires!(is_aarch64_feature_detected: "neon");

    #[inline(always)]
    fn pairs32<'a>(self, pair: impl Fn(usize) -> &'a [u32; 2]) -> [V32; 2] {
        // SAFETY: each load is of one pair, and `self` is proof of the CPU's support.
        unsafe {
            let low = vld1_u32(pair(0).as_ptr());
            let first = vcombine_u32(low, vld1_u32(pair(1).as_ptr()));
            let low = vld1_u32(pair(2).as_ptr());
            let second = vcombine_u32(low, vld1_u32(pair(3).as_ptr()));
            [vuzp1q_u32(first, second), vuzp2q_u32(first, second)]
        }
    }

    #[inline(always)]
    fn pairs64<'a>(self, pair: impl Fn(usize) -> &'a [u64; 2]) -> [V64; 2] {
        // SAFETY: each load is of one pair, and `self` is proof of the CPU's support.
        unsafe {
            let even = both!(vld1q_u64, [pair(0).as_ptr(), pair(2).as_ptr()]);
            let odd = both!(vld1q_u64, [pair(1).as_ptr(), pair(3).as_ptr()]);
            [both!(vzip1q_u64, even, odd), both!(vzip2q_u64, even, odd)]
        }
    }

    operations! {
        fn splat32(self, value: u32) -> V32 { vdupq_n_u32(value) }
        fn splat64(self, value: u64) -> V64 { [vdupq_n_u64(value); 2] }
        fn join(self, low: V32, high: V32) -> V64 {
            both!(vreinterpretq_u64_u32, [vzip1q_u32(low, high), vzip2q_u32(low, high)])
        }
        fn word(self, block: V64) -> Halves {
            let [first, second] = both!(vreinterpretq_u32_u64, block);
            Halves { high: opaque(vuzp2q_u32(first, second)), low: opaque(vuzp1q_u32(first, second)) }
        }
        fn whole(self, word: Halves) -> V64 { self.join(word.low, word.high) }
        fn high(self, word: Halves) -> V32 { word.high }
        fn low(self, word: Halves) -> V32 { word.low }

        fn round(self, x: Halves, addend: V64) -> Halves {
            let sum = self.word(self.add_wide_product(addend, x.high, x.high));
            let high = vmlaq_u32(sum.high, x.high, opaque(self.add32(x.low, x.low)));
            Halves { high, low: sum.low }
        }
        fn xor_high(self, d: Halves, e: Halves) -> Halves {
            Halves { high: d.high, low: veorq_u32(d.low, e.high) }
        }

        fn add32(self, a: V32, b: V32) -> V32 { vaddq_u32(a, b) }
        fn and32(self, a: V32, b: V32) -> V32 { vandq_u32(a, b) }
        fn or32(self, a: V32, b: V32) -> V32 { vorrq_u32(a, b) }
        fn less_u32(self, a: V32, b: V32) -> u32 { self.lane_bits(vcltq_u32(a, b)) }
        fn add64(self, a: V64, b: V64) -> V64 { both!(vaddq_u64, a, b) }
        fn and64(self, a: V64, b: V64) -> V64 { both!(vandq_u64, a, b) }
        fn or64(self, a: V64, b: V64) -> V64 { both!(vorrq_u64, a, b) }
        fn mul64(self, a: V64, b: V64) -> V64 {
            let (a, b) = (self.word(a), self.word(b));
            let cross = vmlaq_u32(vmulq_u32(a.high, b.low), a.low, b.high);
            self.add_wide_product(self.join(self.splat32(0), cross), a.low, b.low)
        }
        fn mul_wide(self, a: V32, b: V32) -> V64 { self.add_wide_product(self.splat64(0), a, b) }
        fn shift_down_32(self, a: V64) -> V64 { both!(vshrq_n_u64::<32>, a) }
        fn add_looked_up(self, a: Bytes, table: &[u8; 16], index: Bytes, modulus: u8) -> Bytes {
            let [a, index] = transmute::<[Bytes; 2], [[uint8x16_t; 2]; 2]>([a, index]);
            let sum = both!(vaddq_u8, a, both!(vqtbl1q_u8, [vld1q_u8(table.as_ptr()); 2], index));
            transmute(both!(vminq_u8, sum, both!(vsubq_u8, sum, [vdupq_n_u8(modulus); 2])))
        }

        fn unit_f32(self, bits: V32) -> V32 {
            vreinterpretq_u32_f32(vcvtq_n_f32_u32::<24>(vshrq_n_u32::<8>(bits)))
        }
        fn add_f32(self, a: V32, b: V32) -> V32 {
            vreinterpretq_u32_f32(vaddq_f32(vreinterpretq_f32_u32(a), vreinterpretq_f32_u32(b)))
        }
        fn mul_f32(self, a: V32, b: V32) -> V32 {
            vreinterpretq_u32_f32(vmulq_f32(vreinterpretq_f32_u32(a), vreinterpretq_f32_u32(b)))
        }
        fn at_least_f32(self, a: V32, b: V32) -> u32 {
            self.lane_bits(vcgeq_f32(vreinterpretq_f32_u32(a), vreinterpretq_f32_u32(b)))
        }
        fn below_or_f32(self, a: V32, limit: V32, otherwise: V32) -> V32 {
            vbslq_u32(vcltq_f32(vreinterpretq_f32_u32(a), vreinterpretq_f32_u32(limit)), a, otherwise)
        }
        fn unit_f64(self, bits: Halves) -> V64 {
            let top = both!(vshrq_n_u64::<11>, self.whole(bits));
            both!(vreinterpretq_u64_f64, both!(vcvtq_n_f64_u64::<53>, top))
        }
        fn add_f64(self, a: V64, b: V64) -> V64 {
            let (a, b) = (both!(vreinterpretq_f64_u64, a), both!(vreinterpretq_f64_u64, b));
            both!(vreinterpretq_u64_f64, both!(vaddq_f64, a, b))
        }
        fn mul_f64(self, a: V64, b: V64) -> V64 {
            let (a, b) = (both!(vreinterpretq_f64_u64, a), both!(vreinterpretq_f64_u64, b));
            both!(vreinterpretq_u64_f64, both!(vmulq_f64, a, b))
        }
        fn at_least_f64(self, a: V64, b: V64) -> u32 {
            let (a, b) = (both!(vreinterpretq_f64_u64, a), both!(vreinterpretq_f64_u64, b));
            self.lane_bits(self.word(both!(vcgeq_f64, a, b)).low)
        }
        fn below_or_f64(self, a: V64, limit: V64, otherwise: V64) -> V64 {
            let floats = both!(vreinterpretq_f64_u64, a);
            let below = both!(vcltq_f64, floats, both!(vreinterpretq_f64_u64, limit));
            [vbslq_u64(below[0], a[0], otherwise[0]), vbslq_u64(below[1], a[1], otherwise[1])]
        }
    }
}
