//! What the float distributions need of `f32` and `f64`.

use core::fmt::Debug;
use core::ops::{Add, Div, Mul, Sub};

use super::Job;
use super::standard::{high_half, unit_f32, unit_f64};
use super::uniform::FloatRange;
use super::ziggurat::{Edges, LAYER_BITS, Table};

/// `f32` or `f64`: the types of [`Normal`](super::Normal) and [`Exponential`](super::Exponential).
pub trait Float: FloatOps {}

impl Float for f32 {}
impl Float for f64 {}

/// Not exported, which seals [`Float`]. The underscores keep these names clear of those that
/// generic callers get from other numeric traits.
#[doc(hidden)]
pub trait FloatOps:
    'static
    + Copy
    + Debug
    + PartialOrd
    + Send
    + Sync
    + Into<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    fn __round(x: f64) -> Self;
    fn __abs(self) -> Self;

    /// [`Standard`](super::Standard)'s value for a word.
    fn __unit(word: u64) -> Self;
    /// A place across a ziggurat layer in (0, 1), from bits below those that pick the layer.
    fn __one_sided(word: u64) -> Self;
    /// The same in [-1, 1).
    fn __two_sided(word: u64) -> Self;
    fn __edges(table: &Table) -> &Edges<Self>;

    fn __uniform_job(range: FloatRange<Self>, out: &mut [Self]) -> Job<'_>;
    fn __normal_job<'a>(
        edges: &'static Edges<Self>,
        mean: Self,
        std_dev: Self,
        out: &'a mut [Self],
    ) -> Job<'a>;
    fn __exponential_job<'a>(
        edges: &'static Edges<Self>,
        mean: Self,
        out: &'a mut [Self],
    ) -> Job<'a>;
}

#[inline]
pub(super) fn is_finite<F: Float>(x: F) -> bool {
    f64::is_finite(x.into())
}

macro_rules! same_at_both_widths {
    ($uniform:ident, $normal:ident, $exponential:ident) => {
        #[inline]
        fn __round(x: f64) -> Self {
            x as Self
        }

        #[inline]
        fn __abs(self) -> Self {
            self.abs()
        }

        #[inline]
        fn __uniform_job(range: FloatRange<Self>, out: &mut [Self]) -> Job<'_> {
            Job::$uniform(range, out)
        }

        #[inline]
        fn __normal_job<'a>(
            edges: &'static Edges<Self>,
            mean: Self,
            std_dev: Self,
            out: &'a mut [Self],
        ) -> Job<'a> {
            Job::$normal { edges, mean, std_dev, out }
        }

        #[inline]
        fn __exponential_job<'a>(
            edges: &'static Edges<Self>,
            mean: Self,
            out: &'a mut [Self],
        ) -> Job<'a> {
            Job::$exponential { edges, mean, out }
        }
    };
}

/// The 22 bits of squares32 below the layer, then a one: the midpoint of a cell of width 2⁻²².
#[inline]
fn fraction_f32(word: u64) -> u32 {
    (high_half(word) & (u32::MAX >> LAYER_BITS)) << 1 | 1
}

impl FloatOps for f32 {
    same_at_both_widths!(UniformF32, NormalF32, ExponentialF32);

    #[inline]
    fn __unit(word: u64) -> Self {
        unit_f32(high_half(word))
    }

    #[inline]
    fn __one_sided(word: u64) -> Self {
        Self::from_bits(1f32.to_bits() | fraction_f32(word)) - 1.0
    }

    #[inline]
    fn __two_sided(word: u64) -> Self {
        Self::from_bits(2f32.to_bits() | fraction_f32(word)) - 3.0
    }

    #[inline]
    fn __edges(table: &Table) -> &Edges<Self> {
        &table.edges_f32
    }
}

/// The low 52 bits of the word.
#[inline]
fn fraction_f64(word: u64) -> u64 {
    word & ((1 << 52) - 1)
}

impl FloatOps for f64 {
    same_at_both_widths!(UniformF64, NormalF64, ExponentialF64);

    #[inline]
    fn __unit(word: u64) -> Self {
        unit_f64(word)
    }

    #[inline]
    fn __one_sided(word: u64) -> Self {
        Self::from_bits(1f64.to_bits() | fraction_f64(word)) - 1f64.next_down()
    }

    #[inline]
    fn __two_sided(word: u64) -> Self {
        Self::from_bits(2f64.to_bits() | fraction_f64(word)) - 3.0
    }

    #[inline]
    fn __edges(table: &Table) -> &Edges<Self> {
        &table.edges
    }
}
