//! Refused parameters.

use core::fmt;

use super::float::Float;

/// A distribution's constructor refused a parameter. The message names it and says why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParameterError {
    parameter: &'static str,
    requirement: &'static str,
    index: Option<usize>,
}

impl ParameterError {
    /// The parameter's name in the constructor's signature, such as `"std_dev"`.
    #[must_use]
    pub const fn parameter(&self) -> &'static str {
        self.parameter
    }

    /// Where a slice was given, the index of the first element that was refused.
    #[must_use]
    pub const fn index(&self) -> Option<usize> {
        self.index
    }

    #[inline(always)]
    pub(crate) const fn new(parameter: &'static str, requirement: &'static str) -> Self {
        Self { parameter, requirement, index: None }
    }

    pub(crate) const fn at(self, index: usize) -> Self {
        Self { index: Some(index), ..self }
    }
}

impl fmt::Display for ParameterError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}` must be {}", self.parameter, self.requirement)?;
        self.index.map_or(Ok(()), |index| write!(f, ", at index {index}"))
    }
}

impl core::error::Error for ParameterError {}

#[inline(always)]
pub(crate) fn require(
    holds: bool,
    parameter: &'static str,
    requirement: &'static str,
) -> Result<(), ParameterError> {
    if holds { Ok(()) } else { Err(ParameterError::new(parameter, requirement)) }
}

#[inline(always)]
pub(crate) fn require_positive<F: Float>(x: F, name: &'static str) -> Result<(), ParameterError> {
    require(x.__is_positive(), name, "positive and finite")
}

#[inline(always)]
pub(crate) fn require_not_negative<F: Float>(
    x: F,
    name: &'static str,
) -> Result<(), ParameterError> {
    require((x >= F::__from_f64(0.0)) & (x <= F::__MAX), name, "zero or positive, and finite")
}
