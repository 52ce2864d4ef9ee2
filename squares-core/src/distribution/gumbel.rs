//! The Gumbel distribution: the logarithm of an exponential variate.

use crate::sampling::location_scale::{StandardLaw, location_scale};
use crate::sampling::math::ln;
use crate::sampling::method::Draw;
use crate::sampling::standard_exponential::StandardExponential;
use crate::sampling::ziggurat::Ziggurat;

location_scale! {
    /// The Gumbel distribution of maxima, for `f32` and `f64`.
    ///
    /// Its density is exp(−z − e⁻ᶻ) / `scale`, with z = (x − `location`) / `scale`.
    ///
    /// ```
    #[doc = import!("{Distribution, Gumbel, Key}")]
    ///
    /// let flood: f64 = Gumbel::new(5.0, 0.5)?.at(Key::from_seed(1), 0);
    /// assert!(flood > 3.0);
    /// # Ok::<(), squares_core::ParameterError>(())
    /// ```
    Gumbel by StandardGumbel, "The mode."
}

#[derive(Clone, Copy)]
pub struct StandardGumbel;

impl StandardLaw for StandardGumbel {
    type Variate = Ziggurat<StandardExponential, f64>;
    const VARIATES: usize = 1;

    #[inline(always)]
    fn value(draw: Draw<Self::Variate>) -> f64 {
        -ln(draw.variate)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{assert_share, samples};

    #[test]
    fn its_long_tail_is_on_the_right() {
        let gumbel = Gumbel::new(1.0f64, 2.0).unwrap();
        assert!(samples(&gumbel).all(f64::is_finite));
        assert_share(&gumbel, |x| x < 7.0, (-(-3f64).exp()).exp());
    }
}
