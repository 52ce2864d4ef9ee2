//! The exponential distribution.

use super::error::require;
use super::float::is_finite;
use super::math::ln;
use super::ziggurat::{self, Density, Table};
use super::{Distribution, Float, Job, ParameterError, Sealed};
use crate::Key;

/// The exponential distribution, for `f32` and `f64`.
///
/// A value is `z * (1 / rate)`, with `z` from a 1024-layer ziggurat. It is always finite and never
/// negative, and both types reach past 45 times the mean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Exponential<F> {
    mean: F,
}

impl<F: Float> Exponential<F> {
    /// The exponential distribution with mean `1 / rate`.
    ///
    /// # Errors
    ///
    /// If `rate` is not finite, not positive, or so small that 46 times the mean would overflow.
    #[inline]
    pub fn new(rate: F) -> Result<Self, ParameterError> {
        require(is_finite(rate), "rate", "finite")?;
        require(rate > F::__round(0.0), "rate", "positive")?;
        let mean = F::__round(1.0) / rate;
        require(
            is_finite(F::__round(Decay::BOUND) * mean),
            "rate",
            "large enough that 46 / `rate` does not overflow",
        )?;
        Ok(Self { mean })
    }
}

impl<F: Float> Sealed<F> for Exponential<F> {}

impl<F: Float> Distribution<F> for Exponential<F> {
    #[inline]
    fn __map_word(&self, word: u64, key: Key, counter: u64) -> F {
        ziggurat::sample::<Decay, F>(word, key, counter) * self.mean
    }

    #[inline]
    fn __job<'a>(&self, out: &'a mut [F]) -> Job<'a> {
        F::__exponential_job(F::__edges(&TABLE), self.mean, out)
    }
}

const TAIL_START: f64 = 9.256164544265543;

static TABLE: Table = ziggurat::table! {
    tail_start: TAIL_START,
    height: 9.552098997961012e-5,
    area: 9.796789906620217e-4,
    inverse: |y| -ln(y),
};

struct Decay;

impl Density for Decay {
    // The tail adds at most 53 · ln 2 = 36.74 to its start.
    const BOUND: f64 = 46.0;

    #[inline]
    fn table() -> &'static Table {
        &TABLE
    }

    #[inline]
    fn place<F: Float>(word: u64) -> F {
        F::__one_sided(word)
    }

    #[inline]
    fn log_density(x: f64) -> f64 {
        -x
    }

    /// The distribution has no memory, so its tail is itself, moved along.
    fn tail(mut uniform: impl FnMut() -> f64) -> f64 {
        TAIL_START - ln(uniform())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_layers_have_equal_areas_and_follow_the_curve() {
        ziggurat::tests::check_layers::<Decay>((-TAIL_START).exp());
    }

    #[test]
    fn the_tail_reaches_past_45_and_stays_within_the_bound() {
        let furthest = Decay::tail(|| 0.5f64.powi(53));
        assert!(furthest > 45.0 && furthest < Decay::BOUND, "{furthest}");
    }
}
