//! Quick tests that whole slices of parameters are ordinary.
//!
//! `each` runs before a backend is chosen, so it has only the target's default instructions. A test
//! here takes three or four of those for a vector: the bits of positive floats are ordered as the
//! floats are, so a subtraction sets the sign bit of a number that is outside, and those are ored.

use super::bits::Bits;
use super::float::Float;
use super::parameter::Parameter;

/// A scale up to this, or down to its inverse, is far from overflow even in `f32`.
pub(crate) const LARGE: f64 = 1e30;

impl<F: Float> Parameter<'_, F> {
    /// Whether each is from `low`, which is not negative, to `high`. −0 is not.
    #[inline(always)]
    pub(crate) fn is_within(&self, low: f64, high: f64) -> bool {
        let [low, high] = [low, high].map(|end| F::__from_f64(end).__to_bits());
        self.never_signed(|bits| bits.minus(low) | high.minus(bits))
    }

    /// Whether each is positive, and far from overflow and underflow.
    #[inline(always)]
    pub(crate) fn is_moderate(&self) -> bool {
        self.is_within(1.0 / LARGE, LARGE)
    }

    /// Whether each is at most `high` from zero.
    #[inline(always)]
    pub(crate) fn is_within_magnitude(&self, high: f64) -> bool {
        let high = F::__from_f64(high).__to_bits();
        self.never_signed(|bits| high.minus(F::__from_bits(bits).__abs().__to_bits()))
    }

    #[inline(always)]
    fn never_signed(&self, margin: impl Fn(F::__Bits) -> F::__Bits) -> bool {
        never_signed(self.numbers(), |number| margin(number.__to_bits()))
    }
}

/// Whether no number's margin has its top bit set.
#[inline(always)]
pub(crate) fn never_signed<T: Copy, B: Bits>(numbers: &[T], margin: impl Fn(T) -> B) -> bool {
    let (groups, rest) = numbers.as_chunks::<16>();
    let mut all = rest.iter().fold(B::default(), |all, &number| all | margin(number));
    if !groups.is_empty() {
        // Several registers, so that the loop's own instructions do not show.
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
