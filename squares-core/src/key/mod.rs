//! Keys: how they are made, checked and written.

mod derive;
mod error;
mod parse;
mod rules;

use core::fmt;

pub use error::KeyError;
pub use rules::KeyFlaw;

/// A key that names one stream of 2⁶⁴ values.
///
/// Squares is only as good as its key, and a small number such as 42 is a very bad one. Turn a
/// seed into a key with [`from_seed`](Self::from_seed) or [`derive`](Self::derive).
///
/// The rules speak of hexadecimal digits, numbered from 1 at the lowest.
///
/// - A **strict** key is odd and has no zero digit; digits 1–8 all differ, digits 9–16 all differ,
///   and digit 9 differs from digit 8. Every key made from a seed is strict.
/// - An **accepted** key is odd, digits 1–8 all differ, and none of digits 9–16 is zero. This
///   admits the keys that the generator's author and `randomgen` publish.
///
/// A key prints as `0x` and 16 digits, and parses from that and the other usual spellings:
///
/// ```
/// use squares_core::Key;
///
/// let key: Key = " 0X548C_9DEC_BCE6_5297ULL, ".parse()?;
/// assert_eq!(key.to_string(), "0x548c9decbce65297");
/// assert!("42".parse::<Key>().is_err());
/// # Ok::<(), squares_core::KeyError>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Key(u64);

impl Key {
    /// The strict key for any seed. It equals `Key::derive(seed, 0)`.
    #[inline]
    #[must_use]
    pub const fn from_seed(seed: u64) -> Self {
        Self::derive(seed, 0)
    }

    /// Strict key number `index` of a seed, in constant time: one for each thread, rank or entity.
    ///
    /// For one seed, every index below 2⁵⁴ gives a different key, and the first 1,937,295,360
    /// differ already in digits 1–9.
    #[must_use]
    pub const fn derive(seed: u64, index: u64) -> Self {
        Self(derive::strict_key(seed, index))
    }

    /// Checks a key that was made elsewhere.
    ///
    /// # Errors
    ///
    /// [`KeyError::Weak`] if the key is not an accepted one.
    pub const fn new(key: u64) -> Result<Self, KeyError> {
        match rules::accepted_flaw(key) {
            None => Ok(Self(key)),
            Some(flaw) => Err(KeyError::Weak(flaw)),
        }
    }

    /// Takes any number as a key, unchecked, to reproduce another program's stream.
    #[inline]
    #[must_use]
    pub const fn from_raw(key: u64) -> Self {
        Self(key)
    }

    /// The key as the number that [`squares32`](crate::squares32) and
    /// [`squares64`](crate::squares64) take.
    #[inline]
    #[must_use]
    pub const fn get(self) -> u64 {
        self.0
    }

    /// Why this key is not strict, or `None` if it is.
    #[must_use]
    pub const fn strict_flaw(self) -> Option<KeyFlaw> {
        rules::strict_flaw(self.0)
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:#018x}", self.0)
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Key({self})")
    }
}
