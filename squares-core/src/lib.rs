//! Widynski's [Squares](https://arxiv.org/abs/2004.06278) counter-based random number generator.
//!
//! This crate is the definition of every value: portable, `no_std` and free of `unsafe`.
//! `squares-simd` re-exports it and computes the same values faster. Squares is **not
//! cryptographic**.
//!
//! ```
//! use squares_core::{Key, Normal, Squares};
//!
//! let mut rng = Squares::new(Key::from_seed(42));
//! let mut noise = [0.0f64; 100];
//! rng.fill_with(&Normal::new(0.0, 1.0)?, &mut noise);
//!
//! // Each value uses one counter, so any of them can be had on its own.
//! rng.set_counter(57);
//! assert_eq!(rng.draw(&Normal::new(0.0, 1.0)?), noise[57]);
//! # Ok::<(), squares_core::ParameterError>(())
//! ```
//!
#![doc = crate::__index!()]
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `alloc` | `WeightedIndex`, and [`Distribution`] for a `Box` |
//! | `rand_core` (default) | the generator traits of `rand` 0.10 |
//! | `rand_core_09`, `rand_core_06` | the generator traits of `rand` 0.9 and 0.8 |
//! | `rand` | `rand` 0.10's `Distribution` for [`Standard`], [`Open01`], [`Bernoulli`] and float [`Uniform`] |
//! | `serde` | saving and loading [`Key`] and [`Squares`] |

#![cfg_attr(not(test), no_std)]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;

#[macro_use]
mod documentation;

mod distribution;
mod generator;
mod key;
mod mix;
mod multivariate;
mod rand_traits;
mod rounds;
mod sampling;
#[cfg(feature = "serde")]
mod saved;

pub use distribution::bernoulli::Bernoulli;
pub use distribution::beta::Beta;
pub use distribution::binomial::Binomial;
pub use distribution::cauchy::Cauchy;
pub use distribution::custom::Custom;
pub use distribution::exponential::Exponential;
pub use distribution::fisher_f::FisherF;
pub use distribution::gamma::Gamma;
pub use distribution::geometric::Geometric;
pub use distribution::gumbel::Gumbel;
pub use distribution::hypergeometric::Hypergeometric;
pub use distribution::inverse_gaussian::InverseGaussian;
pub use distribution::laplace::Laplace;
pub use distribution::log_normal::LogNormal;
pub use distribution::logistic::Logistic;
pub use distribution::negative_binomial::NegativeBinomial;
pub use distribution::normal::Normal;
pub use distribution::open01::Open01;
pub use distribution::pareto::Pareto;
pub use distribution::permutation::Permutation;
pub use distribution::poisson::Poisson;
pub use distribution::standard::Standard;
pub use distribution::student_t::StudentT;
pub use distribution::triangular::Triangular;
pub use distribution::truncated_normal::TruncatedNormal;
pub use distribution::uniform::{Uniform, UniformValue};
pub use distribution::unit_sphere::UnitSphere;
pub use distribution::von_mises::VonMises;
pub use distribution::weibull::Weibull;
#[cfg(feature = "alloc")]
pub use distribution::weighted_index::WeightedIndex;
pub use distribution::zeta::Zeta;
pub use generator::Squares;
pub use key::{Key, KeyError, KeyFlaw};
pub use multivariate::dirichlet::Dirichlet;
pub use multivariate::multinomial::Multinomial;
pub use rounds::{squares32, squares64};
pub use sampling::each::{Each, Parametric};
pub use sampling::error::ParameterError;
pub use sampling::float::Float;
pub use sampling::interface::Distribution;
pub use sampling::parameter::Parameter;

#[cfg(feature = "rand_core")]
pub use rand_core;
#[cfg(feature = "rand_core_06")]
pub use rand_core_06;
#[cfg(feature = "rand_core_09")]
pub use rand_core_09;

/// The steps of the definitions, for `squares-simd` to take many at a time. Not public API: any
/// release may change it.
#[doc(hidden)]
pub mod __private {
    pub use crate::distribution::permutation::{MOST_STEPS, Shuffle};
    #[cfg(feature = "alloc")]
    pub use crate::distribution::weighted_index::AliasTable;
    pub use crate::multivariate::matrix::{Matrix, with_width};
    pub use crate::multivariate::{components, dirichlet, multinomial};
    pub use crate::sampling::bits::Bits;
    pub use crate::sampling::block::{BLOCK, Slots, flag_lanes};
    pub use crate::sampling::each::{Columns, Family};
    pub use crate::sampling::float::LAYER_BITS;
    pub use crate::sampling::float_range::FloatRange;
    pub use crate::sampling::int_range::IntRange;
    pub use crate::sampling::interface::Identity;
    pub use crate::sampling::loops::{Copies, Loop, Loops};
    pub use crate::sampling::math;
    pub use crate::sampling::method::*;
    pub use crate::sampling::row::Row;
    pub use crate::sampling::side_stream::SideStream;
    pub use crate::sampling::step;
    pub use crate::sampling::variate::{Layers, Variate};
    pub use crate::sampling::ziggurat::Table;

    /// The normal's layers and the exponential's, from which the inline header's are written.
    pub fn ziggurat_tables() -> [&'static Table; 2] {
        use crate::sampling::standard_exponential::StandardExponential;
        use crate::sampling::standard_normal::StandardNormal;
        use crate::sampling::ziggurat::Density;

        [StandardNormal::table(), StandardExponential::table()]
    }
}
