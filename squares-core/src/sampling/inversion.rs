//! Small counts: the first k whose cumulative probability exceeds a uniform.

use super::bits::unit_f64;
use super::block::{BLOCK, Slots, flag_lanes, lanes};
use super::counts::{Mirror, Ratio, Recurrence};
use super::interface::Driver;
use super::method::{Draws, Method, SlowPath};
use super::sampler::Sampler;
use super::variate::NoVariate;
use crate::key::Key;
use crate::rounds::squares64;

/// Inversion by a running sum.
#[derive(Clone, Copy)]
pub struct Inversion<R = Ratio> {
    chance_of_zero: f64,
    ratio: R,
    mirror: Mirror,
}

impl<R: Recurrence> Inversion<R> {
    #[inline(always)]
    pub(crate) fn new(chance_of_zero: f64, ratio: R, mirror: Mirror) -> Self {
        Self { chance_of_zero, ratio, mirror }
    }

    #[inline]
    fn cells<const COUNTS: usize>(self) -> Cells<R, COUNTS> {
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
        let k = f64::from(k as i32);
        chance * (self.ratio.numerator(k) * (1.0 / (k + 1.0)))
    }

    /// P(0), P(0) + P(1) and so on.
    #[cfg(test)]
    pub(crate) fn sums(self) -> impl Iterator<Item = f64> {
        (0..).scan((0.0, self.chance_of_zero), move |(sum, chance), k| {
            (*sum, *chance) = (*sum + *chance, self.next(*chance, k));
            Some(*sum)
        })
    }

    /// The definition. It ends where a term can no longer change the sum, which rounding may have
    /// left just short of 1.
    #[inline(always)]
    pub(crate) fn search(&self, word: u64) -> u64 {
        const UNBRANCHED: usize = 7;
        const NEGLIGIBLE: f64 = 1.0 / (1u64 << 56) as f64;
        let u = unit_f64(word);
        let (mut k, mut chance, mut sum) = (0, self.chance_of_zero, self.chance_of_zero);
        // The first sums are all taken, unless the count is mostly zero: a mispredicted end would
        // cost more. Sums never fall, and a negligible term leaves them as they are.
        if chance < 0.7 {
            let mut count = 0;
            while k < UNBRANCHED {
                count += u64::from(u >= sum);
                chance = self.next(chance, k);
                (k, sum) = (k + 1, sum + chance);
            }
            if u < sum {
                return self.mirror.apply(count);
            }
            if chance < NEGLIGIBLE {
                (k, chance, sum) = (0, self.chance_of_zero, self.chance_of_zero);
            }
        }
        while u >= sum {
            chance = self.next(chance, k);
            if chance < NEGLIGIBLE {
                break;
            }
            (k, sum) = (k + 1, sum + chance);
        }
        self.mirror.apply(k as u64)
    }
}

impl<R: Recurrence> Sampler for Inversion<R> {
    type Value = u64;

    #[inline(always)]
    fn sample(&self, word: u64, _: Key, _: u64) -> u64 {
        self.search(word)
    }

    /// Each way, under 0.03% of the values are past the last cell.
    #[inline]
    fn drive(&self, driver: Driver<'_>) -> bool {
        if self.chance_of_zero > 0.4 {
            self.cells::<8>().drive(driver)
        } else if self.chance_of_zero > 0.007 {
            self.cells::<16>().drive(driver)
        } else {
            self.cells::<24>().drive(driver)
        }
    }
}

/// The low bits of an entry of [`Cells`], which hold its count.
const COUNT_MASK: u32 = 31;

/// The same sums, worked out once for fixed parameters and cut to 27 bits. A word that falls in the
/// cell of a sum is left to the definition.
#[derive(Clone, Copy)]
struct Cells<R, const COUNTS: usize> {
    /// Where each count starts. The smallest difference between a word and an entry is then from
    /// the word's own count, and ends in `COUNT_MASK` less that count.
    starts: [u32; COUNTS],
    inversion: Inversion<R>,
}

