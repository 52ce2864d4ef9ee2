//! Maps from a key and a counter to one value, one file each.
//!
//! They use only integer arithmetic and the correctly rounded `+ - * /`, never fused and never
//! from a platform's libm, so every target gives the same bits.

pub(crate) mod bernoulli;
pub(crate) mod beta;
pub(crate) mod binomial;
pub(crate) mod cauchy;
pub(crate) mod custom;
pub(crate) mod exponential;
pub(crate) mod fisher_f;
pub(crate) mod gamma;
pub(crate) mod geometric;
pub(crate) mod gumbel;
pub(crate) mod hypergeometric;
pub(crate) mod inverse_gaussian;
pub(crate) mod laplace;
pub(crate) mod log_normal;
pub(crate) mod logistic;
pub(crate) mod negative_binomial;
pub(crate) mod normal;
pub(crate) mod open01;
pub(crate) mod pareto;
pub(crate) mod permutation;
pub(crate) mod poisson;
pub(crate) mod standard;
pub(crate) mod student_t;
pub(crate) mod triangular;
pub(crate) mod truncated_normal;
pub(crate) mod uniform;
pub(crate) mod unit_sphere;
pub(crate) mod von_mises;
pub(crate) mod weibull;
#[cfg(feature = "alloc")]
pub(crate) mod weighted_index;
pub(crate) mod zeta;
