//! Why a number or a text is not a key.

use core::fmt;

use super::rules::KeyFlaw;

/// Why [`Key::new`](super::Key::new) or parsing refused a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum KeyError {
    /// The number breaks a rule that accepted keys keep.
    Weak(KeyFlaw),
    /// The text is not a hexadecimal or decimal number.
    NotANumber,
    /// The text is a negative number.
    Negative,
    /// The number does not fit in 64 bits.
    TooLarge,
    /// The text is sixteen decimal digits with no prefix, which could be either base.
    Ambiguous,
}

impl fmt::Display for KeyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Weak(flaw) => write!(
                f,
                "weak key: {flaw}; a seed is not a key, so make one with Key::from_seed"
            ),
            Self::NotANumber => {
                f.write_str("not a number: write a key in hex (0x548c9decbce65297) or decimal")
            }
            Self::Negative => f.write_str("a key cannot be negative"),
            Self::TooLarge => f.write_str("too large: a key must fit in 64 bits"),
            Self::Ambiguous => f.write_str(
                "ambiguous: sixteen decimal digits could be hex or decimal; put 0x before a hex key",
            ),
        }
    }
}

impl core::error::Error for KeyError {}
