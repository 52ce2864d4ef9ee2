//! Helpers for the distributions' own tests.

use core::fmt::Debug;

use crate::{Distribution, Key, ParameterError};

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
