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
pub(crate) fn ln(x: f64) -> f64 {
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

/// ln(1 + x) for x from −½ to 1, within 4 ulp.
#[inline(always)]
pub(crate) fn ln_1p(x: f64) -> f64 {
    // The second term makes up for the rounding of the sum.
    let sum = 1.0 + x;
    ln(sum) + (x - (sum - 1.0)) / sum
}

/// eˣ for x up to 709.78, within 2 ulp. It underflows gradually, and is 0 at −∞.
#[inline(always)]
pub(crate) fn exp(x: f64) -> f64 {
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
    let x = if x > -746.0 { x } else { -746.0 };
    let (n, bits) = round(x * LOG2_E);
    let r = (x - n * LN_2_PARTS[0]) - n * LN_2_PARTS[1];
    // 2ⁿ as two factors, each of which is a normal number.
    let biased = bits.wrapping_add(2 * (ONE >> FRACTION_BITS));
    let first = f64::from_bits(biased >> 1 << FRACTION_BITS);
    let second = f64::from_bits(biased.wrapping_sub(biased >> 1) << FRACTION_BITS);
    (1.0 + (r + r * r * polynomial(r, FIT))) * first * second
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

/// The square root of a positive normal number, within 1 ulp.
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
    use crate::{Key, Squares};

    /// Checks a function against the platform's, between each two ends.
    fn check(ours: fn(f64) -> f64, exact: fn(f64) -> f64, ulps: u64, ends: &[f64]) {
        let mut rng = Squares::new(Key::from_seed(1));
        for range in ends.windows(2) {
            for _ in 0..20_000 {
                let x = range[1] - rng.next_f64() * (range[1] - range[0]);
                assert!(ours(x).to_bits().abs_diff(exact(x).to_bits()) <= ulps, "at {x:e}");
            }
        }
    }

    const POSITIVE: [f64; 9] = [1e-300, 1e-290, 1e-16, 1e-5, 0.1, 1.0, 2.0, 20.0, 1e308];

    #[test]
    fn the_logarithms_agree_with_the_platform() {
        check(ln, f64::ln, 3, &POSITIVE);
        check(ln_by_series, f64::ln, 3, &POSITIVE);
        check(ln_1p, f64::ln_1p, 4, &[-0.5, -1e-3, -1e-15, -1e-300, 1e-15, 1.0]);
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
