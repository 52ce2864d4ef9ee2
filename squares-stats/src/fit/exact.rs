//! What a sample should look like, and the pieces that several laws share.

use std::f64::consts::TAU;

use statrs::distribution::{ContinuousCDF, Normal};

use super::bins::Scale;

/// From this variance on, the first term of Edgeworth's series leaves an error below 10⁻¹⁰, and
/// `statrs` would take too long.
pub const NEARLY_NORMAL: f64 = 1e9;

pub struct Exact {
    /// Taken off whole numbers first, so that huge ones keep their low bits as floats.
    pub centre: u64,
    /// P(X < x).
    pub below: Box<dyn Fn(f64) -> f64>,
    pub scale: Scale,
    /// No value is outside these. An infinite one marks a tail that may overflow.
    ends: [f64; 2],
}

pub fn exact(scale: Scale, below: impl Fn(f64) -> f64 + 'static) -> Exact {
    Exact { centre: 0, below: Box::new(below), scale, ends: [f64::MIN, f64::MAX] }
}

impl Exact {
    pub fn within(self, low: f64, high: f64) -> Self {
        Self { ends: [low, high], ..self }
    }

    pub fn centred(self, centre: u64) -> Self {
        Self { centre, ..self }
    }

    /// The chance that a value is too large for its type.
    pub fn overflow(&self, is_f32: bool) -> f64 {
        let largest = if is_f32 { f32::MAX.into() } else { f64::MAX };
        let [low, high] = self.ends.map(f64::is_infinite);
        (if low { (self.below)(-largest) } else { 0.0 })
            + (if high { 1.0 - (self.below)(largest) } else { 0.0 })
    }

    /// The least and the greatest value that can occur.
    pub fn ends(&self, is_f32: bool) -> [f64; 2] {
        let largest = if self.overflow(is_f32) > 1e-15 { f64::INFINITY } else { f64::MAX };
        self.ends.map(|end| if is_f32 { (end as f32).into() } else { end }.clamp(-largest, largest))
    }
}

pub fn normal_below(z: f64) -> f64 {
    Normal::standard().cdf(z)
}

pub fn normal_density(z: f64) -> f64 {
    (-0.5 * z * z).exp() / TAU.sqrt()
}

pub fn skewed_below(z: f64, skew: f64) -> f64 {
    normal_below(z) - normal_density(z) * skew / 6.0 * (z * z - 1.0)
}
