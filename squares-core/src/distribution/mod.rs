//! Maps from a key and a counter to one value, one file each.
//!
//! They use only integer arithmetic and the correctly rounded `+ - * /`, never fused and never
//! from a platform's libm, so every target gives the same bits.

pub(crate) mod bernoulli;
pub(crate) mod beta;
pub(crate) mod binomial;
pub(crate) mod custom;
pub(crate) mod exponential;
pub(crate) mod gamma;
pub(crate) mod log_normal;
pub(crate) mod normal;
pub(crate) mod open01;
pub(crate) mod permutation;
pub(crate) mod poisson;
pub(crate) mod standard;
pub(crate) mod truncated_normal;
pub(crate) mod uniform;
#[cfg(feature = "alloc")]
pub(crate) mod weighted_index;
