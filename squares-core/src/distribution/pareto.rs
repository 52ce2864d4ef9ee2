//! The Pareto distribution: the exponential of an exponential variate.

use crate::sampling::each::{Columns, Each, Family, Parametric};
use crate::sampling::error::{ParameterError, require_positive};
use crate::sampling::float::Float;
use crate::sampling::interface::distribution;
use crate::sampling::math::Exp;
use crate::sampling::method::{Draws, Method, SlowPath};
use crate::sampling::parameter::Parameter;
use crate::sampling::standard_exponential::StandardExponential;
use crate::sampling::ziggurat::Ziggurat;

/// The Pareto distribution, for `f32` and `f64`.
///
/// A value exceeds an x above `scale` with probability (`scale` / x)^`shape`. A small shape gives values
/// that are infinite in their type.
///
/// ```
#[doc = import!("{Distribution, Key, Pareto}")]
///
/// let income: f64 = Pareto::new(1.16, 20_000.0)?.at(Key::from_seed(1), 0);
/// assert!(income >= 20_000.0);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pareto<F> {
    shape: F,
    scale: F,
    is_from_zero: bool,
}

impl<F: Float> Pareto<F> {
    /// The distribution whose least value is `scale`. The shape comes first, as for
    /// [`Gamma`](crate::Gamma) and unlike in `rand_distr`.
    ///
    /// # Errors
    ///
    /// If a parameter is not finite or not positive.
    #[inline]
    pub fn new(shape: F, scale: F) -> Result<Self, ParameterError> {
        Self::from_row((shape, scale, false))
    }

    /// The same less `scale`, which is the Lomax distribution and NumPy's Pareto. Its small values keep
    /// the digits that a subtraction would lose.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    #[inline]
    pub fn from_zero(shape: F, scale: F) -> Result<Self, ParameterError> {
        Self::from_row((shape, scale, true))
    }

    /// [`new`](Self::new) with parameters for each value.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index, or if the slices differ in length.
    pub fn each<'a>(
        shape: impl Into<Parameter<'a, F>>,
        scale: impl Into<Parameter<'a, F>>,
    ) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((shape.into(), scale.into(), false.into()))
    }

    /// [`from_zero`](Self::from_zero) with parameters for each value.
    ///
    /// # Errors
    ///
    /// As for [`each`](Self::each).
    pub fn each_from_zero<'a>(
        shape: impl Into<Parameter<'a, F>>,
        scale: impl Into<Parameter<'a, F>>,
    ) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((shape.into(), scale.into(), true.into()))
    }

    /// The shape.
    #[must_use]
    pub const fn shape(&self) -> F {
        self.shape
    }

    /// The scale.
    #[must_use]
    pub const fn scale(&self) -> F {
        self.scale
    }
}

distribution!([F: Float] Pareto<F> => F, by |self| {
    Self::choose((self.shape, self.scale, self.is_from_zero))
});

#[derive(Clone, Copy)]
pub struct ExpOfExponential<F, const FROM_ZERO: bool> {
    exponent: f64,
    scale: F,
}

impl<F: Float, const FROM_ZERO: bool> Method for ExpOfExponential<F, FROM_ZERO> {
    type Variate = Ziggurat<StandardExponential, f64>;
    type Value = F;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::None;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (F, bool) {
        let (power, scale) = (Exp::new(draw.variate * self.exponent), self.scale.into());
        (
            F::__from_f64(if FROM_ZERO {
                power.minus_one_times(scale)
            } else {
                power.times(scale)
            }),
            true,
        )
    }
}

impl<F: Float> Parametric<F> for Pareto<F> {}

impl<F: Float> Family for Pareto<F> {
    type Value = F;
    type Row = (F, F, bool);
    const NAMES: &[&str] = &["shape", "scale"];
    type First = ExpOfExponential<F, false>;
    type Second = ExpOfExponential<F, true>;
    const CHOSEN_BY: &[usize] = &[2];

    #[inline(always)]
    fn from_row((shape, scale, is_from_zero): Self::Row) -> Result<Self, ParameterError> {
        require_positive(shape, "shape")?;
        require_positive(scale, "scale")?;
        Ok(Self { shape, scale, is_from_zero })
    }

    #[inline(always)]
    fn first((shape, scale, _): Self::Row) -> Self::First {
        ExpOfExponential { exponent: 1.0 / shape.into(), scale }
    }

    #[inline(always)]
    fn second((shape, scale, _): Self::Row) -> Self::Second {
        ExpOfExponential { exponent: 1.0 / shape.into(), scale }
    }

    #[inline(always)]
    fn takes_second((.., is_from_zero): Self::Row) -> bool {
        is_from_zero
    }

    #[inline]
    fn are_ordinary((shape, scale, _): &Columns<'_, Self>) -> bool {
        shape.is_moderate() && scale.is_moderate()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, assert_share, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([0.0, -1.0]) {
            assert_refuses(Pareto::new(bad, 1.0), "shape");
            assert_refuses(Pareto::new(1.0, bad), "scale");
        }
    }

    #[test]
    fn from_zero_it_is_the_same_less_the_scale_and_does_not_cancel() {
        let [plain, from_zero] =
            [Pareto::new(0.05, 2.0f64), Pareto::from_zero(0.05, 2.0)].map(Result::unwrap);
        let mut pairs = samples(&plain).zip(samples(&from_zero)).skip(2);
        assert!(pairs.all(|(x, y)| x >= 2.0 && (x - 2.0 - y).abs() <= 1e-15 * x));

        let steep = Pareto::from_zero(1e100, 1.0).unwrap();
        assert!(samples(&steep).all(|x| x > 0.0));
        assert_share(&steep, |x| x > 1e-100, (-1f64).exp());
    }

    #[test]
    fn a_value_is_infinite_just_when_it_is_too_large() {
        for new in [Pareto::new, Pareto::from_zero] {
            assert_share(&new(0.001, 1e-200).unwrap(), f64::is_infinite, 0.3103);
            assert_share(&new(5e-324, 1.0).unwrap(), f64::is_infinite, 1.0);
        }
    }
}
