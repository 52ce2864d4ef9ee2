//! Large counts with parameters for each value: [`Quantile`]'s polynomial in `f32`, with a bound on its
//! error.
//!
//! It leaves out the terms in 1/σ³. A count is final only where the whole polynomial would surely be final
//! too, and give the same. A block with a mean above [`MOST`] takes the whole polynomial at once.

use super::block::{BLOCK, Slots, flag_lanes, lanes};
use super::counts::{Mirror, Ratio};
use super::math::{polynomial, round};
use super::method::{Draw, Draws, Method, SlowPath};
use super::quantile::Quantile;
use super::standard_normal::StandardNormal;
use super::ziggurat::Ziggurat;
use crate::key::Key;

/// Beyond this mean, rounding would leave over one count in 120 in doubt.
const MOST: f64 = (1 << 18) as f64;
/// These are over σ³, and the second is times z⁶. The terms that are left out come to at most 0.027 and
/// 0.0023. The whole polynomial's own margin is at most 0.012 and 0.0014, because σ² is at least 5.
const TRUNCATION: [f32; 2] = [0.039, 0.0037];
/// This is times 1 plus the polynomial. σ is off by 5 × 10⁻⁶ of itself, and a dozen roundings add 10⁻⁶.
const ROUNDING: f32 = 1e-5;

/// A binomial with `p` up to a half, or with `p` = 0 a Poisson, whose mean is at least 10.
#[derive(Clone, Copy)]
pub struct LargeCount {
    pub(crate) mean: f64,
    pub(crate) p: f64,
    pub(crate) most: u64,
    pub(crate) ratio: Ratio,
    pub(crate) mirror: Mirror,
}

impl LargeCount {
    /// The definition.
    #[inline(always)]
    pub(crate) fn quantile(self) -> Quantile {
        Quantile::new(self.mean, self.p, self.most, self.ratio, self.mirror)
    }

    /// The mean, what it has beyond the nearest whole number, `p` and the variate.
    #[inline(always)]
    fn narrowed(&self, z: f64) -> [f32; 4] {
        [self.mean as f32, (self.mean - round(self.mean).0) as f32, self.p as f32, z as f32]
    }

    /// The count less that whole number, and whether it is final.
    #[inline(always)]
    fn offset([mean, rest, p, z]: [f32; 4]) -> (i32, bool) {
        const ROUNDER: f32 = (3 << 22) as f32;
        // A row of the other method must not be slow.
        let variance = if mean > 2.0 { mean * (1.0 - p) } else { 1.0 };
        let mut r = f32::from_bits(0x5f37_5a86u32.wrapping_sub(variance.to_bits() >> 1));
        for _ in 0..2 {
            r *= 1.5 - 0.5 * variance * (r * r);
        }
        let (skew, pq, r2) = (1.0 - 2.0 * p, p * (1.0 - p), r * r);
        let second = skew * (2.0 + pq) * r2;
        let coefficients = [
            rest - skew * (1.0 / 6.0) - second * (4.0 / 405.0),
            r * (variance + (pq * (7.0 / 36.0) - 1.0 / 36.0)),
            skew * (1.0 / 6.0) + second * (7.0 / 1620.0),
            r * (pq * (-1.0 / 36.0) - 1.0 / 72.0),
            second * (1.0 / 540.0),
        ];
        let (offset, cube) = (polynomial(z, coefficients), z * z * z);
        let (sum, reach) = (offset + ROUNDER, offset.abs() + 1.0);
        let error = r * r2 * (TRUNCATION[0] + TRUNCATION[1] * (cube * cube)) + ROUNDING * reach;
        // Within a mean of the mean, a count is within the support.
        let is_final = ((offset - (sum - ROUNDER)).abs() + error < 0.5) & (reach < mean);
        (sum.to_bits().wrapping_sub(ROUNDER.to_bits()) as i32, is_final)
    }

