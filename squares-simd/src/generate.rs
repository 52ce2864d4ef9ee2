//! Fills of new buffers.

use alloc::vec::Vec;
use core::mem::MaybeUninit;

use crate::backend::Backend;
use crate::generator::SimdSquares;
use crate::{Distribution, Key};

impl Backend {
    /// A new `Vec` of the distribution's values at `counter` to `counter + len - 1`.
    ///
    /// For a large array this is much faster than `vec!` and a fill. Nothing is zeroed first, and on
    /// Linux the memory is asked for in huge pages, which spares most of the page faults.
    ///
    /// ```
    /// use squares_simd::{Backend, Distribution, Key, Normal};
    ///
    /// let (normal, key) = (Normal::new(0.0, 1.0)?, Key::from_seed(42));
    /// let values = Backend::detect().generate(&normal, key, 0, 1000);
    /// assert_eq!(values[999], normal.at(key, 999));
    /// # Ok::<(), squares_simd::ParameterError>(())
    /// ```
    ///
    /// # Panics
    ///
    /// As [`Vec::with_capacity`] does, which also aborts if the allocator fails.
    #[must_use]
    pub fn generate<T>(
        self,
        distribution: &(impl Distribution<T> + ?Sized),
        key: Key,
        counter: u64,
        len: usize,
    ) -> Vec<T> {
        // SAFETY: `fill_uninit` writes every slot.
        unsafe { new_values(len, |slots| _ = self.fill_uninit(distribution, key, counter, slots)) }
    }
}

impl SimdSquares {
    /// The next `len` values of a distribution, by [`Backend::generate`].
    ///
    /// # Panics
    ///
    /// As [`Vec::with_capacity`] does. The counter has not moved then.
    #[must_use]
    pub fn generate<T>(
        &mut self,
        distribution: &(impl Distribution<T> + ?Sized),
        len: usize,
    ) -> Vec<T> {
        let values = self.backend().generate(distribution, self.key(), self.counter(), len);
        self.advance(len as u64);
        values
    }
}

/// # Safety
///
/// `fill` must write every slot, unless it panics.
#[inline]
pub(crate) unsafe fn new_values<T>(len: usize, fill: impl FnOnce(&mut [MaybeUninit<T>])) -> Vec<T> {
    let mut values = Vec::with_capacity(len);
    let slots = &mut values.spare_capacity_mut()[..len];
    #[cfg(all(target_os = "linux", feature = "std", not(miri)))]
    ask_for_huge_pages(slots);
    fill(slots);
    // SAFETY: the caller vouches for `fill`.
    unsafe { values.set_len(len) };
    values
}

/// Advises the whole huge pages that lie inside the slots. A refusal costs only speed.
#[cfg(all(target_os = "linux", feature = "std", not(miri)))]
#[inline]
fn ask_for_huge_pages<T>(slots: &mut [MaybeUninit<T>]) {
    /// A multiple of every base page size, too.
    const HUGE_PAGE: usize = 2 << 20;

    let bytes = size_of_val(slots);
    if bytes >= 2 * HUGE_PAGE {
        let start: *mut u8 = slots.as_mut_ptr().cast();
        let gap = start.addr().wrapping_neg() % HUGE_PAGE;
        let len = (bytes - gap) / HUGE_PAGE * HUGE_PAGE;
        // SAFETY: the range is within the slots, and this advice changes no contents.
        unsafe { libc::madvise(start.add(gap).cast(), len, libc::MADV_HUGEPAGE) };
    }
}
