//! The portable backend.

use crate::Distribution;
use crate::counters::{Counters, Run};

/// The definition itself.
#[inline(always)]
pub(crate) fn fill_one_by_one<T>(
    distribution: &impl Distribution<T>,
    counters: Counters<'_>,
    out: &mut [T],
) {
    for (index, slot) in out.iter_mut().enumerate() {
        let (key, counter) = counters.get(index);
        *slot = distribution.at(key, counter);
    }
}

#[inline]
pub(crate) fn fill<T>(distribution: &impl Distribution<T>, counters: Counters<'_>, out: &mut [T]) {
    match counters {
        Counters::Run(run) => fill_run(distribution, run, out),
        _ => fill_one_by_one(distribution, counters, out),
    }
}

#[inline(always)]
fn round(x: u64, addend: u64) -> u64 {
    let swapped = x.rotate_right(32);
    swapped.wrapping_mul(swapped).wrapping_add(addend)
}

#[inline(never)]
fn fill_run<T>(distribution: &impl Distribution<T>, run: Run, out: &mut [T]) {
    let key = run.key.get();
    let step = run.stride.wrapping_mul(key);
    let mut y = run.first.wrapping_mul(key);
    let mut a = y.wrapping_mul(y).wrapping_add(y);
    let mut a_step = y.wrapping_mul(2).wrapping_add(step).wrapping_add(1).wrapping_mul(step);
    let a_step_step = step.wrapping_mul(step).wrapping_mul(2);
    let mut next = || {
        let c = round(round(a, y.wrapping_add(key)), y);
        let r = (c, y);
        y = y.wrapping_add(step);
        a = a.wrapping_add(a_step);
        a_step = a_step.wrapping_add(a_step_step);
        r
    };
    let mut ahead = next();
    for (index, slot) in out.iter_mut().enumerate() {
        let (c, y) = ahead;
        let d = round(c, y.wrapping_add(key));
        *slot = distribution.__map_word(d ^ (round(d, y) >> 32), run.key, run.counter(index));
        ahead = next();
    }
}
