//! Small counts with parameters for each value: [`Inversion`]'s sums in `f32`, with a bound on their
//! error.
//!
//! Each lane starts from its uniform plus [`MARGIN`], and takes off one probability after another.
//! The count is how many of those rests are not negative. A rest is off by less than the margin, so
//! the count is the definition's unless one of them lies from 0 to twice the margin. Such a lane is
//! left to the definition. A block stops as soon as all of its lanes have their counts.

use super::bits::unit_f32;
use super::block::{BLOCK, Slots, flag_lanes};
use super::counts::{LARGE_MEAN, Mirror, Ratio};
use super::inversion::Inversion;
use super::math::{exp, exp_f32, ln_1p, polynomial};
use super::method::{Draws, Method, SlowPath};
use super::variate::NoVariate;
use crate::key::Key;
use crate::rounds::squares64;

/// More than a rest's error. In units of 2⁻²⁴, of which this is 512:
///
/// | source | at most |
/// |---|--:|
/// | P(0), whose exponent is at most 13.9 and has a relative error of 10 | 145 |
/// | the ratios: 8 for each of the 10 that a sum's terms have on average | 80 |
/// | cancellation in them: 3 (n + k) / (n − k) for each, which averages under 7 | 70 |
/// | 24 subtractions, and the bits that the uniform lacks | 26 |
/// | raising a mean or a chance to [`TINY`] | 14 |
///
/// The tests hold the error to a quarter of the margin.
pub(super) const MARGIN: f32 = 1.0 / (1 << 15) as f32;
/// A smaller mean or chance is raised to this, because subnormal terms would be slow.
const TINY: f32 = 1.0 / (1 << 24) as f32;

/// Terms between two looks at whether a block is done.
const STAGE: usize = 4;
/// Each k, with 1 / (k + 1). At the largest mean they leave 0.012% of the values.
const STAGES: [[(f32, f32); STAGE]; 6] = {
    let (mut stages, mut k) = ([[(0.0, 0.0); STAGE]; 6], 0);
    while k < stages.len() * STAGE {
        stages[k / STAGE][k % STAGE] = (k as f32, 1.0 / (k + 1) as f32);
        k += 1;
    }
    stages
};

/// A Poisson or a binomial whose mean is below [`LARGE_MEAN`].
#[derive(Clone, Copy)]
pub struct SmallCount<const IS_BINOMIAL: bool> {
    /// The trials, or a Poisson's mean.
    n: f64,
    /// At most a half, or 1 for a Poisson.
    p: f64,
    mirror: Mirror,
}

impl SmallCount<false> {
    #[inline(always)]
    pub(crate) fn poisson(mean: f64) -> Self {
        Self { n: mean, p: 1.0, mirror: Mirror::NONE }
    }
}

impl SmallCount<true> {
    #[inline(always)]
    pub(crate) fn binomial(n: f64, p: f64, mirror: Mirror) -> Self {
        Self { n, p, mirror }
    }
}

impl<const IS_BINOMIAL: bool> SmallCount<IS_BINOMIAL> {
    /// The definition.
    #[inline(always)]
    pub(crate) fn inversion(self) -> Inversion {
        let Self { n, p, mirror } = self;
        if IS_BINOMIAL {
            // Not (1 − p)ⁿ, in which a tiny p would round away.
            Inversion::new(exp(n * ln_1p(-p)), Ratio::binomial(n, p), mirror)
        } else {
            Inversion::new(exp(-n), Ratio::poisson(n), mirror)
        }
    }

