//! The inverse Gaussian distribution, by Michael, Schucany and Haas' "Generating random variates using
//! transformations with multiple roots" (The American Statistician, 1976).
//!
//! A squared normal has two roots, `mean` · r and `mean` / r. Both come from r, in which nothing cancels.

use core::marker::PhantomData;

use crate::mix::lattice;
use crate::sampling::bits::open_unit_f64;
use crate::sampling::each::Family;
use crate::sampling::error::{ParameterError, require_positive};
use crate::sampling::family::family;
use crate::sampling::float::Float;
use crate::sampling::math::{at_most, select, square_root};
use crate::sampling::method::{Draws, Method, SlowPath};
use crate::sampling::standard_normal::StandardNormal;
use crate::sampling::ziggurat::Ziggurat;

/// The inverse Gaussian, or Wald, distribution, for `f32` and `f64`.
///
/// Its density is √(`shape` / 2πx³) exp(−`shape` (x − `mean`)² / (2 `mean`² x)), and its variance is
/// `mean`³ / `shape`.
///
/// ```
#[doc = import!("{Distribution, InverseGaussian, Key}")]
///
/// let first_passage: f64 = InverseGaussian::new(1.0, 3.0)?.at(Key::from_seed(1), 0);
/// assert!(first_passage > 0.0);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct InverseGaussian<F> {
    mean: F,
    shape: F,
    method: TwoRoots<F>,
}

impl<F: Float> InverseGaussian<F> {
    /// NumPy calls the shape `scale`.
    ///
    /// # Errors
    ///
    /// If a parameter is not finite or not positive.
    #[inline]
    pub fn new(mean: F, shape: F) -> Result<Self, ParameterError> {
        require_positive(mean, "mean")?;
        require_positive(shape, "shape")?;
        Ok(Self { mean, shape, method: Self::first((mean, shape)) })
    }
}

family! {
    InverseGaussian<F> => F { mean: F, "The mean."; shape: F, "The shape." }
    first: TwoRoots<F> = TwoRoots::new(mean.into(), shape.into());
    ordinary if mean.is_moderate() && shape.is_moderate();
}

#[derive(Clone, Copy)]
pub struct TwoRoots<F> {
    float: PhantomData<F>,
    mean: f64,
    half_ratio: f64,
}

impl<F> TwoRoots<F> {
    #[inline(always)]
    fn new(mean: f64, shape: f64) -> Self {
        // A larger mean changes only a share of 10⁻⁵⁰ of the values.
        let mean = at_most(mean, shape * 1e100);
        Self { float: PhantomData, mean, half_ratio: 0.5 * (mean / shape) }
    }
}

impl<F: Float> Method for TwoRoots<F> {
    type Variate = Ziggurat<StandardNormal, f64>;
    type Value = F;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::None;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (F, bool) {
        let w = self.half_ratio * (draw.variate * draw.variate);
        let r = 1.0 + (w + square_root(w * (w + 2.0)));
        let is_larger = open_unit_f64(lattice(draw.word)) * (1.0 + r) < 1.0;
        (F::__from_f64(select(is_larger, self.mean * r, self.mean / r)), true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, assert_share, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([0.0, -1.0]) {
            assert_refuses(InverseGaussian::new(bad, 1.0), "mean");
            assert_refuses(InverseGaussian::new(1.0, bad), "shape");
        }
    }

    #[test]
    fn a_mean_far_above_the_shape_gives_the_levy_distribution() {
        for (mean, shape) in [(1e9, 1.0), (1e30, 1e-30), (1e300, 1e-300)] {
            let law = InverseGaussian::new(mean, shape).unwrap();
            assert!(samples(&law).all(|x| x > 0.0));
            assert_share(&law, |x| x > shape, 0.682689);
        }
        assert!(samples(&InverseGaussian::new(1e-300, 1e300).unwrap()).all(|x| x == 1e-300));
    }
}
