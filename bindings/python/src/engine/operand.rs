//! A parameter as the engine reads it: one number, or an array of any type and strides.

use std::ops::Range;

use pyo3::prelude::*;
use smallvec::SmallVec;

use super::element::{Element, with_type};
use super::walk::{Layout, Walk};

pub type Shape = SmallVec<[usize; 4]>;

pub enum Operand {
    Real(f64),
    Whole(i128),
    Array(Box<Array>),
}

pub enum Memory {
    Python { _array: Py<PyAny> },
    Rust { _numbers: Vec<i128> },
}

pub struct Array {
    data: *const u8,
    element: Element,
    shape: Shape,
    strides: SmallVec<[isize; 4]>,
    /// Gives offsets in bytes, for `len` elements.
    walk: Walk,
    len: usize,
    _memory: Memory,
}

// SAFETY: the memory is kept alive, and only read.
unsafe impl Send for Array {}
// SAFETY: as above.
unsafe impl Sync for Array {}

/// What parameters are converted through: `f64` and `i128`.
pub trait Wide: bytemuck::Pod {
    fn from_real(number: f64) -> Self;
    fn from_whole(number: i128) -> Self;
}

impl Wide for f64 {
    #[inline(always)]
    fn from_real(number: f64) -> Self {
        number
    }

    #[inline(always)]
    fn from_whole(number: i128) -> Self {
        // The same number, without a call to a library for the commonest.
        i64::try_from(number).map_or_else(|_| number as f64, |number| number as f64)
    }
}

impl Wide for i128 {
    /// NaN becomes a number that is in no range.
    #[inline(always)]
    fn from_real(number: f64) -> Self {
        match number.abs() {
            ..9e18 => (number as i64).into(),
            9e18.. => number as i128,
            _ => i128::MIN,
        }
    }

    #[inline(always)]
    fn from_whole(number: i128) -> Self {
        number
    }
}

impl Operand {
    pub fn array(&self) -> Option<&Array> {
        if let Self::Array(array) = self { Some(array) } else { None }
    }

    /// The number for the result's first element.
    #[inline(always)]
    pub fn first<W: Wide>(&self) -> W {
        match self {
            Self::Real(number) => W::from_real(*number),
            Self::Whole(number) => W::from_whole(*number),
            Self::Array(array) => array.first(),
        }
    }

    /// Converts the numbers for the result's elements from `start` on.
    #[inline]
    pub fn load<W: Wide>(&self, start: usize, out: &mut [W]) {
        match self {
            Self::Array(array) => array.load(start, out),
            _ => out.fill(self.first()),
        }
    }

    /// Broadcasts an array to a result. One of a single element becomes a number.
    pub fn follow(&mut self, layout: Layout<'_>) {
        let Self::Array(array) = self else { return };
        if array.shape.iter().any(|&len| len != 1) {
            return array.follow(layout);
        }
        *self = if array.element.is_float() {
            Self::Real(array.first())
        } else {
            Self::Whole(array.first())
        };
    }
}

impl Array {
    /// # Safety
    ///
    /// `data`, `shape` and `strides` must describe elements that `memory` keeps alive.
    pub unsafe fn new(
        data: *const u8,
        element: Element,
        shape: &[usize],
        strides: &[isize],
        memory: Memory,
    ) -> Self {
        let len = usize::from(!shape.contains(&0));
        let (shape, strides) = (Shape::from_slice(shape), SmallVec::from_slice(strides));
        Self { data, element, shape, strides, walk: Walk::flat(0), len, _memory: memory }
    }

    /// From numbers in C's order.
    pub fn of_wholes(numbers: Vec<i128>, shape: &[usize]) -> Self {
        assert_eq!(numbers.len(), shape.iter().product::<usize>());
        let layout = Layout { shape, is_fortran: false };
        let stride = |axis| (layout.elements_after(axis) as isize).wrapping_mul(16);
        let strides: Vec<isize> = (0..shape.len()).map(stride).collect();
        let (data, memory) = (numbers.as_ptr().cast(), Memory::Rust { _numbers: numbers });
        // SAFETY: the strides are those of the vector, whose elements do not move with it.
        unsafe { Self::new(data, Element::I128, shape, &strides, memory) }
    }

    pub fn shape(&self) -> &[usize] {
        &self.shape
    }

    pub fn element(&self) -> Element {
        self.element
    }

    /// # Panics
    ///
    /// If it does not broadcast to the result.
    pub fn follow(&mut self, layout: Layout<'_>) {
        let missing = layout.shape.len() - self.shape.len();
        self.walk = layout.walk(|axis| match axis.checked_sub(missing) {
            Some(own) if self.shape[own] != 1 => {
                assert_eq!(self.shape[own], layout.shape[axis]);
                self.strides[own] as u64
            }
            _ => 0,
        });
        self.len = layout.shape.iter().fold(1, |count, &len| count.saturating_mul(len));
    }

    /// The addresses from its first byte to its last.
    pub fn extent(&self) -> Range<usize> {
        let mut extent = self.data.addr()..self.data.addr() + self.element.size();
        for (&len, &stride) in self.shape.iter().zip(&self.strides) {
            let end = if stride < 0 { &mut extent.start } else { &mut extent.end };
            *end = end.wrapping_add_signed(stride.wrapping_mul(len.saturating_sub(1) as isize));
        }
        extent
    }

    /// The memory for the result's elements from `start` on, if that is a slice already.
    pub fn slice(&self, start: usize, len: usize) -> Option<&[u8]> {
        assert!(start + len <= self.len);
        let (size, walk) = (self.element.size(), &self.walk);
        if (len > 1 && walk.run.stride != size as u64) || walk.run_from(start) < len {
            return None;
        }
        let first = self.data.wrapping_offset(walk.offset(start) as isize);
        // SAFETY: these elements are in one run, and have no gaps.
        (first.addr() & (size - 1) == 0)
            .then(|| unsafe { std::slice::from_raw_parts(first, len * size) })
    }

    fn first<W: Wide>(&self) -> W {
        let mut number = [W::zeroed()];
        self.load(0, &mut number);
        number[0]
    }

    pub fn load<W: Wide>(&self, start: usize, out: &mut [W]) {
        assert!(start + out.len() <= self.len);
        match self.element {
            Element::Bool => self.gather(start, out, |byte: u8| W::from_whole((byte != 0).into())),
            Element::F32 => self.gather(start, out, |number: f32| W::from_real(number.into())),
            Element::F64 => self.gather(start, out, W::from_real),
            whole => {
                with_type!(whole, T => self.gather(start, out, |number: T| W::from_whole(number as _)))
            }
        }
    }

    /// `T` is the type of the elements.
    #[inline]
    fn gather<T: bytemuck::Pod, W>(&self, start: usize, out: &mut [W], convert: impl Fn(T) -> W) {
        let data = self.data;
        self.walk.zip(start, out, |slot, offset| {
            // SAFETY: the walk gives the offsets of this array's elements.
            *slot = convert(unsafe { data.offset(offset as isize).cast::<T>().read_unaligned() });
        });
    }
}
