//! The lognormal distribution.

use crate::sampling::each::{Columns, Each, Family, Parametric, one_method};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::float::Float;
use crate::sampling::interface::{distribution, parameters};
use crate::sampling::method::{Draws, Method, SlowPath};
use crate::sampling::parameter::Parameter;
use crate::sampling::standard_normal::StandardNormal;
use crate::sampling::ziggurat::{Density, Ziggurat};

/// The lognormal distribution, for `f32` and `f64`.
///
/// Its density is exp(−z² / 2) / (x `sigma` √(2π)), with z = (ln x − `mu`) / `sigma`.
///
/// A value is the exponential of [`Normal::new(mu, sigma)`](crate::Normal)'s at the same counter,
/// within 2 ulp. It is always finite, and is zero only where it underflows.
///
/// ```
#[doc = import!("{Distribution, Key, LogNormal}")]
///
/// let price: f64 = 100.0 * LogNormal::new(0.0, 0.2)?.at(Key::from_seed(1), 0);
/// assert!(price > 0.0);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct LogNormal<F> {
    mu: F,
    sigma: F,
}

impl<F: Float> LogNormal<F> {
    /// The distribution whose logarithm has mean `mu` and standard deviation `sigma`.
    ///
    /// # Errors
    ///
    /// If a parameter is not finite, `sigma` is negative, or exp(`mu` + 13 `sigma`) would overflow.
    #[inline]
    pub fn new(mu: F, sigma: F) -> Result<Self, ParameterError> {
        let (largest, reach) =
            (F::__LARGEST_EXPONENT, F::__from_f64(StandardNormal::BOUND) * sigma);
        require(mu.__is_finite(), "mu", "finite")?;
        require(mu <= largest, "mu", "small enough that its exponential does not overflow")?;
        require(sigma >= F::__from_f64(0.0), "sigma", "zero or positive")?;
        let requirement = "small enough that exp(`mu` + 13 `sigma`) does not overflow";
        require(reach + mu <= largest, "sigma", requirement)?;
        Ok(Self { mu, sigma })
    }

    /// [`new`](Self::new) with parameters for each value.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index, or if the slices differ in length.
    pub fn each<'a>(
        mu: impl Into<Parameter<'a, F>>,
        sigma: impl Into<Parameter<'a, F>>,
    ) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((mu.into(), sigma.into()))
    }
}

parameters!(LogNormal<F> {
    mu: F, "The mean of the logarithm.";
    sigma: F, "The standard deviation of the logarithm."
});

distribution!([F: Float] LogNormal<F> => F, by |self| ExpOfNormal(*self));

#[derive(Clone, Copy)]
pub struct ExpOfNormal<F>(LogNormal<F>);

impl<F: Float> Method for ExpOfNormal<F> {
    type Variate = Ziggurat<StandardNormal, F>;
    type Value = F;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::None;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (F, bool) {
        ((draw.variate * self.0.sigma + self.0.mu).__exp(), true)
    }
}

impl<F: Float> Parametric<F> for LogNormal<F> {}

impl<F: Float> Family for LogNormal<F> {
    type Value = F;
    type Row = (F, F);
    const NAMES: &[&str] = &["mu", "sigma"];
    type First = ExpOfNormal<F>;
    one_method!();

    #[inline(always)]
    fn from_row((mu, sigma): (F, F)) -> Result<Self, ParameterError> {
        Self::new(mu, sigma)
    }

    #[inline(always)]
    fn first((mu, sigma): (F, F)) -> ExpOfNormal<F> {
        ExpOfNormal(Self { mu, sigma })
    }

    #[inline]
    fn are_ordinary((mu, sigma): &Columns<'_, Self>) -> bool {
        let third = F::__LARGEST_EXPONENT.into() / 3.0;
        mu.is_within_magnitude(third) && sigma.is_within(0.0, third / 7.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Normal;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE {
            assert_refuses(LogNormal::new(bad, 1.0), "mu");
            assert_refuses(LogNormal::new(0.0, bad), "sigma");
        }
        assert_refuses(LogNormal::new(710.0, 0.0), "mu");
        assert_refuses(LogNormal::new(0.0, -1.0), "sigma");
        assert_refuses(LogNormal::new(0.0f32, 7.0), "sigma");
    }

    #[test]
    fn it_is_the_exponential_of_the_normal() {
        let normal = Normal::new(-700.0f64, 100.0).unwrap();
        let ours = LogNormal::new(-700.0f64, 100.0).unwrap();
        let mut pairs = samples(&ours).zip(samples(&normal));
        assert!(pairs.all(|(ours, x)| ours.to_bits().abs_diff(x.exp().to_bits()) <= 2));
        assert!(samples(&LogNormal::new(88.72f32, 0.0).unwrap()).all(f32::is_finite));
    }
}
