//! The portable backend. Each fill here writes every slot.

use core::mem::MaybeUninit;

use crate::Distribution;
use crate::counters::{Counters, Run};

/// For a few values: next to no set-up, and no call.
#[inline(always)]
pub(crate) fn fill_one_by_one<T>(
    distribution: &(impl Distribution<T> + ?Sized),
    counters: Counters<'_>,
    out: &mut [MaybeUninit<T>],
) {
    if let Counters::Run(run) = counters {
        let key = run.key.get();
        let (mut y, y_step) = (run.first.wrapping_mul(key), run.stride.wrapping_mul(key));
        for (index, slot) in out.iter_mut().enumerate() {
            y = kept_scalar(y);
            let z = y.wrapping_add(key);
            let d = round(round(round(y.wrapping_mul(y).wrapping_add(y), z), y), z);
            let word = d ^ (round(d, y) >> 32);
            slot.write(distribution.__map_word(word, run.key, run.counter(index)));
            y = y.wrapping_add(y_step);
        }
    } else {
        for (index, slot) in out.iter_mut().enumerate() {
            let (key, counter) = counters.get(index);
            slot.write(distribution.at(key, kept_scalar(counter)));
        }
    }
}

/// Stops LLVM from vectorising a loop with SSE2, which has no 64-bit multiply and is slower.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
pub(crate) fn kept_scalar(value: u64) -> u64 {
    in_register!("/* {0} */", reg, value)
}

#[cfg(not(target_arch = "x86_64"))]
pub(crate) use core::convert::identity as kept_scalar;

#[inline]
pub(crate) fn fill<T>(
    distribution: &(impl Distribution<T> + ?Sized),
    counters: Counters<'_>,
    out: &mut [MaybeUninit<T>],
) {
    match counters {
        Counters::Run(run) if run.stride == 1 => fill_run::<T, true>(distribution, run, out),
        Counters::Run(run) => fill_run::<T, false>(distribution, run, out),
        _ => fill_one_by_one(distribution, counters, out),
    }
}

/// Along a run y is linear and round 1, y² + y, is quadratic, so both advance by additions alone.
/// That saves two of six multiplies.
struct Differences {
    y: u64,
    y_step: u64,
    a: u64,
    a_step: u64,
    a_step_step: u64,
}

impl Differences {
    #[inline(always)]
    fn new(y: u64, y_step: u64) -> Self {
        Self {
            y,
            y_step,
            a: y.wrapping_mul(y).wrapping_add(y),
            a_step: y.wrapping_mul(2).wrapping_add(y_step).wrapping_add(1).wrapping_mul(y_step),
            a_step_step: y_step.wrapping_mul(y_step).wrapping_mul(2),
        }
    }

    /// The next counter's round 2, and its y.
    #[inline(always)]
    fn two_rounds(&mut self, key: u64) -> (u64, u64) {
        let next = (round(self.a, self.y.wrapping_add(key)), self.y);
        self.y = self.y.wrapping_add(self.y_step);
        self.a = self.a.wrapping_add(self.a_step);
        self.a_step = self.a_step.wrapping_add(self.a_step_step);
        next
    }
}

#[inline(always)]
fn round(x: u64, addend: u64) -> u64 {
    let swapped = x.rotate_right(32);
    swapped.wrapping_mul(swapped).wrapping_add(addend)
}

/// Each turn takes four counters one round further, so no multiply waits for another, even on a
/// CPU that runs in order. With `CONSECUTIVE` counters, one's z is the next one's y.
#[inline(never)]
fn fill_run<T, const CONSECUTIVE: bool>(
    distribution: &(impl Distribution<T> + ?Sized),
    run: Run,
    out: &mut [MaybeUninit<T>],
) {
    let key = run.key.get();
    let y_step = if CONSECUTIVE { key } else { run.stride.wrapping_mul(key) };
    let mut source = Differences::new(run.first.wrapping_mul(key), y_step);

    let (d, mut y_of_d) = source.two_rounds(key);
    let mut d = round(round(d, y_of_d), y_of_d.wrapping_add(key));
    let (c, mut y_of_c) = source.two_rounds(key);
    let mut c = round(c, y_of_c);
    let (mut b, mut y_of_b) = source.two_rounds(key);
    for (index, slot) in out.iter_mut().enumerate() {
        let word = d ^ (round(d, y_of_d) >> 32);
        slot.write(distribution.__map_word(word, run.key, run.counter(index)));
        d = round(c, if CONSECUTIVE { y_of_b } else { y_of_c.wrapping_add(key) });
        c = round(b, y_of_b);
        (y_of_d, y_of_c) = (y_of_c, y_of_b);
        (b, y_of_b) = source.two_rounds(key);
    }
}
