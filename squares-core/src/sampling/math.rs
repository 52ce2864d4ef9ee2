//! The functions that the methods need beyond `+ - * /`, built from those alone.
//!
//! All but `sqrt` and `normal_tail` are free of branches and of conversions that some instruction
//! sets lack, so that loops over them are vectorised. Their bits define values, and never change.

use core::f64::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};
use core::ops::{Add, Mul};

const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const ONE: u64 = 1f64.to_bits();
/// A sum with this has no fraction, and holds the other term in its low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// The larger, or `least` for a NaN. Unlike `max`, it is one instruction.
#[inline(always)]
pub(crate) fn at_least(x: f64, least: f64) -> f64 {
    if x > least { x } else { least }
}

/// The smaller, or `most` for a NaN.
#[inline(always)]
pub fn at_most(x: f64, most: f64) -> f64 {
    if x < most { x } else { most }
}

/// An `if` that stays without a branch for a single value too, where a random condition would be
/// mispredicted.
#[inline(always)]
pub(crate) fn select(condition: bool, a: f64, b: f64) -> f64 {
    f64::from_bits(core::hint::select_unpredictable(condition, a.to_bits(), b.to_bits()))
}

/// The nearest whole number to an `x` within ±2⁵¹, as a float and in two's complement.
#[inline(always)]
pub(crate) const fn round(x: f64) -> (f64, u64) {
    let sum = x + ROUNDER;
    (sum - ROUNDER, sum.to_bits().wrapping_sub(ROUNDER.to_bits()))
}

/// The polynomial with these coefficients, from the constant up. Taking them in pairs halves the
/// chain of operations that wait for each other.
#[inline(always)]
pub(crate) fn polynomial<F, const N: usize>(x: F, coefficients: [F; N]) -> F
where
    F: Copy + Add<Output = F> + Mul<Output = F>,
{
    let (mut power, square) = ((N - 1) / 2 * 2, x * x);
    let mut sum = coefficients[power];
    if power + 1 < N {
        sum = sum + coefficients[power + 1] * x;
    }
    while power > 0 {
        power -= 2;
        sum = sum * square + (coefficients[power] + coefficients[power + 1] * x);
    }
    sum
}

/// An `exponent` and an `s` within ±0.172, for which ln x = `exponent` ln 2 + 2 artanh s.
#[inline(always)]
const fn reduce(x: f64) -> (f64, f64) {
    // x = m · 2^exponent, with m within a factor √2 of 1.
    let shifted = x.to_bits().wrapping_add(ONE - FRAC_1_SQRT_2.to_bits() - 1);
    let biased = f64::from_bits(ROUNDER.to_bits() | shifted >> FRACTION_BITS);
    let m = f64::from_bits((shifted & ((1 << FRACTION_BITS) - 1)) + FRAC_1_SQRT_2.to_bits() + 1);
    (biased - (ROUNDER + (ONE >> FRACTION_BITS) as f64), (m - 1.0) / (m + 1.0))
}

/// The natural logarithm of a positive normal number, within 3 ulp.
#[inline(always)]
pub fn ln(x: f64) -> f64 {
    // A Chebyshev fit of (2 artanh s − 2s) / s³, in s².
    const FIT: [f64; 7] = [
        0.666666666666667,
        0.3999999999989889,
        0.28571428626253836,
        0.22222211089379496,
        0.1818289243253687,
        0.15331611722055008,
        0.14617807153417325,
    ];
    let (exponent, s) = reduce(x);
    exponent * LN_2 + (2.0 * s + s * (s * s) * polynomial(s * s, FIT))
}

/// The same by its series, which is slower. The ziggurats' tables and slow paths are defined by it.
pub(crate) const fn ln_by_series(x: f64) -> f64 {
    let (exponent, s) = reduce(x);
    // artanh s = s + s³/3 + s⁵/5 + …, whose terms past s²¹ are below 2⁻⁶⁰ of the sum.
    let mut series = 0.0;
    let mut power = 21;
    while power > 1 {
        series = (series + 1.0 / power as f64) * (s * s);
        power -= 2;
    }
    exponent * LN_2 + 2.0 * (s + s * series)
}