    #[inline(always)]
    fn value(&self, offset: i32) -> u64 {
        self.mirror.apply(round(self.mean).1.wrapping_add_signed(offset.into()))
    }

    /// Hands `write` each lane's value, and flags those that are in doubt.
    #[inline(always)]
    pub(crate) fn counts(
        law: impl Fn(usize) -> Self,
        z: impl Fn(usize) -> f64,
        mut write: impl FnMut(usize, u64),
    ) -> u32 {
        // Narrowed in a loop of their own, so that the next has twice the lanes.
        let ([mut means, mut rests, mut ps, mut zs], mut huge) = ([[0.0; BLOCK]; 4], 0);
        for lane in 0..BLOCK {
            [means[lane], rests[lane], ps[lane], zs[lane]] = law(lane).narrowed(z(lane));
            huge |= u64::from(law(lane).mean > MOST);
        }
        if huge != 0 {
            return flag_lanes::<u64>(
                #[inline(always)]
                |lane| {
                    let draws = [Draw { word: 0, variate: z(lane) }; 2];
                    let (value, is_final) = law(lane).quantile().common(draws);
                    write(lane, value);
                    !is_final
                },
            );
        }
        let mut offsets = [0; BLOCK];
        let doubts = flag_lanes::<u32>(
            #[inline(always)]
            |lane| {
                let (offset, is_final) =
                    Self::offset([means[lane], rests[lane], ps[lane], zs[lane]]);
                offsets[lane] = offset;
                !is_final
            },
        );
        for lane in lanes() {
            write(lane, law(lane).value(offsets[lane]));
        }
        doubts
    }
}

impl Method for LargeCount {
    type Variate = Ziggurat<StandardNormal, f64>;
    type Value = u64;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::Own;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (u64, bool) {
        let (offset, is_final) = Self::offset(self.narrowed(draw.variate));
        (self.value(offset), is_final & (self.mean <= MOST))
    }

    #[inline(always)]
    fn block<const WHOLE_TEST: bool>(
        law: impl Fn(usize) -> Self,
        draws: impl Fn(usize) -> Draws<Self>,
        out: &mut Slots<u64>,
    ) -> u32 {
        Self::counts(
            law,
            #[inline(always)]
            |lane| draws(lane)[0].variate,
            #[inline(always)]
            |lane, value| _ = out[lane].write(value),
        )
    }

    #[inline]
    fn slow_path(&self, [draw, _]: Draws<Self>, _: Key, _: u64) -> u64 {
        self.quantile().count(draw.variate)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::each::Family;
    use crate::{Binomial, Poisson, Squares};

    #[test]
    fn wherever_it_is_final_so_is_the_whole_polynomial_with_the_same_count() {
        let (mut rng, mut finals) = (Squares::new(Key::from_seed(1)), 0);
        for round in 0..60_000 {
            let mean = 10.0 * (MOST / 10.0).powf(rng.next_f64().powi(2));
            let p = [0.5 * rng.next_f64(), 0.5, 1e-9][round % 3];
            let law = match round % 4 {
                0 => Poisson::second((mean,)),
                _ => Binomial::second(((mean / p).ceil() as u64, p)),
            };
            let at = |z: f64| [Draw { word: 0, variate: z }; 2];
            // Both are steps in z, so it is enough to look at the end of each stretch that is final.
            let mut inside = 13.0 * (2.0 * rng.next_f64() - 1.0) * rng.next_f64();
            let mut outside = inside + [-1.0, 1.0][round / 12 % 2];
            let found = law.common(at(inside));
            for _ in 0..30 {
                let middle = inside.midpoint(outside);
                *(if law.common(at(middle)) == found { &mut inside } else { &mut outside }) =
                    middle;
            }
            assert!(
                !found.1 || law.quantile().common(at(inside)) == found,
                "{mean}, {p}, {inside}"
            );
            finals += usize::from(found.1);
        }
        assert!(finals > 40_000, "{finals}");
    }
}
