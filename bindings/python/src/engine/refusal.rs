//! Why a fill did not finish.

use pyo3::PyErr;
use squares_simd::ParameterError;

pub enum Cause {
    /// Rust's constructor refused.
    Parameter(ParameterError),
    /// A message for a `ValueError`.
    Value(&'static str),
    /// The place of one of NumPy's parameters, and what it must be.
    Outside(usize, &'static str),
    /// A message for an `OverflowError`.
    Overflow(&'static str),
    /// The name of an end of a range that the type does not hold.
    OutOfBounds(&'static str),
}

/// A bad parameter.
pub struct Refusal {
    pub cause: Cause,
    /// Of the element, in the order of the result's memory, if the parameters differ by element.
    pub index: Option<usize>,
}

pub enum Stop {
    Refused(Box<Refusal>),
    /// A signal's handler raised this.
    Interrupted(Box<PyErr>),
}

impl Cause {
    #[cold]
    pub fn at(self, index: usize) -> Box<Refusal> {
        Box::new(Refusal { cause: self, index: Some(index) })
    }
}

impl From<ParameterError> for Box<Refusal> {
    #[cold]
    fn from(error: ParameterError) -> Self {
        Self::new(Refusal { index: error.index(), cause: Cause::Parameter(error) })
    }
}
