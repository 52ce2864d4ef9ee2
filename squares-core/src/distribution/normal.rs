//! The normal distribution.

use crate::sampling::bits::Bits;
use crate::sampling::each::{Columns, Each, Family, Parametric, one_method};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::float::Float;
use crate::sampling::interface::distribution;
use crate::sampling::parameter::Parameter;
use crate::sampling::screen::LARGE;
use crate::sampling::standard_normal::StandardNormal;
use crate::sampling::variate::Variate;
use crate::sampling::ziggurat::{Density, Ziggurat};

/// The normal (Gaussian) distribution, for `f32` and `f64`.
///
/// Its density is exp(−z² / 2) / (`std_dev` √(2π)), with z = (x − `mean`) / `std_dev`.
///
/// A value is `z * std_dev + mean`, with `z` from a 1024-layer ziggurat. It is always finite, and
/// both types reach about 10 standard deviations.
///
/// ```
#[doc = import!("{Distribution, Key, Normal}")]
///
/// let height: f64 = Normal::new(170.0, 8.0)?.at(Key::from_seed(1), 0);
/// assert!((height - 170.0).abs() < 40.0);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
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
        let is_not_negative = std_dev >= F::__from_f64(0.0);
        let furthest = F::__from_f64(StandardNormal::BOUND) * std_dev + mean.__abs();
        // One test where all is well, because a caller may make a distribution for each value.
        if !(is_not_negative & (furthest <= F::__MAX)) {
            require(mean.__is_finite(), "mean", "finite")?;
            require(std_dev.__is_finite(), "std_dev", "finite")?;
            require(is_not_negative, "std_dev", "zero or positive")?;
            let requirement = "small enough that 13 deviations from `mean` do not overflow";
            return Err(ParameterError::new("std_dev", requirement));
        }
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
    pub fn __ziggurat(&self) -> Ziggurat<StandardNormal, F> {
        Self::first((self.mean, self.std_dev))
    }
}

distribution!([F: Float] Normal<F> => F, |self, word, key, counter| {
    self.__ziggurat().value(Bits::of(word), key, counter)
});

impl<F: Float> Parametric<F> for Normal<F> {}

impl<F: Float> Family for Normal<F> {
    type Value = F;
    type Row = (F, F);
    const NAMES: &[&str] = &["mean", "std_dev"];
    type First = Ziggurat<StandardNormal, F>;
    one_method!();

    #[inline(always)]
    fn from_row((mean, std_dev): (F, F)) -> Result<Self, ParameterError> {
        Self::new(mean, std_dev)
    }

    #[inline(always)]
    fn first((mean, std_dev): (F, F)) -> Self::First {
        Ziggurat::new(std_dev, mean)
    }

    #[inline]
    fn are_ordinary((mean, std_dev): &Columns<'_, Self>) -> bool {
        mean.is_within_magnitude(LARGE) && std_dev.is_within(0.0, LARGE)
    }
}
