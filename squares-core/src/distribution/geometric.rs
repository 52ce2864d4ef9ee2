//! The geometric distribution: the whole part of an exponential variate.

use crate::sampling::counts::whole_part;
use crate::sampling::each::Family;
use crate::sampling::error::{ParameterError, require};
use crate::sampling::family::family;
use crate::sampling::math::ln_1p;
use crate::sampling::method::{Draws, Method, SlowPath};
use crate::sampling::standard_exponential::StandardExponential;
use crate::sampling::ziggurat::Ziggurat;

/// The geometric distribution: how many trials it takes to the first success, as a `u64`.
///
/// A count k from 1 on has the probability (1 − `p`)ᵏ⁻¹ `p`. That is NumPy's count. For the failures,
/// which `rand_distr` counts, take off 1.
///
/// ```
#[doc = import!("{Distribution, Geometric, Key}")]
///
/// let rolls_to_a_six = Geometric::new(1.0 / 6.0)?.at(Key::from_seed(1), 0);
/// assert!(rolls_to_a_six >= 1);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Geometric {
    p: f64,
    method: WholeExponential,
}

/// The largest exponential variate, over this, is below 2⁶³.
const LEAST_P: f64 = 5e-18;

impl Geometric {
    /// Trials that each succeed with probability `p`.
    ///
    /// # Errors
    ///
    /// If `p` is NaN, above 1, or below 5 × 10⁻¹⁸, where a count could reach 2⁶³.
    #[inline]
    pub fn new(p: f64) -> Result<Self, ParameterError> {
        require((LEAST_P..=1.0).contains(&p), "p", "a probability from 5e-18 to 1")?;
        Ok(Self { p, method: Self::first((p,)) })
    }
}

family! {
    Geometric => u64 { p: f64, "The probability of a success." }
    first: WholeExponential = WholeExponential { mean: if p < 1.0 { -1.0 / ln_1p(-p) } else { 0.0 } };
    ordinary if p.is_within(LEAST_P, 1.0);
}

#[derive(Clone, Copy)]
pub struct WholeExponential {
    mean: f64,
}

impl Method for WholeExponential {
    type Variate = Ziggurat<StandardExponential, f64>;
    type Value = u64;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::None;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (u64, bool) {
        (whole_part(draw.variate * self.mean + 1.0, draw.word), true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, assert_share, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([0.0, 4e-18, 1f64.next_up()]) {
            assert_refuses(Geometric::new(bad), "p");
        }
    }

    #[test]
    fn a_certain_success_takes_one_trial() {
        assert!(samples(&Geometric::new(1.0).unwrap()).all(|count| count == 1));
        assert_share(&Geometric::new(0.9).unwrap(), |count| count == 2, 0.09);
    }

    #[test]
    fn a_tiny_p_gives_counts_that_are_rightly_spread_to_their_last_bits() {
        use crate::sampling::ziggurat::Density;
        const { assert!(StandardExponential::BOUND / LEAST_P < (1u64 << 63) as f64) };
        let rare = Geometric::new(LEAST_P).unwrap();
        assert_share(&rare, |count| count > 200_000_000_000_000_000, (-1f64).exp());
        assert_share(&rare, |count| count % 12 == 5, 1.0 / 12.0);
    }
}
