//! The Weibull distribution: a power of an exponential variate.

use crate::sampling::block::stages;
use crate::sampling::each::Family;
use crate::sampling::error::{ParameterError, require_not_negative, require_positive};
use crate::sampling::family::family;
use crate::sampling::float::Float;
use crate::sampling::math::{Exp, at_most, ln, square_root};
use crate::sampling::method::{Draws, Method, SlowPath};
use crate::sampling::sampler::Choice;
use crate::sampling::screen::LARGE;
use crate::sampling::standard_exponential::StandardExponential;
use crate::sampling::ziggurat::Ziggurat;

/// The Weibull distribution, for `f32` and `f64`.
///
/// A value exceeds x with probability exp(−(x / `scale`)^`shape`). A small shape gives values that are
/// zero or infinite in their type.
///
/// ```
#[doc = import!("{Distribution, Key, Weibull}")]
///
/// let hours_to_failure: f64 = Weibull::new(1.5, 8000.0)?.at(Key::from_seed(1), 0);
/// assert!(hours_to_failure > 0.0);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Weibull<F> {
    shape: F,
    scale: F,
    method: Choice<PowerOfExponential<F>, RootOfExponential<F>>,
}

impl<F: Float> Weibull<F> {
    /// The shape comes first, as for [`Gamma`](crate::Gamma) and unlike in `rand_distr`. A Rayleigh
    /// distribution of mode σ has the shape 2 and the scale √2 σ.
    ///
    /// # Errors
    ///
    /// If a parameter is not finite, `shape` is not positive, or `scale` is negative.
    #[inline]
    pub fn new(shape: F, scale: F) -> Result<Self, ParameterError> {
        require_positive(shape, "shape")?;
        require_not_negative(scale, "scale")?;
        Ok(Self { shape, scale, method: Self::choose((shape, scale)) })
    }
}

family! {
    Weibull<F> => F { shape: F, "The shape."; scale: F, "The scale." }
    first: PowerOfExponential<F> =
        PowerOfExponential { exponent: at_most(1.0 / shape.into(), f64::MAX), scale };
    second if shape.into() == 2.0, by [0]: RootOfExponential<F> = RootOfExponential(scale);
    ordinary if shape.is_moderate() && scale.is_within(0.0, LARGE);
}

#[derive(Clone, Copy)]
pub struct PowerOfExponential<F> {
    exponent: f64,
    scale: F,
}

impl<F: Float> Method for PowerOfExponential<F> {
    type Variate = Ziggurat<StandardExponential, f64>;
    type Value = F;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::None;

    stages! {
        |law, [draw, _]|
        let exponent = ln(draw.variate) * law.exponent;
        => (F::__from_f64(Exp::new(exponent).times(law.scale.into())), true)
    }
}

/// The same for a Rayleigh distribution, in half the time.
#[derive(Clone, Copy)]
pub struct RootOfExponential<F>(F);

impl<F: Float> Method for RootOfExponential<F> {
    type Variate = Ziggurat<StandardExponential, f64>;
    type Value = F;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::None;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (F, bool) {
        (F::__from_f64(square_root(draw.variate) * self.0.into()), true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, assert_share, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([-1.0]) {
            assert_refuses(Weibull::new(bad, 1.0), "shape");
            assert_refuses(Weibull::new(1.0, bad), "scale");
        }
        assert_refuses(Weibull::new(0.0, 1.0), "shape");
    }

    #[test]
    fn a_shape_of_two_differs_from_its_neighbours_only_by_rounding() {
        let [two, next] = [2.0, 2f64.next_up()].map(|shape| Weibull::new(shape, 3.0).unwrap());
        assert!(samples(&two).zip(samples(&next)).all(|(a, b)| (a / b - 1.0).abs() < 2e-14));
    }

    #[test]
    fn a_value_is_infinite_just_when_it_is_too_large() {
        for (shape, scale) in [(0.001, 1.0f64), (0.001, 1e-300), (5e-324, 1.0)] {
            let share = (-(shape * (f64::MAX.ln() - scale.ln())).exp()).exp();
            assert_share(&Weibull::new(shape, scale).unwrap(), f64::is_infinite, share);
        }
        assert!(samples(&Weibull::new(5e-324, 0.0).unwrap()).all(|x| x == 0.0));
    }
}
