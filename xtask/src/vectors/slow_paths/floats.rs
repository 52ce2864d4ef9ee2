//! The paths of the laws of floats.

use std::f64::consts::TAU;

use anyhow::Result;
use squares_core::{Distribution, Gamma, TruncatedNormal};

use super::search::{GOLDEN, Search, is_close, split_mix, unit};
use super::ziggurat::Curve;

impl Search<'_> {
    pub fn truncated(&mut self, mean: f64, std_dev: f64, low: f64, high: f64) -> Result<()> {
        let (edge, step) =
            if low - mean >= mean - high { (low, std_dev) } else { (high, -std_dev) };
        let start = (edge - mean) / step;
        if start < 0.4 && (high - low) / std_dev >= 1.5 {
            let normal = Curve::Normal.variate(false, self.key)?;
            self.first("retry", |_, counter| {
                let z = if start >= 0.0 { normal(counter).abs() } else { normal(counter) };
                !(low..=high).contains(&(z * step + mean))
            });
            return self.ziggurat(Curve::Normal, false);
        }
        let truncated = TruncatedNormal::new(mean, std_dev, low, high)?;
        let rate = start.midpoint((start * start + 4.0).sqrt());
        self.first("retry", |at, counter| {
            let u = unit(split_mix(at.word(counter), u64::MAX - 1));
            let proposals = [u * (high - low).copysign(step), -u.ln() * step / rate];
            !proposals.iter().any(|past| is_close(truncated.at(at.key, counter), edge + past))
        });
        self.ziggurat(Curve::Exponential, false)
    }

    /// For a law that is made of gammas, these are the paths of its first.
    pub fn gamma(&mut self, shape: f64) -> Result<()> {
        // A shape below 1 accepts what the shape of one more does.
        let shape = if shape < 1.0 { shape + 1.0 } else { shape };
        let (gamma, d) = (Gamma::new(shape, 1.0)?, shape - 1.0 / 3.0);
        let normal = Curve::Normal.variate(false, self.key)?;
        for (path, is_accepted) in [("squeeze fails", true), ("retry", false)] {
            self.first(path, |at, counter| {
                let (z, u) = (normal(counter), unit(at.word(counter).wrapping_mul(GOLDEN)));
                let root = 1.0 + z / (3.0 * d.sqrt());
                (1.0 - u) * 108.0 * d * root.min(1.0) < z.powi(4)
                    && is_close(gamma.at(at.key, counter), d * root.powi(3)) == is_accepted
            });
        }
        self.ziggurat(Curve::Normal, false)
    }

    pub fn von_mises(&mut self, mean: f64, concentration: f64, is_f32: bool) -> Result<()> {
        let (normal, is_flat) = (Curve::Normal.variate(false, self.key)?, concentration < 0.4);
        let spread = if is_flat { 1.0 } else { 0.25 / concentration.sqrt() };
        // With hardly any concentration, every proposal is accepted.
        if concentration > 1e-9 {
            self.first("retry", |at, counter| {
                let draw = if is_flat { unit(at.word(counter)) - 0.5 } else { normal(counter) };
                let miss = at.float(counter, is_f32) - mean - TAU * spread * draw;
                (miss / 2.0).sin().abs() > 1e-3 * spread
            });
        }
        if is_flat { Ok(()) } else { self.ziggurat(Curve::Normal, false) }
    }

    /// For an inversion, whose only rare values are those far out.
    pub fn ends(&mut self) {
        self.first("low word", |at, counter| at.word(counter) >> 45 == 0);
        self.first("high word", |at, counter| !at.word(counter) >> 45 == 0);
    }

    /// For a tail that falls as this power, which can overflow if that is small.
    pub fn overflow(&mut self, power: f64, is_f32: bool) {
        if power < 0.1 {
            self.first("infinite", |at, counter| at.float(counter, is_f32).is_infinite());
        }
    }

    /// The same for a law that rises from zero as this power.
    pub fn underflow(&mut self, power: f64) {
        if power < 0.1 {
            self.first("subnormal", |at, counter| at.float(counter, false).is_subnormal());
            self.first("zero", |at, counter| at.bits(counter) == 0);
        }
    }
}
