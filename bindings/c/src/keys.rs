//! Keys.

use std::ffi::c_char;

use squares_simd::{Key, KeyError};

use crate::pointers::{give, text};
use crate::status::{Refusal, SQUARES_BAD_KEY, Status, guarded, refuse};

/// The key for any seed. It is `squares_key_derive(seed, 0)`, so do not use both with one seed.
#[unsafe(no_mangle)]
pub extern "C" fn squares_key_from_seed(seed: u64) -> u64 {
    Key::from_seed(seed).get()
}

/// Key number `index` of a seed.
#[unsafe(no_mangle)]
pub extern "C" fn squares_key_derive(seed: u64, index: u64) -> u64 {
    Key::derive(seed, index).get()
}

/// Key number `index` under `key`, as for a step or a replica. It is unrelated to `key`.
#[unsafe(no_mangle)]
pub extern "C" fn squares_key_child(key: u64, index: u64) -> u64 {
    Key::from_raw(key).child(index).get()
}

/// The key with this UTF-8 name under `key`, as for one purpose. It is unrelated to `key`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_key_named(key: u64, name: *const c_char, out: *mut u64) -> Status {
    // SAFETY: the header's contract.
    guarded(|| unsafe { give("out", out, Key::from_raw(key).named(text("name", name)?).get()) })
}

/// Not part of the API: that key, or 0, which is none. A pure Fortran function can have no `out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_detail_key_named(key: u64, name: *const c_char) -> u64 {
    let mut named = 0;
    // SAFETY: the header's contract.
    unsafe { squares_key_named(key, name, &raw mut named) };
    named
}

/// Refuses a weak key from elsewhere. No other function checks a key that it is given.
#[unsafe(no_mangle)]
pub extern "C" fn squares_key_check(key: u64) -> Status {
    guarded(|| Key::new(key).map(drop).map_err(bad_key))
}

/// Reads a key in hex or decimal, and checks it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_key_parse(key: *const c_char, out: *mut u64) -> Status {
    // SAFETY: the header's contract.
    guarded(|| unsafe {
        give("out", out, text("key", key)?.parse::<Key>().map_err(bad_key)?.get())
    })
}

fn bad_key(error: KeyError) -> Refusal {
    refuse(SQUARES_BAD_KEY, error.to_string().replace("Key::from_seed", "squares_key_from_seed"))
}
