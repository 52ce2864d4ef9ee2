//! Small counts: the first k whose cumulative probability exceeds a uniform.

use super::bits::unit_f64;
use super::counts::{Mirror, Ratio};
use super::method::{Draws, Method, SlowPath};
use super::variate::NoVariate;
use crate::key::Key;
use crate::rounds::squares64;

/// The sums that the common case takes. At the largest mean they leave 0.35% of the values.
const TERMS: usize = 20;

/// Inversion by a running sum.
#[derive(Clone, Copy)]
pub struct Inversion {
    chance_of_zero: f64,
    ratio: Ratio,
    mirror: Mirror,
}

impl Inversion {
    #[inline(always)]
    pub(crate) fn new(chance_of_zero: f64, ratio: Ratio, mirror: Mirror) -> Self {
        Self { chance_of_zero, ratio, mirror }
    }

    /// The value for a count of the rarer outcome.
    #[inline(always)]
    pub fn value(&self, count: u32) -> u64 {
        self.mirror.apply(count.into())
    }

    /// Whether 16 [`Cells`] leave under 0.03% of the values, as 24 always do.
    #[inline]
    pub fn is_short(&self) -> bool {
        self.chance_of_zero > 0.007
    }

    /// The method for fixed parameters. It gives counts for [`value`](Self::value), which are
    /// narrow so that more of them fit in a vector.
    #[inline]
    pub fn cells<const COUNTS: usize>(self) -> Cells<COUNTS> {
        let (mut starts, mut chance, mut sum) = ([0; COUNTS], self.chance_of_zero, 0.0);
        for (k, start) in starts.iter_mut().enumerate() {
            *start = (sum * (1u64 << 32) as f64) as u32 & !COUNT_MASK | k as u32;
            (sum, chance) = (sum + chance, self.next(chance, k));
        }
        Cells { starts, inversion: self }
    }

    /// P(k + 1), from P(k).
    #[inline(always)]
    fn next(&self, chance: f64, k: usize) -> f64 {
        chance * (self.ratio.numerator(k as f64) * (1.0 / (k as f64 + 1.0)))
    }

    /// The definition. It ends where a term can no longer change the sum, which rounding may have
    /// left just short of 1.
    #[inline]
    fn search(&self, word: u64) -> u32 {
        const NEGLIGIBLE: f64 = 1.0 / (1u64 << 56) as f64;
        let u = unit_f64(word);
        let (mut k, mut chance, mut sum) = (0, self.chance_of_zero, self.chance_of_zero);
        while u >= sum {
            chance = self.next(chance, k);
            if chance < NEGLIGIBLE {
                break;
            }
            (k, sum) = (k + 1, sum + chance);
        }
        k as u32
    }
}

impl Method for Inversion {
    type Variate = NoVariate<u64>;
    type Value = u64;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::Own;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (u64, bool) {
        let u = unit_f64(draw.word);
        let (mut chance, mut sum) = (self.chance_of_zero, self.chance_of_zero);
        let mut count = 0u64;
        for k in 0..TERMS {
            count = count.wrapping_add(u64::from(u >= sum));
            chance = self.next(chance, k);
            sum += chance;
        }
        (self.mirror.apply(count), u < sum)
    }

    fn slow_path(&self, [draw, _]: Draws<Self>, _: Key, _: u64) -> u64 {
        self.value(self.search(draw.word))
    }

    #[inline(always)]
    fn sample(&self, word: u64, _: Key, _: u64) -> u64 {
        self.value(self.search(word))
    }
}

/// The low bits of an entry of [`Cells`], which hold its count.
const COUNT_MASK: u32 = 31;

/// The same sums, worked out once for fixed parameters and cut to 27 bits. A word that falls in the
/// cell of a sum is left to the definition.
#[derive(Clone, Copy)]
pub struct Cells<const COUNTS: usize> {
    /// Where each count starts. The smallest difference between a word and an entry is then from
    /// the word's own count, and ends in `COUNT_MASK` less that count.
    starts: [u32; COUNTS],
    inversion: Inversion,
}

impl<const COUNTS: usize> Method for Cells<COUNTS> {
    type Variate = NoVariate<u32>;
    type Value = u32;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::Own;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (u32, bool) {
        let mut nearest = u32::MAX;
        for start in self.starts {
            nearest = nearest.min((draw.word | COUNT_MASK).wrapping_sub(start));
        }
        let count = !nearest & COUNT_MASK;
        let is_final = (nearest > COUNT_MASK) & (count < COUNTS as u32 - 1);
        (count, is_final)
    }

    fn slow_path(&self, _: Draws<Self>, key: Key, counter: u64) -> u32 {
        self.inversion.search(squares64(counter, key.get()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::each::Family;
    use crate::sampling::method::Draw;
    use crate::{Binomial, Poisson};

    #[test]
    fn both_shortcuts_agree_with_the_search_on_either_side_of_every_sum() {
        let poissons = [0.0, 2e-19, 1e-9, 0.3, 4.0, 9.999].map(|mean| Poisson::first((mean,)));
        let binomials = [(0, 0.5), (1, 0.5), (3, 0.9), (19, 0.5), (1 << 62, 1e-18)];
        for inversion in poissons.into_iter().chain(binomials.map(Binomial::first)) {
            let (short, long) = (inversion.cells::<16>(), inversion.cells::<24>());
            let (mut chance, mut sum, mut stood) = (inversion.chance_of_zero, 0.0, 0);
            for k in 0..60 {
                let edge = (sum * 2f64.powi(64)) as u64;
                for gap in [0, 1 << 11, 1 << 32, 1 << 37, 1 << 38, 1 << 50] {
                    for word in [edge.saturating_sub(gap), edge.saturating_add(gap)] {
                        let wide = inversion.common([Draw { word, variate: () }; 2]);
                        let draws = [Draw { word: (word >> 32) as u32, variate: () }; 2];
                        let narrow = [short.common(draws), long.common(draws)];
                        let narrow =
                            narrow.map(|(count, is_final)| (inversion.value(count), is_final));
                        let expected = inversion.value(inversion.search(word));
                        for (value, is_final) in [wide, narrow[0], narrow[1]] {
                            assert!(!is_final || value == expected, "{k}, {word:#x}");
                            stood += usize::from(is_final);
                        }
                    }
                }
                (sum, chance) = (sum + chance, inversion.next(chance, k));
            }
            assert!(stood > 100);
        }
    }
}