/// ln(a / b) for numbers from 2⁻⁵⁰⁰ to 2⁵⁰⁰, within 4 ulp. It takes one division.
#[inline(always)]
pub(crate) fn ln_ratio(a: f64, b: f64) -> f64 {
    // As in `ln`, for an s within ±0.201.
    const FIT: [f64; 7] = [
        0.6666666666666696,
        0.3999999999929388,
        0.2857142884986201,
        0.2222218112856853,
        0.18184697986234472,
        0.1528157284825945,
        0.15137730825316933,
    ];
    // The bits of a float are its logarithm to within 0.09, so b moves to within a factor 1.51 of a.
    let biased =
        a.to_bits().wrapping_sub(b.to_bits()).wrapping_add(ONE + (1 << 51)) >> FRACTION_BITS;
    let near = f64::from_bits(b.to_bits().wrapping_add(biased << FRACTION_BITS).wrapping_sub(ONE));
    let exponent =
        f64::from_bits(ROUNDER.to_bits() | biased) - (ROUNDER + (ONE >> FRACTION_BITS) as f64);
    let s = (a - near) / (a + near);
    exponent * LN_2 + (2.0 * s + s * (s * s) * polynomial(s * s, FIT))
}

/// ln(1 + x) for x above −1, within 4 ulp.
#[inline(always)]
pub fn ln_1p(x: f64) -> f64 {
    // The second term makes up for the rounding of the sum.
    let sum = 1.0 + x;
    ln(sum) + (x - (sum - 1.0)) / sum
}

/// eˣ = (1 + `excess`) times two powers of two, each of which is a normal number.
#[derive(Clone, Copy)]
pub(crate) struct Exp {
    x: f64,
    excess: f64,
    powers: [f64; 2],
}

impl Exp {
    /// The powers cannot hold more.
    const REACH: f64 = 1416.0;
    /// Beyond this, eˣ − 1 rounds to eˣ.
    pub(crate) const DWARFS_ONE: f64 = 40.0;

    /// For any x.
    #[inline(always)]
    pub(crate) fn new(x: f64) -> Self {
        Self { x, ..Self::within_reach(at_most(at_least(x, -Self::REACH), Self::REACH)) }
    }

    #[inline(always)]
    fn within_reach(x: f64) -> Self {
        // ln 2 in two parts. The first ends in zeros, so its multiples are exact.
        const LN_2_PARTS: [f64; 2] = [0.693147180559663, 2.8235290563031577e-13];
        // A Chebyshev fit of (eʳ − 1 − r) / r² for |r| ≤ ln 2 / 2, which leaves 1.3e-17 in eʳ.
        const FIT: [f64; 10] = [
            0.5000000000000001,
            0.16666666666666669,
            0.041666666666623824,
            0.008333333333330039,
            0.0013888888917367081,
            0.00019841269863171557,
            2.4801521057868204e-5,
            2.7557268276905696e-6,
            2.7620201591031547e-7,
            2.5100472505694996e-8,
        ];
        let (n, bits) = round(x * LOG2_E);
        let r = (x - n * LN_2_PARTS[0]) - n * LN_2_PARTS[1];
        let biased = bits.wrapping_add(2 * (ONE >> FRACTION_BITS));
        let first = f64::from_bits(biased >> 1 << FRACTION_BITS);
        let second = f64::from_bits(biased.wrapping_sub(biased >> 1) << FRACTION_BITS);
        Self { x, excess: r + r * r * polynomial(r, FIT), powers: [first, second] }
    }

    /// eˣ times a finite factor, within 3 ulp. It overflows or underflows only if the product does,
    /// or if x is beyond ±1416.
    #[inline(always)]
    pub(crate) fn times(self, factor: f64) -> f64 {
        let [first, second] = self.powers;
        let beyond = if self.x.abs() > Self::REACH { second } else { 1.0 };
        (1.0 + self.excess) * first * factor * second * beyond
    }

    /// eˣ − 1 for x up to 709, within 4 ulp.
    #[inline(always)]
    pub(crate) fn minus_one(self) -> f64 {
        let power = self.powers[0] * self.powers[1];
        self.excess * power + (power - 1.0)
    }

