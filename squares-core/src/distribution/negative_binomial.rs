//! The negative binomial distribution: a Poisson count whose mean is a gamma variate.
//!
//! The first draw makes the mean and the second the count. A block takes each of the Poisson's two
//! methods only if one of its means calls for it.

use super::gamma::ScaledGamma;
use super::poisson::Poisson;
use crate::sampling::bits::Bits;
use crate::sampling::block::{BLOCK, Slots, flag_lanes, lanes};
use crate::sampling::counts::LARGE_MEAN;
use crate::sampling::each::Family;
use crate::sampling::error::{ParameterError, require, require_positive};
use crate::sampling::family::family;
use crate::sampling::large_count::LargeCount;
use crate::sampling::math::at_least;
use crate::sampling::method::{Draw, Draws, Method, SlowPath};
use crate::sampling::sampler::Choice;
use crate::sampling::screen::LARGE;
use crate::sampling::small_count::SmallCount;
use crate::sampling::standard_normal::StandardNormal;
use crate::sampling::ziggurat::Ziggurat;

/// The negative binomial distribution: how many trials fail before `n` have succeeded, as a `u64`.
///
/// A count k has the probability Γ(k + `n`) / (k! Γ(`n`)) `p`ⁿ (1 − `p`)ᵏ. The mean is `n` (1 − `p`) / `p`,
/// and the variance is that over `p`.
///
/// ```
#[doc = import!("{Distribution, Key, NegativeBinomial}")]
///
/// let (mean, dispersion) = (2.5, 0.1);
/// let offspring = NegativeBinomial::new(dispersion, dispersion / (dispersion + mean))?;
/// assert!(offspring.at(Key::from_seed(1), 0) < 1000);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct NegativeBinomial {
    n: f64,
    p: f64,
    method: Choice<PoissonOfGamma<false>, PoissonOfGamma<true>>,
}

impl NegativeBinomial {
    /// Trials that each succeed with probability `p`. `n` need not be whole.
    ///
    /// # Errors
    ///
    /// If `n` is not finite or not positive, `p` is NaN or outside (0, 1], or (2 `n` + 202) (1 − `p`) / `p`
    /// is above 2⁶³, where a count might not fit.
    #[inline]
    pub fn new(n: f64, p: f64) -> Result<Self, ParameterError> {
        require_positive(n, "n")?;
        require((p > 0.0) & (p <= 1.0), "p", "a probability above 0")?;
        let requirement = "large enough that (2 `n` + 202) (1 - `p`) / `p` is at most 2^63";
        require((n + 101.0) * (1.0 - p) <= p * (1u64 << 62) as f64, "p", requirement)?;
        Ok(Self { n, p, method: Self::choose((n, p)) })
    }
}

family! {
    NegativeBinomial => u64 {
        n: f64, "The number of successes.";
        p: f64, "The probability of a success."
    }
    first: PoissonOfGamma<false> = PoissonOfGamma(ScaledGamma::new((n, (1.0 - p) / p)));
    second if n < 1.0, by [0]: PoissonOfGamma<true> =
        PoissonOfGamma(ScaledGamma::new((n, (1.0 - p) / p)));
    ordinary if n.is_within(1.0 / LARGE, 1e9) && p.is_within(1e-9, 1.0);
}

#[derive(Clone, Copy)]
pub struct PoissonOfGamma<const SMALL: bool>(ScaledGamma<f64, SMALL>);

#[inline]
fn poisson(mean: f64, draw: Draw<Ziggurat<StandardNormal, f64>>) -> u64 {
    match Poisson::choose((mean,)) {
        Choice::First(small) => small.inversion().search(draw.word),
        Choice::Second(large) => large.quantile().count(draw.variate),
    }
}

#[cold]
fn in_doubt(mean: f64, draw: Draw<Ziggurat<StandardNormal, f64>>) -> u64 {
    poisson(mean, draw)
}

