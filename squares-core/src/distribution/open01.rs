//! Unit floats without either end.

use core::marker::PhantomData;

use crate::sampling::float::Float;
use crate::sampling::interface::distribution;
use crate::sampling::method::{Draws, Method, SlowPath};
use crate::sampling::variate::NoVariate;

/// Uniform `f32` and `f64` in (0, 1), so that `u.ln()` and `(1.0 - u).ln()` are always finite.
///
/// A value is [`Standard`](crate::Standard)'s at the same counter with its last bit set: an odd
/// multiple of 2⁻²⁴ or 2⁻⁵³.
///
/// ```
#[doc = import!("{Distribution, Key, Open01}")]
///
/// let u: f32 = Open01.at(Key::from_seed(1), 0);
/// assert!(u.ln().is_finite() && (1.0 - u).ln().is_finite());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Open01;

distribution!([F: Float] Open01 => F, by |self| Midpoints::<F>(PhantomData));

#[derive(Clone, Copy)]
pub struct Midpoints<F>(PhantomData<F>);

impl<F: Float> Method for Midpoints<F> {
    type Variate = NoVariate<F::__Bits>;
    type Value = F;
    const VARIATES: usize = 0;
    const SLOW_PATH: SlowPath = SlowPath::None;

    #[inline(always)]
    fn common(&self, [draw, _]: Draws<Self>) -> (F, bool) {
        (F::__open_unit(draw.word), true)
    }
}

#[cfg(test)]
mod tests {
    use crate::{Distribution, Key, Open01, Standard};

    #[test]
    fn the_extreme_words_stay_inside_by_the_same_margin() {
        let ends = [0, u64::MAX].map(Key::from_raw);
        let narrow: [f32; 2] = ends.map(|key| Open01.at(key, 0));
        let wide: [f64; 2] = ends.map(|key| Open01.at(key, 0));
        assert_eq!(narrow, [0.5f32.powi(24), 1f32.next_down()]);
        assert_eq!(wide, [0.5f64.powi(53), 1f64.next_down()]);
    }

    #[test]
    fn a_value_is_standards_with_the_last_bit_set() {
        let (key, scale) = (Key::from_seed(1), 2f64.powi(53));
        for counter in 0..1000 {
            let [open, standard]: [f64; 2] = [Open01.at(key, counter), Standard.at(key, counter)];
            assert_eq!((open * scale) as u64, (standard * scale) as u64 | 1);
        }
    }
}