    /// eˣ − 1 for any x, times a finite factor.
    #[inline(always)]
    pub(crate) fn minus_one_times(self, factor: f64) -> f64 {
        if self.x > Self::DWARFS_ONE { self.times(factor) } else { self.minus_one() * factor }
    }
}

/// eˣ for x up to 709.78, within 2 ulp. It underflows gradually, and is 0 at −∞.
#[inline(always)]
pub fn exp(x: f64) -> f64 {
    let Exp { excess, powers, .. } = Exp::within_reach(at_least(x, -746.0));
    (1.0 + excess) * powers[0] * powers[1]
}

/// eˣ − 1, within 4 ulp.
#[inline(always)]
pub fn exp_m1(x: f64) -> f64 {
    Exp::new(x).minus_one_times(1.0)
}

/// [`exp`] in `f32`, for x up to 88.72, within 2 ulp.
#[inline(always)]
pub(crate) fn exp_f32(x: f32) -> f32 {
    const ROUNDER: f32 = (3 << 22) as f32;
    const LN_2_PARTS: [f32; 2] = [355.0 / 512.0, -2.1219444e-4];
    const FIT: [f32; 5] = [0.5, 0.16666576, 0.041666556, 0.008363233, 0.001392625];
    let x = if x > -104.0 { x } else { -104.0 };
    let sum = x * core::f32::consts::LOG2_E + ROUNDER;
    let n = sum - ROUNDER;
    let r = (x - n * LN_2_PARTS[0]) - n * LN_2_PARTS[1];
    let biased = sum.to_bits().wrapping_sub(ROUNDER.to_bits()).wrapping_add(2 * 127);
    let first = f32::from_bits(biased >> 1 << 23);
    let second = f32::from_bits(biased.wrapping_sub(biased >> 1) << 23);
    (1.0 + (r + r * r * polynomial(r, FIT))) * first * second
}

/// 1 / √x for a positive normal number, within 2 ulp. Its multiplies take less time in vectors than
/// a square root and a division would.
#[inline(always)]
pub(crate) fn inverse_sqrt(x: f64) -> f64 {
    // Halving and negating the exponent is right to 4 bits, and each Newton step doubles that.
    let mut y = f64::from_bits(0x5fe6_eb50_c7b5_37a9u64.wrapping_sub(x.to_bits() >> 1));
    for _ in 0..3 {
        y *= 1.5 - 0.5 * x * y * y;
    }
    y + y * (0.5 - 0.5 * x * y * y)
}

/// √x for zero or a positive normal number, within 3 ulp.
#[inline(always)]
pub fn square_root(x: f64) -> f64 {
    x * inverse_sqrt(x)
}

/// The same within 1 ulp, and slower. The normal's table is defined by it.
pub(crate) const fn sqrt(x: f64) -> f64 {
    // Halving the exponent is right to 4 bits, and each Newton step doubles that.
    let mut root = f64::from_bits(x.to_bits() / 2 + ONE / 2);
    let mut steps = 5;
    while steps > 0 {
        root = 0.5 * (root + x / root);
        steps -= 1;
    }
    root
}