impl<const SMALL: bool> PoissonOfGamma<SMALL> {
    #[inline(always)]
    fn propose<const WHOLE_TEST: bool>(&self, draws: Draws<Self>) -> (u64, bool) {
        match self.0.step::<WHOLE_TEST>(draws) {
            (mean, true) => (poisson(mean, draws[1]), true),
            _ => (0, false),
        }
    }
}

impl<const SMALL: bool> Method for PoissonOfGamma<SMALL> {
    type Variate = Ziggurat<StandardNormal, f64>;
    type Value = u64;
    const VARIATES: usize = 2;
    const SLOW_PATH: SlowPath = SlowPath::RetestAndRetry;

    #[inline(always)]
    fn common(&self, draws: Draws<Self>) -> (u64, bool) {
        self.propose::<false>(draws)
    }

    #[inline(always)]
    fn attempt(&self, draws: Draws<Self>) -> (u64, bool) {
        self.propose::<true>(draws)
    }

    #[inline(always)]
    fn block<const WHOLE_TEST: bool>(
        law: impl Fn(usize) -> Self,
        draws: impl Fn(usize) -> Draws<Self>,
        out: &mut Slots<u64>,
    ) -> u32 {
        let mut means = [0.0; BLOCK];
        let rejected = flag_lanes::<u64>(
            #[inline(always)]
            |lane| {
                let (mean, is_accepted) = law(lane).0.step::<WHOLE_TEST>(draws(lane));
                means[lane] = mean;
                !is_accepted
            },
        );
        let large = flag_lanes::<u64>(|lane| Poisson::takes_second((means[lane],)));

        let (mut counts, mut doubts) = ([0; BLOCK], 0);
        if !large & !rejected != 0 {
            (counts, doubts) = SmallCount::counts(
                #[inline(always)]
                |lane| Poisson::first((means[lane],)),
                #[inline(always)]
                |lane| u32::of(draws(lane)[1].word),
            );
        }
        if large & !rejected == 0 {
            lanes().for_each(|lane| _ = out[lane].write(counts[lane].into()));
        } else {
            doubts |= large
                & LargeCount::counts(
                    #[inline(always)]
                    |lane| Poisson::second((at_least(means[lane], LARGE_MEAN),)),
                    #[inline(always)]
                    |lane| draws(lane)[1].variate,
                    #[inline(always)]
                    |lane, count| {
                        let is_large = Poisson::takes_second((means[lane],));
                        out[lane].write(if is_large { count } else { counts[lane].into() });
                    },
                );
        }

        doubts &= !rejected;
        while doubts != 0 {
            let lane = doubts.trailing_zeros() as usize;
            out[lane].write(in_doubt(means[lane], draws(lane)[1]));
            doubts &= doubts - 1;
        }
        rejected
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{NOT_FINITE, assert_refuses, assert_share, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        for bad in NOT_FINITE.into_iter().chain([0.0, -1.0]) {
            assert_refuses(NegativeBinomial::new(bad, 0.5), "n");
            assert_refuses(NegativeBinomial::new(1.0, bad), "p");
        }
        assert_refuses(NegativeBinomial::new(1.0, 1.5), "p");
        assert_refuses(NegativeBinomial::new(1e19, 0.5), "p");
    }

    #[test]
    fn certain_successes_leave_no_failures() {
        for n in [5e-324, 3.0, f64::MAX] {
            assert!(samples(&NegativeBinomial::new(n, 1.0).unwrap()).all(|count| count == 0));
        }
    }

    #[test]
    fn with_a_huge_n_the_variance_is_the_mean_over_p() {
        for (n, p) in [(1e15, 0.5f64), (4e18, 0.5), (1e22, 1.0 - 1e-12), (1e30, 1.0 - 1e-15)] {
            let mean = n * (1.0 - p) / p;
            let one_deviation_up = (mean + (mean / p).sqrt()) as u64;
            assert_share(&NegativeBinomial::new(n, p).unwrap(), |k| k > one_deviation_up, 0.158655);
        }
    }
}
