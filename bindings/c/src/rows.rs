//! The distributions that give a row for each counter.

use squares_simd::{Dirichlet, Float, Multinomial};

use crate::fill::{Counters, draw_rows};
use crate::pointers::Output;
use crate::status::{Status, guarded};

/// Rows that count how `n` trials fell among `width` outcomes with the probabilities `p`. Those
/// must sum to 1 within 0.001, and are taken in proportion. `n` is below 2^63.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_fill_multinomial(
    key: u64,
    counter: u64,
    n: u64,
    p: *const f64,
    width: usize,
    out: *mut u64,
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    unsafe {
        multinomial(key, Counters::from(counter), (&raw const n, 1), (p, width), width, out, len)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_draw_multinomial(
    key: u64,
    counters: Counters,
    n: *const u64,
    n_len: usize,
    p: *const f64,
    p_len: usize,
    width: usize,
    out: *mut u64,
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    unsafe { multinomial(key, counters, (n, n_len), (p, p_len), width, out, len) }
}

unsafe fn multinomial(
    key: u64,
    counters: Counters,
    (n, n_len): (*const u64, usize),
    (p, p_len): (*const f64, usize),
    width: usize,
    out: *mut u64,
    len: usize,
) -> Status {
    // SAFETY: the caller vouches for the pointers.
    guarded(|| unsafe {
        let out = Output::new(out, len)?.in_rows(width)?;
        let ((n, _), p) = (out.parameter("n", n, n_len)?, out.components("p", p, p_len)?);
        draw_rows(&Multinomial::each(n, p, width)?, key, counters, out)
    })
}

/// Rows of `width` shares that sum to 1, whose means are in proportion to the shapes `alpha`. A
/// shape may be 0, but not all of a row's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_fill_dirichlet_f32(
    key: u64,
    counter: u64,
    alpha: *const f32,
    width: usize,
    out: *mut f32,
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    unsafe { dirichlet(key, Counters::from(counter), alpha, width, width, out, len) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_draw_dirichlet_f32(
    key: u64,
    counters: Counters,
    alpha: *const f32,
    alpha_len: usize,
    width: usize,
    out: *mut f32,
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    unsafe { dirichlet(key, counters, alpha, alpha_len, width, out, len) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_fill_dirichlet_f64(
    key: u64,
    counter: u64,
    alpha: *const f64,
    width: usize,
    out: *mut f64,
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    unsafe { dirichlet(key, Counters::from(counter), alpha, width, width, out, len) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_draw_dirichlet_f64(
    key: u64,
    counters: Counters,
    alpha: *const f64,
    alpha_len: usize,
    width: usize,
    out: *mut f64,
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    unsafe { dirichlet(key, counters, alpha, alpha_len, width, out, len) }
}

unsafe fn dirichlet<F: Float + Default>(
    key: u64,
    counters: Counters,
    alpha: *const F,
    alpha_len: usize,
    width: usize,
    out: *mut F,
    len: usize,
) -> Status {
    // SAFETY: the caller vouches for the pointers.
    guarded(|| unsafe {
        let out = Output::new(out, len)?.in_rows(width)?;
        let alpha = out.components("alpha", alpha, alpha_len)?;
        draw_rows(&Dirichlet::each(alpha, width)?, key, counters, out)
    })
}
