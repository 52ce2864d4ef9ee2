//! Maps from a key and a counter to one value.
//!
//! They use only integer arithmetic and the correctly rounded `+ - * /`, never fused and never
//! from a platform's libm, so every target gives the same bits.

mod bernoulli;
mod error;
mod exponential;
mod float;
pub(crate) mod job;
mod math;
mod normal;
mod side_stream;
mod standard;
pub(crate) mod uniform;
pub(crate) mod ziggurat;

pub use bernoulli::Bernoulli;
pub use error::ParameterError;
pub use exponential::Exponential;
pub use float::Float;
pub use normal::Normal;
pub use standard::Standard;
pub use uniform::{Uniform, UniformValue};

use crate::{Key, squares64};
use job::Job;

mod sealed {
    /// Generic, so that other crates cannot add a `Distribution<TheirType>` to our types either.
    pub trait Sealed<T> {}
}
use sealed::Sealed;

/// A pure map from a key and a counter to one value of type `T`.
///
/// The trait is sealed, because every backend has to reproduce each map bit for bit. For other
/// distributions, use a generator with `rand_distr`.
pub trait Distribution<T>: Sealed<T> + Sync {
    /// The value at one counter of a stream.
    ///
    /// ```
    /// use squares_core::{Distribution, Key, Uniform};
    ///
    /// let die = Uniform::new_inclusive(1, 6)?;
    /// let millionth_roll = die.at(Key::from_seed(7), 999_999);
    /// assert!((1..=6).contains(&millionth_roll));
    /// # Ok::<(), squares_core::ParameterError>(())
    /// ```
    #[inline]
    #[must_use]
    fn at(&self, key: Key, counter: u64) -> T {
        self.__map_word(squares64(counter, key.get()), key, counter)
    }

    /// The value for the word at `key` and `counter`, which only a retry looks at.
    #[doc(hidden)]
    fn __map_word(&self, word: u64, key: Key, counter: u64) -> T;

    /// Describes a fill of `out` to the vector kernels.
    #[doc(hidden)]
    fn __job<'a>(&self, out: &'a mut [T]) -> Job<'a>;
}
