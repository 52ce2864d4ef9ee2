//! Random bits, and the unit floats that they make.

use core::ops::BitOr;

mod sealed {
    pub trait Sealed {}
}

/// As much of a word as a value needs: `u64` is all of it, and `u32` is its high half.
pub trait Bits: sealed::Sealed + 'static + Copy + Default + BitOr<Output = Self> {
    /// Each bit of a word's high half, from the lowest.
    const SINGLE_BITS: &[Self; 32];

    /// This much of a word.
    fn of(word: u64) -> Self;
    /// A word that has these bits.
    fn word(self) -> u64;
    /// The difference, which wraps.
    fn minus(self, other: Self) -> Self;
}

macro_rules! bits {
    ($($type:ty),*) => {$(
        impl sealed::Sealed for $type {}

        impl Bits for $type {
            const SINGLE_BITS: &[Self; 32] = &{
                let (mut bits, mut index) = ([0; 32], 0);
                while index < 32 {
                    bits[index] = 1 << (Self::BITS - 32) << index;
                    index += 1;
                }
                bits
            };

            #[inline(always)]
            fn of(word: u64) -> Self {
                (word >> (64 - Self::BITS)) as Self
            }

            #[inline(always)]
            fn word(self) -> u64 {
                u64::from(self) << (64 - Self::BITS)
            }

            #[inline(always)]
            fn minus(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }
        }
    )*};
}

bits!(u32, u64);

/// The top 24 bits, times 2⁻²⁴.
#[inline(always)]
pub(crate) fn unit_f32(bits: u32) -> f32 {
    (bits >> 8) as f32 * (1.0 / (1u32 << 24) as f32)
}

/// The top 53 bits, times 2⁻⁵³.
#[inline(always)]
pub(crate) fn unit_f64(bits: u64) -> f64 {
    (bits >> 11) as f64 * (1.0 / (1u64 << 53) as f64)
}

/// [`unit_f64`] without its conversion, which some instruction sets lack in vectors.
#[inline(always)]
pub(crate) fn unit_f64_by_bits(bits: u64) -> f64 {
    let upper_half = f64::from_bits(0.5f64.to_bits() | bits << 1 >> 12);
    upper_half - if bits >> 63 == 0 { 0.5 } else { 0.0 }
}

/// The middle of the cell, of 2²³ in (0, 1), that the top bits pick.
#[inline(always)]
pub(crate) fn open_unit_f32(bits: u32) -> f32 {
    f32::from_bits(1f32.to_bits() | bits >> 9) - 1f32.next_down()
}

/// The middle of the cell, of 2⁵² in (0, 1), that the top bits pick.
#[inline(always)]
pub(crate) fn open_unit_f64(bits: u64) -> f64 {
    f64::from_bits(1f64.to_bits() | bits >> 12) - 1f64.next_down()
}

/// The same about zero, in (−½, ½).
#[inline(always)]
pub(crate) fn centred_unit(bits: u64) -> f64 {
    open_unit_f64(bits) - 0.5
}
