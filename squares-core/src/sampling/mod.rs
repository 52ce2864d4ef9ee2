//! What the distributions are built from.

pub(crate) mod bits;
pub(crate) mod each;
pub(crate) mod error;
pub(crate) mod float;
pub(crate) mod interface;
pub(crate) mod math;
pub(crate) mod method;
pub(crate) mod row;
pub(crate) mod side_stream;
pub(crate) mod variate;
pub(crate) mod ziggurat;
