//! Rows, many components at a time. Each is gathered into fills at listed counters.

mod dirichlet;
pub(crate) mod fills;
pub(crate) mod interface;
mod multinomial;
