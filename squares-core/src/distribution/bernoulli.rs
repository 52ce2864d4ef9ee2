//! Biased coins.

use core::fmt;

use crate::key::Key;
use crate::rounds::squares64;
use crate::sampling::each::{Each, Family, one_method};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::interface::distribution;
use crate::sampling::method::{Draws, Method, SlowPath};
use crate::sampling::row::Parameter;
use crate::sampling::variate::NoVariate;

/// `true` with probability `p`, rounded down to a multiple of 2⁻⁶⁴. Both 0 and 1 are exact.
#[derive(Clone, Copy)]
pub struct Bernoulli {
    p: f64,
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
        Ok(Self::unchecked(p))
    }

    /// [`new`](Self::new) with a probability for each value.
    ///
    /// # Errors
    ///
    /// As for `new`, with the index.
    pub fn each<'a>(p: impl Into<Parameter<'a, f64>>) -> Result<Each<'a, Self>, ParameterError> {
        Each::new((p.into(),))
    }

    /// The probability, as it was given.
    #[must_use]
    pub const fn p(&self) -> f64 {
        self.p
    }

    /// Words below this are `true`. At p = 1 so is `u64::MAX`, the threshold itself.
    #[doc(hidden)]
    #[inline(always)]
    pub const fn __threshold(&self) -> u64 {
        self.threshold
    }

    #[inline]
    fn unchecked(p: f64) -> Self {
        Self { p, threshold: (p * (1u128 << 64) as f64) as u64 }
    }

    #[inline(always)]
    fn toss(&self, word: u64) -> bool {
        (word < self.threshold) | (self.threshold == u64::MAX)
    }
}

/// Equal distributions give equal values.
impl PartialEq for Bernoulli {
    fn eq(&self, other: &Self) -> bool {
        self.threshold == other.threshold
    }
}

impl Eq for Bernoulli {}

impl fmt::Debug for Bernoulli {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bernoulli").field("p", &self.p).finish()
    }
}

distribution!(Bernoulli => bool, |self, word, _, _| self.toss(word));

impl Family for Bernoulli {
    type Value = bool;
    type Row = (f64,);
    const NAMES: &[&str] = &["p"];
    type First = Chance;
    one_method!();

    #[inline(always)]
    fn from_row((p,): (f64,)) -> Result<Self, ParameterError> {
        Self::new(p)
    }

    #[inline(always)]
    fn first((p,): (f64,)) -> Chance {
        Chance(p)
    }

    #[inline(always)]
    fn narrow(value: bool) -> bool {
        value
    }
}

/// Decides by the top 31 bits of the word, unless `p` lies within their cell. That spares each value
/// the conversion of its `p` to an integer.
#[derive(Clone, Copy)]
pub struct Chance(f64);

impl Method for Chance {
    type Variate = NoVariate<u32>;
    type Value = bool;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::Own;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (bool, bool) {
        let (cell, cells) = (f64::from((draw.word >> 1) as i32), self.0 * f64::from(1u32 << 31));
        let is_below = cell + 1.0 <= cells;
        (is_below, is_below | (cell >= cells))
    }

    fn slow_path(&self, _: Draws<Self>, key: Key, counter: u64) -> bool {
        Bernoulli::unchecked(self.0).toss(squares64(counter, key.get()))
    }
}
