//! The one list of distributions. The backend suite, the frozen values, the goodness of fit and the
//! benchmark all visit it, so a distribution cannot be left out of one.

mod law;
mod list;
mod value;

pub use law::Law;
pub use list::{Case, Visitor, visit_all};
pub use value::{Value, digest};

/// The manual's examples run as this crate's doctests, because a published crate cannot read it.
#[cfg(doctest)]
#[doc = include_str!("../../docs/distributions.md")]
#[doc = include_str!("../../docs/rust.md")]
#[doc = include_str!("../../docs/streams.md")]
struct Manual;
