//! Reading keys as people paste them.

use core::str::FromStr;

use super::{Key, KeyError};

/// Integer suffixes of Rust and C, each before any that ends it.
const SUFFIXES: [&str; 8] = ["u64", "ull", "llu", "ul", "lu", "ll", "u", "l"];

/// Reads a key and checks it as [`Key::new`] does.
///
/// The text is hexadecimal if it starts with `0x` or holds one of `a`–`f`, and otherwise decimal.
/// Letter case, underscores, a C or Rust suffix, quotes, a trailing comma or semicolon and
/// surrounding space make no difference. Sixteen bare decimal digits are refused as ambiguous.
impl FromStr for Key {
    type Err = KeyError;

    fn from_str(text: &str) -> Result<Self, KeyError> {
        let literal = without_suffix(without_punctuation(text));
        match literal.strip_prefix('-') {
            Some(magnitude) => number(magnitude).and(Err(KeyError::Negative)),
            None => Self::new(number(literal)?),
        }
    }
}

fn without_punctuation(text: &str) -> &str {
    let text = text.trim_start_matches('\u{feff}').trim();
    let text = text.strip_suffix([',', ';']).unwrap_or(text).trim_end();
    ['"', '\'']
        .into_iter()
        .find_map(|quote| text.strip_prefix(quote)?.strip_suffix(quote))
        .unwrap_or(text)
}

fn without_suffix(literal: &str) -> &str {
    SUFFIXES
        .into_iter()
        .find_map(|suffix| {
            let (rest, end) = literal.split_at_checked(literal.len().checked_sub(suffix.len())?)?;
            end.eq_ignore_ascii_case(suffix).then_some(rest)
        })
        .unwrap_or(literal)
}

fn number(literal: &str) -> Result<u64, KeyError> {
    let prefixed = literal.strip_prefix("0x").or(literal.strip_prefix("0X"));
    let digits = prefixed.unwrap_or(literal).chars().filter(|&c| c != '_');
    let count = digits.clone().count();
    if count == 0 || !digits.clone().all(|c| c.is_ascii_hexdigit()) {
        return Err(KeyError::NotANumber);
    }
    let is_hex = prefixed.is_some() || digits.clone().any(|c| c.is_ascii_alphabetic());
    if !is_hex && count == 16 {
        return Err(KeyError::Ambiguous);
    }
    let radix = if is_hex { 16 } else { 10 };
    digits
        .filter_map(|c| c.to_digit(radix))
        .try_fold(0u64, |value, digit| value.checked_mul(radix.into())?.checked_add(digit.into()))
        .ok_or(KeyError::TooLarge)
}
