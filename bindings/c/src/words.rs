//! The words in other shapes than the table's: as bytes, and as pairs.

use squares_simd::{Key, Standard};

use crate::backend;
use crate::fill::{Counters, draw, fill};
use crate::pointers::Output;
use crate::status::{Status, guarded};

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

/// Two values from each counter, which is quicker. `len` counts pairs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_fill_u32_pairs(
    key: u64,
    counter: u64,
    out: *mut [u32; 2],
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guarded(|| fill(&Standard, key, counter, unsafe { Output::new(out, len) }?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_draw_u32_pairs(
    key: u64,
    counters: Counters,
    out: *mut [u32; 2],
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guarded(|| unsafe { draw(&Standard, key, counters, Output::new(out, len)?) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_fill_f32_pairs(
    key: u64,
    counter: u64,
    out: *mut [f32; 2],
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guarded(|| fill(&Standard, key, counter, unsafe { Output::new(out, len) }?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_draw_f32_pairs(
    key: u64,
    counters: Counters,
    out: *mut [f32; 2],
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guarded(|| unsafe { draw(&Standard, key, counters, Output::new(out, len)?) })
}
