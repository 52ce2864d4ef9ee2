//! The parameters of one value, of a block of values, and of a whole fill.

use core::fmt::Debug;
use core::ops::Range;

/// Values in a block.
pub const BLOCK: usize = 32;

/// One parameter of an [`Each`](crate::Each): a number for all values, or a slice with one for
/// each. Both convert to this by themselves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameter<'a, T>(Column<'a, T>);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Column<'a, T> {
    Shared(T),
    Listed(&'a [T]),
}

/// What a parameter can be. Without this bound, the compiler could take a slice for a single one.
pub trait Number: 'static + Copy + Default + Send + Sync + Debug {}

macro_rules! numbers {
    ($($type:ty),*) => {$(impl Number for $type {})*};
}
numbers!(bool, u8, u16, u32, u64, usize, i8, i16, i32, i64, f32, f64);

impl<T: Number> From<T> for Parameter<'_, T> {
    #[inline]
    fn from(value: T) -> Self {
        Self(Column::Shared(value))
    }
}

macro_rules! from_slices {
    ($($(#[$attribute:meta])* [$($generics:tt)*] $slice:ty;)*) => {$(
        $(#[$attribute])*
        impl<'a, T, $($generics)*> From<&'a $slice> for Parameter<'a, T> {
            #[inline]
            fn from(values: &'a $slice) -> Self {
                Self(Column::Listed(values))
            }
        }
    )*};
}

from_slices! {
    [] [T];
    [const N: usize] [T; N];
    #[cfg(feature = "alloc")] [] alloc::vec::Vec<T>;
}

impl<T: Copy> Parameter<'_, T> {
    #[inline]
    fn len(&self) -> Option<usize> {
        match self.0 {
            Column::Shared(_) => None,
            Column::Listed(values) => Some(values.len()),
        }
    }

    #[inline]
    fn get(&self, index: usize) -> T {
        match self.0 {
            Column::Shared(value) => value,
            Column::Listed(values) => values[index],
        }
    }

    #[inline]
    fn slice(&self, range: Range<usize>) -> Self {
        match self.0 {
            Column::Shared(_) => *self,
            Column::Listed(values) => Self(Column::Listed(&values[range])),
        }
    }

    #[inline(always)]
    fn load(&self, start: usize, block: &mut [T; BLOCK]) {
        match self.0 {
            Column::Shared(value) => block.fill(value),
            Column::Listed(values) => match values[start..].first_chunk() {
                Some(whole) => *block = *whole,
                None => pad(&values[start..], block),
            },
        }
    }
}

#[inline(never)]
fn pad<T: Copy>(values: &[T], block: &mut [T; BLOCK]) {
    block.fill(values[0]);
    block[..values.len()].copy_from_slice(values);
}

/// A tuple of parameters.
pub trait Row: 'static + Copy + Default + Sync {
    /// An array for each parameter.
    type Block: Copy;
    /// A [`Parameter`] for each.
    type Columns<'a>: Copy + Send + Sync + Debug;

    /// A block of copies.
    fn splat(self) -> Self::Block;
    /// One row of a block.
    fn get(block: &Self::Block, lane: usize) -> Self;
    /// Replaces one row of a block.
    fn set(self, block: &mut Self::Block, lane: usize);

    /// The length of each parameter that is a slice.
    fn lengths(columns: &Self::Columns<'_>) -> impl Iterator<Item = Option<usize>>;
    /// One row.
    fn at(columns: &Self::Columns<'_>, index: usize) -> Self;
    /// Copies the rows from `start` on. Past the end, row `start` is repeated.
    fn load(columns: &Self::Columns<'_>, start: usize, block: &mut Self::Block);
    /// Some of the rows.
    fn slice<'a>(columns: &Self::Columns<'a>, range: Range<usize>) -> Self::Columns<'a>;
}

macro_rules! rows {
    ($(($($type:ident $field:tt),*);)*) => {$(
        #[allow(unused_variables, clippy::unused_unit, reason = "the empty row has no fields")]
        impl<$($type: Number),*> Row for ($($type,)*) {
            type Block = ($([$type; BLOCK],)*);
            type Columns<'a> = ($(Parameter<'a, $type>,)*);

            #[inline(always)]
            fn splat(self) -> Self::Block {
                ($([self.$field; BLOCK],)*)
            }

            #[inline(always)]
            fn get(block: &Self::Block, lane: usize) -> Self {
                ($(block.$field[lane],)*)
            }

            #[inline(always)]
            fn set(self, block: &mut Self::Block, lane: usize) {
                $(block.$field[lane] = self.$field;)*
            }

            #[inline]
            fn lengths(columns: &Self::Columns<'_>) -> impl Iterator<Item = Option<usize>> {
                [$(columns.$field.len()),*].into_iter()
            }

            #[inline]
            fn at(columns: &Self::Columns<'_>, index: usize) -> Self {
                ($(columns.$field.get(index),)*)
            }

            #[inline(always)]
            fn load(columns: &Self::Columns<'_>, start: usize, block: &mut Self::Block) {
                $(columns.$field.load(start, &mut block.$field);)*
            }

            #[inline]
            fn slice<'a>(columns: &Self::Columns<'a>, range: Range<usize>) -> Self::Columns<'a> {
                ($(columns.$field.slice(range.clone()),)*)
            }
        }
    )*};
}

rows! {
    ();
    (A 0);
    (A 0, B 1);
    (A 0, B 1, C 2);
    (A 0, B 1, C 2, D 3);
}
