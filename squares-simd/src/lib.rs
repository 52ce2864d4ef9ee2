//! Widynski's [Squares](https://arxiv.org/abs/2004.06278) counter-based random number generator,
//! on AVX2, AVX-512 and NEON.
//!
//! Each value depends on one key and one counter, and on nothing else: not the CPU, the backend,
//! the thread count or how the work was cut into calls. Squares is **not cryptographic**.
//!
//! [`SimdSquares`] is a generator that keeps the counter for you, and works with `rand`:
//!
//! ```
//! use squares_simd::{Key, Normal, SimdSquares};
//!
//! let mut rng = SimdSquares::new(Key::from_seed(42));
//! let noise: Vec<f64> = rng.generate(&Normal::new(0.0, 1.0)?, 10_000);
//! assert_eq!((noise.len(), rng.counter()), (10_000, 10_000));
//! # Ok::<(), squares_simd::ParameterError>(())
//! ```
//!
//! [`Backend`] has no state: you say which counters to use, so any part can be had on its own.
//!
//! ```
//! use squares_simd::{Backend, Key};
//!
//! let (backend, key) = (Backend::detect(), Key::from_seed(42));
//! let (mut whole, mut part) = ([0u64; 1000], [0u64; 100]);
//! backend.fill_u64(key, 0, &mut whole);
//! backend.fill_u64(key, 900, &mut part);
//! assert_eq!(whole[900..], part);
//! ```
//!
#![doc = squares_core::__index!()]
//!
//! # Features
//!
//! | feature | adds |
//! |---|---|
//! | `alloc` | `generate`, `WeightedIndex`, and [`Distribution`] for a `Box` |
//! | `std` (default) | `alloc`, huge pages, detection at run time, and `Backend::from_env`; without it, the backends are those that the compiler's target features guarantee |
//! | `rand_core` (default) | the generator traits of `rand` 0.10 |
//! | `rand_core_09`, `rand_core_06` | the generator traits of `rand` 0.9 and 0.8 |
//! | `rand` | `rand` 0.10's `Distribution` for [`Standard`], [`Open01`], [`Bernoulli`] and float [`Uniform`] |
//! | `rayon` | `par_generate`, `par_fill_with`, `par_fill_each` and `par_fill_rows` |
//! | `serde` | saving and loading [`Key`], [`Squares`] and [`SimdSquares`] |

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[macro_use]
mod assembly;
mod backend;
mod backend_error;
mod counters;
mod fill;
mod fill_each;
#[cfg(feature = "alloc")]
mod generate;
mod generator;
mod multivariate;
#[cfg(feature = "rayon")]
mod parallel;
mod scalar;
mod slots;
mod tally;
mod vector;

pub use backend::Backend;
pub use backend_error::BackendError;
pub use generator::SimdSquares;
pub use multivariate::interface::RowDistribution;
#[cfg(feature = "alloc")]
pub use squares_core::WeightedIndex;
pub use squares_core::{
    Bernoulli, Beta, Binomial, Cauchy, Custom, Dirichlet, Distribution, Each, Exponential, FisherF,
    Float, Gamma, Geometric, Gumbel, Hypergeometric, InverseGaussian, Key, KeyError, KeyFlaw,
    Laplace, LogNormal, Logistic, Multinomial, NegativeBinomial, Normal, Open01, Parameter,
    ParameterError, Parametric, Pareto, Permutation, Poisson, Squares, Standard, StudentT,
    Triangular, TruncatedNormal, Uniform, UniformValue, UnitSphere, VonMises, Weibull, Zeta,
    squares32, squares64,
};

#[cfg(feature = "rand_core")]
pub use squares_core::rand_core;
#[cfg(feature = "rand_core_06")]
pub use squares_core::rand_core_06;
#[cfg(feature = "rand_core_09")]
pub use squares_core::rand_core_09;

/// For this crate's tests. Not public API: any release may change it.
#[cfg(all(debug_assertions, feature = "std"))]
#[doc(hidden)]
pub mod __private {
    pub use crate::tally::{Tally, take_tally};
}

#[cfg(doctest)]
#[doc = include_str!(concat!("../", env!("CARGO_PKG_README")))]
struct Readme;
