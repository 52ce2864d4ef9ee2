//! Biased coins.

use super::error::require;
use super::{Distribution, Job, ParameterError, Sealed};
use crate::Key;

/// `true` with probability `p`, rounded down to a multiple of 2⁻⁶⁴. Both 0 and 1 are exact.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bernoulli {
    /// ⌊p · 2⁶⁴⌋, saturated: only p = 1 reaches `u64::MAX`.
    threshold: u64,
}

impl Bernoulli {
    /// A coin that shows `true` with probability `p`.
    ///
    /// # Errors
    ///
    /// If `p` is NaN or outside [0, 1].
    #[inline]
    pub fn new(p: f64) -> Result<Self, ParameterError> {
        require((0.0..=1.0).contains(&p), "p", "a probability from 0 to 1")?;
        Ok(Self { threshold: (p * (1u128 << 64) as f64) as u64 })
    }
}

impl Sealed<bool> for Bernoulli {}

impl Distribution<bool> for Bernoulli {
    #[inline]
    fn __map_word(&self, word: u64, _: Key, _: u64) -> bool {
        (word < self.threshold) | (self.threshold == u64::MAX)
    }

    #[inline]
    fn __job<'a>(&self, out: &'a mut [bool]) -> Job<'a> {
        Job::Bernoulli { threshold: self.threshold, out }
    }
}
