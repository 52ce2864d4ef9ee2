//! What the methods for counts share.

use crate::mix::lattice;

/// From this mean on, a count comes from a normal variate and not from a running sum.
pub(crate) const LARGE_MEAN: f64 = 10.0;

/// How each probability follows from the last.
pub trait Recurrence: 'static + Copy {
    /// (k + 1) P(k + 1) / P(k). It is exactly zero at the largest count.
    fn numerator(&self, k: f64) -> f64;
}

/// A binomial's numerator, `first` − `decline` · k. The Poisson is its limit at p = 0.
#[derive(Clone, Copy)]
pub struct Ratio {
    first: f64,
    decline: f64,
}

impl Ratio {
    #[inline(always)]
    pub(crate) fn poisson(mean: f64) -> Self {
        Self { first: mean, decline: 0.0 }
    }

    #[inline(always)]
    pub(crate) fn binomial(n: f64, p: f64) -> Self {
        let odds = p / (1.0 - p);
        Self { first: n * odds, decline: odds }
    }
}

impl Recurrence for Ratio {
    #[inline(always)]
    fn numerator(&self, k: f64) -> f64 {
        self.first - self.decline * k
    }
}

/// Turns a count of the rarer outcome into the one that was asked for.
#[derive(Clone, Copy)]
pub(crate) struct Mirror {
    mask: u64,
    offset: u64,
}

impl Mirror {
    pub(crate) const NONE: Self = Self { mask: 0, offset: 0 };

    /// Gives `n - count`.
    #[inline(always)]
    pub(crate) fn about(n: u64) -> Self {
        Self { mask: u64::MAX, offset: n.wrapping_add(1) }
    }

    /// This, and then `next`.
    #[inline(always)]
    pub(crate) fn followed_by(self, next: Self) -> Self {
        let mask = self.mask ^ next.mask;
        Self { mask, offset: next.apply(self.apply(0)).wrapping_sub(mask) }
    }

    #[inline(always)]
    pub(crate) fn apply(&self, count: u64) -> u64 {
        (count ^ self.mask).wrapping_add(self.offset)
    }
}

/// From this count on, [`whole_part`] takes low bits from the word.
pub(crate) const FINE_COUNTS: f64 = (1 << 26) as f64;

/// The whole part of an `x` from 1 to below 2⁶³, which was made from `word`.
///
/// A float cannot reach every large count. So the count keeps its top 26 bits, and takes any others
/// from the word. Over so short a stretch a smooth law is level: its CDF moves by about 2⁻⁵³.
#[inline(always)]
pub(crate) fn whole_part(x: f64, word: u64) -> u64 {
    let digits = (x.to_bits() << 11 | 1 << 63) & !(u64::MAX >> 26) | lattice(word) >> 26;
    digits >> ((1023 + 63u64).wrapping_sub(x.to_bits() >> 52) % 64)
}
