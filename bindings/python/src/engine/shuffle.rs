//! Shuffles an array's rows where they lie: row `i` gets what row `order(i)` had.
//!
//! Narrow rows are gathered from one copy, as the order is computed with vectors. Otherwise, and
//! where there is no memory for a copy, each cycle of the order is followed with swaps, and a bit
//! for each row tells which have been visited.

use std::ops::Range;
use std::ptr;

use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;
use squares_simd::{Backend, Distribution, Key, Permutation};

use super::parts::{Workers, in_parts};
use super::refusal::Stop;
use super::walk::{Axis, Walk, split};

/// The most indexes of an order that are held at once.
const HELD: usize = 1024;
/// In bytes. Wider rows take as long to copy twice as their index does to compute alone.
const NARROW: usize = 512;
/// Bytes that are swapped between two looks for a signal.
const SLAB: usize = 1 << 24;

/// One shuffle.
#[derive(Clone, Copy)]
pub struct Order {
    pub permutation: Permutation,
    pub backend: Backend,
    pub key: Key,
    pub first: u64,
}

impl Order {
    pub fn fill(&self, start: usize, out: &mut [u64]) {
        if self.permutation.n() == 1 {
            return out.fill(0);
        }
        self.backend.fill_with(&self.permutation, self.key, self.first + start as u64, out);
    }

    /// Calls `visit` with the indexes of `range`, some at a time, and where each lot starts.
    pub fn visit(&self, range: Range<usize>, mut visit: impl FnMut(usize, &[u64])) {
        let mut held = smallvec::SmallVec::<[u64; 32]>::from_elem(0, range.len().min(HELD));
        for start in range.clone().step_by(HELD) {
            let held = &mut held[..HELD.min(range.end - start)];
            self.fill(start, held);
            visit(start, held);
        }
    }
}

pub struct Rows {
    data: *mut u8,
    along: Axis,
    /// Gives the offsets of a row's `cells`, each of `cell_size` bytes.
    within: Walk,
    cells: usize,
    cell_size: usize,
    /// Whether it keeps the interpreter lock, and hears no signal.
    runs_alone: bool,
}

// SAFETY: threads write to different rows.
unsafe impl Sync for Rows {}

impl Rows {
    /// # Safety
    ///
    /// The arguments must describe a writable array, which outlives this. One of Python's objects
    /// must run alone.
    pub unsafe fn new(
        data: *mut u8,
        axes: (&[usize], &[isize]),
        axis: usize,
        item_size: usize,
        runs_alone: bool,
    ) -> Self {
        let (along, within, items) = split(axes, axis);
        let is_whole = items <= 1 || (within.is_one_run() && within.run.stride == item_size as u64);
        let (cells, cell_size) = if is_whole { (1, items * item_size) } else { (items, item_size) };
        Self { data, along, within, cells, cell_size, runs_alone }
    }

    /// If it is interrupted, the array still has all of its rows.
    ///
    /// # Panics
    ///
    /// If the order is not as long as the axis.
    pub fn shuffle(
        &self,
        py: Python<'_>,
        order: Order,
        workers: Workers,
        may_copy: bool,
    ) -> PyResult<()> {
        assert_eq!(order.permutation.n(), self.along.len as u64);
        let (mut copy, bytes) = (Vec::<u8>::new(), self.along.len * self.cell_size);
        if bytes == 0 {
            return Ok(());
        }
        let is_narrow = self.cells == 1 && self.cell_size <= NARROW;
        if !(may_copy && is_narrow) || copy.try_reserve_exact(bytes).is_err() {
            return self.follow_cycles(py, order);
        }
        // SAFETY: there is room for every row, and each is written.
        unsafe {
            self.copy_all(copy.as_mut_ptr(), |row, copied, size| ptr::copy(row, copied, size));
            copy.set_len(bytes);
        }
        let gather = |range: Range<usize>| {
            order.visit(range, |start, indexes| match self.cell_size {
                1 => self.gather(1, &copy, start, indexes),
                2 => self.gather(2, &copy, start, indexes),
                4 => self.gather(4, &copy, start, indexes),
                8 => self.gather(8, &copy, start, indexes),
                size => self.gather(size, &copy, start, indexes),
            });
        };
        if self.runs_alone {
            gather(0..self.along.len);
            return Ok(());
        }
        let work = |range, _: &mut [u8]| {
            gather(range);
            Ok(())
        };
        if let Err(Stop::Interrupted(error)) = in_parts(py, workers, self.along.len, &mut [], &work)
        {
            // SAFETY: the copy has every row.
            unsafe {
                self.copy_all(copy.as_mut_ptr(), |row, copied, size| ptr::copy(copied, row, size))
            };
            return Err(*error);
        }
        Ok(())
    }