/// The chance that a standard normal exceeds a `z` from 0 to 13, within a relative 10⁻¹³.
pub(crate) fn normal_tail(z: f64) -> f64 {
    const INVERSE_SQRT_TAU: f64 = 0.3989422804014327;
    let density = INVERSE_SQRT_TAU * exp(-0.5 * (z * z));
    if z < 2.5 {
        // z + z³/3 + z⁵/(3·5) + …
        let (mut term, mut sum) = (z, z);
        for n in 1..30 {
            term *= z * z / f64::from(2 * n + 1);
            sum += term;
        }
        0.5 - density * sum
    } else {
        // Laplace's continued fraction, z + 1/(z + 2/(z + …)), as one numerator and denominator.
        let (mut above, mut below) = (z, 1.0);
        for n in (1..12 + (400.0 / (z * z)) as u32).rev() {
            (above, below) = (z * above + f64::from(n) * below, above);
        }
        density * below / above
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::check;
    use crate::{Key, Squares};

    const POSITIVE: [f64; 9] = [1e-300, 1e-290, 1e-16, 1e-5, 0.1, 1.0, 2.0, 20.0, 1e308];

    #[test]
    fn the_logarithms_agree_with_the_platform() {
        check(ln, f64::ln, 3, &POSITIVE);
        check(ln_by_series, f64::ln, 3, &POSITIVE);
        check(ln_1p, f64::ln_1p, 4, &[-1.0, -0.5, -1e-3, -1e-15, -1e-300, 1e-15, 1.0, 1e9]);
        // For these the quotient is exact, or is so once 1 is taken off.
        check(|x| ln_ratio(x * 0.25, 0.25), f64::ln, 4, &[1e-100, 1e-16, 0.1, 1.0, 2.0, 1e100]);
        for b in [1.3, 1.9] {
            let mut rng = Squares::new(Key::from_seed(2));
            for a in (0..20_000).map(|_| b * (0.5 + 1.5 * rng.next_f64())) {
                assert!(ln_ratio(a, b).to_bits().abs_diff(((a - b) / b).ln_1p().to_bits()) <= 4);
            }
        }
        assert_eq!((ln(1.0), ln_1p(0.0)), (0.0, 0.0));
    }

    #[test]
    fn a_mantissa_is_halved_only_above_the_root_of_two() {
        let root = core::f64::consts::SQRT_2;
        assert_eq!([root, root.next_up()].map(|x| reduce(x).0), [0.0, 1.0]);
    }

    #[test]
    fn the_roots_agree_with_the_platform() {
        check(sqrt, f64::sqrt, 1, &POSITIVE);
        check(square_root, f64::sqrt, 3, &POSITIVE);
        assert_eq!(square_root(0.0), 0.0);
        check(inverse_sqrt, |x| x.powf(-0.5), 2, &POSITIVE);
    }

    #[test]
    fn the_exponentials_agree_with_the_platform_down_to_zero() {
        check(exp, f64::exp, 2, &[-800.0, -700.0, -20.0, -1.0, -1e-9, 1.0, 700.0, 709.78]);
        for step in -110_000..=88_720 {
            let x = step as f32 / 1000.0;
            let exact = f64::from(x).exp() as f32;
            assert!(exp_f32(x).to_bits().abs_diff(exact.to_bits()) <= 2, "at {x}");
        }
        assert_eq!([exp(f64::NEG_INFINITY), exp(0.0)], [0.0, 1.0]);
        assert_eq!([exp_f32(f32::NEG_INFINITY), exp_f32(0.0)], [0.0, 1.0]);
    }

    #[test]
    fn a_product_with_an_exponential_leaves_the_floats_only_when_it_must() {
        let ends = [-800.0, -20.0, -1.0, -1e-9, -1e-300, 1e-300, 1e-9, 1.0, 50.0, 709.0, 900.0];
        check(exp_m1, f64::exp_m1, 4, &ends);
        check(|x| Exp::new(x).times(0.7), |x| 0.7 * x.exp(), 3, &ends[..10]);
        let in_halves = |x: f64| (0.5 * x).exp() * 0.5f64.powi(1000) * (0.5 * x).exp();
        check(|x| Exp::new(x).times(0.5f64.powi(1000)), in_halves, 4, &[700.0, 1410.0]);
        assert_eq!(Exp::new(f64::INFINITY).times(5e-324), f64::INFINITY);
        assert_eq!(Exp::new(f64::INFINITY).times(0.0), 0.0);
        assert_eq!(Exp::new(-1500.0).times(f64::MAX), 0.0);
    }

    #[test]
    fn the_normal_tail_agrees_with_mpmath() {
        for (z, exact) in [
            (0.0, 0.5),
            (0.3, 0.3820885778110474),
            (1.0, 0.15865525393145705),
            (2.0, 0.02275013194817921),
            (2.499, 0.006227215551988516),
            (2.5, 0.006209665325776135),
            (3.0, 0.0013498980316300946),
            (4.5, 3.3976731247300603e-6),
            (8.0, 6.220960574271784e-16),
            (13.0, 6.11716439954988e-39),
        ] {
            assert!((normal_tail(z) / exact - 1.0).abs() < 1e-13, "at {z}");
        }
    }
}
