//! Distributions that give a row of run-time length for each counter.

pub mod components;
pub mod dirichlet;
pub(crate) mod matrix;
pub mod multinomial;