    fn row(&self, index: usize) -> *mut u8 {
        self.data.wrapping_offset((self.along.stride as isize).wrapping_mul(index as isize))
    }

    /// Gives `transfer` the rows, their places in a copy, and their size.
    fn copy_all(&self, copy: *mut u8, transfer: impl Fn(*mut u8, *mut u8, usize)) {
        let (len, size) = (self.along.len, self.cell_size);
        if self.along.stride == size as u64 {
            return transfer(self.data, copy, len * size);
        }
        (0..len).for_each(|index| transfer(self.row(index), copy.wrapping_add(index * size), size));
    }

    #[inline(always)]
    fn gather(&self, size: usize, copy: &[u8], start: usize, indexes: &[u64]) {
        for (place, &index) in (start..).zip(indexes) {
            let from = &copy[index as usize * size..][..size];
            // SAFETY: the order has a place for each row, and a row is `size` bytes with no gap.
            unsafe { ptr::copy_nonoverlapping(from.as_ptr(), self.row(place), size) };
        }
    }

    fn follow_cycles(&self, py: Python<'_>, order: Order) -> PyResult<()> {
        let len = self.along.len;
        let mut visited: Vec<u64> = Vec::new();
        visited.try_reserve_exact(len.div_ceil(64)).map_err(|_| PyMemoryError::new_err(()))?;
        visited.resize(len.div_ceil(64), 0);
        // An index of a short order is slow to compute alone.
        let mut held = vec![0; if len <= 4 * HELD { len } else { 0 }];
        order.fill(0, &mut held);
        let source = |index: usize| match held.get(index) {
            Some(&source) => source as usize,
            None => order.permutation.at(order.key, order.first + index as u64) as usize,
        };

        // The row that was at `start` travels along its cycle, and is now at `index`.
        let (mut start, mut index) = (0, 0);
        let mut some_steps = || {
            for _ in 0..=SLAB / (self.cells * self.cell_size).max(64) {
                visited[index / 64] |= 1 << (index % 64);
                let next = source(index);
                if next != start {
                    self.swap(index, next);
                    index = next;
                    continue;
                }
                match (start..len).find(|row| visited[row / 64] >> (row % 64) & 1 == 0) {
                    Some(unvisited) => (start, index) = (unvisited, unvisited),
                    None => return true,
                }
            }
            false
        };
        if self.runs_alone || len * self.cells * self.cell_size < 1 << 16 {
            while !some_steps() {}
            return Ok(());
        }
        while !py.detach(&mut some_steps) {
            py.check_signals()?;
        }
        Ok(())
    }

    fn swap(&self, a: usize, b: usize) {
        match self.cell_size {
            1 => self.swap_cells(1, a, b),
            4 => self.swap_cells(4, a, b),
            8 => self.swap_cells(8, a, b),
            size => self.swap_cells(size, a, b),
        }
    }

    #[inline(always)]
    fn swap_cells(&self, size: usize, a: usize, b: usize) {
        let (a, b) = (self.row(a), self.row(b));
        self.within.zip(0, &mut vec![(); self.cells], |(), offset| {
            let (a, b) = (a.wrapping_offset(offset as isize), b.wrapping_offset(offset as isize));
            // Only strides that were made by hand let two cells overlap.
            if a.addr().abs_diff(b.addr()) >= size {
                // SAFETY: both are cells of the array, of `size` bytes, and they are apart.
                unsafe { ptr::swap_nonoverlapping(a, b, size) };
            }
        });
    }
}
