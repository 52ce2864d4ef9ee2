//! The Poisson distribution.

use crate::sampling::counts::{LARGE_MEAN, Mirror, Ratio};
use crate::sampling::each::{Columns, Each, Family, Parametric};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::interface::{distribution, parameters};
use crate::sampling::inversion::Inversion;
use crate::sampling::large_count::LargeCount;
use crate::sampling::parameter::Parameter;
use crate::sampling::quantile::Quantile;
use crate::sampling::sampler::Choice;
use crate::sampling::small_count::SmallCount;

/// The Poisson distribution, of `u64` counts.
///
/// A count k has the probability `mean`ᵏ exp(−`mean`) / k!.
///
/// Both methods are exact inversions. Below a mean of 10 it is of a uniform, by a running sum. From
/// there on it is of a normal variate.
///
/// ```
#[doc = import!("{Distribution, Key, Poisson}")]
///
/// let arrivals = Poisson::new(1e15)?.at(Key::from_seed(1), 0);
/// assert!(arrivals.abs_diff(1_000_000_000_000_000) < 500_000_000);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Poisson {
    mean: f64,
    method: Choice<Inversion, Quantile>,
}

impl Poisson {
    /// A Poisson distribution. With a `mean` of zero, every value is zero.
    ///
    /// # Errors
    ///
    /// If `mean` is NaN, negative, or above 2⁶³.
    #[inline]
    pub fn new(mean: f64) -> Result<Self, ParameterError> {
        Self::from_row((mean,))
    }

    /// [`new`](Self::new) with a mean for each value.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index.
    pub fn each<'a>(mean: impl Into<Parameter<'a, f64>>) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((mean.into(),))
    }
}

parameters!(Poisson { mean: f64, "The mean." });

distribution!(Poisson => u64, by |self| self.method);

const LARGEST_MEAN: f64 = (1u64 << 63) as f64;

impl Parametric<u64> for Poisson {}

impl Family for Poisson {
    type Value = u64;
    type Row = (f64,);
    const NAMES: &[&str] = &["mean"];
    type First = SmallCount<false>;
    type Second = LargeCount;
    const CHOSEN_BY: &[usize] = &[0];

    #[inline(always)]
    fn from_row(row @ (mean,): (f64,)) -> Result<Self, ParameterError> {
        require((0.0..=LARGEST_MEAN).contains(&mean), "mean", "from 0 to 2^63")?;
        Ok(Self {
            mean,
            method: Self::choose(row).map(SmallCount::inversion, LargeCount::quantile),
        })
    }

    #[inline(always)]
    fn first((mean,): (f64,)) -> SmallCount<false> {
        SmallCount::poisson(mean)
    }

    #[inline(always)]
    fn second((mean,): (f64,)) -> LargeCount {
        // Any bound will do that lies between the counts and the negative numbers.
        LargeCount {
            mean,
            p: 0.0,
            most: 3 << 62,
            ratio: Ratio::poisson(mean),
            mirror: Mirror::NONE,
        }
    }

    #[inline(always)]
    fn takes_second((mean,): (f64,)) -> bool {
        mean >= LARGE_MEAN
    }

    #[inline]
    fn are_ordinary((mean,): &Columns<'_, Self>) -> bool {
        mean.is_within(0.0, LARGEST_MEAN)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{assert_refuses, samples};

    #[test]
    fn a_mean_that_cannot_be_served_is_refused() {
        for mean in [f64::NAN, -1e-300, 1e19, 1e306, f64::INFINITY] {
            assert_refuses(Poisson::new(mean), "mean");
        }
    }

    #[test]
    fn tiny_means_give_zero() {
        for mean in [0.0, -0.0, 5e-324, 2e-19] {
            assert!(samples(&Poisson::new(mean).unwrap()).all(|count| count == 0));
        }
    }

    #[test]
    fn the_search_ends_for_the_largest_word() {
        for mean in (1..1000).map(|step| f64::from(step) / 100.0) {
            let last = samples(&Poisson::new(mean).unwrap()).next().unwrap();
            assert!(last as f64 > mean + 5.0 && last < 50, "{mean}: {last}");
        }
    }

    #[test]
    fn huge_counts_keep_their_low_bits() {
        let poisson = Poisson::new(2f64.powi(63)).unwrap();
        let odd = samples(&poisson).filter(|count| count % 2 == 1).count();
        assert!(odd.abs_diff(10_000) < 300, "{odd}");
    }
}
