//! Shuffles each of an array's slices along an axis, where it lies, by Fisher and Yates's method.
//!
//! Item `i` of a slice changes places with the item at a uniform integer from 0 to `i`, which takes
//! one counter. For short slices that is far quicker than computing a permutation of each.

use std::ops::Range;
use std::ptr;

use bytemuck::cast_slice_mut;
use pyo3::prelude::*;
use squares_simd::{Backend, Key, Uniform};

use super::counters::Span;
use super::parts::{Workers, in_parts_of_rows};
use super::refusal::{Refusal, Stop};
use super::samplers::Piece;
use super::walk::{Axis, Walk, split};

/// The most integers that are held at once.
const HELD: usize = 512;

pub struct Slices {
    data: *mut u8,
    along: Axis,
    /// Gives the offsets of the `count` slices.
    starts: Walk,
    count: usize,
    item_size: usize,
    /// Whether it keeps the interpreter lock, and hears no signal.
    runs_alone: bool,
}

// SAFETY: threads write to different slices.
unsafe impl Sync for Slices {}

impl Slices {
    /// # Safety
    ///
    /// The arguments must describe a writable array with some elements, which outlives this. One of
    /// Python's objects must run alone.
    pub unsafe fn new(
        data: *mut u8,
        axes: (&[usize], &[isize]),
        axis: usize,
        item_size: usize,
        runs_alone: bool,
    ) -> Self {
        let (along, starts, count) = split(axes, axis);
        Self { data, along, starts, count, item_size, runs_alone }
    }

    /// The slices take counters in C's order. If it is interrupted, each still has all of its items.
    pub fn shuffle(
        &self,
        py: Python<'_>,
        backend: Backend,
        (key, first): (Key, u64),
        workers: Workers,
    ) -> PyResult<()> {
        let counters = Span::Run { first, stride: 1 };
        let work = |slices, _: &mut [u8]| self.shuffle_some(slices, backend, key, counters);
        let done = match self.runs_alone {
            true => work(0..self.count, &mut []).map_err(Stop::Refused),
            false => in_parts_of_rows(py, workers, [self.count, self.along.len], &mut [], &work),
        };
        if let Err(Stop::Interrupted(error)) = done { Err(*error) } else { Ok(()) }
    }

    fn shuffle_some(
        &self,
        slices: Range<usize>,
        backend: Backend,
        key: Key,
        counters: Span<'_>,
    ) -> Result<(), Box<Refusal>> {
        let len = self.along.len;
        let items = slices.start * len..slices.end * len;
        let mut held = vec![0u64; 2 * HELD.min(items.len())];
        for start in items.clone().step_by(HELD) {
            let count = HELD.min(items.end - start);
            let (places, others) = held[..2 * count].split_at_mut(count);
            let mut next = start % len;
            for place in &mut *places {
                *place = next as u64;
                next = if next + 1 == len { 0 } else { next + 1 };
            }
            let span = counters.slice(start..start + count);
            Piece::plain(backend, key, span, cast_slice_mut(others))
                .fill_each(&Uniform::each_inclusive(0u64, &*places)?);
            match self.item_size {
                1 => self.swap(1, start / len, places, others),
                4 => self.swap(4, start / len, places, others),
                8 => self.swap(8, start / len, places, others),
                size => self.swap(size, start / len, places, others),
            }
        }
        Ok(())
    }

    /// The places start in `slice`, and go on into the next ones. No other is beyond its place.
    #[inline(always)]
    fn swap(&self, size: usize, mut slice: usize, mut places: &[u64], mut others: &[u64]) {
        while let Some(&first) = places.first() {
            let count = places.len().min(self.along.len - first as usize);
            let start = self.data.wrapping_offset(self.starts.offset(slice) as isize);
            let item =
                |index| start.wrapping_offset(self.along.stride.wrapping_mul(index) as isize);
            for (&place, &other) in places[..count].iter().zip(others) {
                let (a, b) = (item(place), item(other));
                if a.addr().abs_diff(b.addr()) >= size {
                    // SAFETY: both are items of the slice, of `size` bytes, and they are apart.
                    unsafe { ptr::swap_nonoverlapping(a, b, size) };
                }
            }
            (slice, places, others) = (slice + 1, &places[count..], &others[count..]);
        }
    }
}
