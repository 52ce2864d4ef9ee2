//! The normal distribution.

use crate::sampling::bits::Bits;
use crate::sampling::each::{Each, Family, one_method};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::float::Float;
use crate::sampling::interface::distribution;
use crate::sampling::math::{ln_by_series as ln, sqrt};
use crate::sampling::row::Parameter;
use crate::sampling::variate::Variate;
use crate::sampling::ziggurat::{self, Density, Table, Ziggurat};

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
        require(mean.__is_finite(), "mean", "finite")?;
        require(std_dev.__is_finite(), "std_dev", "finite")?;
        require(std_dev >= F::__round(0.0), "std_dev", "zero or positive")?;
        require(
            (F::__round(Gaussian::BOUND) * std_dev + mean.__abs()).__is_finite(),
            "std_dev",
            "small enough that 13 deviations from `mean` do not overflow",
        )?;
        Ok(Self { mean, std_dev })
    }

    /// [`new`](Self::new) with parameters for each value.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index, or if the slices differ in length.
    pub fn each<'a>(
        mean: impl Into<Parameter<'a, F>>,
        std_dev: impl Into<Parameter<'a, F>>,
    ) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((mean.into(), std_dev.into()))
    }

    /// The mean.
    #[must_use]
    pub const fn mean(&self) -> F {
        self.mean
    }

    /// The standard deviation.
    #[must_use]
    pub const fn std_dev(&self) -> F {
        self.std_dev
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn __ziggurat(&self) -> Ziggurat<Gaussian, F> {
        Self::first((self.mean, self.std_dev))
    }
}

distribution!([F: Float] Normal<F> => F, |self, word, key, counter| {
    self.__ziggurat().value(Bits::of(word), key, counter)
});

impl<F: Float> Family for Normal<F> {
    type Value = F;
    type Row = (F, F);
    const NAMES: &[&str] = &["mean", "std_dev"];
    type First = Ziggurat<Gaussian, F>;
    one_method!();

    #[inline(always)]
    fn from_row((mean, std_dev): (F, F)) -> Result<Self, ParameterError> {
        Self::new(mean, std_dev)
    }

    #[inline(always)]
    fn first((mean, std_dev): (F, F)) -> Self::First {
        Ziggurat::new(std_dev, mean)
    }

    #[inline(always)]
    fn narrow(value: F) -> F {
        value
    }
}

const TAIL_START: f64 = 4.038849846109504;

static TABLE: Table = ziggurat::table! {
    tail_start: TAIL_START,
    height: 2.869639270833279e-4,
    area: 1.2263246463530897e-3,
    inverse: |y| sqrt(-2.0 * ln(y)),
};

/// The standard normal density.
#[derive(Clone, Copy)]
pub struct Gaussian;

impl Density for Gaussian {
    // The tail accepts at most √(2 · 53 · ln 2) = 8.57 beyond its start.
    const BOUND: f64 = 13.0;
    const IS_TWO_SIDED: bool = true;

    #[inline(always)]
    fn table() -> &'static Table {
        &TABLE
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
