//! The two functions that the ziggurats need beyond `+ - * /`, built from those alone.

use core::f64::consts::{LN_2, SQRT_2};

const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const ONE: u64 = 1f64.to_bits();

/// The natural logarithm of a positive normal number, within 3 ulp.
pub(crate) const fn ln(x: f64) -> f64 {
    // x = m · 2^exponent, with m within a factor √2 of 1.
    let mut exponent = (x.to_bits() as i64 - ONE as i64) >> FRACTION_BITS;
    let mut m = f64::from_bits(x.to_bits() & ((1 << FRACTION_BITS) - 1) | ONE);
    if m > SQRT_2 {
        m *= 0.5;
        exponent += 1;
    }
    // ln m = 2 (s + s³/3 + s⁵/5 + …). With |s| < 0.172, terms past s²¹ are below 2⁻⁶⁰ of the sum.
    let s = (m - 1.0) / (m + 1.0);
    let mut series = 0.0;
    let mut power = 21;
    while power > 1 {
        series = (series + 1.0 / power as f64) * (s * s);
        power -= 2;
    }
    exponent as f64 * LN_2 + 2.0 * (s + s * series)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Key, Squares};

    #[test]
    fn both_agree_with_the_platform() {
        let mut rng = Squares::new(Key::from_seed(1));
        for scale in [1e-16, 1e-5, 0.1, 1.0, 2.0, 20.0] {
            for _ in 0..20_000 {
                let x = (1.0 - rng.next_f64()) * scale;
                assert!(ln(x).to_bits().abs_diff(x.ln().to_bits()) <= 3, "ln {x}");
                assert!(sqrt(x).to_bits().abs_diff(x.sqrt().to_bits()) <= 1, "sqrt {x}");
            }
        }
        assert_eq!(ln(1.0), 0.0);
    }
}
