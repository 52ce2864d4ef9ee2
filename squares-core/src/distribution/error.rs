//! Refused parameters.

use core::fmt;

/// A distribution's constructor refused a parameter. The message names it and says why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParameterError {
    parameter: &'static str,
    requirement: &'static str,
}

impl ParameterError {
    /// The parameter's name in the constructor's signature, such as `"std_dev"`.
    #[must_use]
    pub const fn parameter(&self) -> &'static str {
        self.parameter
    }
}

impl fmt::Display for ParameterError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}` must be {}", self.parameter, self.requirement)
    }
}

impl core::error::Error for ParameterError {}

#[inline]
pub(super) fn require(
    holds: bool,
    parameter: &'static str,
    requirement: &'static str,
) -> Result<(), ParameterError> {
    if holds { Ok(()) } else { Err(ParameterError { parameter, requirement }) }
}
