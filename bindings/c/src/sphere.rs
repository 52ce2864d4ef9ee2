//! Directions in three dimensions.

use squares_simd::UnitSphere;

use crate::fill::{Counters, draw, fill};
use crate::pointers::Output;
use crate::status::{Status, guarded};

/// Points spread evenly over the unit sphere, one from each counter. `len` counts points.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_fill_unit_sphere_f32(
    key: u64,
    counter: u64,
    out: *mut [f32; 3],
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guarded(|| fill(&UnitSphere, key, counter, unsafe { Output::new(out, len) }?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_draw_unit_sphere_f32(
    key: u64,
    counters: Counters,
    out: *mut [f32; 3],
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guarded(|| unsafe { draw(&UnitSphere, key, counters, Output::new(out, len)?) })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_fill_unit_sphere_f64(
    key: u64,
    counter: u64,
    out: *mut [f64; 3],
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guarded(|| fill(&UnitSphere, key, counter, unsafe { Output::new(out, len) }?))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn squares_draw_unit_sphere_f64(
    key: u64,
    counters: Counters,
    out: *mut [f64; 3],
    len: usize,
) -> Status {
    // SAFETY: the header's contract.
    guarded(|| unsafe { draw(&UnitSphere, key, counters, Output::new(out, len)?) })
}
