//! The offsets of a strided array's elements, in C's order.
//!
//! Axes that continue one another are joined first. What is left is *runs* of evenly spaced
//! offsets, which start where an odometer over the outer axes says. Offsets wrap at 2⁶⁴, so they
//! serve for negative strides and for counters alike.

use std::ops::Range;

use smallvec::{SmallVec, smallvec};

#[derive(Clone, Copy)]
pub struct Axis {
    pub len: usize,
    pub stride: u64,
}

impl Axis {
    fn offset(self, index: usize) -> u64 {
        self.stride.wrapping_mul(index as u64)
    }
}

pub struct Walk {
    pub run: Axis,
    /// From the inside out.
    outer: SmallVec<[Axis; 2]>,
}

impl Walk {
    /// One run without end.
    #[inline]
    pub fn flat(stride: u64) -> Self {
        Self { run: Axis { len: usize::MAX, stride }, outer: SmallVec::new() }
    }

    /// From axes, the fastest first. An array with no elements cannot be walked.
    pub fn new(axes: impl Iterator<Item = Axis>) -> Self {
        let mut axes = axes.filter(|axis| axis.len != 1);
        let run = axes.next().unwrap_or(Axis { len: 1, stride: 0 });
        let mut walk = Self { run, outer: SmallVec::new() };
        for axis in axes {
            let inner = walk.outer.last_mut().unwrap_or(&mut walk.run);
            if axis.stride == inner.offset(inner.len) {
                inner.len = inner.len.saturating_mul(axis.len);
            } else {
                walk.outer.push(axis);
            }
        }
        walk
    }

    #[inline]
    pub fn is_one_run(&self) -> bool {
        self.outer.is_empty()
    }

    /// How many elements are left of the run that holds `index`.
    #[inline]
    pub fn run_from(&self, index: usize) -> usize {
        self.run.len - if self.is_one_run() { index } else { index % self.run.len }
    }

    #[inline]
    pub fn offset(&self, index: usize) -> u64 {
        if self.is_one_run() {
            return self.run.offset(index);
        }
        let (mut rest, mut offset) = (index, 0u64);
        for axis in std::iter::once(&self.run).chain(&self.outer) {
            offset = offset.wrapping_add(axis.offset(rest % axis.len));
            rest /= axis.len;
        }
        offset
    }

    /// Calls `visit` with each of `slots` and the offset of its element, from element `start` on.
    #[inline]
    pub fn zip<T>(&self, start: usize, slots: &mut [T], mut visit: impl FnMut(&mut T, u64)) {
        let stride = self.run.stride;
        self.runs(start, slots.len(), |range, mut offset| {
            for slot in &mut slots[range] {
                visit(slot, offset);
                offset = offset.wrapping_add(stride);
            }
        });
    }

    /// Cuts `len` elements from `start` on into runs. Gives each one's place among those elements,
    /// and its first offset.
    #[inline]
    pub fn runs(&self, start: usize, len: usize, mut visit: impl FnMut(Range<usize>, u64)) {
        if self.is_one_run() {
            return visit(0..len, self.run.offset(start));
        }
        let (mut rest, mut column) = (start / self.run.len, start % self.run.len);
        let mut digits: SmallVec<[usize; 2]> = smallvec![0; self.outer.len()];
        let (digits, outer) = (&mut digits[..], &self.outer[..]);
        for (digit, axis) in digits.iter_mut().zip(outer) {
            (*digit, rest) = (rest % axis.len, rest / axis.len);
        }
        let (mut done, mut row) = (0, self.offset(start - column));
        while done < len {
            let end = len.min(done + (self.run.len - column));
            visit(done..end, row.wrapping_add(self.run.offset(column)));
            (done, column) = (end, 0);
            for (digit, axis) in digits.iter_mut().zip(outer) {
                (*digit, row) = (*digit + 1, row.wrapping_add(axis.stride));
                if *digit < axis.len {
                    break;
                }
                (*digit, row) = (0, row.wrapping_sub(axis.offset(axis.len)));
            }
        }
    }
}

/// One axis of an array, a walk over all the others, and how many offsets that gives.
pub fn split((shape, strides): (&[usize], &[isize]), axis: usize) -> (Axis, Walk, usize) {
    let of = |axis: usize| Axis { len: shape[axis], stride: strides[axis] as u64 };
    let others = || (0..shape.len()).rev().filter(|&other| other != axis).map(of);
    (of(axis), Walk::new(others()), others().map(|axis| axis.len).product())
}

/// A result's shape, and the order in which its memory is written.
#[derive(Clone, Copy)]
pub struct Layout<'a> {
    pub shape: &'a [usize],
    pub is_fortran: bool,
}

impl Layout<'_> {
    /// Walks, in the order of the result's memory, something that has these strides along its axes.
    pub fn walk(self, stride: impl Fn(usize) -> u64) -> Walk {
        let ndim = self.shape.len();
        let axes = (0..ndim).map(|place| if self.is_fortran { place } else { ndim - 1 - place });
        Walk::new(axes.map(|axis| Axis { len: self.shape[axis], stride: stride(axis) }))
    }

    /// How many elements of the result one step along an axis passes, in C's order.
    pub fn elements_after(self, axis: usize) -> u64 {
        self.shape[axis + 1..].iter().fold(1, |count, &len| count.wrapping_mul(len as u64))
    }

    /// Walks the result's own indexes in C's order.
    #[inline]
    pub fn indexes(self) -> Walk {
        if self.is_fortran { self.walk(|axis| self.elements_after(axis)) } else { Walk::flat(1) }
    }
}
