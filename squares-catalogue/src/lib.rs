//! The one list of distributions. The backend suite, the frozen values, the goodness of fit and the
//! benchmark all visit it, so a distribution cannot be left out of one. Those that give a row
//! for each counter have a list of their own. [`vectors()`] has the frozen values of each case.

mod law;
mod list;
mod rows;
mod value;
pub mod vectors;

pub use law::Law;
pub use list::{Case, Visitor, visit_all};
pub use rows::{RowCase, RowLaw, Rows, row_cases};
pub use value::{Value, digest};
pub use vectors::vectors;

/// The manual's examples run as this crate's doctests, because a published crate cannot read it.
#[cfg(doctest)]
#[doc = include_str!("../../docs/distributions.md")]
#[doc = include_str!("../../docs/rust.md")]
#[doc = include_str!("../../docs/streams.md")]
struct Manual;
