//! The kinds of fill, for any distribution.

use std::mem::MaybeUninit;
use std::ops::Range;

use squares_simd::{Distribution, Each, Key, Parametric, RowDistribution};

use crate::backend;
use crate::pointers::Output;
use crate::status::{Outcome, SQUARES_BAD_PARAMETER, refuse};

/// The counters of a draw. `squares_from`, `squares_strided` and `squares_at` make them.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Counters {
    pub first: u64,
    /// It is 0 for a list, and only then.
    pub stride: u64,
    pub list: *const u64,
    pub list_len: usize,
}

/// So few values stay in the first-level cache from being cleared to being filled.
const PART: usize = 2048;

#[inline(always)]
pub(crate) fn fill<T>(
    distribution: &impl Distribution<T>,
    key: u64,
    counter: u64,
    out: Output<T>,
) -> Outcome {
    backend::chosen()?.0.fill_uninit(distribution, Key::from_raw(key), counter, out.into_slots());
    Ok(())
}

pub(crate) unsafe fn draw<T: Copy + Default>(
    distribution: &impl Distribution<T>,
    key: u64,
    counters: Counters,
    out: Output<T>,
) -> Outcome {
    // SAFETY: the caller vouches for the list.
    let list = unsafe { counters.list(&out) }?;
    if counters.stride == 1 {
        return fill(distribution, key, counters.first, out);
    }
    let (backend, key) = (backend::chosen()?.0, Key::from_raw(key));
    in_parts(out, |range, part| match list {
        Some(list) => backend.fill_at(distribution, key, &list[range], part),
        None => {
            backend.fill_strided(distribution, key, counters.at(range.start), counters.stride, part)
        }
    });
    Ok(())
}

pub(crate) unsafe fn draw_each<T: Copy + Default>(
    each: &Each<'_, impl Parametric<T>>,
    key: u64,
    counters: Counters,
    out: Output<T>,
) -> Outcome {
    // SAFETY: the caller vouches for the list.
    let list = unsafe { counters.list(&out) }?;
    let (backend, key) = (backend::chosen()?.0, Key::from_raw(key));
    in_parts(out, |range, part| {
        let each = &each.slice(range.clone());
        match list {
            Some(list) => backend.fill_each_at(each, key, &list[range], part),
            None if counters.stride == 1 => {
                backend.fill_each(each, key, counters.at(range.start), part);
            }
            None => {
                let mut room = [MaybeUninit::uninit(); PART];
                backend.fill_each_at(each, key, counters.listed(range, &mut room), part);
            }
        }
    });
    Ok(())
}

/// In one part, because each call prepares the parameters anew.
pub(crate) unsafe fn draw_rows<T: Copy + Default>(
    rows: &impl RowDistribution<T>,
    key: u64,
    counters: Counters,
    out: Output<T>,
) -> Outcome {
    // SAFETY: the caller vouches for the list.
    let list = unsafe { counters.list(&out) }?;
    let (backend, key) = (backend::chosen()?.0, Key::from_raw(key));
    let out = cleared(out.into_slots());
    match list {
        _ if out.is_empty() => {}
        Some(list) => backend.fill_rows_at(rows, key, list, out),
        None => backend.fill_rows_strided(rows, key, counters.first, counters.stride, out),
    }
    Ok(())
}

impl From<u64> for Counters {
    fn from(first: u64) -> Self {
        Self { first, stride: 1, list: std::ptr::null(), list_len: 0 }
    }
}

impl Counters {
    fn at(self, index: usize) -> u64 {
        self.first.wrapping_add(self.stride.wrapping_mul(index as u64))
    }

    /// Writes only the counters that are asked for, so that a short draw stays cheap.
    fn listed(self, range: Range<usize>, room: &mut [MaybeUninit<u64>]) -> &[u64] {
        let slots = &mut room[..range.len()];
        for (slot, index) in slots.iter_mut().zip(range) {
            slot.write(self.at(index));
        }
        // SAFETY: the layouts are the same, and every slot has just been written.
        unsafe { &*(slots as *const [MaybeUninit<u64>] as *const [u64]) }
    }

    unsafe fn list<'a, T>(self, out: &Output<T>) -> Outcome<Option<&'a [u64]>> {
        match (self.stride, self.list_len) {
            (0, 0) if self.list.is_null() && !out.is_empty() => {
                Err(refuse(SQUARES_BAD_PARAMETER, "`counters` has a stride of 0, and no list"))
            }
            // SAFETY: the caller vouches for it.
            (0, len) => unsafe { out.beside("counters", self.list, len) }.map(Some),
            (_, 0) => Ok(None),
            _ => Err(refuse(SQUARES_BAD_PARAMETER, "`counters` has both a stride and a list")),
        }
    }
}

fn in_parts<T: Copy + Default>(out: Output<T>, mut fill: impl FnMut(Range<usize>, &mut [T])) {
    for (start, slots) in (0..).step_by(PART).zip(out.into_slots().chunks_mut(PART)) {
        fill(start..start + slots.len(), cleared(slots));
    }
}

/// Most fills take values, and the caller's memory may hold none yet.
fn cleared<T: Copy + Default>(slots: &mut [MaybeUninit<T>]) -> &mut [T] {
    slots.fill(MaybeUninit::new(T::default()));
    // SAFETY: the layouts are the same, and every slot has just been written.
    unsafe { &mut *(slots as *mut [MaybeUninit<T>] as *mut [T]) }
}
