//! Large counts: the exact quantile that matches a normal variate's.
//!
//! The value is the least k with F(k) > Φ(z). A Cornish–Fisher polynomial in z, with Sheppard's
//! corrections, nearly always decides which k that is. Where it comes within its own error of the
//! midpoint between two counts, the probabilities are summed. Giles inverts a uniform in this way
//! in "Algorithm 955" (ACM TOMS, 2016).

use super::counts::{Mirror, Ratio, Recurrence};
use super::math::{inverse_sqrt, normal_tail, polynomial, round};
use super::method::{Draw, Draws, Method, SlowPath};
use super::standard_normal::StandardNormal;
use super::ziggurat::Ziggurat;
use crate::key::Key;

/// The polynomial is off by less than (`ERROR[0]` + `ERROR[1]` z⁶) / variance², from a mean of 10 on.
/// The tests hold it to two thirds of that.
const ERROR: [f64; 2] = [0.025, 0.003];
/// From this variance on, that error is less than the rounding in a sum would be.
const EXACT_VARIANCE: f64 = (1 << 20) as f64;

/// The quantile of a normal variate.
#[derive(Clone, Copy)]
pub struct Quantile<R = Ratio> {
    /// The whole number nearest the mean, which keeps the low bits of a huge count.
    centre: u64,
    coefficients: [f64; 6],
    /// What `ERROR` is multiplied by, or −1 where the polynomial is always final.
    error_scale: f64,
    /// No count is larger. The polynomial knows neither this end nor that at zero.
    most: u64,
    ratio: R,
    mirror: Mirror,
}

/// The whole number nearest a mean, and what is left.
#[inline(always)]
fn split(mean: f64) -> (u64, f64) {
    const HALF_WORD: f64 = (1u64 << 32) as f64;
    let (high, high_bits) = round(mean * (1.0 / HALF_WORD));
    let (low, low_bits) = round(mean - high * HALF_WORD);
    ((high_bits << 32).wrapping_add(low_bits), mean - high * HALF_WORD - low)
}

impl Quantile {
    /// A binomial with `p` up to a half, or with `p` = 0 a Poisson.
    #[inline(always)]
    pub(crate) fn new(mean: f64, p: f64, most: u64, ratio: Ratio, mirror: Mirror) -> Self {
        let (centre, rest) = split(mean);
        let (variance, skew, pq) = (mean * (1.0 - p), 1.0 - 2.0 * p, p * (1.0 - p));
        let r = inverse_sqrt(variance);
        let r2 = r * r;
        // The terms in 1, 1/σ, 1/σ² and 1/σ³, gathered by the power of z.
        let second = skew * (2.0 + pq) * r2;
        let third = r * r2 * (1.0 / 38880.0);
        let coefficients = [
            rest - skew * (1.0 / 6.0) - second * (4.0 / 405.0),
            variance * r
                + (r * (7.0 * pq - 1.0) * (1.0 / 36.0)
                    + third * polynomial(pq, [671.0, -1354.0, -433.0])),
            skew * (1.0 / 6.0) + second * (7.0 / 1620.0),
            r * (1.0 + 2.0 * pq) * (-1.0 / 72.0) + third * polynomial(pq, [-137.0, 403.0, 256.0]),
            second * (1.0 / 540.0),
            third * polynomial(pq, [-51.75, 117.0, 9.0]),
        ];
        let error_scale = if variance < EXACT_VARIANCE { r2 * r2 } else { -1.0 };
        Self { centre, coefficients, error_scale, most, ratio, mirror }
    }
}

