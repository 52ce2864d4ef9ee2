//! The buffered generator.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::mem::MaybeUninit;

use crate::backend::Backend;
use crate::{Distribution, Key, Squares, Standard};

/// The most words that are computed ahead.
const CAPACITY: usize = 256;
/// After a seek, this many draws in a row are computed singly before any buffering starts.
const SINGLE_DRAWS: usize = 16;

/// [`Squares`] on a vector backend: the same methods and the same values, faster.
///
/// Single draws come from a 2 KiB buffer, and fills go straight to the backend. The buffer grows
/// only as draws follow one another, so making a generator, cloning it, or seeking and drawing
/// once is cheap. Equality, hashing, `Debug` and the saved state see only the key and the counter.
///
/// To keep a generator in each of many objects, use the 16-byte [`Squares`].
///
/// ```
/// use rand::RngExt;
/// use squares_simd::{Key, SimdSquares, Squares};
///
/// let key = Key::from_seed(42);
/// let roll: u32 = SimdSquares::new(key).random_range(1..=6);
/// assert_eq!(roll, Squares::new(key).random_range(1..=6));
/// ```
pub struct SimdSquares {
    key: Key,
    backend: Backend,
    /// The counter of `words[0]`. Words depend on nothing else, so a seek leaves them valid.
    buffered_from: u64,
    /// The generator's counter less `buffered_from`, which may lie far outside the buffer.
    offset: u64,
    /// How many of `words` are initialised.
    buffered: usize,
    /// How many counters in a row have been computed, up to the end of the buffer.
    streak: usize,
    words: [MaybeUninit<u64>; CAPACITY],
}

impl SimdSquares {
    /// A generator at counter 0, on [`Backend::detect`].
    #[inline]
    #[must_use]
    pub fn new(key: Key) -> Self {
        Self::with_backend(key, Backend::detect())
    }

    /// A generator at counter 0, on a chosen backend.
    #[inline]
    #[must_use]
    pub const fn with_backend(key: Key, backend: Backend) -> Self {
        let words = [const { MaybeUninit::uninit() }; CAPACITY];
        Self { key, backend, buffered_from: 0, offset: 0, buffered: 0, streak: 0, words }
    }

    /// The backend that computes the values.
    #[inline]
    #[must_use]
    pub const fn backend(&self) -> Backend {
        self.backend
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
        self.buffered_from.wrapping_add(self.offset)
    }

    /// Moves to a counter.
    #[inline]
    pub const fn set_counter(&mut self, counter: u64) {
        self.offset = counter.wrapping_sub(self.buffered_from);
    }

    /// Skips `count` values.
    #[inline]
    pub const fn advance(&mut self, count: u64) {
        self.offset = self.offset.wrapping_add(count);
    }

    /// The next value of a distribution.
    #[inline]
    pub fn draw<T>(&mut self, distribution: &(impl Distribution<T> + ?Sized)) -> T {
        let (counter, offset) = (self.counter(), self.offset);
        let word = if offset < self.buffered as u64 {
            self.offset = offset + 1;
            // SAFETY: `buffered` is at most `CAPACITY`, and that many words are initialised.
            unsafe { self.words.get_unchecked(offset as usize).assume_init() }
        } else {
            let word = self.refill();
            self.offset = 1;
            word
        };
        distribution.__map_word(word, self.key, counter)
    }

    /// Fills `out` with the next values of a distribution.
    #[inline]
    pub fn fill_with<T>(&mut self, distribution: &(impl Distribution<T> + ?Sized), out: &mut [T]) {
        self.backend.fill_with(distribution, self.key(), self.counter(), out);
        self.advance(out.len() as u64);
    }

    /// [`fill_with`](Self::fill_with) by [`Backend::fill_uninit`].
    #[inline]
    pub fn fill_uninit<'a, T>(
        &mut self,
        distribution: &(impl Distribution<T> + ?Sized),
        out: &'a mut [MaybeUninit<T>],
    ) -> &'a mut [T] {
        let values = self.backend.fill_uninit(distribution, self.key(), self.counter(), out);
        self.advance(values.len() as u64);
        values
    }

    squares_core::__standard_methods!();

    /// All that can be seen from outside.
    #[inline]
    fn state(&self) -> Squares {
        let mut state = Squares::new(self.key);
        state.set_counter(self.counter());
        state
    }

    /// Buffers as many words as have been used in a row, so at most half of the work is wasted,
    /// and returns the first.
    #[cold]
    fn refill(&mut self) -> u64 {
        let (key, counter) = (self.key(), self.counter());
        if self.offset != self.buffered as u64 {
            self.streak = 0;
        }
        let len = if self.streak < SINGLE_DRAWS { 1 } else { self.streak };
        let first = self.backend.fill_uninit(&Standard, key, counter, &mut self.words[..len])[0];
        (self.buffered_from, self.buffered) = (counter, len);
        self.streak = CAPACITY.min(self.streak + len);
        first
    }
}

impl Clone for SimdSquares {
    #[inline]
    fn clone(&self) -> Self {
        let mut clone = Self::with_backend(self.key(), self.backend);
        clone.set_counter(self.counter());
        clone
    }
}

/// The same key and counter, on [`Backend::detect`].
impl From<Squares> for SimdSquares {
    #[inline]
    fn from(state: Squares) -> Self {
        let mut rng = Self::new(state.key());
        rng.set_counter(state.counter());
        rng
    }
}

/// The same key and counter.
impl From<SimdSquares> for Squares {
    #[inline]
    fn from(rng: SimdSquares) -> Self {
        rng.state()
    }
}

impl PartialEq for SimdSquares {
    fn eq(&self, other: &Self) -> bool {
        self.state() == other.state()
    }
}

impl Eq for SimdSquares {}

impl Hash for SimdSquares {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.state().hash(hasher);
    }
}

impl fmt::Debug for SimdSquares {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (f.debug_struct("SimdSquares").field("key", &self.key()))
            .field("counter", &self.counter())
            .finish()
    }
}

squares_core::__rand_traits!(SimdSquares);

/// The saved form of [`Squares`], so either type loads what the other saved.
#[cfg(feature = "serde")]
impl serde::Serialize for SimdSquares {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.state().serialize(serializer)
    }
}

/// Loads onto [`Backend::detect`]: the state may have come from another machine.
#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for SimdSquares {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Squares::deserialize(deserializer).map(Self::from)
    }
}