    /// P(0), and the two numbers of a [`Ratio`].
    #[inline(always)]
    fn first_terms(mean: f32, p: f32) -> [f32; 3] {
        // A row of the other method ends at once, too.
        let mean = if (mean > TINY) & (mean <= LARGE_MEAN as f32) { mean } else { TINY };
        if !IS_BINOMIAL {
            return [exp_f32(-mean), mean, 0.0];
        }
        // −ln(1 − p) = 2 artanh s, with s = p / (2 − p) up to a third.
        const SERIES: [f32; 7] =
            [2.0, 2.0 / 3.0, 2.0 / 5.0, 2.0 / 7.0, 2.0 / 9.0, 2.0 / 11.0, 2.0 / 13.0];
        let p = if p > TINY { p } else { TINY };
        let shared = 1.0 / ((1.0 - p) * (2.0 - p));
        let (over_failure, over_two) = (shared * (2.0 - p), shared * (1.0 - p));
        let s = p * over_two;
        let exponent = mean * over_two * polynomial(s * s, SERIES);
        [exp_f32(-exponent), mean * over_failure, p * over_failure]
    }

    /// The next term, P(k + 1).
    #[inline(always)]
    fn next(chance: f32, first: f32, decline: f32, (k, reciprocal): (f32, f32)) -> f32 {
        chance * (if IS_BINOMIAL { first - decline * k } else { first } * reciprocal)
    }

    /// A block's counts of the rarer outcome, and a flag for each that is in doubt.
    #[inline(always)]
    pub(crate) fn counts(
        law: impl Fn(usize) -> Self,
        word: impl Fn(usize) -> u32,
    ) -> ([u32; BLOCK], u32) {
        let [counts, least] = Self::invert::<BLOCK>(law, word);
        (counts, flag_lanes::<u32>(|lane| !is_final(least[lane])))
    }

    /// Each lane's count, and the bits of its least rest that is not negative. Those are zero if the
    /// terms ran out.
    #[inline(always)]
    fn invert<const N: usize>(
        law: impl Fn(usize) -> Self,
        word: impl Fn(usize) -> u32,
    ) -> [[u32; N]; 2] {
        // Narrowed in a loop of their own, so that the others have twice the lanes.
        let [mut means, mut ps] = [[0.0; N]; 2];
        for lane in 0..N {
            let Self { n, p, .. } = law(lane);
            (means[lane], ps[lane]) = ((n * p) as f32, p as f32);
        }
        let [mut rests, mut chances, mut firsts, mut declines] = [[0.0; N]; 4];
        for lane in 0..N {
            rests[lane] = unit_f32(word(lane)) + MARGIN;
            [chances[lane], firsts[lane], declines[lane]] =
                Self::first_terms(means[lane], ps[lane]);
        }

        // As bits, a negative rest is above all others.
        let (mut terms, mut negatives, mut least) = (0u32, [0u32; N], [u32::MAX; N]);
        for stage in &STAGES {
            let mut signs = u32::MAX;
            for lane in 0..N {
                let (mut rest, mut chance) = (rests[lane], chances[lane]);
                for &term in stage {
                    rest -= chance;
                    negatives[lane] = negatives[lane].wrapping_add(rest.to_bits() >> 31);
                    least[lane] = least[lane].min(rest.to_bits());
                    chance = Self::next(chance, firsts[lane], declines[lane], term);
                }
                (rests[lane], chances[lane]) = (rest, if rest >= 0.0 { chance } else { 0.0 });
                signs &= rest.to_bits();
            }
            terms += STAGE as u32;
            if signs >> 31 == 1 {
                break;
            }
        }
        let mut counts = [0; N];
        for lane in 0..N {
            counts[lane] = terms.wrapping_sub(negatives[lane]);
            least[lane] = if rests[lane] >= 0.0 { 0 } else { least[lane] };
        }
        [counts, least]
    }
}

#[inline(always)]
fn is_final(least_rest: u32) -> bool {
    least_rest >= (2.0 * MARGIN).to_bits()
}

impl<const IS_BINOMIAL: bool> Method for SmallCount<IS_BINOMIAL> {
    type Variate = NoVariate<u32>;
    type Value = u64;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::Own;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (u64, bool) {
        let [[count], [least]] = Self::invert(|_| *self, |_| draw.word);
        (self.mirror.apply(count.into()), is_final(least))
    }

