//! Weighted choice, whose table the caller keeps.

use squares_simd::WeightedIndex;

use crate::fill::{Counters, draw, fill};
use crate::one_value::one_value;
use crate::pointers::{Output, give, input};
use crate::status::{Status, guarded};

/// A table for weighted choice. It never changes, so threads may share one.
pub struct Weighted(WeightedIndex);

/// Builds a table from up to 2^32 weights, of any positive sum. It keeps no pointer to them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_weighted_new(
    weights: *const f64,
    len: usize,
    out: *mut *mut Weighted,
) -> Status {
    // SAFETY: the header's contract. If `out` is refused, the table is still ours to free.
    guarded(|| unsafe {
        let table = Weighted(WeightedIndex::new(input("weights", weights, len)?)?);
        let table = Box::into_raw(Box::new(table));
        give("out", out, table).inspect_err(|_| squares_weighted_free(table))
    })
}

/// Frees a table. Null is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_weighted_free(table: *mut Weighted) {
    if !table.is_null() {
        // SAFETY: it came from `squares_weighted_new`, and is freed once.
        drop(unsafe { Box::from_raw(table) });
    }
}

/// Indexes into the weights, from 0, each as likely as its weight.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_fill_weighted(
    key: u64,
    counter: u64,
    table: *const Weighted,
    out: *mut usize,
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guarded(|| unsafe {
        fill(&input("table", table, 1)?[0].0, key, counter, Output::new(out, len)?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_draw_weighted(
    key: u64,
    counters: Counters,
    table: *const Weighted,
    out: *mut usize,
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guarded(|| unsafe {
        draw(&input("table", table, 1)?[0].0, key, counters, Output::new(out, len)?)
    })
}

/// One of those indexes. A null table is a bad parameter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_weighted_index(
    key: u64,
    counter: u64,
    table: *const Weighted,
) -> usize {
    // SAFETY: the header's contract, for a pointer that is aligned.
    let table = if table.is_aligned() { unsafe { table.as_ref() } } else { None };
    one_value(key, counter, table, |table| table.map(|Weighted(table)| table))
}
