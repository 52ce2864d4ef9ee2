//! One value of a binomial with few trials, without the logarithm and the exponential of its P(0).
//!
//! That is taken as a plain power. The sums are then off by a few dozen ulp at most, and a uniform
//! within [`MARGIN`] of one is left to the definition.

use super::bits::unit_f64;
use super::counts::{Mirror, Ratio, Recurrence};
use super::interface::Driver;
use super::sampler::Sampler;
use super::small_count::SmallCount;
use crate::key::Key;

/// The most trials.
pub(crate) const FEW: u64 = 7;
const MARGIN: f64 = 1e-12;

/// A binomial whose `p` is at most a half.
#[derive(Clone, Copy)]
pub struct FewTrials {
    n: u8,
    p: f64,
    chance_of_zero: f64,
    ratio: Ratio,
    mirror: Mirror,
}

impl FewTrials {
    #[inline(always)]
    pub(crate) fn new(n: u8, p: f64, mirror: Mirror) -> Self {
        let (mut chance_of_zero, mut power) = (1.0, 1.0 - p);
        for bit in [1, 2, 4] {
            chance_of_zero *= if n & bit != 0 { power } else { 1.0 };
            power *= power;
        }
        Self { n, p, chance_of_zero, ratio: Ratio::binomial(n.into(), p), mirror }
    }

    #[inline(always)]
    fn definition(&self) -> impl Sampler<Value = u64> {
        SmallCount::binomial(self.n.into(), self.p, self.mirror).inversion()
    }

    #[cold]
    fn in_doubt(self, word: u64, key: Key, counter: u64) -> u64 {
        self.definition().sample(word, key, counter)
    }
}

impl Sampler for FewTrials {
    type Value = u64;

    #[inline(always)]
    fn sample(&self, word: u64, key: Key, counter: u64) -> u64 {
        const RECIPROCALS: [f64; FEW as usize] =
            [1.0, 0.5, 1.0 / 3.0, 0.25, 0.2, 1.0 / 6.0, 1.0 / 7.0];
        let (mut rest, mut chance, mut count) = (unit_f64(word), self.chance_of_zero, 0);
        for (k, reciprocal) in (0..self.n).zip(RECIPROCALS) {
            rest -= chance;
            if rest.abs() < MARGIN {
                return self.in_doubt(word, key, counter);
            }
            count += u64::from(rest > 0.0);
            chance *= self.ratio.numerator(k.into()) * reciprocal;
        }
        self.mirror.apply(count)
    }

    #[inline]
    fn drive(&self, driver: Driver<'_>) -> bool {
        self.definition().drive(driver)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Squares;

    #[test]
    fn it_is_the_definition_on_either_side_of_every_sum() {
        let (key, mut rng) = (Key::from_seed(1), Squares::new(Key::from_seed(1)));
        let random = (0..300).map(|round| 0.5 * rng.next_f64().powi(1 + round % 20));
        for p in random.chain([0.0, 5e-324, 1e-17, 0.5]) {
            for n in 0..=FEW as u8 {
                let few = FewTrials::new(n, p, Mirror::about(n.into()));
                let exact = SmallCount::binomial(n.into(), p, few.mirror).inversion();
                for sum in exact.sums().take(9).chain([0.0, 1.0]) {
                    for gap in [0.0, 2e-16, 1e-15, 0.99 * MARGIN, 1.01 * MARGIN, 1e-6] {
                        for word in [sum - gap, sum + gap].map(|u| (u * 2f64.powi(64)) as u64) {
                            assert_eq!(few.sample(word, key, 0), exact.search(word), "{n}, {p}");
                        }
                    }
                }
            }
        }
    }
}