    #[inline(always)]
    fn block<const WHOLE_TEST: bool>(
        law: impl Fn(usize) -> Self,
        draws: impl Fn(usize) -> Draws<Self>,
        out: &mut Slots<u64>,
    ) -> u32 {
        let (counts, doubts) = Self::counts(
            #[inline(always)]
            #[allow(clippy::redundant_closure, reason = "a reference's call may not be inlined")]
            |lane| law(lane),
            #[inline(always)]
            |lane| draws(lane)[0].word,
        );
        for (lane, slot) in out.iter_mut().enumerate() {
            slot.write(law(lane).mirror.apply(counts[lane].into()));
        }
        doubts
    }

    #[inline]
    fn slow_path(&self, _: Draws<Self>, key: Key, counter: u64) -> u64 {
        self.inversion().search(squares64(counter, key.get()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::each::Family;
    use crate::sampling::method::Draw;
    use crate::{Binomial, Poisson, Squares};

    /// Returns the largest error of a sum.
    fn check<const IS_BINOMIAL: bool>(law: SmallCount<IS_BINOMIAL>) -> f64 {
        let exact = law.inversion();
        let [mut chance, first, decline] =
            SmallCount::<IS_BINOMIAL>::first_terms((law.n * law.p) as f32, law.p as f32);
        let (mut rest, mut largest) = (1.0, 0f64);
        for (sum, &term) in exact.sums().zip(STAGES.as_flattened()) {
            rest -= chance;
            largest = largest.max((f64::from(rest) - (1.0 - sum)).abs());
            chance = SmallCount::<IS_BINOMIAL>::next(chance, first, decline, term);

            let margin = f64::from(MARGIN);
            for gap in [0.0, 1e-15, 1e-7, 0.5 * margin, 0.99 * margin, 1.01 * margin, 1.3 * margin]
            {
                for word in [sum - gap, sum + gap].map(|u| (u * 2f64.powi(64)) as u64) {
                    let draws = [Draw { word: (word >> 32) as u32, variate: () }; 2];
                    let (value, is_final) = law.common(draws);
                    assert!(
                        !is_final || value == exact.search(word),
                        "{}, {}, {word}",
                        law.n,
                        law.p
                    );
                }
            }
        }
        largest
    }

    #[test]
    fn the_sums_are_well_within_the_margin_and_right_on_either_side_of_each() {
        let mut rng = Squares::new(Key::from_seed(1));
        let mut largest = 0f64;
        for round in 0..3000 {
            let (u, v) = (rng.next_f64(), rng.next_f64());
            let mean = [10.0 * u, 10.0 * 1e-12f64.powf(u), 10.0 - 1e-6 * u][round % 3];
            largest = largest.max(check(Poisson::first((mean,))));
            for n in [round as u64 % 41, 2f64.powf(62.0 * v) as u64] {
                let p = if mean < 0.5 * n as f64 { mean / n as f64 } else { 0.5 * v };
                for row in [(n, p), (n, 1.0 - p), (n, 0.0), (n % 20, 0.5)] {
                    if !Binomial::takes_second(row) {
                        largest = largest.max(check(Binomial::first(row)));
                    }
                }
            }
        }
        largest = largest.max(check(Poisson::first((0.0,))));
        assert!(largest < f64::from(MARGIN) / 4.0, "{largest:e}");
    }

    #[test]
    fn nearly_all_values_are_final() {
        let mut rng = Squares::new(Key::from_seed(1));
        let mut is_left = |_: &u32| {
            let law = Poisson::first((10.0 * rng.next_f64(),));
            !law.common([Draw { word: rng.next_u32(), variate: () }; 2]).1
        };
        assert!((1..200).contains(&(0..100_000).filter(&mut is_left).count()));
    }
}
