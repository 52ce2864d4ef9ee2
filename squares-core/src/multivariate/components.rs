//! Where the components of a row get their words.
//!
//! They are values of one stream under a fixed key, each at the row's word plus a hash of the
//! component's number. So any components of any rows are one fill at listed counters, no two rows
//! overlap but by chance in single words, and no key of the caller's is used up.

use crate::key::Key;
use crate::mix::{Purpose, hash, salt};

/// The key of every component.
pub const KEY: Key = Key::from_seed(u64::from_be_bytes(*b"row key!"));

/// What is added to a row's word, to give the counter of its component `index`.
#[inline(always)]
pub const fn offset(index: usize) -> u64 {
    hash(const { salt(KEY.get(), Purpose::Component) }, index as u64)
}
