//! The normal distribution.

use super::error::require;
use super::float::is_finite;
use super::math::{ln, sqrt};
use super::ziggurat::{self, Density, Table};
use super::{Distribution, Float, Job, ParameterError, Sealed};
use crate::Key;

/// The normal (Gaussian) distribution, for `f32` and `f64`.
///
/// A value is `z * std_dev + mean`, with `z` from a 1024-layer ziggurat. It is always finite, and
/// both types reach past 12 standard deviations.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Normal<F> {
    mean: F,
    std_dev: F,
}

impl<F: Float> Normal<F> {
    /// A normal distribution. With a `std_dev` of zero, every value is `mean`.
    ///
    /// # Errors
    ///
    /// If a parameter is not finite, `std_dev` is negative, or 13 deviations from the mean would
    /// overflow.
    #[inline]
    pub fn new(mean: F, std_dev: F) -> Result<Self, ParameterError> {
        require(is_finite(mean), "mean", "finite")?;
        require(is_finite(std_dev), "std_dev", "finite")?;
        require(std_dev >= F::__round(0.0), "std_dev", "zero or positive")?;
        require(
            is_finite(F::__round(Gaussian::BOUND) * std_dev + mean.__abs()),
            "std_dev",
            "small enough that 13 deviations from `mean` do not overflow",
        )?;
        Ok(Self { mean, std_dev })
    }
}

impl<F: Float> Sealed<F> for Normal<F> {}

impl<F: Float> Distribution<F> for Normal<F> {
    #[inline]
    fn __map_word(&self, word: u64, key: Key, counter: u64) -> F {
        ziggurat::sample::<Gaussian, F>(word, key, counter) * self.std_dev + self.mean
    }

    #[inline]
    fn __job<'a>(&self, out: &'a mut [F]) -> Job<'a> {
        F::__normal_job(F::__edges(&TABLE), self.mean, self.std_dev, out)
    }
}

const TAIL_START: f64 = 4.038849846109504;

static TABLE: Table = ziggurat::table! {
    tail_start: TAIL_START,
    height: 2.869639270833279e-4,
    area: 1.2263246463530897e-3,
    inverse: |y| sqrt(-2.0 * ln(y)),
};

struct Gaussian;

impl Density for Gaussian {
    // The tail accepts at most √(2 · 53 · ln 2) = 8.57 beyond its start.
    const BOUND: f64 = 13.0;

    #[inline]
    fn table() -> &'static Table {
        &TABLE
    }

    #[inline]
    fn place<F: Float>(word: u64) -> F {
        F::__two_sided(word)
    }

    #[inline]
    fn log_density(x: f64) -> f64 {
        -0.5 * (x * x)
    }

    /// Marsaglia's method: an exponential proposal, thinned to the normal's tail.
    fn tail(mut uniform: impl FnMut() -> f64) -> f64 {
        loop {
            let excess = -ln(uniform()) / TAIL_START;
            if ln(uniform()) < Self::log_density(excess) {
                return TAIL_START + excess;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_layers_have_equal_areas_and_follow_the_curve() {
        // Laplace's continued fraction for the area of the tail.
        let ratio = (1..200).rev().fold(TAIL_START, |rest, n| TAIL_START + f64::from(n) / rest);
        ziggurat::tests::check_layers::<Gaussian>(Gaussian::log_density(TAIL_START).exp() / ratio);
    }

    #[test]
    fn the_tail_reaches_past_twelve_and_stays_within_the_bound() {
        let smallest = 0.5f64.powi(53);
        let furthest = (0..=53)
            .map(|bits| {
                let mut uniforms = [0.5f64.powi(bits), smallest, 1.0, smallest].into_iter();
                Gaussian::tail(|| uniforms.next().unwrap())
            })
            .fold(0.0, f64::max);
        assert!(furthest > 12.0 && furthest < Gaussian::BOUND, "{furthest}");
    }
}
