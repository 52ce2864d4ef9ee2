//! The hypergeometric's count of the rarer kind in the smaller part, drawn or left.
//!
//! A large mean takes [`Quantile`], and a small one [`Inversion`]. The probabilities are known only
//! relative to each other, so P(0) is one over their sum.
//!
//! With parameters for each value, a block takes the small means' sums in `f32`, all lanes together. The
//! first time is for their total. The second time it counts the sums below its uniform less [`MARGIN`],
//! and those below it plus the margin. Where the two differ, the lane is left to the definition.

use super::bits::unit_f32;
use super::block::{BLOCK, Slots, flag_lanes};
use super::counts::{LARGE_MEAN, Mirror, Recurrence};
use super::inversion::Inversion;
use super::method::{Draws, Method, SlowPath};
use super::quantile::Quantile;
use super::small_count::MARGIN;
use super::variate::NoVariate;
use crate::key::Key;
use crate::rounds::squares64;

/// The `f32` sums end at a term that is this much of them. In units of 2⁻²⁴, of which the margin is 512,
/// what follows is at most 48. Ten roundings in each ratio move a sum's share by at most 10 for each unit
/// of the mean deviation, which is below 3, and the additions and the uniform by 66.
const LAST_TERM: f32 = 1.0 / (1 << 20) as f32;
/// Every small mean has come to that term by then.
const TERMS: usize = 32;
/// Terms between two looks at whether a block is done.
const STAGE: usize = 4;

/// Neither `rare` nor `part` is more than half of all, and `rest` is all less the two.
#[derive(Clone, Copy)]
pub struct UrnRatio {
    rare: f64,
    part: f64,
    rest: f64,
}

impl Recurrence for UrnRatio {
    #[inline(always)]
    fn numerator(&self, k: f64) -> f64 {
        (self.rare - k) * (self.part - k) / (self.rest + (k + 1.0))
    }
}

/// A hypergeometric distribution. As a method, it is for a small mean.
#[derive(Clone, Copy)]
pub struct Urn {
    ratio: UrnRatio,
    most: u64,
    mirror: Mirror,
}

impl Urn {
    #[inline(always)]
    pub(crate) fn new(good: u64, bad: u64, draws: u64) -> Self {
        let left = good.wrapping_add(bad).wrapping_sub(draws);
        let (rare, part) = (good.min(bad), draws.min(left));
        let to_good = if bad < good { Mirror::about(part) } else { Mirror::NONE };
        let to_drawn = if left < draws { Mirror::about(good) } else { Mirror::NONE };
        let rest = good.max(bad).wrapping_sub(part);
        Self {
            ratio: UrnRatio { rare: rare as f64, part: part as f64, rest: rest as f64 },
            most: rare.min(part),
            mirror: to_good.followed_by(to_drawn),
        }
    }

    #[inline(always)]
    pub(crate) fn has_large_mean(&self) -> bool {
        let UrnRatio { rare, part, rest } = self.ratio;
        (rare * part >= LARGE_MEAN * (rare + part + rest)) & (rare > 0.0)
    }

    /// The definition for a small mean.
    #[inline]
    pub(crate) fn inversion(self) -> Inversion<UrnRatio> {
        let UrnRatio { rare, part, rest } = self.ratio;
        let (mut k, mut term, mut sum) = (0.0, 1.0, 0.0);
        while sum + term > sum {
            sum += term;
            term *= (rare - k) * (part - k) / ((rest + (k + 1.0)) * (k + 1.0));
            k += 1.0;
        }
        Inversion::new(1.0 / sum, self.ratio, self.mirror)
    }

    /// The definition for a large mean.
    #[inline(always)]
    pub(crate) fn quantile(self) -> Quantile<UrnRatio> {
        let UrnRatio { rare, part, rest } = self.ratio;
        let e = 1.0 / (rare + part + rest);
        let (a, b, mean) = (rare * e, part * e, rare * part * e);
        let (spread_a, spread_b) = (a * (1.0 - a), b * (1.0 - b));
        let [e1, e2, e3, e4] = [1.0 - e, 1.0 - 2.0 * e, 1.0 - 3.0 * e, 1.0 - 4.0 * e];
        let (product, sum) = (spread_a * spread_b, (spread_a + spread_b) * e1);
        // One division serves for all four of those factors.
        let shared = 1.0 / ((e1 * e2) * (e3 * e4));

        let variance = mean * ((1.0 - a) * (1.0 - b)) * (shared * e2 * (e3 * e4));
        let third = variance * ((1.0 - 2.0 * a) * (1.0 - 2.0 * b)) * (shared * e1 * (e3 * e4));
        let fourth = 6.0 * (product * (5.0 - 6.0 * e) - sum) + e1 * (1.0 + e);
        let fifth = 12.0 * (product * (7.0 - 12.0 * e) - sum) + e1 * (1.0 + 5.0 * e);
        let cumulants = [
            mean,
            variance,
            third,
            variance * fourth * (shared * e4),
            third * fifth * (shared * e2),
        ];
        Quantile::of_cumulants(cumulants, self.most, self.ratio, self.mirror)
    }