impl<R: Recurrence> Quantile<R> {
    /// A hypergeometric, from its first five cumulants. Its polynomial ends an order earlier, so its
    /// error falls only as 1 / σ³.
    #[inline(always)]
    pub(crate) fn of_cumulants(cumulants: [f64; 5], most: u64, ratio: R, mirror: Mirror) -> Self {
        let [mean, variance, third, fourth, fifth] = cumulants;
        let ((centre, rest), corrected) = (split(mean), variance - 1.0 / 12.0);
        let r = inverse_sqrt(corrected);
        let r2 = r * r;
        let [a, b, c] = [third * r2, (fourth + 1.0 / 120.0) * r2, fifth * r2];
        let (aa, ab, aaa) = (a * a, a * b, a * a * a);
        let second = |[x, y, z]: [f64; 3]| r2 * (c * x + ab * y + aaa * z);
        let coefficients = [
            rest - a * (1.0 / 6.0) + second([1.0 / 40.0, -1.0 / 12.0, 17.0 / 324.0]),
            corrected * r + r * (aa * (5.0 / 36.0) - b * (1.0 / 8.0)),
            a * (1.0 / 6.0) + second([-1.0 / 20.0, 5.0 / 24.0, -53.0 / 324.0]),
            r * (b * (1.0 / 24.0) - aa * (1.0 / 18.0)),
            second([1.0 / 120.0, -1.0 / 24.0, 1.0 / 27.0]),
            0.0,
        ];
        let error_scale = if variance < EXACT_VARIANCE { r * r2 } else { -1.0 };
        Self { centre, coefficients, error_scale, most, ratio, mirror }
    }

    /// The value for a normal variate.
    #[inline(always)]
    pub(crate) fn count(&self, z: f64) -> u64 {
        match self.common([Draw { word: 0, variate: z }; 2]) {
            (count, true) => count,
            _ => self.mirror.apply(self.search(z)),
        }
    }

    /// The exact count. Probabilities are taken relative to the centre's, out to where they no
    /// longer matter, and then summed inwards from the end on z's side.
    fn search(&self, z: f64) -> u64 {
        let tail = normal_tail(z.abs());
        let negligible = tail / (1u64 << 56) as f64;
        let up =
            |(k, weight): (f64, f64)| (k + 1.0, weight * (self.ratio.numerator(k) / (k + 1.0)));
        let down =
            |(k, weight): (f64, f64)| (k - 1.0, weight * (k / self.ratio.numerator(k - 1.0)));

        let centre = (self.centre as f64, 1.0);
        let (mut top, mut bottom, mut total) = (centre, centre, 1.0);
        while up(top).1 > negligible {
            top = up(top);
            total += top.1;
        }
        while down(bottom).1 > negligible {
            bottom = down(bottom);
            total += bottom.1;
        }
        // The tail is at most a half, so the sum passes it before the other end.
        let mut term = if z > 0.0 { top } else { bottom };
        let mut sum = term.1;
        while sum <= tail * total {
            term = if z > 0.0 { down(term) } else { up(term) };
            sum += term.1;
        }
        term.0 as u64
    }
}

impl<R: Recurrence> Method for Quantile<R> {
    type Variate = Ziggurat<StandardNormal, f64>;
    type Value = u64;
    const VARIATES: usize = 1;
    const SLOW_PATH: SlowPath = SlowPath::Own;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (u64, bool) {
        let z = draw.variate;
        let offset = polynomial(z, self.coefficients);
        let (nearest, bits) = round(offset);
        let cube = z * z * z;
        let error = self.error_scale * ERROR[0] + self.error_scale * ERROR[1] * (cube * cube);
        let count = self.centre.wrapping_add(bits);
        (self.mirror.apply(count), ((offset - nearest).abs() + error < 0.5) & (count <= self.most))
    }

    #[cold]
    fn slow_path(&self, [draw, _]: Draws<Self>, _: Key, _: u64) -> u64 {
        self.mirror.apply(self.search(draw.variate))
    }
}

#[cfg(test)]
mod tests {
    use statrs::distribution::{self as exact, DiscreteCDF};

    use super::*;
    use crate::sampling::each::Family;
    use crate::{Binomial, Hypergeometric, Poisson};

