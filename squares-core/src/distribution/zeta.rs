//! The Zeta distribution, by Hörmann and Derflinger's "Rejection-inversion to generate variates from
//! monotone discrete distributions" (ACM TOMACS, 1996).
//!
//! With a = s + 1, a uniform picks a point of an area. That is 1 for the count 1, and then the area under
//! x⁻ᵃ from 1½ to 2⁶³, which can be inverted. Within half of a count k the curve has a little more than k⁻ᵃ
//! under it, so a strip at the left of each such cell is rejected. Over 98% are accepted.

use core::f64::consts::LN_2;

use crate::sampling::bits::open_unit_f64;
use crate::sampling::block::stages;
use crate::sampling::counts::{FINE_COUNTS, whole_part};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::family::family;
use crate::sampling::float::FloatOps;
use crate::sampling::math::{Exp, at_least, at_most, exp, ln, ln_1p, round};
use crate::sampling::method::{Method, SlowPath};
use crate::sampling::screen::LARGE;
use crate::sampling::variate::NoVariate;

/// The Zeta, or Zipf, distribution of `u64` counts from 1 on.
///
/// The probability of k is in proportion to k^−`exponent`, given that k is below 2⁶³.
///
/// ```
#[doc = import!("{Distribution, Key, Zeta}")]
///
/// let rank = Zeta::new(2.0)?.at(Key::from_seed(1), 0);
/// assert!(rank >= 1);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Zeta {
    exponent: f64,
    method: RejectionInversion,
}

impl Zeta {
    /// An exponent near 1 gives a long tail.
    ///
    /// # Errors
    ///
    /// If `exponent` is not finite or not above 1.
    #[inline]
    pub fn new(exponent: f64) -> Result<Self, ParameterError> {
        require((exponent - 1.0).__is_positive(), "exponent", "above 1, and finite")?;
        Ok(Self { exponent, method: RejectionInversion::new(exponent) })
    }
}

family! {
    Zeta => u64 { exponent: f64, "The exponent." }
    first: RejectionInversion = RejectionInversion::new(exponent);
    ordinary if exponent.is_within(1f64.next_up(), LARGE);
}

const END: f64 = (1u64 << 63) as f64;

/// Areas are multiplied by s.
#[derive(Clone, Copy)]
pub struct RejectionInversion {
    s: f64,
    inverse: f64,
    /// `END`⁻ˢ, and what its rounding lost, which matters for a tiny s.
    floor: [f64; 2],
    /// The area under the curve.
    tail: f64,
}

impl RejectionInversion {
    #[inline(always)]
    fn new(exponent: f64) -> Self {
        const LN_START: f64 = 0.4054651081081644;
        // Any steeper, every count is 1 all the same.
        let s = at_most(exponent, 100.0) - 1.0;
        // A floor of e⁻³⁰⁰ is as good as none, and is not subnormal.
        let end = Exp::new(at_least(s * (-63.0 * LN_2), -300.0));
        let (floor, below_one) = (end.times(1.0), end.minus_one());
        let tail = Exp::new(s * -LN_START).minus_one() - below_one;
        Self { s, inverse: 1.0 / s, floor: [floor, below_one - (floor - 1.0)], tail }
    }

    /// By the whole test, or else surely: the strip of k is narrower than a (a + 1) / 24k².
    #[inline(always)]
    fn is_past_strip<const WHOLE_TEST: bool>(&self, x: f64) -> bool {
        let (s, (k, _)) = (self.s, round(x));
        let surely = (x - (k - 0.5)) * (24.0 * k * k) >= (s + 1.0) * (s + 2.0);
        if !WHOLE_TEST {
            return surely;
        }
        // The area from x to the end of its cell is at most k⁻ᵃ.
        let from = Exp::new(-s * ln_1p((x - k) / k)).minus_one();
        let to = Exp::new(-s * ln_1p(0.5 / k)).minus_one();
        surely | (k * (from - to) <= s)
    }
}

impl Method for RejectionInversion {
    type Variate = NoVariate<u64>;
    type Value = u64;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::RetestAndRetry;

    stages! {
        |law, [draw, _]|
        let beyond = open_unit_f64(!draw.word) * (law.s + law.tail);
        let logarithm = {
            let ([floor, lost], sum) = (law.floor, law.floor[0] + beyond);
            -(ln(sum) + ((floor - sum) + beyond + lost)) * law.inverse
        };
        let x = if beyond < law.tail { at_most(exp(logarithm), END.next_down()) } else { 1.0 };
        => (
            whole_part(x + 0.5, draw.word),
            !(1.5..FINE_COUNTS).contains(&x) | law.is_past_strip::<WHOLE_TEST>(x),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, assert_share, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([1.0, -2.0]) {
            assert_refuses(Zeta::new(bad), "exponent");
        }
    }

    #[test]
    fn the_test_cuts_each_cell_where_it_should_and_the_squeeze_lies_inside_it() {
        for a in [1.001, 1.1, 1.5, 2.0, 3.0, 5.0, 9.0, 14.0, 30.0f64] {
            let (method, s) = (RejectionInversion::new(a), a - 1.0);
            for k in (2..40).chain([100, 1000]).map(f64::from) {
                let edge = k * ((1.0 + 0.5 / k).powf(-s) + s / k).powf(-1.0 / s);
                assert!(!method.is_past_strip::<true>(edge - 1e-8), "{a}, {k}");
                assert!(method.is_past_strip::<true>(edge + 1e-8), "{a}, {k}");
            }
        }
    }

    #[test]
    fn near_one_the_counts_spread_over_all_63_bits() {
        let flat = Zeta::new(1f64.next_up()).unwrap();
        assert!(samples(&flat).all(|count| (1..1 << 63).contains(&count)));
        let harmonic = 63.0 * LN_2 + 0.5772;
        assert_share(&flat, |count| count == 1, 1.0 / harmonic);
        assert_share(&flat, |count| count >= 1 << 55 && count % 2 == 1, 4.0 * LN_2 / harmonic);
    }

    #[test]
    fn a_steep_one_gives_ones() {
        for exponent in [70.0, 1e300] {
            assert!(samples(&Zeta::new(exponent).unwrap()).all(|count| count == 1));
        }
    }
}
