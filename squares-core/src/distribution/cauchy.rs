//! The Cauchy distribution, by inversion.

use crate::sampling::bits::centred_unit;
use crate::sampling::location_scale::{StandardLaw, location_scale};
use crate::sampling::method::Draw;
use crate::sampling::trigonometry::tan_pi;
use crate::sampling::variate::NoVariate;

location_scale! {
    /// The Cauchy distribution, for `f32` and `f64`.
    ///
    /// Its density is 1 / (π `scale` (1 + z²)), with z = (x − `location`) / `scale`. It has no mean.
    ///
    /// ```
    #[doc = import!("{Cauchy, Distribution, Key}")]
    ///
    /// let energy: f64 = Cauchy::new(91.2, 1.25)?.at(Key::from_seed(1), 0);
    /// assert!(energy.is_finite());
    /// # Ok::<(), squares_core::ParameterError>(())
    /// ```
    Cauchy by StandardCauchy, "The median."
}

#[derive(Clone, Copy)]
pub struct StandardCauchy;

impl StandardLaw for StandardCauchy {
    type Variate = NoVariate<u64>;
    const VARIATES: usize = 0;

    #[inline(always)]
    fn value(draw: Draw<Self::Variate>) -> f64 {
        tan_pi(centred_unit(draw.word))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, assert_share, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE {
            assert_refuses(Cauchy::new(bad, 1.0), "location");
            assert_refuses(Cauchy::new(0.0, bad), "scale");
        }
        assert_refuses(Cauchy::new(0.0, -1e-300), "scale");
    }

    #[test]
    fn both_tails_reach_equally_far_and_overflow_to_infinity() {
        let ends: Vec<f64> = samples(&Cauchy::new(0.0, 1.0).unwrap()).take(2).collect();
        assert!(ends[0] > 2e15 && ends[0] == -ends[1]);
        assert_share(&Cauchy::new(0.0, f32::MAX).unwrap(), f32::is_infinite, 0.5);
        assert!(samples(&Cauchy::new(3.0, 0.0).unwrap()).all(|x| x == 3.0));
    }
}
