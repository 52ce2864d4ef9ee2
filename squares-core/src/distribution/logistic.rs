//! The logistic distribution, by inversion.

use crate::sampling::bits::open_unit_f64;
use crate::sampling::location_scale::{StandardLaw, location_scale};
use crate::sampling::math::ln_ratio;
use crate::sampling::method::Draw;
use crate::sampling::variate::NoVariate;

location_scale! {
    /// The logistic distribution, for `f32` and `f64`.
    ///
    /// Its density is e⁻ᶻ / (`scale` (1 + e⁻ᶻ)²), with z = (x − `location`) / `scale`.
    ///
    /// ```
    #[doc = import!("{Distribution, Key, Logistic}")]
    ///
    /// let utility: f64 = Logistic::new(0.0, 1.0)?.at(Key::from_seed(1), 0);
    /// assert!(utility.abs() < 37.0);
    /// # Ok::<(), squares_core::ParameterError>(())
    /// ```
    Logistic by StandardLogistic, "The mean."
}

#[derive(Clone, Copy)]
pub struct StandardLogistic;

impl StandardLaw for StandardLogistic {
    type Variate = NoVariate<u64>;
    const VARIATES: usize = 0;

    #[inline(always)]
    fn value(draw: Draw<Self::Variate>) -> f64 {
        let u = open_unit_f64(draw.word);
        ln_ratio(u, 1.0 - u)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::samples;

    #[test]
    fn both_tails_reach_equally_far() {
        let ends: Vec<f64> = samples(&Logistic::new(0.0, 1.0).unwrap()).take(2).collect();
        assert!((ends[0] - 53.0 * 2f64.ln()).abs() < 1e-13 && ends[0] == -ends[1]);
    }
}
