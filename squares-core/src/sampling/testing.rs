//! Helpers for the distributions' own tests.

use core::fmt::Debug;

use crate::{Distribution, Key, ParameterError, Squares};

pub const NOT_FINITE: [f64; 3] = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY];

/// The values of the all-one word and the all-zero word, and then 20,000 others.
pub fn samples<T>(distribution: &impl Distribution<T>) -> impl Iterator<Item = T> {
    let extremes = [u64::MAX, 0].map(|raw| distribution.at(Key::from_raw(raw), 0));
    let key = Key::from_seed(1);
    extremes.into_iter().chain((0..20_000).map(move |counter| distribution.at(key, counter)))
}

#[track_caller]
pub fn assert_refuses(result: Result<impl Debug, ParameterError>, parameter: &str) {
    assert_eq!(result.unwrap_err().parameter(), parameter);
}

/// Checks a function against the platform's, between each two ends.
#[track_caller]
pub fn check(ours: fn(f64) -> f64, exact: fn(f64) -> f64, ulps: u64, ends: &[f64]) {
    let mut rng = Squares::new(Key::from_seed(1));
    for range in ends.windows(2) {
        for _ in 0..20_000 {
            let x = range[1] - rng.next_f64() * (range[1] - range[0]);
            assert!(ours(x).to_bits().abs_diff(exact(x).to_bits()) <= ulps, "at {x:e}");
        }
    }
}

/// Checks that a share of the [`samples`] has a property, to within four standard errors.
#[track_caller]
pub fn assert_share<T>(distribution: &impl Distribution<T>, has: impl Fn(T) -> bool, share: f64) {
    let count = samples(distribution).skip(2).map(has).filter(|&has| has).count() as f64;
    let (expected, variance) = (20_000.0 * share, 20_000.0 * share * (1.0 - share));
    assert!((count - expected).abs() <= 4.0 * variance.sqrt(), "{count}, not {expected}");
}
