//! The beta distribution, as X / (X + Y) of two gamma variates.

use core::marker::PhantomData;

use super::gamma::GammaPair;
use crate::sampling::each::{Columns, Each, Family, Parametric};
use crate::sampling::error::{ParameterError, require_positive};
use crate::sampling::float::Float;
use crate::sampling::interface::{distribution, parameters};
use crate::sampling::math::exp;
use crate::sampling::method::{Draws, Method, SlowPath};
use crate::sampling::parameter::Parameter;
use crate::sampling::sampler::Choice;
use crate::sampling::standard_normal::StandardNormal;
use crate::sampling::ziggurat::Ziggurat;

/// The beta distribution on [0, 1], for `f32` and `f64`. Its mean is `alpha / (alpha + beta)`.
///
/// Its density is in proportion to x^(`alpha` − 1) (1 − x)^(`beta` − 1).
///
/// A value is 0 or 1 only by rounding, as it mostly is for tiny parameters. An `f32` is the `f64` at
/// the same counter, rounded.
///
/// ```
#[doc = import!("{Beta, Distribution, Key}")]
///
/// let click_rate = Beta::new(2.0, 50.0)?.at(Key::from_seed(1), 0);
/// assert!((0.0..=1.0).contains(&click_rate));
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Beta<F> {
    alpha: F,
    beta: F,
    method: Choice<GammaRatio<F, false>, GammaRatio<F, true>>,
}

impl<F: Float> Beta<F> {
    /// A beta distribution.
    ///
    /// # Errors
    ///
    /// If a parameter is not finite or not positive.
    #[inline]
    pub fn new(alpha: F, beta: F) -> Result<Self, ParameterError> {
        Self::from_row((alpha, beta))
    }

    /// [`new`](Self::new) with parameters for each value.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index, or if the slices differ in length.
    pub fn each<'a>(
        alpha: impl Into<Parameter<'a, F>>,
        beta: impl Into<Parameter<'a, F>>,
    ) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((alpha.into(), beta.into()))
    }
}

parameters!(Beta<F> { alpha: F, "The first shape."; beta: F, "The second shape." });

distribution!([F: Float] Beta<F> => F, by |self| self.method);

/// With a `SMALL` shape, below 1, the lesser variate is multiplied by how far it lags.
#[derive(Clone, Copy)]
pub struct GammaRatio<F, const SMALL: bool> {
    float: PhantomData<F>,
    pair: GammaPair,
}

impl<F: Float, const SMALL: bool> GammaRatio<F, SMALL> {
    #[inline(always)]
    fn new((alpha, beta): (F, F)) -> Self {
        Self { float: PhantomData, pair: GammaPair::new(alpha.into(), beta.into()) }
    }

    #[inline(always)]
    fn propose<const WHOLE_TEST: bool>(&self, draws: Draws<Self>) -> (F, bool) {
        let ([x, y], is_accepted) = self.pair.propose::<WHOLE_TEST>(draws);
        // Quarters, so that the sum stays finite for the largest shapes.
        let (mut x, mut y) = (0.25 * self.pair.cubes[0].d * x, 0.25 * self.pair.cubes[1].d * y);
        if SMALL {
            let lead = self.pair.lead(draws);
            let lag = exp(-lead.abs());
            (x, y) = if lead < 0.0 { (x * lag, y) } else { (x, y * lag) };
        }
        (F::__from_f64(x / (x + y)), is_accepted)
    }
}

impl<F: Float, const SMALL: bool> Method for GammaRatio<F, SMALL> {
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

impl<F: Float> Parametric<F> for Beta<F> {}

impl<F: Float> Family for Beta<F> {
    type Value = F;
    type Row = (F, F);
    const NAMES: &[&str] = &["alpha", "beta"];
    type First = GammaRatio<F, false>;
    type Second = GammaRatio<F, true>;
    const CHOSEN_BY: &[usize] = &[0, 1];
    const SECOND_SERVES_ALL: bool = true;

    #[inline(always)]
    fn from_row(row @ (alpha, beta): (F, F)) -> Result<Self, ParameterError> {
        require_positive(alpha, "alpha")?;
        require_positive(beta, "beta")?;
        Ok(Self { alpha, beta, method: Self::choose(row) })
    }

    #[inline(always)]
    fn first(row: (F, F)) -> GammaRatio<F, false> {
        GammaRatio::new(row)
    }

    #[inline(always)]
    fn second(row: (F, F)) -> GammaRatio<F, true> {
        GammaRatio::new(row)
    }

    #[inline(always)]
    fn takes_second((alpha, beta): (F, F)) -> bool {
        (alpha < F::__from_f64(1.0)) | (beta < F::__from_f64(1.0))
    }

    #[inline]
    fn are_ordinary((alpha, beta): &Columns<'_, Self>) -> bool {
        alpha.is_moderate() && beta.is_moderate()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([0.0, -1.0]) {
            assert_refuses(Beta::new(bad, 1.0), "alpha");
            assert_refuses(Beta::new(1.0, bad), "beta");
        }
    }

    #[test]
    fn extreme_parameters_have_the_right_mean_and_stay_in_range() {
        let shapes = [5e-324, 1.5e-323, 1e-300, 1e-3, 2.0, 1e300, f64::MAX / 3.0, f64::MAX];
        for (alpha, beta) in shapes.into_iter().flat_map(|a| shapes.map(|b| (a, b))) {
            let values: Vec<f64> = samples(&Beta::new(alpha, beta).unwrap()).collect();
            assert!(values.iter().all(|x| (0.0..=1.0).contains(x)), "{alpha:e}, {beta:e}");
            let mean = values.iter().sum::<f64>() / values.len() as f64;
            assert!((mean - 1.0 / (1.0 + beta / alpha)).abs() < 0.015, "{alpha:e}, {beta:e}");
        }
    }
}
