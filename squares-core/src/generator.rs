//! The reference generator.

use crate::distribution::standard::Standard;
use crate::key::Key;
use crate::sampling::interface::Distribution;

/// A key and a counter: the plain generator, in 16 bytes.
///
/// Every value uses exactly one counter, whatever its type or distribution, and the counter wraps
/// at 2⁶⁴. [`Standard`] lists what each type is at a counter.
///
/// With `rand`, `rng.random::<f64>()` equals [`next_f64`](Self::next_f64), and likewise for `f32`,
/// `u32` and `u64`. `rand`'s own `rng.fill(&mut [u32])` goes through bytes, so it gives the
/// `[u32; 2]` sequence and not that of [`fill_u32`](Self::fill_u32).
///
/// ```
#[doc = import!("{Key, Squares, Uniform}")]
///
/// let (mut rng, die) = (Squares::new(Key::from_seed(42)), Uniform::new_inclusive(1, 6)?);
/// let rolls = [rng.draw(&die), rng.draw(&die)];
/// rng.set_counter(1);
/// assert_eq!(rng.draw(&die), rolls[1]);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Squares {
    key: Key,
    counter: u64,
}

impl Squares {
    /// A generator at counter 0.
    #[inline]
    #[must_use]
    pub const fn new(key: Key) -> Self {
        Self { key, counter: 0 }
    }

    /// The key of this stream.
    #[inline]
    #[must_use]
    pub const fn key(&self) -> Key {
        self.key
    }

    /// The counter that the next value will use.
    #[inline]
    #[must_use]
    pub const fn counter(&self) -> u64 {
        self.counter
    }

    /// Moves to a counter.
    #[inline]
    pub const fn set_counter(&mut self, counter: u64) {
        self.counter = counter;
    }

    /// Skips `count` values.
    #[inline]
    pub const fn advance(&mut self, count: u64) {
        self.counter = self.counter.wrapping_add(count);
    }

    /// The next value of a distribution.
    #[inline]
    pub fn draw<T>(&mut self, distribution: &(impl Distribution<T> + ?Sized)) -> T {
        let value = distribution.at(self.key, self.counter);
        self.advance(1);
        value
    }

    /// Fills `out` with the next values of a distribution.
    #[inline]
    pub fn fill_with<T>(&mut self, distribution: &(impl Distribution<T> + ?Sized), out: &mut [T]) {
        for slot in out {
            *slot = self.draw(distribution);
        }
    }

    crate::__standard_methods!();
}

/// The shorthands for [`Standard`] on a generator that has `draw` and `fill_with`.
#[doc(hidden)]
#[macro_export]
macro_rules! __standard_methods {
    () => {
        $crate::__standard_methods!(next_u32, fill_u32, u32, "");
        $crate::__standard_methods!(next_u64, fill_u64, u64, "");
        $crate::__standard_methods!(next_f32, fill_f32, f32, " in [0, 1)");
        $crate::__standard_methods!(next_f64, fill_f64, f64, " in [0, 1)");

        /// Fills `out` with the next words, little-endian. `n` bytes use ⌈n / 8⌉ counters.
        #[inline]
        pub fn fill_bytes(&mut self, out: &mut [u8]) {
            let (words, rest) = out.as_chunks_mut::<8>();
            self.fill_with(&Standard, words);
            if !rest.is_empty() {
                rest.copy_from_slice(&self.next_u64().to_le_bytes()[..rest.len()]);
            }
        }
    };
    ($next:ident, $fill:ident, $value:ty, $range:literal) => {
        #[doc = concat!("The next `", stringify!($value), "`", $range, ".")]
        #[inline]
        pub fn $next(&mut self) -> $value {
            self.draw(&Standard)
        }

        #[doc = concat!("Fills `out` with `", stringify!($value), "`s", $range, ", one counter each.")]
        #[inline]
        pub fn $fill(&mut self, out: &mut [$value]) {
            self.fill_with(&Standard, out);
        }
    };
}
