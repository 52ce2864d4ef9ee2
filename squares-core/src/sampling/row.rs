//! The parameters of one value, of a block of values, and of a whole fill.

use core::fmt::Debug;
use core::ops::Range;

use super::block::BLOCK;
use super::parameter::{Number, Parameter};

/// A tuple of parameters.
pub trait Row: 'static + Copy + Default + Sync {
    /// An array for each parameter.
    type Block: Copy;
    /// A reference to an array for each.
    type View<'a>: Copy;
    /// A slice of arrays for each, which is empty by default.
    type Blocks<'a>: Copy + Default;
    /// A [`Parameter`] for each.
    type Columns<'a>: Copy + Send + Sync + Debug;

    /// The length of each parameter that is a slice.
    fn lengths(columns: &Self::Columns<'_>) -> impl Iterator<Item = Option<usize>>;
    /// One row.
    fn at(columns: &Self::Columns<'_>, index: usize) -> Self;
    /// Some of the rows.
    fn slice<'a>(columns: &Self::Columns<'a>, range: Range<usize>) -> Self::Columns<'a>;

    /// Writes the rows at some indexes over a copy of the [`remainder`](Self::remainder).
    fn gather(columns: &Self::Columns<'_>, indexes: &[u16; BLOCK], to: &mut Self::Block);
    /// The rows after the last whole block, padded. Shared parameters are in every lane.
    fn remainder(columns: &Self::Columns<'_>) -> Self::Block;
    /// The slices' whole blocks, from number `first` on.
    fn whole_blocks<'a>(columns: &Self::Columns<'a>, first: usize) -> Self::Blocks<'a>;
    /// One block, in place. What the slices do not hold is taken from `otherwise`.
    fn view<'a, 'b: 'a>(
        blocks: &Self::Blocks<'b>,
        block: usize,
        otherwise: &'a Self::Block,
    ) -> Self::View<'a>;
    /// One row of a block.
    fn get(view: Self::View<'_>, lane: usize) -> Self;
}

macro_rules! rows {
    ($(($($type:ident $field:tt),*);)*) => {$(
        impl<$($type: Number),*> Row for ($($type,)*) {
            type Block = ($([$type; BLOCK],)*);
            type View<'a> = ($(&'a [$type; BLOCK],)*);
            type Blocks<'a> = ($(&'a [[$type; BLOCK]],)*);
            type Columns<'a> = ($(Parameter<'a, $type>,)*);

            #[inline]
            fn lengths(columns: &Self::Columns<'_>) -> impl Iterator<Item = Option<usize>> {
                [$(columns.$field.len()),*].into_iter()
            }

            #[inline]
            fn at(columns: &Self::Columns<'_>, index: usize) -> Self {
                ($(columns.$field.get(index),)*)
            }

            #[inline]
            fn slice<'a>(columns: &Self::Columns<'a>, range: Range<usize>) -> Self::Columns<'a> {
                ($(columns.$field.slice(range.clone()),)*)
            }

            #[inline(always)]
            fn gather(columns: &Self::Columns<'_>, indexes: &[u16; BLOCK], to: &mut Self::Block) {
                $(columns.$field.gather(indexes, &mut to.$field);)*
            }

            #[inline]
            fn remainder(columns: &Self::Columns<'_>) -> Self::Block {
                ($(columns.$field.remainder(),)*)
            }

            #[inline(always)]
            fn whole_blocks<'a>(columns: &Self::Columns<'a>, first: usize) -> Self::Blocks<'a> {
                ($(columns.$field.whole_blocks().get(first..).unwrap_or_default(),)*)
            }

            #[inline(always)]
            fn view<'a, 'b: 'a>(
                blocks: &Self::Blocks<'b>,
                block: usize,
                otherwise: &'a Self::Block,
            ) -> Self::View<'a> {
                ($(blocks.$field.get(block).unwrap_or(&otherwise.$field),)*)
            }

            #[inline(always)]
            fn get(view: Self::View<'_>, lane: usize) -> Self {
                ($(view.$field[lane],)*)
            }
        }
    )*};
}

rows! {
    (A 0);
    (A 0, B 1);
    (A 0, B 1, C 2);
    (A 0, B 1, C 2, D 3);
}
