//! Float ranges.

use super::{UniformOps, require_not_empty};
use crate::Key;
use crate::distribution::error::require;
use crate::distribution::float::is_finite;
use crate::distribution::{Float, Job, ParameterError};

/// The value is `unit * scale + low` if that is below `high`, and otherwise `at_high`.
#[derive(Clone, Copy, Debug, PartialEq)]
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

impl<F: Float> UniformOps for F {
    type __Range = FloatRange<F>;

    #[inline]
    fn __range(low: F, high: F, inclusive: bool) -> Result<FloatRange<F>, ParameterError> {
        require(is_finite(low), "low", "finite")?;
        require(is_finite(high), "high", "finite")?;
        require_not_empty(low, high, inclusive)?;
        let width = high - low;
        require(
            is_finite(width),
            "high",
            "close enough to `low` that the width does not overflow",
        )?;
        let stretched = width / F::__unit(u64::MAX);
        let scale = if inclusive && is_finite(stretched) { stretched } else { width };
        let at_high = if inclusive { high } else { low };
        Ok(FloatRange { low, high, scale, at_high })
    }

    #[inline]
    fn __map_word(range: &FloatRange<F>, word: u64, _: Key, _: u64) -> F {
        let value = F::__unit(word) * range.scale + range.low;
        if value < range.high { value } else { range.at_high }
    }

    #[inline]
    fn __job(range: FloatRange<F>, out: &mut [F]) -> Job<'_> {
        F::__uniform_job(range, out)
    }
}
