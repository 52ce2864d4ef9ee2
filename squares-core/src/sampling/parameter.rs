//! One parameter of a whole fill.

use core::fmt::Debug;
use core::ops::Range;

use super::block::BLOCK;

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

impl<'a, T: Copy + Default> Parameter<'a, T> {
    #[inline]
    pub(crate) fn len(&self) -> Option<usize> {
        match self.0 {
            Column::Shared(_) => None,
            Column::Listed(values) => Some(values.len()),
        }
    }

    /// The slice, or the one number.
    #[inline]
    pub(crate) fn numbers(&self) -> &[T] {
        match &self.0 {
            Column::Shared(value) => core::slice::from_ref(value),
            Column::Listed(values) => values,
        }
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> T {
        match self.0 {
            Column::Shared(value) => value,
            Column::Listed(values) => values[index],
        }
    }

    #[inline]
    pub(crate) fn slice(&self, range: Range<usize>) -> Self {
        match self.0 {
            Column::Shared(_) => *self,
            Column::Listed(values) => Self(Column::Listed(&values[range])),
        }
    }

    #[inline(always)]
    pub(crate) fn whole_blocks(&self) -> &'a [[T; BLOCK]] {
        match self.0 {
            Column::Shared(_) => &[],
            Column::Listed(values) => values.as_chunks().0,
        }
    }

    /// What follows the slice's whole blocks, padded with its own first number.
    #[inline]
    pub(crate) fn remainder(&self) -> [T; BLOCK] {
        let rest = self.numbers().as_chunks::<BLOCK>().1;
        let mut block = [rest.first().copied().unwrap_or_default(); BLOCK];
        if rest.len() > 1 {
            block[..rest.len()].copy_from_slice(rest);
        }
        block
    }

    /// It leaves the block of a shared number as it is.
    #[inline(always)]
    pub(crate) fn gather(&self, indexes: &[u16; BLOCK], to: &mut [T; BLOCK]) {
        if let Column::Listed(values) = self.0 {
            for (slot, &index) in to.iter_mut().zip(indexes) {
                *slot = values[usize::from(index)];
            }
        }
    }
}
