//! The exponential distribution.

use core::fmt;

use crate::sampling::bits::Bits;
use crate::sampling::each::{Columns, Each, Family, Parametric};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::float::Float;
use crate::sampling::interface::distribution;
use crate::sampling::parameter::Parameter;
use crate::sampling::screen::LARGE;
use crate::sampling::standard_exponential::StandardExponential;
use crate::sampling::variate::Variate;
use crate::sampling::ziggurat::{Density, Ziggurat};

/// The exponential distribution, for `f32` and `f64`.
///
/// Its density is `rate` exp(−`rate` x), and its mean is 1 / `rate`.
///
/// A value is `z * mean`, with `z` from a 1024-layer ziggurat. It is always finite and never
/// negative, and both types reach past 45 times the mean.
///
/// ```
#[doc = import!("{Distribution, Exponential, Key}")]
///
/// let wait: f64 = Exponential::new(0.5)?.at(Key::from_seed(1), 0);
/// assert_eq!(wait, Exponential::with_mean(2.0)?.at(Key::from_seed(1), 0));
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Exponential<F> {
    rate: F,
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
        require(rate.__is_finite(), "rate", "finite")?;
        require(rate > F::__from_f64(0.0), "rate", "positive")?;
        let mean = F::__from_f64(1.0) / rate;
        require(stays_finite(mean), "rate", "large enough that 46 / `rate` does not overflow")?;
        Ok(Self { rate, mean })
    }

    /// The exponential distribution with exactly this mean, or scale, which `new(1.0 / mean)` can
    /// miss by a rounding. With a `mean` of zero, every value is zero.
    ///
    /// # Errors
    ///
    /// If `mean` is NaN, negative, or so large that 46 times it would overflow.
    #[inline]
    pub fn with_mean(mean: F) -> Result<Self, ParameterError> {
        require(mean >= F::__from_f64(0.0), "mean", "zero or positive")?;
        require(stays_finite(mean), "mean", "small enough that 46 * `mean` does not overflow")?;
        let mean = mean.__abs();
        Ok(Self { rate: F::__from_f64(1.0) / mean, mean })
    }

    /// [`new`](Self::new) with a rate for each value.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index.
    pub fn each<'a>(rate: impl Into<Parameter<'a, F>>) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((rate.into(), false.into()))
    }

    /// [`with_mean`](Self::with_mean) with a mean for each value.
    ///
    /// # Errors
    ///
    /// As for `with_mean`, with the index.
    pub fn each_with_mean<'a>(
        mean: impl Into<Parameter<'a, F>>,
    ) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((mean.into(), true.into()))
    }

    /// The rate.
    #[must_use]
    pub const fn rate(&self) -> F {
        self.rate
    }

    /// The mean.
    #[must_use]
    pub const fn mean(&self) -> F {
        self.mean
    }

    #[doc(hidden)]
    #[inline(always)]
    pub fn __ziggurat(&self) -> Ziggurat<StandardExponential, F> {
        Ziggurat::scaled(self.mean)
    }
}

#[inline(always)]
fn stays_finite<F: Float>(mean: F) -> bool {
    (F::__from_f64(StandardExponential::BOUND) * mean).__is_finite()
}

/// Equal distributions give equal values.
impl<F: PartialEq> PartialEq for Exponential<F> {
    fn eq(&self, other: &Self) -> bool {
        self.mean == other.mean
    }
}

impl<F: fmt::Debug> fmt::Debug for Exponential<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Exponential").field("rate", &self.rate).finish()
    }
}

distribution!([F: Float] Exponential<F> => F, |self, word, key, counter| {
    self.__ziggurat().value(Bits::of(word), key, counter)
});

impl<F: Float> Parametric<F> for Exponential<F> {}

impl<F: Float> Family for Exponential<F> {
    type Value = F;
    /// A number, and whether it is the mean and not the rate.
    type Row = (F, bool);
    const NAMES: &[&str] = &["rate"];
    type First = Ziggurat<StandardExponential, F>;
    /// The same, without a division.
    type Second = Self::First;
    const CHOSEN_BY: &[usize] = &[1];

    #[inline(always)]
    fn from_row((number, is_mean): (F, bool)) -> Result<Self, ParameterError> {
        if is_mean { Self::with_mean(number) } else { Self::new(number) }
    }

    #[inline(always)]
    fn first((rate, _): (F, bool)) -> Self::First {
        Ziggurat::scaled(F::__from_f64(1.0) / rate)
    }

    #[inline(always)]
    fn second((mean, _): (F, bool)) -> Self::First {
        Ziggurat::scaled(mean.__abs())
    }

    #[inline(always)]
    fn takes_second((_, is_mean): (F, bool)) -> bool {
        is_mean
    }

    #[inline]
    fn are_ordinary((number, is_mean): &Columns<'_, Self>) -> bool {
        number.is_within(if is_mean.get(0) { 0.0 } else { 1.0 / LARGE }, LARGE)
    }
}
