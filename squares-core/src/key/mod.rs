//! Keys: how they are made, checked and written.

mod derive;
mod error;
mod parse;
mod rules;
mod tree;

use core::fmt;

pub use error::KeyError;
pub use rules::KeyFlaw;

/// A key that names one stream of 2⁶⁴ values.
///
/// Squares is only as good as its key, and a small number such as 42 is a very bad one. Turn a
/// seed into a root key with [`from_seed`](Self::from_seed). Give each purpose a
/// [`named`](Self::named) key, and each step or replica a [`child`](Self::child) of that:
///
/// ```
#[doc = import!("{Distribution, Key, Normal}")]
///
/// let kicks = Key::from_seed(42).named("kicks");
/// let (step, particle) = (7, 1234);
/// let kick: f64 = Normal::new(0.0, 1.0)?.at(kicks.child(step), particle);
/// # Ok::<(), squares_core::ParameterError>(())
/// ```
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
#[doc = import!("Key")]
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
    /// The strict key for any seed: the root for [`named`](Self::named) and [`child`](Self::child).
    ///
    /// **It is `Key::derive(seed, 0)`**, so a program that uses both with one seed uses that stream
    /// twice.
    #[inline]
    #[must_use]
    pub const fn from_seed(seed: u64) -> Self {
        Self::derive(seed, 0)
    }

    /// Strict key number `index` of a seed, in constant time.
    ///
    /// **Index 0 is `Key::from_seed(seed)`.** For streams beside that key's, use its
    /// [`child`](Self::child)ren.
    ///
    /// For one seed, every index below 2⁵⁴ gives a different key, and the first 1,937,295,360
    /// differ already in digits 1–9.
    #[must_use]
    pub const fn derive(seed: u64, index: u64) -> Self {
        Self(derive::strict_key(seed, index))
    }

    /// Strict key number `index` under this one, as for a step or a replica, in constant time.
    ///
    /// It is unrelated to this key and to every other path from it, and any key can be a parent.
    /// Indexes differ as [`derive`](Self::derive)'s do. Take each step's key from one parent: a chain
    /// of `key = key.child(0)` would fall into a loop after some 200 million steps.
    #[must_use]
    pub const fn child(self, index: u64) -> Self {
        Self(tree::child(self.0, index))
    }

    /// The strict key with this name under this one, as for one purpose.
    ///
    /// It is unrelated to this key and to every other path from it. Names are bytes, taken whole, so
    /// `"a/b"` is not `"a"` and then `"b"`, and `"7"` is not `child(7)`.
    #[must_use]
    pub const fn named(self, name: &str) -> Self {
        Self(tree::named(self.0, name.as_bytes()))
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
