//! The triangular distribution, by inversion.

use core::marker::PhantomData;

use crate::sampling::bits::open_unit_f64;
use crate::sampling::block::stages;
use crate::sampling::each::Family;
use crate::sampling::error::{ParameterError, require};
use crate::sampling::family::family;
use crate::sampling::float::Float;
use crate::sampling::math::{at_least, at_most, select, square_root};
use crate::sampling::method::{Method, SlowPath};
use crate::sampling::screen::LARGE;
use crate::sampling::variate::NoVariate;

/// The triangular distribution, for `f32` and `f64`.
///
/// Its density rises in a straight line from zero at `low` to a peak at `mode`, and falls in another to
/// zero at `high`.
///
/// ```
#[doc = import!("{Distribution, Key, Triangular}")]
///
/// let days = Triangular::new(2.0, 3.0, 10.0)?.at(Key::from_seed(1), 0);
/// assert!((2.0..=10.0).contains(&days));
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Triangular<F> {
    low: F,
    mode: F,
    high: F,
    method: TwoSlopes<F>,
}

impl<F: Float> Triangular<F> {
    /// The mode may be at either end. It comes second, as in NumPy and unlike in `rand_distr`.
    ///
    /// # Errors
    ///
    /// If a parameter is not finite, `high` is not above `low`, their difference overflows, or `mode`
    /// is outside them.
    #[inline]
    pub fn new(low: F, mode: F, high: F) -> Result<Self, ParameterError> {
        require(low.__is_finite(), "low", "finite")?;
        require((high - low).__is_positive(), "high", "above `low`, by a finite amount")?;
        require((low <= mode) & (mode <= high), "mode", "from `low` to `high`")?;
        Ok(Self { low, mode, high, method: Self::first((low, mode, high)) })
    }
}

family! {
    Triangular<F> => F { low: F, "The lower end."; mode: F, "The peak."; high: F, "The upper end." }
    first: TwoSlopes<F> = TwoSlopes::new(low.into(), mode.into(), high.into());
    ordinary if low.is_below(high, 1.0 / LARGE) && low.is_below(mode, 0.0) && mode.is_below(high, 0.0);
}

#[derive(Clone, Copy)]
pub struct TwoSlopes<F> {
    float: PhantomData<F>,
    low: f64,
    high: f64,
    /// The chance of a value below the mode.
    rising: f64,
}

impl<F> TwoSlopes<F> {
    #[inline(always)]
    fn new(low: f64, mode: f64, high: f64) -> Self {
        Self { float: PhantomData, low, high, rising: (mode - low) / (high - low) }
    }
}

impl<F: Float> Method for TwoSlopes<F> {
    type Variate = NoVariate<u64>;
    type Value = F;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::None;

    stages! {
        |Self { low, high, rising, .. }, [draw, _]|
        let u = open_unit_f64(draw.word);
        let area = select(u < rising, u * rising, (1.0 - u) * (1.0 - rising));
        let root = square_root(area);
        => {
            let (end, other) = (select(u < rising, low, high), select(u < rising, high, low));
            let value = at_most(at_least(end + (other - end) * root, low), high);
            (F::__from_f64(value), true)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, assert_share, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([-f64::NAN]) {
            assert_refuses(Triangular::new(bad, 0.5, 1.0), "low");
            assert_refuses(Triangular::new(0.0, bad, 1.0), "mode");
            assert_refuses(Triangular::new(0.0, 0.5, bad), "high");
        }
        assert_refuses(Triangular::new(1.0, 1.0, 1.0), "high");
        assert_refuses(Triangular::new(f32::MIN, 0.0, f32::MAX), "high");
        assert_refuses(Triangular::new(0.0, 2.0, 1.0), "mode");
    }

    #[test]
    fn values_stay_between_the_ends_wherever_the_mode_is() {
        for (low, high) in [(0.1, 0.7), (1.0, 1f64.next_up()), (0.0, 5e-324), (-8e307, 9e307)] {
            for mode in [low, high, low.midpoint(high)] {
                let triangular = Triangular::new(low, mode, high).unwrap();
                assert!(samples(&triangular).all(|x| (low..=high).contains(&x)));
            }
        }
        assert_share(&Triangular::new(0.0, 1.0, 1.0).unwrap(), |x| x < 0.5, 0.25);
    }
}
