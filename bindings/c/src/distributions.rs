//! A fill and a draw for each distribution and type.

use squares_simd::{
    Bernoulli, Beta, Binomial, Exponential, Gamma, Key, LogNormal, Normal, Open01, Permutation,
    Poisson, Standard, TruncatedNormal, Uniform,
};

use crate::backend;
use crate::fill::{Counters, draw, draw_each, fill};
use crate::pointers::{Output, give};
use crate::status::{SQUARES_BAD_PARAMETER, Status, guarded, refuse};

/// Both functions, for a distribution whose parameters are the same for all values.
macro_rules! fixed {
    ($($(#[$doc:meta])* $fill:ident $draw:ident ($($name:ident: $type:ty),*) -> $value:ty
        = $distribution:expr;)*) => {$(
        fill!($(#[$doc])* $fill($($name: $type),*) -> $value = $distribution);

        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $draw(
            key: u64, counters: Counters, $($name: $type,)* out: *mut $value, len: usize,
        ) -> Status {
            // SAFETY: the header's contract.
            guarded(|| unsafe { draw(&$distribution, key, counters, Output::new(out, len)?) })
        }
    )*};
}

macro_rules! fill {
    ($(#[$doc:meta])* $fill:ident($($name:ident: $type:ty),*) -> $value:ty = $distribution:expr) => {
        $(#[$doc])*
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $fill(
            key: u64, counter: u64, $($name: $type,)* out: *mut $value, len: usize,
        ) -> Status {
            // SAFETY: the header's contract.
            guarded(|| fill(&$distribution, key, counter, unsafe { Output::new(out, len) }?))
        }
    };
}

/// Both functions, for a distribution that can have parameters for each value.
macro_rules! parametric {
    ($($(#[$doc:meta])* $fill:ident $draw:ident ($($name:ident $len:ident: $type:ty),*) -> $value:ty
        = $family:ident::{$new:ident, $each:ident};)*) => {$(
        fill!($(#[$doc])* $fill($($name: $type),*) -> $value = $family::$new($($name),*)?);

        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $draw(
            key: u64, counters: Counters, $($name: *const $type, $len: usize,)*
            out: *mut $value, len: usize,
        ) -> Status {
            // SAFETY: the header's contract.
            guarded(|| unsafe {
                let out = Output::new(out, len)?;
                $(let $name = out.parameter(stringify!($name), $name, $len)?;)*
                match ($($name.1,)*) {
                    ($(Some($name),)*) => draw(&$family::$new($($name),*)?, key, counters, out),
                    _ => draw_each(&$family::$each($($name.0),*)?, key, counters, out),
                }
            })
        }
    )*};
}

/// The little-endian bytes of the 64-bit words. Each 8 take a counter, and so do any left over.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_fill_bytes(
    key: u64,
    counter: u64,
    out: *mut u8,
    len: usize,
) -> Status {
    let mut last = [0; 8];
    // SAFETY: the header's contract. Once all of `out` has passed the checks, so do its parts.
    guarded(|| unsafe {
        Output::new(out, len)?;
        let (words, rest) = (len / 8, len % 8);
        fill(&Standard, key, counter, Output::<[u8; 8]>::new(out.cast(), words)?)?;
        if rest > 0 {
            let counter = counter.wrapping_add(words as u64);
            backend::chosen()?.0.fill_bytes(Key::from_raw(key), counter, &mut last);
            out.add(8 * words).copy_from_nonoverlapping(last.as_ptr(), rest);
        }
        Ok(())
    })
}

fixed! {
    /// The values of `squares32` and `squares64`.
    squares_fill_u32 squares_draw_u32() -> u32 = Standard;
    squares_fill_u64 squares_draw_u64() -> u64 = Standard;
    /// Uniform in [0, 1).
    squares_fill_f32 squares_draw_f32() -> f32 = Standard;
    squares_fill_f64 squares_draw_f64() -> f64 = Standard;
    /// Two values from each counter, which is quicker. `len` counts pairs.
    squares_fill_u32_pairs squares_draw_u32_pairs() -> [u32; 2] = Standard;
    squares_fill_f32_pairs squares_draw_f32_pairs() -> [f32; 2] = Standard;
    /// Uniform in (0, 1), so safe to take the logarithm of.
    squares_fill_open01_f32 squares_draw_open01_f32() -> f32 = Open01;
    squares_fill_open01_f64 squares_draw_open01_f64() -> f64 = Open01;
}

parametric! {
    /// Floats from `low` up to `high`, which is never given.
    squares_fill_uniform_f32 squares_draw_uniform_f32
        (low low_len: f32, high high_len: f32) -> f32 = Uniform::{new, each};
    squares_fill_uniform_f64 squares_draw_uniform_f64
        (low low_len: f64, high high_len: f64) -> f64 = Uniform::{new, each};
    /// Integers from `low` to `high`, BOTH INCLUDED, with no bias.
    squares_fill_uniform_i8 squares_draw_uniform_i8
        (low low_len: i8, high high_len: i8) -> i8 = Uniform::{new_inclusive, each_inclusive};
    squares_fill_uniform_i16 squares_draw_uniform_i16
        (low low_len: i16, high high_len: i16) -> i16 = Uniform::{new_inclusive, each_inclusive};
    squares_fill_uniform_i32 squares_draw_uniform_i32
        (low low_len: i32, high high_len: i32) -> i32 = Uniform::{new_inclusive, each_inclusive};
    squares_fill_uniform_i64 squares_draw_uniform_i64
        (low low_len: i64, high high_len: i64) -> i64 = Uniform::{new_inclusive, each_inclusive};
    squares_fill_uniform_u8 squares_draw_uniform_u8
        (low low_len: u8, high high_len: u8) -> u8 = Uniform::{new_inclusive, each_inclusive};
    squares_fill_uniform_u16 squares_draw_uniform_u16
        (low low_len: u16, high high_len: u16) -> u16 = Uniform::{new_inclusive, each_inclusive};
    squares_fill_uniform_u32 squares_draw_uniform_u32
        (low low_len: u32, high high_len: u32) -> u32 = Uniform::{new_inclusive, each_inclusive};
    squares_fill_uniform_u64 squares_draw_uniform_u64
        (low low_len: u64, high high_len: u64) -> u64 = Uniform::{new_inclusive, each_inclusive};
    /// True with probability `p`.
    squares_fill_bernoulli squares_draw_bernoulli
        (p p_len: f64) -> bool = Bernoulli::{new, each};
    /// Normal. `std_dev` may be 0.
    squares_fill_normal_f32 squares_draw_normal_f32
        (mean mean_len: f32, std_dev std_dev_len: f32) -> f32 = Normal::{new, each};
    squares_fill_normal_f64 squares_draw_normal_f64
        (mean mean_len: f64, std_dev std_dev_len: f64) -> f64 = Normal::{new, each};
    /// Exponential, with mean 1 / `rate`.
    squares_fill_exponential_f32 squares_draw_exponential_f32
        (rate rate_len: f32) -> f32 = Exponential::{new, each};
    squares_fill_exponential_f64 squares_draw_exponential_f64
        (rate rate_len: f64) -> f64 = Exponential::{new, each};
    /// The exponential of a normal with mean `mu` and standard deviation `sigma`.
    squares_fill_lognormal_f32 squares_draw_lognormal_f32
        (mu mu_len: f32, sigma sigma_len: f32) -> f32 = LogNormal::{new, each};
    squares_fill_lognormal_f64 squares_draw_lognormal_f64
        (mu mu_len: f64, sigma sigma_len: f64) -> f64 = LogNormal::{new, each};
    /// A normal, given that it lies from `low` to `high`. Those are in the values' own units, and
    /// may be infinite.
    squares_fill_truncated_normal_f32 squares_draw_truncated_normal_f32
        (mean mean_len: f32, std_dev std_dev_len: f32, low low_len: f32, high high_len: f32)
        -> f32 = TruncatedNormal::{new, each};
    squares_fill_truncated_normal_f64 squares_draw_truncated_normal_f64
        (mean mean_len: f64, std_dev std_dev_len: f64, low low_len: f64, high high_len: f64)
        -> f64 = TruncatedNormal::{new, each};
    /// Gamma, with mean `shape` * `scale`.
    squares_fill_gamma_f32 squares_draw_gamma_f32
        (shape shape_len: f32, scale scale_len: f32) -> f32 = Gamma::{new, each};
    squares_fill_gamma_f64 squares_draw_gamma_f64
        (shape shape_len: f64, scale scale_len: f64) -> f64 = Gamma::{new, each};
    /// Beta, with mean `alpha` / (`alpha` + `beta`).
    squares_fill_beta_f32 squares_draw_beta_f32
        (alpha alpha_len: f32, beta beta_len: f32) -> f32 = Beta::{new, each};
    squares_fill_beta_f64 squares_draw_beta_f64
        (alpha alpha_len: f64, beta beta_len: f64) -> f64 = Beta::{new, each};
    /// Poisson, with a `mean` from 0 to 2^63.
    squares_fill_poisson squares_draw_poisson
        (mean mean_len: f64) -> u64 = Poisson::{new, each};
    /// The successes in `n` trials of probability `p`. `n` is below 2^63.
    squares_fill_binomial squares_draw_binomial
        (n n_len: u64, p p_len: f64) -> u64 = Binomial::{new, each};
}

fixed! {
    /// Shuffles of 0 to `n` - 1, for `n` from 1 to 2^63. Counter `epoch * n + i` gives element `i`
    /// of shuffle number `epoch`, so a whole shuffle starts at a multiple of `n`.
    squares_fill_permutation squares_draw_permutation(n: u64) -> u64 = Permutation::new(n)?;
}

/// Where `value` stands in shuffle number `epoch`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_permutation_inverse(
    key: u64,
    epoch: u64,
    n: u64,
    value: u64,
    out: *mut u64,
) -> Status {
    guarded(|| {
        let index = Permutation::new(n)?.inverse(Key::from_raw(key), epoch, value);
        let index =
            index.ok_or_else(|| refuse(SQUARES_BAD_PARAMETER, "`value` must be below `n`"))?;
        // SAFETY: the header's contract.
        unsafe { give("out", out, index) }
    })
}
