//! Fills with parameters for each value.

use crate::backend::Backend;
use crate::counters::Counters;
use crate::fill::require_equal_lengths;
use crate::generator::SimdSquares;
use crate::slots::overwritten;
use crate::vector::passes;
use crate::{Each, Key, Parametric, tally};

impl Backend {
    /// Sets `out[i]` to the value of [`each.get(i)`](Each::get) at `counter + i`.
    ///
    /// ```
    /// use squares_simd::{Backend, Distribution, Key, Normal};
    ///
    /// let (key, spreads, mut out) = (Key::from_seed(1), [0.5, 1.0, 4.0], [0.0; 3]);
    /// Backend::detect().fill_each(&Normal::each(0.0, &spreads)?, key, 100, &mut out);
    /// assert_eq!(out[2], Normal::new(0.0, 4.0)?.at(key, 102));
    /// # Ok::<(), squares_simd::ParameterError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the parameters' slices are not as long as `out`. Nothing is written then.
    #[track_caller]
    pub fn fill_each<T>(
        self,
        each: &Each<'_, impl Parametric<T>>,
        key: Key,
        counter: u64,
        out: &mut [T],
    ) {
        self.fill_by_parameters(each, Counters::starting_at(key, counter), out);
    }

    /// Sets `out[i]` to the value of [`each.get(i)`](Each::get) at `counters[i]`.
    ///
    /// # Panics
    ///
    /// If the slices differ in length. Nothing is written then.
    #[track_caller]
    pub fn fill_each_at<T>(
        self,
        each: &Each<'_, impl Parametric<T>>,
        key: Key,
        counters: &[u64],
        out: &mut [T],
    ) {
        require_equal_lengths("counters", counters.len(), out.len());
        self.fill_by_parameters(each, Counters::List { key, counters }, out);
    }

    #[track_caller]
    fn fill_by_parameters<T>(
        self,
        each: &Each<'_, impl Parametric<T>>,
        counters: Counters<'_>,
        out: &mut [T],
    ) {
        require_one_row_each(each, out.len());
        match self.vector {
            Some(isa) if const { !cfg!(unoptimised) } && self.is_worth_setting_up(out.len()) => {
                // SAFETY: the passes write only valid values.
                passes::each::fill(isa, each, counters, unsafe { overwritten(out) });
            }
            _ => {
                tally::scalar_values(out.len());
                for (index, value) in out.iter_mut().enumerate() {
                    let (key, counter) = counters.get(index);
                    *value = each.get(index).at(key, counter);
                }
            }
        }
    }
}

impl SimdSquares {
    /// Fills `out` with the next values, by [`Backend::fill_each`].
    ///
    /// # Panics
    ///
    /// As that does. The counter has not moved then.
    #[track_caller]
    pub fn fill_each<T>(&mut self, each: &Each<'_, impl Parametric<T>>, out: &mut [T]) {
        self.backend().fill_each(each, self.key(), self.counter(), out);
        self.advance(out.len() as u64);
    }
}

#[track_caller]
pub(crate) fn require_one_row_each<T>(each: &Each<'_, impl Parametric<T>>, len: usize) {
    require_equal_lengths("each", each.count().unwrap_or(len), len);
}
