//! The types of numbers in memory.

use std::ops::RangeInclusive;

/// A type of an array's elements, in the machine's byte order.
#[derive(Clone, Copy, PartialEq)]
pub enum Element {
    Bool,
    I8,
    I16,
    I32,
    I64,
    U8,
    U16,
    U32,
    U64,
    F32,
    F64,
    /// Holds Python's integers, where no type of NumPy's would.
    I128,
}

/// Evaluates `$body` with `$type` as the Rust type of an element.
macro_rules! with_type {
    ($element:expr, $type:ident => $body:expr) => {
        with_type!($element, $type => $body, Bool u8, I8 i8, I16 i16, I32 i32, I64 i64, U8 u8,
            U16 u16, U32 u32, U64 u64, F32 f32, F64 f64, I128 i128)
    };
    ($element:expr, $type:ident => $body:expr, $($variant:ident $rust:ty),*) => {
        match $element {
            $(Element::$variant => {
                type $type = $rust;
                $body
            })*
        }
    };
}
pub(crate) use with_type;

impl Element {
    /// From NumPy's letter for a kind, and a size in bytes.
    pub fn of(kind: u8, size: usize) -> Option<Self> {
        Some(match (kind, size) {
            (b'b', 1) => Self::Bool,
            (b'i', 1) => Self::I8,
            (b'i', 2) => Self::I16,
            (b'i', 4) => Self::I32,
            (b'i', 8) => Self::I64,
            (b'u', 1) => Self::U8,
            (b'u', 2) => Self::U16,
            (b'u', 4) => Self::U32,
            (b'u', 8) => Self::U64,
            (b'f', 4) => Self::F32,
            (b'f', 8) => Self::F64,
            _ => return None,
        })
    }

    #[inline]
    pub fn size(self) -> usize {
        with_type!(self, T => size_of::<T>())
    }

    #[inline]
    pub fn is_float(self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }

    /// The whole numbers that it holds.
    #[inline]
    pub fn range(self) -> RangeInclusive<i128> {
        match self {
            Self::Bool => 0..=1,
            _ => with_type!(self, T => T::MIN as _..=T::MAX as _),
        }
    }
}
