//! The von Mises distribution, by rejection.
//!
//! At h turns from the mean, the density is in proportion to exp(−2κ sin²(πh)). A flat one takes
//! uniform proposals. A peaked one takes normal proposals, whose curve exp(−8κh²) lies above it and
//! touches it at 0 and ±½. At least 63% are accepted.

use core::f64::consts::{PI, TAU};
use core::marker::PhantomData;

use crate::mix::lattice;
use crate::sampling::bits::{centred_unit, open_unit_f64};
use crate::sampling::block::stages;
use crate::sampling::each::Family;
use crate::sampling::error::{ParameterError, require, require_not_negative};
use crate::sampling::family::family;
use crate::sampling::float::Float;
use crate::sampling::math::{at_most, exp, inverse_sqrt, round};
use crate::sampling::method::{Draw, Method, SlowPath};
use crate::sampling::sampler::Choice;
use crate::sampling::screen::LARGE;
use crate::sampling::standard_normal::StandardNormal;
use crate::sampling::trigonometry::{sin_pi, sin_pi_over_x};
use crate::sampling::variate::NoVariate;
use crate::sampling::ziggurat::Ziggurat;

/// The von Mises distribution of angles from −π to π, for `f32` and `f64`.
///
/// Its density is in proportion to exp(`concentration` · cos(x − `mean`)).
///
/// ```
#[doc = import!("{Distribution, Key, VonMises}")]
///
/// let heading: f64 = VonMises::new(3.0, 4.0)?.at(Key::from_seed(1), 0);
/// assert!(heading.abs() <= std::f64::consts::PI);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct VonMises<F> {
    mean: F,
    concentration: F,
    method: Choice<Flat<F>, Peaked<F>>,
}

impl<F: Float> VonMises<F> {
    /// The mean is in radians. With a `concentration` of zero, all angles are equally likely.
    ///
    /// # Errors
    ///
    /// If `mean` is NaN or beyond ±10¹⁵, or `concentration` is negative or not finite.
    #[inline]
    pub fn new(mean: F, concentration: F) -> Result<Self, ParameterError> {
        require(mean.__abs() <= F::__from_f64(FURTHEST_MEAN), "mean", "from -1e15 to 1e15")?;
        require_not_negative(concentration, "concentration")?;
        Ok(Self { mean, concentration, method: Self::choose((mean, concentration)) })
    }
}

/// Beyond this, neighbouring floats are a good part of a turn apart.
const FURTHEST_MEAN: f64 = 1e15;
/// Here both methods accept 70%.
const LEAST_PEAKED: f64 = 0.4;

family! {
    VonMises<F> => F { mean: F, "The mean direction."; concentration: F, "The concentration, κ." }
    first: Flat<F> = Flat { centre: Centre::new(mean), concentration: concentration.into() };
    second if concentration.into() >= LEAST_PEAKED, by [1]: Peaked<F> =
        Peaked { centre: Centre::new(mean), spread: 0.25 * inverse_sqrt(concentration.into()) };
    ordinary if mean.is_within_magnitude(FURTHEST_MEAN) && concentration.is_within(0.0, LARGE);
}

/// The mean, less whole turns.
#[derive(Clone, Copy)]
struct Centre<F>(f64, PhantomData<F>);

impl<F: Float> Centre<F> {
    #[inline(always)]
    fn new(mean: F) -> Self {
        Self(mean.into() - round(mean.into() * (1.0 / TAU)).0 * TAU, PhantomData)
    }

    /// The angle up to half a turn away.
    #[inline(always)]
    fn turned(self, turns: f64) -> F {
        let angle = self.0 + TAU * turns;
        F::__from_f64(angle - if angle.abs() > PI { TAU.copysign(angle) } else { 0.0 })
    }
}

#[derive(Clone, Copy)]
pub struct Flat<F> {
    centre: Centre<F>,
    concentration: f64,
}

impl<F: Float> Method for Flat<F> {
    type Variate = NoVariate<u64>;
    type Value = F;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::Retry;

    stages! {
        |law, [draw, _]|
        let sine = sin_pi(centred_unit(draw.word));
        let chance = exp(-2.0 * law.concentration * (sine * sine));
        => (law.centre.turned(centred_unit(draw.word)), open_unit_f64(lattice(draw.word)) < chance)
    }
}

#[derive(Clone, Copy)]
pub struct Peaked<F> {
    centre: Centre<F>,
    /// The proposals' standard deviation, in turns.
    spread: f64,
}

impl<F: Float> Method for Peaked<F> {
    type Variate = Ziggurat<StandardNormal, f64>;
    type Value = F;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::Retry;

    stages! {
        |law, [Draw { word, variate: z }, _]|
        let turns = z * law.spread;
        let slope = sin_pi_over_x(at_most(turns.abs(), 0.5));
        // κ cancels, so a huge one loses nothing.
        let chance = exp(z * z * (0.5 - 0.125 * (slope * slope)));
        => (law.centre.turned(turns), (turns.abs() <= 0.5) & (open_unit_f64(lattice(word)) < chance))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, assert_share, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([-2e15]) {
            assert_refuses(VonMises::new(bad, 1.0), "mean");
            assert_refuses(VonMises::new(0.0, bad), "concentration");
        }
    }

    #[test]
    fn angles_are_wrapped_about_any_mean() {
        for mean in [0.0, PI, -PI, 4.0, -1000.0, 1e15] {
            for concentration in [0.0, 5e-324, 0.399, 0.4, 30.0, f64::MAX] {
                let law = VonMises::new(mean, concentration).unwrap();
                assert!(samples(&law).take(2000).all(|x| x.abs() <= PI));
            }
        }
        assert_share(&VonMises::new(-1000.0, 9.0).unwrap(), |x: f64| (x + 1000.0).sin() > 0.0, 0.5);
    }

    #[test]
    fn the_extremes_are_a_normal_and_a_uniform() {
        assert_share(&VonMises::new(0.0, 1e300).unwrap(), |x| x > 1e-150, 0.158655);
        assert_share(&VonMises::new(1.0, 1e-300).unwrap(), |x| x > PI / 2.0, 0.25);
    }
}