impl<R, const COUNTS: usize> Cells<R, COUNTS> {
    #[inline(always)]
    fn nearest(&self, word: u32) -> u32 {
        let mut nearest = u32::MAX;
        for start in self.starts {
            nearest = nearest.min((word | COUNT_MASK).wrapping_sub(start));
        }
        nearest
    }

    #[inline(always)]
    fn value(&self, nearest: u32) -> u64 {
        self.inversion.mirror.apply((!nearest & COUNT_MASK).into())
    }

    #[inline(always)]
    fn is_final(nearest: u32) -> bool {
        (nearest > COUNT_MASK) & (!nearest & COUNT_MASK < COUNTS as u32 - 1)
    }
}

impl<R: Recurrence, const COUNTS: usize> Method for Cells<R, COUNTS> {
    type Variate = NoVariate<u32>;
    type Value = u64;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::Own;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (u64, bool) {
        let nearest = self.nearest(draw.word);
        (self.value(nearest), Self::is_final(nearest))
    }

    /// The values are widened in a loop of their own, so that the first has twice the lanes.
    #[inline(always)]
    fn block<const WHOLE_TEST: bool>(
        cells: impl Fn(usize) -> Self,
        draws: impl Fn(usize) -> Draws<Self>,
        out: &mut Slots<u64>,
    ) -> u32 {
        let mut nearest = [0; BLOCK];
        let flags = flag_lanes::<u32>(
            #[inline(always)]
            |lane| {
                nearest[lane] = cells(lane).nearest(draws(lane)[0].word);
                !Self::is_final(nearest[lane])
            },
        );
        for lane in lanes() {
            out[lane].write(cells(lane).value(nearest[lane]));
        }
        flags
    }

    fn slow_path(&self, _: Draws<Self>, key: Key, counter: u64) -> u64 {
        self.inversion.search(squares64(counter, key.get()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::each::Family;
    use crate::sampling::method::Draw;
    use crate::{Binomial, Poisson};

    /// The search with a branch for every term.
    fn plain_search(inversion: &Inversion, word: u64) -> u64 {
        let (mut k, mut chance, mut sum) = (0, inversion.chance_of_zero, inversion.chance_of_zero);
        while unit_f64(word) >= sum && inversion.next(chance, k) >= 0.5f64.powi(56) {
            chance = inversion.next(chance, k);
            (k, sum) = (k + 1, sum + chance);
        }
        inversion.mirror.apply(k as u64)
    }

    #[test]
    fn the_cells_and_the_search_are_right_on_either_side_of_every_sum() {
        let poissons = [0.0, 2e-19, 1e-9, 0.13, 0.14, 0.3, 0.35, 0.36, 4.0, 9.999];
        let binomials = (0..20).flat_map(|n| [0.07, 0.3, 0.5, 0.9].map(|p| (n, p)));
        let binomials =
            binomials.chain([(1 << 62, 1e-18)]).map(|row| Binomial::first(row).inversion());
        for inversion in binomials.chain(poissons.map(|mean| Poisson::first((mean,)).inversion())) {
            let (short, long, mut finals) = (inversion.cells::<8>(), inversion.cells::<24>(), 0);
            let middle = inversion.cells::<16>();
            for sum in inversion.sums().take(60).chain([0.0, 1.0]) {
                let edge = (sum * 2f64.powi(64)) as u64;
                for gap in [0, 1 << 11, 1 << 32, 1 << 37, 1 << 38, 1 << 50] {
                    for word in [edge.saturating_sub(gap), edge.saturating_add(gap)] {
                        let expected = plain_search(&inversion, word);
                        assert_eq!(inversion.search(word), expected, "{word:#x}");
                        let draws = [Draw { word: (word >> 32) as u32, variate: () }; 2];
                        for (value, is_final) in
                            [short.common(draws), middle.common(draws), long.common(draws)]
                        {
                            assert!(!is_final || value == expected, "{word:#x}");
                            finals += usize::from(is_final);
                        }
                    }
                }
            }
            assert!(finals > 30);
        }
    }
}
