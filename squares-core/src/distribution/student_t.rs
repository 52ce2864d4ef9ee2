//! Student's t, by Bailey's "Polar generation of random variates with the t-distribution" (Mathematics
//! of Computation, 1994), in the form that does not reject.
//!
//! A value is √(ν (exp(2E / ν) − 1)) cos θ, with E exponential and θ uniform.

use core::marker::PhantomData;

use crate::mix::lattice;
use crate::sampling::bits::centred_unit;
use crate::sampling::block::stages;
use crate::sampling::error::{ParameterError, require_positive};
use crate::sampling::family::family;
use crate::sampling::float::Float;
use crate::sampling::math::{Exp, at_least, at_most, square_root};
use crate::sampling::method::{Method, SlowPath};
use crate::sampling::standard_exponential::StandardExponential;
use crate::sampling::trigonometry::sin_pi;
use crate::sampling::ziggurat::Ziggurat;

/// Student's t distribution, for `f32` and `f64`.
///
/// Its density is in proportion to (1 + x² / `df`)^(−(`df` + 1) / 2). Far less than one degree of freedom
/// gives values that are infinite in their type.
///
/// ```
#[doc = import!("{Distribution, Key, StudentT}")]
///
/// let daily_return = 0.01 * StudentT::new(4.0f64)?.at(Key::from_seed(1), 0);
/// assert!(daily_return.is_finite());
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct StudentT<F> {
    df: F,
    method: Polar<F>,
}

impl<F: Float> StudentT<F> {
    /// The distribution with `df` degrees of freedom.
    ///
    /// # Errors
    ///
    /// If `df` is not finite or not positive.
    #[inline]
    pub fn new(df: F) -> Result<Self, ParameterError> {
        require_positive(df, "df")?;
        Ok(Self { df, method: Polar::new(df.into()) })
    }
}

family! {
    StudentT<F> => F { df: F, "The degrees of freedom." }
    first: Polar<F> = Polar::new(df.into());
    ordinary if df.is_moderate();
}

/// From this exponent on, 1 is lost beside the exponential of even its half.
const LARGE: f64 = 2.0 * Exp::DWARFS_ONE;

#[derive(Clone, Copy)]
pub struct Polar<F> {
    float: PhantomData<F>,
    df: f64,
    inverse: f64,
}

impl<F> Polar<F> {
    #[inline(always)]
    fn new(df: f64) -> Self {
        // Beyond these, the values are all infinite, or normal to the last bit.
        let df = at_most(at_least(df, 1e-30), 1e30);
        Self { float: PhantomData, df, inverse: 1.0 / df }
    }
}

impl<F: Float> Method for Polar<F> {
    type Variate = Ziggurat<StandardExponential, f64>;
    type Value = F;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::None;

    stages! {
        |law, [draw, _]|
        let exponent = draw.variate * law.inverse;
        // A large power's square would overflow too soon, so it is kept out of the root, in two halves.
        let excess = Exp::new(if exponent > LARGE { at_most(0.5 * exponent, 700.0) } else { exponent })
            .minus_one();
        let radius = square_root(law.df * if exponent > LARGE { 1.0 } else { excess * (excess + 2.0) });
        => {
            let value = radius * sin_pi(centred_unit(lattice(draw.word)));
            (F::__from_f64(if exponent > LARGE { value * excess * excess } else { value }), true)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, assert_share};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([0.0, -1.0]) {
            assert_refuses(StudentT::new(bad), "df");
        }
    }

    #[test]
    fn the_extremes_are_a_normal_and_two_infinities() {
        assert_share(&StudentT::new(f64::MAX).unwrap(), |x| x > 1.0, 0.158655);
        for end in [f64::NEG_INFINITY, f64::INFINITY] {
            assert_share(&StudentT::new(5e-324).unwrap(), |x| x == end, 0.5);
        }
        // Far out, both tails together hold (2x / √ν)^−ν.
        let heavy = StudentT::new(0.002).unwrap();
        assert_share(&heavy, |x: f64| x.abs() > 1e200, 0.3951);
        assert_share(&heavy, f64::is_infinite, 0.2400);
    }
}
