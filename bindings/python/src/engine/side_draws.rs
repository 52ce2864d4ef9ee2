//! Further draws for a value that needs several, and has one counter.
//!
//! The word at its key and counter becomes a counter under a fixed key, of which each purpose has
//! its own. So these draws meet no stream of the caller's, and cost no derivation of a key. The
//! components of a row are drawn in the same way, under the key that Rust's rows use.

use squares_simd::{Distribution, Exponential, Key, Normal, Standard};

/// The tags are part of the values. Two purposes must not share one.
const fn tagged(tag: &[u8; 8]) -> Key {
    Key::from_seed(u64::from_be_bytes(*tag))
}

pub const ARRIVAL: Key = tagged(b"arrival!");
pub const SHIFT: Key = tagged(b"shifted!");
pub const DIVISOR: Key = tagged(b"divisor!");
pub const DIVIDEND_POWER: Key = tagged(b"power up");
pub const DIVISOR_POWER: Key = tagged(b"power dn");
pub const MIXTURE: Key = tagged(b"mixture!");

#[inline]
pub fn word(key: Key, counter: u64) -> u64 {
    Standard.at(key, counter)
}

#[inline]
pub fn standard_normal() -> Normal<f64> {
    Normal::new(0.0, 1.0).expect("these are ordinary")
}

#[inline]
pub fn standard_exponential() -> Exponential<f64> {
    Exponential::with_mean(1.0).expect("this is ordinary")
}
