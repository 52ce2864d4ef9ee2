//! Biased coins.

use core::fmt;

use crate::key::Key;
use crate::rounds::squares64;
use crate::sampling::bits::unit_f32;
use crate::sampling::block::{BLOCK, Slots, write_lanes};
use crate::sampling::each::{Columns, Each, Family, Parametric, one_method};
use crate::sampling::error::{ParameterError, require};
use crate::sampling::interface::distribution;
use crate::sampling::method::{Draws, Method, SlowPath};
use crate::sampling::parameter::Parameter;
use crate::sampling::variate::NoVariate;

/// `true` with probability `p`, rounded down to a multiple of 2⁻⁶⁴. Both 0 and 1 are exact.
///
/// ```
#[doc = import!("{Bernoulli, Distribution, Key}")]
///
/// let (dropout, key) = (Bernoulli::new(0.1)?, Key::from_seed(1));
/// let dropped = (0..1000).filter(|&unit| dropout.at(key, unit)).count();
/// assert!((70..130).contains(&dropped));
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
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

impl Parametric<bool> for Bernoulli {}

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

    #[inline]
    fn are_ordinary((p,): &Columns<'_, Self>) -> bool {
        p.is_within(0.0, 1.0)
    }
}

/// Decides in `f32`, by the top 24 bits of the word, unless those come within 2⁻²³ of `p`. They are
/// less than 2⁻²⁴ below the whole word, and `p` and the difference each round by at most 2⁻²⁵.
#[derive(Clone, Copy)]
pub struct Chance(f64);

impl Chance {
    #[inline(always)]
    fn toss(p: f32, word: u32) -> (bool, bool) {
        let lead = p - unit_f32(word);
        (lead > 0.0, lead.abs() > f32::EPSILON)
    }
}

impl Method for Chance {
    type Variate = NoVariate<u32>;
    type Value = bool;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::Own;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (bool, bool) {
        Self::toss(self.0 as f32, draw.word)
    }

    /// The chances are narrowed in a loop of their own, so that the next has twice the lanes.
    #[inline(always)]
    fn block<const WHOLE_TEST: bool>(
        chance: impl Fn(usize) -> Self,
        draws: impl Fn(usize) -> Draws<Self>,
        out: &mut Slots<bool>,
    ) -> u32 {
        let mut ps = [0.0; BLOCK];
        for (lane, p) in ps.iter_mut().enumerate() {
            *p = chance(lane).0 as f32;
        }
        write_lanes::<u32, _>(
            out,
            #[inline(always)]
            |lane| Self::toss(ps[lane], draws(lane)[0].word),
        )
    }

    fn slow_path(&self, _: Draws<Self>, key: Key, counter: u64) -> bool {
        Bernoulli::unchecked(self.0).toss(squares64(counter, key.get()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Squares;
    use crate::sampling::method::Draw;

    #[test]
    fn the_shortcut_agrees_with_the_threshold_on_either_side_of_it() {
        let mut rng = Squares::new(Key::from_seed(1));
        let random = (0..3000).map(|index| rng.next_f64().powi(1 + index % 9));
        for p in random.chain([0.0, 5e-324, 0.5, 1f64.next_down(), 1.0]) {
            let coin = Bernoulli::new(p).unwrap();
            for gap in (0..40).map(|step| step << 37).chain([1, 1 << 43]) {
                for word in [coin.threshold.saturating_sub(gap), coin.threshold.saturating_add(gap)]
                {
                    let draws = [Draw { word: (word >> 32) as u32, variate: () }; 2];
                    let (value, is_final) = Chance(p).common(draws);
                    assert!(!is_final || value == coin.toss(word), "{p}, {word:#x}");
                    assert!(is_final || word.abs_diff(coin.threshold) < 1 << 43);
                }
            }
        }
    }
}
