//! The counter of each element of a result.

use squares_simd::Key;

use super::walk::Walk;

/// Shorter runs are quicker in a list, together with their neighbours.
const LONG_RUN: usize = 256;

/// An element's counter is `first`, plus its offset in `grid`, plus its id times `row_len`.
pub struct Counters<'a> {
    pub key: Key,
    pub first: u64,
    pub grid: Walk,
    pub ids: Option<Ids<'a>>,
}

pub struct Ids<'a> {
    pub list: &'a [u64],
    /// Gives indexes into the list.
    pub walk: Walk,
    pub row_len: u64,
}

/// The counters of consecutive elements.
#[derive(Clone, Copy)]
pub enum Span<'a> {
    Run { first: u64, stride: u64 },
    List(&'a [u64]),
}

impl Span<'_> {
    #[inline(always)]
    pub fn counter(self, index: usize) -> u64 {
        match self {
            Self::Run { first, stride } => first.wrapping_add(stride.wrapping_mul(index as u64)),
            Self::List(list) => list[index],
        }
    }

    pub fn slice(self, range: std::ops::Range<usize>) -> Self {
        match self {
            Self::Run { stride, .. } => Self::Run { first: self.counter(range.start), stride },
            Self::List(list) => Self::List(&list[range]),
        }
    }
}

impl Counters<'_> {
    /// The counters of from 1 to `most` elements from `start` on, and how many they are. A list that
    /// must be made goes in `buffer`, and has at most `most_listed`.
    #[inline(always)]
    pub fn span<'a>(
        &'a self,
        start: usize,
        [most, most_listed]: [usize; 2],
        takes_strides: bool,
        buffer: &'a mut Vec<u64>,
    ) -> (Span<'a>, usize) {
        let stride = self.grid.run.stride;
        if self.ids.is_none() && self.grid.is_one_run() && (stride == 1 || takes_strides) {
            let first = self.first.wrapping_add(self.grid.offset(start));
            return (Span::Run { first, stride }, most);
        }
        self.any_span(start, [most, most_listed], takes_strides, buffer)
    }

    fn any_span<'a>(
        &'a self,
        start: usize,
        [most, most_listed]: [usize; 2],
        takes_strides: bool,
        buffer: &'a mut Vec<u64>,
    ) -> (Span<'a>, usize) {
        let Self { grid, ids, .. } = self;
        let is_long = |walk: &Walk| walk.is_one_run() || walk.run.len >= LONG_RUN;
        let stride = grid.run.stride;
        if is_long(grid) && (stride == 1 || takes_strides) {
            let (first, len) = (self.first.wrapping_add(grid.offset(start)), grid.run_from(start));
            match ids {
                None => return (Span::Run { first, stride }, most.min(len)),
                Some(Ids { list, walk, row_len }) if walk.run.stride == 0 && is_long(walk) => {
                    let row = list[walk.offset(start) as usize].wrapping_mul(*row_len);
                    let len = most.min(len).min(walk.run_from(start));
                    return (Span::Run { first: first.wrapping_add(row), stride }, len);
                }
                Some(_) => {}
            }
        }
        match ids {
            Some(Ids { list, walk, row_len: 1 }) if walk.is_one_run() && self.first == 0 => {
                (Span::List(&list[start..start + most]), most)
            }
            _ => {
                buffer.resize(most.min(most_listed), 0);
                self.list(start, buffer);
                (Span::List(buffer), buffer.len())
            }
        }
    }

    pub fn list(&self, start: usize, out: &mut [u64]) {
        let first = self.first;
        self.grid.zip(start, out, |counter, offset| *counter = first.wrapping_add(offset));
        if let Some(Ids { list, ref walk, row_len }) = self.ids {
            walk.zip(start, out, |counter, index| {
                *counter = counter.wrapping_add(list[index as usize].wrapping_mul(row_len));
            });
        }
    }
}
