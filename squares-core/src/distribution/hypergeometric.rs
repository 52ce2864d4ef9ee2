//! The hypergeometric distribution, by the binomial's two inversions.

use crate::sampling::each::Family;
use crate::sampling::error::{ParameterError, require};
use crate::sampling::family::family;
use crate::sampling::inversion::Inversion;
use crate::sampling::quantile::Quantile;
use crate::sampling::sampler::Choice;
use crate::sampling::screen::never_signed;
use crate::sampling::urn::{Urn, UrnRatio};

/// The hypergeometric distribution: how many good items are in a sample without replacement, as a `u64`.
///
/// A count k has the probability C(`good`, k) C(`bad`, `draws` − k) / C(`good` + `bad`, `draws`).
///
/// ```
#[doc = import!("{Distribution, Hypergeometric, Key}")]
///
/// let hearts_in_a_hand = Hypergeometric::new(13, 39, 5)?.at(Key::from_seed(1), 0);
/// assert!(hearts_in_a_hand <= 5);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Copy)]
pub struct Hypergeometric {
    good: u64,
    bad: u64,
    draws: u64,
    method: Choice<Inversion<UrnRatio>, Quantile<UrnRatio>>,
}

impl Hypergeometric {
    /// A sample of `draws` items, from `good` and `bad` ones. The order is NumPy's; `rand_distr` takes
    /// the total first.
    ///
    /// # Errors
    ///
    /// If `good` + `bad` is 2⁶³ or more, or is less than `draws`.
    #[inline]
    pub fn new(good: u64, bad: u64, draws: u64) -> Result<Self, ParameterError> {
        require(good < 1 << 63, "good", "below 2^63")?;
        require(bad < (1 << 63) - good, "bad", "below 2^63 - `good`")?;
        require(draws <= good + bad, "draws", "at most `good` + `bad`")?;
        let method = Self::choose((good, bad, draws)).map(Urn::inversion, |quantile| quantile);
        Ok(Self { good, bad, draws, method })
    }
}

family! {
    Hypergeometric => u64 {
        good: u64, "The number of good items.";
        bad: u64, "The number of bad items.";
        draws: u64, "The size of the sample."
    }
    first: Urn = Urn::new(good, bad, draws);
    second if Urn::new(good, bad, draws).has_large_mean(), by [0, 1, 2]: Quantile<UrnRatio> =
        Urn::new(good, bad, draws).quantile();
    ordinary if {
        let (small, rows) = (|count: u64| count | count << 1, good.len().or(bad.len()).or(draws.len()));
        [good, bad, draws].iter().all(|counts| never_signed(counts.numbers(), small))
            && (0..rows.unwrap_or(1)).all(|row| draws.get(row) <= good.get(row) + bad.get(row))
    };
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sampling::testing::{assert_refuses, assert_share, samples};

    #[test]
    fn parameters_that_cannot_be_served_are_refused() {
        assert_refuses(Hypergeometric::new(1 << 63, 0, 1), "good");
        assert_refuses(Hypergeometric::new(1 << 62, 1 << 62, 1), "bad");
        assert_refuses(Hypergeometric::new(1, u64::MAX, 0), "bad");
        assert_refuses(Hypergeometric::new(3, 4, 8), "draws");
    }

    #[test]
    fn every_count_is_within_the_support_and_the_mean_is_right() {
        let sizes = [0, 1, 2, 19, 20, 45, 1_000_000_000, (1 << 62) - 1];
        for (good, bad) in sizes.into_iter().flat_map(|good| sizes.map(|bad| (good, bad))) {
            let total: u64 = good + bad;
            for draws in [0, 3, total / 2, total.div_ceil(2), total.saturating_sub(3), total] {
                let draws = draws.min(total);
                let law = Hypergeometric::new(good, bad, draws).unwrap();
                let counts: Vec<u64> = samples(&law).take(402).collect();
                let support = draws.saturating_sub(bad)..=draws.min(good);
                assert!(counts.iter().all(|count| support.contains(count)), "{law:?}");

                let sum: u128 = counts[2..].iter().map(|&count| u128::from(count)).sum();
                let (product, total) =
                    (u128::from(good) * u128::from(draws), u128::from(total.max(1)));
                let expected = product / total * 400 + product % total * 400 / total;
                let spread = 10.0 * ((support.end() - support.start()) as f64).sqrt();
                assert!(sum.abs_diff(expected) as f64 <= 4.5 * spread, "{law:?}");
            }
        }
    }

    #[test]
    fn a_sample_of_nearly_all_has_the_variance_of_the_rest() {
        let law = Hypergeometric::new(500_000_000, 500_000_000, 999_999_998).unwrap();
        assert_share(&law, |count| count == 499_999_999, 0.5);
    }
}
