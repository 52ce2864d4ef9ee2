//! Quick tests that whole slices of parameters are ordinary.
//!
//! `each` runs before a backend is chosen, so it has only the target's default instructions. A test
//! here takes a few of those for a vector: the bits of positive floats are ordered as the floats are, so
//! a subtraction sets the sign bit of a number that is outside, and those are ored. It reads only each
//! number's top 32 bits, which makes twice the lanes.

use super::bits::Bits;
use super::float::Float;
use super::parameter::Parameter;

/// A scale up to this, or down to its inverse, is far from overflow even in `f32`.
pub(crate) const LARGE: f64 = 1e30;

impl<F: Float> Parameter<'_, F> {
    /// Whether each is from `low`, which is not negative, to `high`. −0 is not.
    #[inline(always)]
    pub(crate) fn is_within(&self, low: f64, high: f64) -> bool {
        never_signed(self.numbers(), margin_within(low, high)) || {
            // The top bits cannot tell for a number at an end, such as a probability of 1.
            let [low, high] = [low, high].map(|end| F::__from_f64(end).__to_bits());
            size_of::<F>() > 4
                && never_signed(self.numbers(), |x| {
                    x.__to_bits().minus(low) | high.minus(x.__to_bits())
                })
        }
    }

    /// Whether each is positive, and far from overflow and underflow.
    #[inline(always)]
    pub(crate) fn is_moderate(&self) -> bool {
        never_signed(self.numbers(), margin_within(1.0 / LARGE, LARGE))
    }

    /// Whether each is surely at most `high` from zero.
    #[inline(always)]
    pub(crate) fn is_within_magnitude(&self, high: f64) -> bool {
        let high = top(F::__from_f64(high)) - 1;
        never_signed(self.numbers(), |x| high.wrapping_sub(top(x) & u32::MAX >> 1))
    }

    /// Whether each is surely below its partner, by a gap from `least` to [`LARGE`].
    #[inline(always)]
    pub(crate) fn is_below(&self, other: &Self, least: f64) -> bool {
        let margin = margin_within::<F>(least, LARGE);
        pairs_never_signed(self, other, |low, high| margin(high - low))
    }
}

#[inline(always)]
fn top<F: Float>(x: F) -> u32 {
    u32::of(x.__to_bits().word())
}

/// A margin whose top bit is clear only for numbers that are surely from `low` to `high`.
#[inline(always)]
fn margin_within<F: Float>(low: f64, high: f64) -> impl Fn(F) -> u32 {
    let is_cut = u32::from(size_of::<F>() > 4);
    let low = if low > 0.0 { top(F::__from_f64(low)) + is_cut } else { 0 };
    let high = top(F::__from_f64(high)) - is_cut;
    move |x| top(x).wrapping_sub(low) | high.wrapping_sub(top(x))
}

/// Whether no number's margin has its top bit set.
#[inline(always)]
pub(crate) fn never_signed<T: Copy, B: Bits>(numbers: &[T], margin: impl Fn(T) -> B) -> bool {
    let narrows = size_of::<T>() > size_of::<B>();
    let (groups, rest) = if narrows { numbers.as_chunks::<16>() } else { (&[][..], numbers) };
    let mut all = rest.iter().fold(B::default(), |all, &number| all | margin(number));
    if !groups.is_empty() {
        // Left to itself, LLVM would use only half of each register for these.
        let mut lanes = [B::default(); 16];
        for group in groups {
            for (lane, &number) in lanes.iter_mut().zip(group) {
                *lane = *lane | margin(number);
            }
        }
        all = lanes.into_iter().fold(all, |all, lane| all | lane);
    }
    all.word() >> 63 == 0
}

/// [`never_signed`] for a margin of two parameters, whose slices are of one length.
#[inline(always)]
pub(crate) fn pairs_never_signed<T: Copy + Default, B: Bits>(
    first: &Parameter<'_, T>,
    second: &Parameter<'_, T>,
    margin: impl Fn(T, T) -> B,
) -> bool {
    match (first.numbers(), second.numbers()) {
        (&[first], seconds) => never_signed(seconds, |second| margin(first, second)),
        (firsts, &[second]) => never_signed(firsts, |first| margin(first, second)),
        (firsts, seconds) => {
            let margins = firsts.iter().zip(seconds).map(|(&first, &second)| margin(first, second));
            margins.fold(B::default(), |all, margin| all | margin).word() >> 63 == 0
        }
    }
}
