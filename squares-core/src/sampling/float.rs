//! What the float distributions need of `f32` and `f64`.

use core::ops::{Add, Div, Mul, Sub};

use super::bits::{Bits, open_unit_f32, open_unit_f64, unit_f32, unit_f64, unit_f64_by_bits};
use super::math::{exp, exp_f32};
use super::parameter::Number;

/// The top bits of a word that pick a ziggurat's layer. Ten keep the slow path under 0.7% of values
/// and the edges within 8 KiB.
pub const LAYER_BITS: u32 = 10;

/// `f32` or `f64`: the types of the continuous distributions.
#[diagnostic::on_unimplemented(
    message = "this distribution gives `f32` or `f64`, not `{Self}`",
    note = "write its parameters as floats: `1.0`, not `1`"
)]
pub trait Float: FloatOps {}

impl Float for f32 {}
impl Float for f64 {}

/// Not exported, which seals [`Float`]. The underscores keep these names clear of those that
/// generic callers get from other numeric traits.
#[doc(hidden)]
pub trait FloatOps:
    Number
    + PartialOrd
    + Into<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    /// An integer of the same width.
    type __Bits: Bits;
    const __MAX: Self;
    /// The exponential of this is still finite.
    const __LARGEST_EXPONENT: Self;

    fn __from_f64(x: f64) -> Self;
    fn __abs(self) -> Self;
    fn __is_finite(self) -> bool;
    /// And finite.
    fn __is_positive(self) -> bool;
    fn __exp(self) -> Self;
    fn __from_bits(bits: Self::__Bits) -> Self;
    fn __to_bits(self) -> Self::__Bits;
    /// The one of two tables that holds this type's bits.
    fn __table_of_width<'a, const N: usize>(
        narrow: &'a [u32; N],
        wide: &'a [u64; N],
    ) -> &'a [Self::__Bits; N];

    /// In [0, 1), from the top bits.
    fn __unit(bits: Self::__Bits) -> Self;
    /// The same, in a form for vectors.
    fn __unit_in_lanes(bits: Self::__Bits) -> Self;
    /// In (0, 1), from the top bits.
    fn __open_unit(bits: Self::__Bits) -> Self;
    /// A position across a ziggurat layer in (0, 1), from bits below those that pick the layer.
    fn __one_sided(bits: Self::__Bits) -> Self;
    /// The same in [-1, 1).
    fn __two_sided(bits: Self::__Bits) -> Self;
}

macro_rules! same_at_both_widths {
    ($bits:ty, $unit:ident, $open_unit:ident, $exp:ident, $largest_exponent:literal) => {
        type __Bits = $bits;
        const __MAX: Self = Self::MAX;
        const __LARGEST_EXPONENT: Self = $largest_exponent;

        #[inline(always)]
        fn __from_f64(x: f64) -> Self {
            x as Self
        }

        #[inline(always)]
        fn __abs(self) -> Self {
            self.abs()
        }

        #[inline(always)]
        fn __is_finite(self) -> bool {
            // Not `is_finite`, which LLVM merges with other tests into slow integer arithmetic.
            self.abs() <= Self::MAX
        }

        #[inline(always)]
        fn __is_positive(self) -> bool {
            (self > 0.0) & (self <= Self::MAX)
        }

        #[inline(always)]
        fn __exp(self) -> Self {
            $exp(self)
        }

        #[inline(always)]
        fn __from_bits(bits: $bits) -> Self {
            Self::from_bits(bits)
        }

        #[inline(always)]
        fn __to_bits(self) -> $bits {
            self.to_bits()
        }

        #[inline(always)]
        fn __unit(bits: $bits) -> Self {
            $unit(bits)
        }

        #[inline(always)]
        fn __open_unit(bits: $bits) -> Self {
            $open_unit(bits)
        }
    };
}

/// The 22 bits of squares32 below the layer, then a one: the midpoint of a cell of width 2⁻²².
#[inline(always)]
fn fraction_f32(bits: u32) -> u32 {
    (bits & (u32::MAX >> LAYER_BITS)) << 1 | 1
}

impl FloatOps for f32 {
    same_at_both_widths!(u32, unit_f32, open_unit_f32, exp_f32, 88.72);

    #[inline(always)]
    fn __table_of_width<'a, const N: usize>(narrow: &'a [u32; N], _: &'a [u64; N]) -> &'a [u32; N] {
        narrow
    }

    #[inline(always)]
    fn __unit_in_lanes(bits: u32) -> Self {
        unit_f32(bits)
    }

    #[inline(always)]
    fn __one_sided(bits: u32) -> Self {
        Self::from_bits(1f32.to_bits() | fraction_f32(bits)) - 1.0
    }

    #[inline(always)]
    fn __two_sided(bits: u32) -> Self {
        Self::from_bits(2f32.to_bits() | fraction_f32(bits)) - 3.0
    }
}

/// The low 52 bits of the word.
#[inline(always)]
fn fraction_f64(word: u64) -> u64 {
    word & ((1 << 52) - 1)
}

impl FloatOps for f64 {
    same_at_both_widths!(u64, unit_f64, open_unit_f64, exp, 709.78);

    #[inline(always)]
    fn __table_of_width<'a, const N: usize>(_: &'a [u32; N], wide: &'a [u64; N]) -> &'a [u64; N] {
        wide
    }

    #[inline(always)]
    fn __unit_in_lanes(word: u64) -> Self {
        unit_f64_by_bits(word)
    }

    #[inline(always)]
    fn __one_sided(word: u64) -> Self {
        Self::from_bits(1f64.to_bits() | fraction_f64(word)) - 1f64.next_down()
    }

    #[inline(always)]
    fn __two_sided(word: u64) -> Self {
        Self::from_bits(2f64.to_bits() | fraction_f64(word)) - 3.0
    }
}
