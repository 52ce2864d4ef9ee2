//! What `rand_distr` lacks, as its users would write it from its parts.

use std::f64::consts::{PI, TAU};

use anyhow::Result;
use rand::distr::{Distribution, Open01};
use rand::{Rng, RngExt};
use rand_distr::{Binomial, Exp1, Gamma, Poisson};

/// The location and the scale.
#[derive(Clone, Copy)]
pub struct Laplace(pub f64, pub f64);

impl Distribution<f64> for Laplace {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> f64 {
        let size: f64 = rng.sample(Exp1);
        self.0 + self.1 * f64::from_bits(size.to_bits() | rng.next_u64() & 1 << 63)
    }
}

/// The location and the scale.
#[derive(Clone, Copy)]
pub struct Logistic(pub f64, pub f64);

impl Distribution<f64> for Logistic {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> f64 {
        let unit: f64 = rng.sample(Open01);
        self.0 + self.1 * (unit / (1.0 - unit)).ln()
    }
}

/// Best and Fisher's rejection from a wrapped Cauchy, for a mean from −π to π.
#[derive(Clone, Copy)]
pub struct VonMises {
    mean: f64,
    concentration: f64,
    pole: f64,
}

impl VonMises {
    #[inline]
    pub fn new(mean: f64, concentration: f64) -> Self {
        let half = 0.5 / concentration;
        Self { mean, concentration, pole: half + (1.0 + half * half).sqrt() }
    }
}

impl Distribution<f64> for VonMises {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> f64 {
        loop {
            let (turn, unit) = (rng.random::<f64>() - 0.5, rng.random::<f64>());
            let across = (TAU * turn).cos();
            let cosine = (1.0 + self.pole * across) / (self.pole + across);
            let gap = self.concentration * (self.pole - cosine);
            if unit < gap * (2.0 - gap) || (gap / unit).ln() + 1.0 >= gap {
                let angle = self.mean + cosine.acos().copysign(turn);
                return if angle.abs() > PI { angle - TAU.copysign(angle) } else { angle };
            }
        }
    }
}

/// A Poisson of a gamma.
#[derive(Clone, Copy)]
pub struct NegativeBinomial(Gamma<f64>);

impl NegativeBinomial {
    #[inline]
    pub fn new(n: f64, p: f64) -> Result<Self> {
        Ok(Self(Gamma::new(n, (1.0 - p) / p)?))
    }
}

impl Distribution<u64> for NegativeBinomial {
    #[inline]
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> u64 {
        Poisson::new(self.0.sample(rng)).map_or(0, |poisson| poisson.sample(rng) as u64)
    }
}

/// Each count is a binomial of the trials that are left.
#[inline]
pub fn multinomial(rng: &mut impl Rng, n: u64, p: &[f64], row: &mut [u64]) {
    let (mut trials, mut chance) = (n, 1.0);
    for (count, &p) in row.iter_mut().zip(p) {
        *count = match trials {
            0 => 0,
            _ => Binomial::new(trials, p / chance).map_or(trials, |binomial| binomial.sample(rng)),
        };
        (trials, chance) = (trials - *count, chance - p);
    }
    row[row.len() - 1] += trials;
}

/// One trial, by a search that stops at its component.
#[inline]
pub fn one_trial(rng: &mut impl Rng, p: &[f64], row: &mut [u64]) {
    let mut left: f64 = rng.random();
    let found = p.iter().position(|p| {
        left -= p;
        left < 0.0
    });
    row.fill(0);
    row[found.unwrap_or(row.len() - 1)] = 1;
}

/// One trial, by a pass with no branch, which suits a short row.
#[inline]
pub fn one_trial_without_branches(rng: &mut impl Rng, p: &[f64], row: &mut [u64]) {
    let mut left: f64 = rng.random();
    for (count, p) in row.iter_mut().zip(p) {
        *count = ((left >= 0.0) & (left < *p)).into();
        left -= p;
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;
    use rand::rngs::SmallRng;

    use super::*;

    #[track_caller]
    fn assert_mean(expected: f64, mut draw: impl FnMut(&mut SmallRng) -> f64) {
        let mut rng = SmallRng::seed_from_u64(1);
        let mean = (0..40_000).map(|_| draw(&mut rng)).sum::<f64>() / 40_000.0;
        assert!((mean / expected - 1.0).abs() < 0.03, "{mean}");
    }

    #[test]
    fn each_has_a_moment_of_its_law() {
        assert_mean(1.0 + 2.0 * 0.25, |rng| rng.sample(Laplace(1.0, 0.5)).powi(2));
        assert_mean(1.0 + PI * PI / 12.0, |rng| rng.sample(Logistic(1.0, 0.5)).powi(2));
        // The ratio of the Bessel functions I₁ and I₀ at 2.
        assert_mean(0.6978, |rng| (rng.sample(VonMises::new(3.0, 2.0)) - 3.0).cos());
        assert_mean(15.0, |rng| rng.sample(NegativeBinomial::new(5.0, 0.25).unwrap()) as f64);
        type Row = fn(&mut SmallRng, &[f64], &mut [u64]);
        let rows: [Row; 3] =
            [|rng, p, row| multinomial(rng, 1, p, row), one_trial, one_trial_without_branches];
        for draw in rows {
            assert_mean(0.2 + 2.0 * 0.3 + 3.0 * 0.5, |rng| {
                let mut row = [7; 3];
                draw(rng, &[0.2, 0.3, 0.5], &mut row);
                (row[0] + 2 * row[1] + 3 * row[2]) as f64
            });
        }
    }
}
