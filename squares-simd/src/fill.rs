//! The fills of a backend.

use core::mem::{MaybeUninit, needs_drop};

use crate::backend::Backend;
use crate::counters::{Counters, Run};
use crate::slots::{overwritten, written};
use crate::vector::isa::sets::InstructionSet;
use crate::vector::kernels;
use crate::{Distribution, Key, Standard, scalar, squares64, tally};

macro_rules! standard_fills {
    ($($name:ident $value:ty, $range:literal;)*) => {$(
        #[doc = concat!("Fills `out` with the `", stringify!($value), "`s", $range, " from `counter` on.")]
        #[inline]
        pub fn $name(self, key: Key, counter: u64, out: &mut [$value]) {
            self.fill_with(&Standard, key, counter, out);
        }
    )*};
}

impl Backend {
    standard_fills! {
        fill_u32 u32, "";
        fill_u64 u64, "";
        fill_f32 f32, " in [0, 1)";
        fill_f64 f64, " in [0, 1)";
    }

    /// Fills `out` with the words from `counter` on, little-endian. `n` bytes use ⌈n / 8⌉ counters.
    #[inline]
    pub fn fill_bytes(self, key: Key, counter: u64, out: &mut [u8]) {
        let (words, rest) = out.as_chunks_mut::<8>();
        self.fill_with(&Standard, key, counter, words);
        if !rest.is_empty() {
            let last = squares64(counter.wrapping_add(words.len() as u64), key.get());
            rest.copy_from_slice(&last.to_le_bytes()[..rest.len()]);
        }
    }

    /// Sets `out[i]` to the distribution's value at `counter + i`.
    #[inline]
    pub fn fill_with<T>(
        self,
        distribution: &(impl Distribution<T> + ?Sized),
        key: Key,
        counter: u64,
        out: &mut [T],
    ) {
        self.fill_strided(distribution, key, counter, 1, out);
    }

    /// [`fill_with`](Self::fill_with) for memory that holds nothing yet, such as a `Vec`'s spare
    /// capacity. It returns all of `out`, now initialised.
    ///
    /// ```
    /// use std::mem::MaybeUninit;
    /// use squares_simd::{Backend, Key, Standard, squares64};
    ///
    /// let (key, mut room) = (Key::from_seed(1), [MaybeUninit::uninit(); 100]);
    /// let words: &mut [u64] = Backend::detect().fill_uninit(&Standard, key, 0, &mut room);
    /// assert_eq!(words[7], squares64(7, key.get()));
    /// ```
    #[inline]
    pub fn fill_uninit<'a, T>(
        self,
        distribution: &(impl Distribution<T> + ?Sized),
        key: Key,
        counter: u64,
        out: &'a mut [MaybeUninit<T>],
    ) -> &'a mut [T] {
        self.fill(distribution, Counters::starting_at(key, counter), out);
        // SAFETY: `fill` writes every slot.
        unsafe { written(out) }
    }

    /// Sets `out[i]` to the value at `counter + i * stride`, as when workers take turns.
    ///
    /// ```
    /// use squares_simd::{Backend, Key, Standard};
    ///
    /// let (backend, key) = (Backend::detect(), Key::from_seed(1));
    /// let (mut all, mut second_of_three) = ([0u32; 300], [0u32; 100]);
    /// backend.fill_u32(key, 0, &mut all);
    /// backend.fill_strided(&Standard, key, 1, 3, &mut second_of_three);
    /// assert_eq!(second_of_three[10], all[31]);
    /// ```
    #[inline]
    pub fn fill_strided<T>(
        self,
        distribution: &(impl Distribution<T> + ?Sized),
        key: Key,
        counter: u64,
        stride: u64,
        out: &mut [T],
    ) {
        self.overwrite(distribution, Counters::Run(Run { key, first: counter, stride }), out);
    }

    /// Sets `out[i]` to the value at `counters[i]`, such as a particle's id.
    ///
    /// # Panics
    ///
    /// If the slices differ in length. Nothing is written then.
    #[inline]
    #[track_caller]
    pub fn fill_at<T>(
        self,
        distribution: &(impl Distribution<T> + ?Sized),
        key: Key,
        counters: &[u64],
        out: &mut [T],
    ) {
        require_equal_lengths("counters", counters.len(), out.len());
        self.overwrite(distribution, Counters::List { key, counters }, out);
    }

    /// Sets `out[i]` to the value at `counter` under `keys[i]`: one step of many streams.
    ///
    /// # Panics
    ///
    /// If the slices differ in length. Nothing is written then.
    #[inline]
    #[track_caller]
    pub fn fill_keys<T>(
        self,
        distribution: &(impl Distribution<T> + ?Sized),
        keys: &[Key],
        counter: u64,
        out: &mut [T],
    ) {
        require_equal_lengths("keys", keys.len(), out.len());
        self.overwrite(distribution, Counters::Keys { keys, counter }, out);
    }

    #[inline(always)]
    fn overwrite<T>(
        self,
        distribution: &(impl Distribution<T> + ?Sized),
        counters: Counters<'_>,
        out: &mut [T],
    ) {
        if needs_drop::<T>() {
            for (index, value) in out.iter_mut().enumerate() {
                let (key, counter) = counters.get(index);
                *value = distribution.at(key, counter);
            }
        } else {
            // SAFETY: `fill` writes only valid values.
            self.fill(distribution, counters, unsafe { overwritten(out) });
        }
    }

    /// Shorter fills are computed one by one, with no set-up and no call.
    #[inline(always)]
    pub(crate) fn is_worth_setting_up(self, len: usize) -> bool {
        len >= 16 || (len >= 11 && self.vector.is_some_and(InstructionSet::starts_quickly))
    }

    /// Writes every slot.
    #[inline(always)]
    pub(crate) fn fill<T>(
        self,
        distribution: &(impl Distribution<T> + ?Sized),
        counters: Counters<'_>,
        out: &mut [MaybeUninit<T>],
    ) {
        match counters {
            _ if !self.is_worth_setting_up(out.len())
                && (out.len() < 2 || !kernels::repays_a_short_fill(distribution, counters)) =>
            {
                tally::scalar_values(out.len());
                scalar::fill_one_by_one(distribution, counters, out);
            }
            Counters::Run(run) => self.fill_run(distribution, run.key, run.first, run.stride, out),
            _ => self.fill_long(distribution, counters, out),
        }
    }

    /// Apart, so that a short fill does not pay for its stack frame. It takes no `Run`, which would
    /// be passed through memory.
    #[inline(never)]
    fn fill_run<T>(
        self,
        distribution: &(impl Distribution<T> + ?Sized),
        key: Key,
        first: u64,
        stride: u64,
        out: &mut [MaybeUninit<T>],
    ) {
        self.fill_long(distribution, Counters::Run(Run { key, first, stride }), out);
    }

    #[inline(always)]
    fn fill_long<T>(
        self,
        distribution: &(impl Distribution<T> + ?Sized),
        counters: Counters<'_>,
        out: &mut [MaybeUninit<T>],
    ) {
        if const { !cfg!(unoptimised) }
            && let Some(isa) = self.vector
            && kernels::fill(isa, distribution, counters, out)
        {
            return;
        }
        tally::scalar_values(out.len());
        scalar::fill(distribution, counters, out);
    }
}

#[inline]
#[track_caller]
pub(crate) fn require_equal_lengths(name: &str, len: usize, out_len: usize) {
    assert!(len == out_len, "`{name}` has length {len}, but `out` has length {out_len}");
}
