//! The binomial distribution.

use crate::sampling::counts::{LARGE_MEAN, Mirror, Ratio};
use crate::sampling::each::{Columns, Each, Family, Parametric};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::few_trials::{FEW, FewTrials};
use crate::sampling::interface::{distribution, parameters};
use crate::sampling::inversion::Inversion;
use crate::sampling::large_count::LargeCount;
use crate::sampling::parameter::Parameter;
use crate::sampling::quantile::Quantile;
use crate::sampling::sampler::Choice;
use crate::sampling::screen::never_signed;
use crate::sampling::small_count::SmallCount;

/// The binomial distribution: how many of `n` trials succeed, as a `u64`.
///
/// A count k has the probability C(`n`, k) `p`ᵏ (1 − `p`)ⁿ⁻ᵏ.
///
/// It counts whichever of success and failure is rarer, by the exact inversions of
/// [`Poisson`](crate::Poisson).
///
/// ```
#[doc = import!("{Binomial, Distribution, Key}")]
///
/// let recovered = Binomial::new(3500, 0.2)?.at(Key::from_seed(1), 0);
/// assert!((600..800).contains(&recovered));
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Binomial {
    n: u64,
    p: f64,
    method: Choice<Choice<FewTrials, Inversion>, Quantile>,
}

impl Binomial {
    /// `n` trials, each of which succeeds with probability `p`.
    ///
    /// # Errors
    ///
    /// If `n` is above 2⁶³ − 1, or `p` is NaN or outside [0, 1].
    #[inline]
    pub fn new(n: u64, p: f64) -> Result<Self, ParameterError> {
        Self::from_row((n, p))
    }

    /// [`new`](Self::new) with parameters for each value.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index, or if the slices differ in length.
    pub fn each<'a>(
        n: impl Into<Parameter<'a, u64>>,
        p: impl Into<Parameter<'a, f64>>,
    ) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((n.into(), p.into()))
    }
}

parameters!(Binomial { n: u64, "The number of trials."; p: f64, "The probability of a success." });

distribution!(Binomial => u64, by |self| self.method);

/// The number of trials, the chance of the rarer outcome, and the way back from its count.
#[inline(always)]
fn rarer((n, p): (u64, f64)) -> (f64, f64, Mirror) {
    let (p, mirror) = if p > 0.5 { (1.0 - p, Mirror::about(n)) } else { (p, Mirror::NONE) };
    (n as f64, p, mirror)
}

impl Parametric<u64> for Binomial {}

impl Family for Binomial {
    type Value = u64;
    type Row = (u64, f64);
    const NAMES: &[&str] = &["n", "p"];
    type First = SmallCount<true>;
    type Second = LargeCount;
    const CHOSEN_BY: &[usize] = &[0, 1];

    #[inline(always)]
    fn from_row(row @ (n, p): (u64, f64)) -> Result<Self, ParameterError> {
        require(n < 1 << 63, "n", "below 2^63")?;
        require((0.0..=1.0).contains(&p), "p", "a probability from 0 to 1")?;
        let method = if n <= FEW {
            let (_, p, mirror) = rarer(row);
            Choice::First(Choice::First(FewTrials::new(n as u8, p, mirror)))
        } else {
            Self::choose(row).map(|small| Choice::Second(small.inversion()), LargeCount::quantile)
        };
        Ok(Self { n, p, method })
    }

    #[inline(always)]
    fn first(row: (u64, f64)) -> SmallCount<true> {
        let (n, p, mirror) = rarer(row);
        SmallCount::binomial(n, p, mirror)
    }

    #[inline(always)]
    fn second(row: (u64, f64)) -> LargeCount {
        let (n, p, mirror) = rarer(row);
        LargeCount { mean: n * p, p, most: row.0, ratio: Ratio::binomial(n, p), mirror }
    }

    #[inline(always)]
    fn takes_second(row: (u64, f64)) -> bool {
        let (n, p, _) = rarer(row);
        n * p >= LARGE_MEAN
    }

    #[inline]
    fn are_ordinary((n, p): &Columns<'_, Self>) -> bool {
        never_signed(n.numbers(), |n| n) && p.is_within(0.0, 1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{assert_refuses, samples};

    const MOST: u64 = (1 << 63) - 1;

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        assert_refuses(Binomial::new(MOST + 1, 0.5), "n");
        for p in [f64::NAN, -1e-300, 1f64.next_up()] {
            assert_refuses(Binomial::new(5, p), "p");
        }
    }

    #[test]
    fn certain_trials_are_certain() {
        for (n, p, count) in [(0, 0.3, 0), (0, 1.0, 0), (7, 0.0, 0), (7, 1.0, 7), (MOST, 1.0, MOST)]
        {
            assert!(samples(&Binomial::new(n, p).unwrap()).all(|value| value == count));
        }
    }

    #[test]
    fn no_word_runs_off_the_end() {
        for n in 1..45 {
            for p in (1..50).map(|step| f64::from(step) / 50.0) {
                assert!(samples(&Binomial::new(n, p).unwrap()).take(20).all(|count| count <= n));
            }
        }
    }
}