    /// Each lane's count for its uniform less the margin, and for it plus the margin.
    #[inline(always)]
    fn invert<const N: usize>(
        urn: impl Fn(usize) -> Self,
        word: impl Fn(usize) -> u32,
    ) -> [[u32; N]; 2] {
        let [mut rares, mut parts, mut rests] = [[0.0; N]; 3];
        for lane in 0..N {
            let urn @ Self { ratio: UrnRatio { rare, part, rest }, .. } = urn(lane);
            // A row of the other method ends at once.
            let rare = if urn.has_large_mean() { 0.0 } else { rare };
            (rares[lane], parts[lane], rests[lane]) = (rare as f32, part as f32, rest as f32);
        }

        let ratios = [rares, parts, rests];
        let totals = running_sums(&ratios, |_, _| true);
        let [mut lows, mut highs] = [[0.0; N]; 2];
        for lane in 0..N {
            let u = unit_f32(word(lane));
            (lows[lane], highs[lane]) = ((u - MARGIN) * totals[lane], (u + MARGIN) * totals[lane]);
        }
        let [mut fewest, mut most] = [[0; N]; 2];
        running_sums(
            &ratios,
            #[inline(always)]
            |lane, sum| {
                fewest[lane] += u32::from(sum <= lows[lane]);
                most[lane] += u32::from(sum <= highs[lane]);
                sum <= highs[lane]
            },
        );
        [fewest, most]
    }
}

/// Hands each lane's running sums to `wants_more`, until no lane has more or wants any. It returns the
/// last sums.
#[inline(always)]
fn running_sums<const N: usize>(
    [rares, parts, rests]: &[[f32; N]; 3],
    mut wants_more: impl FnMut(usize, f32) -> bool,
) -> [f32; N] {
    let (mut sums, mut terms) = ([0f32; N], [1f32; N]);
    for stage in (0..TERMS as i32).step_by(STAGE) {
        let mut live = 0;
        for lane in 0..N {
            let (mut sum, mut term, mut goes_on) = (sums[lane], terms[lane], true);
            for step in 0..STAGE as i32 {
                let k = (stage + step) as f32;
                sum += term;
                goes_on = wants_more(lane, sum);
                let above = (rares[lane] - k) * (parts[lane] - k);
                let next = term * (above / ((rests[lane] + (k + 1.0)) * (k + 1.0)));
                term = if next > LAST_TERM * sum { next } else { 0.0 };
            }
            (sums[lane], terms[lane]) = (sum, term);
            live |= if goes_on { term.to_bits() } else { 0 };
        }
        if live == 0 {
            break;
        }
    }
    sums
}

impl Method for Urn {
    type Variate = NoVariate<u32>;
    type Value = u64;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::Own;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (u64, bool) {
        let [[fewest], [most]] = Self::invert(|_| *self, |_| draw.word);
        (self.mirror.apply(most.into()), fewest == most)
    }

    #[inline(always)]
    fn block<const WHOLE_TEST: bool>(
        urn: impl Fn(usize) -> Self,
        draws: impl Fn(usize) -> Draws<Self>,
        out: &mut Slots<u64>,
    ) -> u32 {
        let [fewest, most] = Self::invert::<BLOCK>(
            #[inline(always)]
            #[allow(clippy::redundant_closure, reason = "a reference's call may not be inlined")]
            |lane| urn(lane),
            #[inline(always)]
            |lane| draws(lane)[0].word,
        );
        for (lane, slot) in out.iter_mut().enumerate() {
            slot.write(urn(lane).mirror.apply(most[lane].into()));
        }
        flag_lanes::<u32>(|lane| fewest[lane] != most[lane])
    }

    #[inline]
    fn slow_path(&self, _: Draws<Self>, key: Key, counter: u64) -> u64 {
        self.inversion().search(squares64(counter, key.get()))
    }
}

#[cfg(test)]
mod tests {
    use statrs::distribution::{DiscreteCDF, Hypergeometric};

    use super::*;
    use crate::Squares;
    use crate::sampling::method::Draw;

    #[test]
    fn the_sums_are_those_of_an_outside_cdf() {
        for (good, bad, draws) in [(13, 39, 5), (19, 19, 19), (1, 1, 1), (40, 110, 37)] {
            let exact = Hypergeometric::new(good + bad, good, draws).unwrap();
            for (k, sum) in (0..40).zip(Urn::new(good, bad, draws).inversion().sums()) {
                assert!((sum - exact.cdf(k)).abs() < 1e-12, "{good}, {bad}, {draws}: {k}");
            }
        }
    }

    #[test]
    fn a_lane_is_in_doubt_well_to_either_side_of_every_sum_and_right_beyond() {
        let (mut rng, mut finals) = (Squares::new(Key::from_seed(1)), 0);
        for round in 0..1500 {
            let total = 2f64.powf([7.0, 20.0, 62.0][round % 3] * rng.next_f64()).ceil();
            let good = (0.5 * total).powf(rng.next_f64()).floor();
            let mean = [10.0 * rng.next_f64(), 9.9999, 1e-6][round / 3 % 3];
            let draws = (mean * total / good.max(1.0)).min(0.5 * total);
            let urn = Urn::new(good as u64, (total - good) as u64, draws as u64);
            if urn.has_large_mean() {
                continue;
            }
            let exact = urn.inversion();
            for sum in exact.sums().take(TERMS + 2) {
                for gap in [0.0, 0.75, 1.0, 1.3, 40.0].map(|share| share * f64::from(MARGIN)) {
                    for word in [sum - gap, sum + gap].map(|u| (u * 2f64.powi(64)) as u64) {
                        let (value, is_final) =
                            urn.common([Draw { word: (word >> 32) as u32, variate: () }; 2]);
                        assert!(
                            !is_final || gap > 0.9 * f64::from(MARGIN),
                            "{good}, {total}, {draws}"
                        );
                        assert!(
                            !is_final || value == exact.search(word),
                            "{good}, {total}, {draws}"
                        );
                        finals += usize::from(is_final);
                    }
                }
            }
        }
        assert!(finals > 50_000, "{finals}");
    }
}
