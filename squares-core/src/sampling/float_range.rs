//! From a word to a float between two ends.

use super::bits::Bits;
use super::float::Float;
use super::method::{Draws, Method, SlowPath};
use super::variate::NoVariate;

/// The value is `unit * scale + low` if that is below `high`, and otherwise `at_high`.
#[derive(Clone, Copy, PartialEq)]
pub struct FloatRange<F> {
    /// The lower end.
    pub low: F,
    /// The upper end.
    pub high: F,
    /// The width; stretched in an inclusive range, so that the largest unit spans all of it.
    pub scale: F,
    /// `high` in an inclusive range. In a half-open one it is `low`: rounding gives each end half
    /// a share, so joining them keeps even a range of a few floats level.
    pub at_high: F,
}

impl<F: Float> FloatRange<F> {
    #[inline(always)]
    pub(crate) fn new(low: F, high: F, inclusive: bool) -> Self {
        let width = high - low;
        let stretched = width / F::__unit(Bits::of(u64::MAX));
        let scale = if inclusive & stretched.__is_finite() { stretched } else { width };
        Self { low, high, scale, at_high: if inclusive { high } else { low } }
    }

    #[inline(always)]
    pub(crate) fn value(&self, unit: F) -> F {
        let value = unit * self.scale + self.low;
        if value < self.high { value } else { self.at_high }
    }
}

impl<F: Float> Method for FloatRange<F> {
    type Variate = NoVariate<F::__Bits>;
    type Value = F;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::None;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (F, bool) {
        (self.value(F::__unit_in_lanes(draw.word)), true)
    }
}