    fn laws() -> impl Iterator<Item = Quantile> {
        let means = (0..24).map(|step| 10.0 + f64::from(step) * 0.37).chain([25.0, 60.5, 300.2]);
        means.flat_map(|mean| {
            let binomials = [0.01, 0.1, 0.2, 0.3, 0.4, 0.45, 0.5]
                .map(|p| Binomial::second(((mean / p).ceil() as u64, p)).quantile());
            binomials.into_iter().chain([Poisson::second((mean,)).quantile()])
        })
    }

    #[test]
    fn with_two_thirds_of_its_error_allowed_the_polynomial_is_still_right_wherever_it_is_final() {
        laws().for_each(check_where_final);
    }

    #[test]
    fn so_is_the_hypergeometrics() {
        for mean in (0..12).map(|step| 10.0 + f64::from(step) * 0.43).chain([25.0, 60.5, 300.2]) {
            for (a, b) in
                [0.001, 0.1, 0.25, 0.4, 0.5].into_iter().flat_map(|a| [(a, a), (a, 0.5), (a, 0.03)])
            {
                let total: f64 = (mean / (a * b) / 2.0).ceil() * 2.0;
                let [good, draws] = [a, b].map(|share| (share * total).ceil() as u64);
                check_where_final(Hypergeometric::second((good, total as u64 - good, draws)));
            }
        }
    }

    fn check_where_final<R: Recurrence>(law: Quantile<R>) {
        let tight = Quantile { error_scale: law.error_scale / 1.5, ..law };
        let common = |z: f64| tight.common([Draw { word: 0, variate: z }; 2]);
        // Both sides are steps in z, so it is enough to look at the ends of each stretch that
        // is final.
        for step in -1300..1300 {
            let (mut a, mut b) = (f64::from(step) / 100.0, f64::from(step + 1) / 100.0);
            if !common(a).1 {
                (a, b) = (b, a);
            }
            if !common(a).1 || (common(a) == common(b) && step % 50 != 0) {
                continue;
            }
            for (mut inside, mut outside) in [(a, b), (b, a)] {
                let found = common(inside);
                for _ in 0..40 {
                    let middle = (inside + outside) / 2.0;
                    *(if common(middle) == found { &mut inside } else { &mut outside }) = middle;
                }
                assert!(!found.1 || found.0 == law.search(inside), "{}, {inside}", law.centre);
            }
        }
    }

    #[test]
    fn the_search_is_the_quantile_of_an_outside_cdf() {
        let poisson = exact::Poisson::new(33.3).unwrap();
        let binomial = exact::Binomial::new(0.4, 30).unwrap();
        type Tails<'a> = &'a dyn Fn(u64) -> [f64; 2];
        let cases: [(Quantile, Tails<'_>); 2] = [
            (Poisson::second((33.3,)).quantile(), &|k| [poisson.cdf(k), poisson.sf(k)]),
            (Binomial::second((30, 0.4)).quantile(), &|k| [binomial.cdf(k), binomial.sf(k)]),
        ];
        for (law, tails) in cases {
            for z in (-1300..=1300).map(|step| f64::from(step) / 100.0) {
                let is_past = |k: u64| match tails(k) {
                    [_, above] if z > 0.0 => above <= normal_tail(z),
                    [up_to, _] => up_to > normal_tail(-z),
                };
                let k = law.search(z);
                assert!(is_past(k) && (k == 0 || !is_past(k - 1)), "{z}: {k}");
            }
        }
    }

    #[test]
    fn where_the_polynomial_is_always_final_it_agrees_with_the_search() {
        for law in [
            Poisson::second((1_048_576.5,)).quantile(),
            Binomial::second((5_000_000, 0.3)).quantile(),
        ] {
            for z in (-130..=130).map(|step| f64::from(step) / 10.01) {
                assert_eq!(law.common([Draw { word: 0, variate: z }; 2]), (law.search(z), true));
            }
        }
    }
}
