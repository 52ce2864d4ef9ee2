//! The F distribution, as a ratio of two gamma variates.

use core::marker::PhantomData;

use super::gamma::GammaPair;
use crate::sampling::each::Family;
use crate::sampling::error::{ParameterError, require_positive};
use crate::sampling::family::family;
use crate::sampling::float::Float;
use crate::sampling::math::{Exp, at_least};
use crate::sampling::method::{Draws, Method, SlowPath};
use crate::sampling::sampler::Choice;
use crate::sampling::standard_normal::StandardNormal;
use crate::sampling::ziggurat::Ziggurat;

/// Fisher's F distribution, for `f32` and `f64`.
///
/// A value is (X / `numerator_df`) / (Y / `denominator_df`), where X and Y are chi-squared with those
/// degrees of freedom. Far less than one degree gives values that are zero or infinite in their type.
///
/// ```
#[doc = import!("{Distribution, FisherF, Key}")]
///
/// let variance_ratio: f64 = FisherF::new(5.0, 20.0)?.at(Key::from_seed(1), 0);
/// assert!(variance_ratio > 0.0);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct FisherF<F> {
    numerator_df: F,
    denominator_df: F,
    method: Choice<GammaQuotient<F, false>, GammaQuotient<F, true>>,
}

impl<F: Float> FisherF<F> {
    /// The distribution with these degrees of freedom.
    ///
    /// # Errors
    ///
    /// If a parameter is not finite or not positive.
    #[inline]
    pub fn new(numerator_df: F, denominator_df: F) -> Result<Self, ParameterError> {
        require_positive(numerator_df, "numerator_df")?;
        require_positive(denominator_df, "denominator_df")?;
        Ok(Self {
            numerator_df,
            denominator_df,
            method: Self::choose((numerator_df, denominator_df)),
        })
    }
}

family! {
    FisherF<F> => F {
        numerator_df: F, "The numerator's degrees of freedom.";
        denominator_df: F, "The denominator's degrees of freedom."
    }
    first: GammaQuotient<F, false> = GammaQuotient::new(numerator_df, denominator_df);
    second if (numerator_df.into() < 2.0) | (denominator_df.into() < 2.0), by [0, 1]:
        GammaQuotient<F, true> = GammaQuotient::new(numerator_df, denominator_df);
    ordinary if numerator_df.is_moderate() && denominator_df.is_moderate();
}

/// With a `SMALL` shape, below 1, the quotient is multiplied by the exponential of the pair's lead.
#[derive(Clone, Copy)]
pub struct GammaQuotient<F, const SMALL: bool> {
    float: PhantomData<F>,
    pair: GammaPair,
    factor: f64,
}

impl<F: Float, const SMALL: bool> GammaQuotient<F, SMALL> {
    #[inline(always)]
    fn new(numerator_df: F, denominator_df: F) -> Self {
        let shape = |df: F| at_least(0.5 * df.into(), f64::from_bits(1));
        let (a, b) = (shape(numerator_df), shape(denominator_df));
        let pair = GammaPair::new(a, b);
        // With a smaller shape, the lead alone makes every value zero or infinite.
        let [a, b] = [at_least(a, 1e-100), at_least(b, 1e-100)];
        Self { float: PhantomData, pair, factor: (pair.cubes[0].d / a) * (b / pair.cubes[1].d) }
    }

    #[inline(always)]
    fn propose<const WHOLE_TEST: bool>(&self, draws: Draws<Self>) -> (F, bool) {
        let ([x, y], is_accepted) = self.pair.propose::<WHOLE_TEST>(draws);
        let quotient = self.factor * x / y;
        let value = if SMALL { Exp::new(self.pair.lead(draws)).times(quotient) } else { quotient };
        (F::__from_f64(value), is_accepted)
    }
}

impl<F: Float, const SMALL: bool> Method for GammaQuotient<F, SMALL> {
    type Variate = Ziggurat<StandardNormal, f64>;
    type Value = F;
    const VARIATES: usize = 2;
    const SLOW_PATH: SlowPath = SlowPath::RetestAndRetry;

    #[inline(always)]
    fn common(&self, draws: Draws<Self>) -> (F, bool) {
        self.propose::<false>(draws)
    }

    #[inline(always)]
    fn attempt(&self, draws: Draws<Self>) -> (F, bool) {
        self.propose::<true>(draws)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, assert_share, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([0.0, -1.0]) {
            assert_refuses(FisherF::new(bad, 1.0), "numerator_df");
            assert_refuses(FisherF::new(1.0, bad), "denominator_df");
        }
    }

    #[test]
    fn extreme_freedoms_give_no_nan() {
        let freedoms = [5e-324, 1e-300, 1e-3, 1.0, 2.0, 1e300, f64::MAX];
        for (m, n) in freedoms.into_iter().flat_map(|m| freedoms.map(|n| (m, n))) {
            assert!(samples(&FisherF::new(m, n).unwrap()).take(2000).all(|x| x >= 0.0), "{m}, {n}");
        }
        assert_share(&FisherF::new(5e-324, 1.0).unwrap(), |x| x == 0.0, 1.0);
        assert_share(&FisherF::new(1e-300, 3e-300).unwrap(), f64::is_infinite, 0.25);
        assert_share(&FisherF::new(2.0, f64::MAX).unwrap(), |x| x > 1.0, (-1f64).exp());
    }
}
