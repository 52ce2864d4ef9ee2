//! The Laplace distribution: an exponential variate with a random sign.

use crate::sampling::location_scale::{StandardLaw, location_scale};
use crate::sampling::method::Draw;
use crate::sampling::standard_exponential::StandardExponential;
use crate::sampling::ziggurat::Ziggurat;

location_scale! {
    /// The Laplace, or double exponential, distribution, for `f32` and `f64`.
    ///
    /// Its density is exp(−|z|) / (2 `scale`), with z = (x − `location`) / `scale`.
    ///
    /// ```
    #[doc = import!("{Distribution, Key, Laplace}")]
    ///
    /// let noisy_total: f64 = Laplace::new(1000.0, 2.0)?.at(Key::from_seed(1), 0);
    /// assert!((noisy_total - 1000.0).abs() < 100.0);
    /// # Ok::<(), squares_core::ParameterError>(())
    /// ```
    Laplace by StandardLaplace, "The mean."
}

#[derive(Clone, Copy)]
pub struct StandardLaplace;

impl StandardLaw for StandardLaplace {
    type Variate = Ziggurat<StandardExponential, f64>;
    const VARIATES: usize = 1;

    #[inline(always)]
    fn value(draw: Draw<Self::Variate>) -> f64 {
        // The ziggurat does not read bit 53.
        f64::from_bits(draw.variate.to_bits() | draw.word >> 53 << 63)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::assert_share;

    #[test]
    fn the_sign_is_independent_of_the_size() {
        let laplace = Laplace::new(0.0f64, 1.0).unwrap();
        for size in [0.01f64, 0.5, 3.0] {
            assert_share(&laplace, |x| x > size, 0.5 * (-size).exp());
            assert_share(&laplace, |x| x < -size, 0.5 * (-size).exp());
        }
    }
}
