//! What the functions of one value share. They have no status, so the value tells of a refusal.

use std::ffi::c_int;

use squares_simd::{Distribution, Key, Uniform};

/// A type of values, and the type that C gets one in.
pub(crate) trait Returned: Sized {
    type As: From<Self>;
    /// What a bad parameter gives. It is never a value.
    const REFUSED: Self::As;
}

macro_rules! returned {
    ($($value:ty as $as:ty, $refused:expr;)*) => {$(
        impl Returned for $value {
            type As = $as;
            const REFUSED: $as = $refused;
        }
    )*};
}

returned! {
    f32 as f32, f32::NAN;
    f64 as f64, f64::NAN;
    u64 as u64, u64::MAX;
    usize as usize, usize::MAX;
    bool as c_int, -1;
}

/// `make` runs under the guard too, because checking a parameter is arithmetic.
#[inline(always)]
pub(crate) fn one_value<T: Returned, P, D: Distribution<T>>(
    key: u64,
    counter: u64,
    parameters: P,
    make: impl FnOnce(P) -> Option<D>,
) -> T::As {
    squares_float_guard::with_default_on(
        (key, counter),
        parameters,
        |(key, counter), parameters| {
            make(parameters).map_or(T::REFUSED, |made| made.at(Key::from_raw(key), counter).into())
        },
    )
}

/// An index from 0 to `n` - 1, with no bias, for `n` above 0. This is the one value of an integer
/// range: a fill of `low` to `high`, of any type, gives `low` plus the index below
/// `high` - `low` + 1. The range of all 2^64 values gives `squares_u64`.
#[unsafe(no_mangle)]
pub extern "C" fn squares_uniform_below(key: u64, counter: u64, n: u64) -> u64 {
    Uniform::new(0, n).map_or(u64::REFUSED, |range| range.at(Key::from_raw(key), counter))
}
