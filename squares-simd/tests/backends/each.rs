//! Parameters for each value, against the fixed distributions: the cases that need care.

use std::fmt::Debug;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};

use squares_simd::{
    Backend, Bernoulli, Binomial, Distribution, Each, Gamma, Key, Normal, Parametric, Poisson,
    Uniform, squares64,
};

use crate::checks::{Erased, Value};

const KEY: Key = Key::from_seed(8);
pub const LEN: usize = 2500;

/// The counter of row 0.
const FIRST: u64 = u64::MAX - 1000;

fn word(row: usize) -> u64 {
    squares64(FIRST.wrapping_add(row as u64), KEY.get())
}

/// Stretches in which all values are from the first half of `choices`, all from the second half, and
/// from both in no order.
fn column<T: Copy>(salt: u64, choices: &[T]) -> Vec<T> {
    let half = choices.len() / 2;
    let choose = |index: usize| {
        let random = (squares64(index as u64, KEY.child(salt).get()) >> 40) as usize;
        match index / 600 {
            0 => choices[random % half],
            1 => choices[half + random % half],
            _ => choices[random % choices.len()],
        }
    };
    (0..LEN).map(choose).collect()
}

pub fn check<T: Value, D: Parametric<T> + Debug>(each: Each<'_, D>, fixed: impl Fn(usize) -> D) {
    let fill = |on: Backend, rows: Range<usize>, counters: Option<&[u64]>, out: &mut [T]| {
        let (first, part) = (FIRST.wrapping_add(rows.start as u64), &each.slice(rows));
        match counters {
            None => on.fill_each(part, KEY, first, out),
            Some(counters) => on.fill_each_at(part, KEY, counters, out),
        }
    };
    compare(&fill, &|index| Box::new(fixed(index)));
}

/// It fills some rows, at their own counters or at listed ones.
type Fill<'a, T> = &'a dyn Fn(Backend, Range<usize>, Option<&[u64]>, &mut [T]);

fn compare<'a, T: Value>(fill: Fill<'_, T>, fixed: &dyn Fn(usize) -> Box<dyn Erased<T> + 'a>) {
    #[cfg(debug_assertions)]
    for on in Backend::available() {
        use crate::dispatch::assert_reaches_kernel;

        for counters in [None, Some(&[3; 100][..])] {
            let out = &mut [T::GUARD; 100];
            assert_reaches_kernel(on, 100, &fixed(0), &mut || fill(on, 0..100, counters, out));
        }
    }
    let ranges = (0..70).step_by(3).map(|len| 1300..1300 + len);
    for range in ranges.chain([0..LEN, 600..1145, 1201..1714, 1700..2100, 2100..LEN]) {
        let run: Vec<u64> = range.clone().map(|index| FIRST.wrapping_add(index as u64)).collect();
        let listed: Vec<u64> = run.iter().map(|counter| counter.wrapping_mul(77)).collect();
        for (counters, is_listed) in [(&run, false), (&listed, true)] {
            let values = range.clone().zip(counters).map(|(index, &at)| fixed(index).at(KEY, at));
            let expected: Vec<T> = values.chain([T::GUARD; 40]).collect();
            for on in Backend::available() {
                let mut found = vec![T::GUARD; expected.len()];
                fill(on, range.clone(), is_listed.then_some(counters), &mut found[..range.len()]);
                if let Some(at) =
                    found.iter().zip(&expected).position(|(a, b)| a.bits() != b.bits())
                {
                    let law = fixed((range.start + at).min(LEN - 1));
                    panic!(
                        "{on}, {at} of {range:?}, {law:?}: {:?}, not {:?}",
                        found[at], expected[at]
                    );
                }
            }
        }
    }
}

#[test]
fn some_or_all_parameters_are_shared() {
    let shape = column(2, &[1.0, 2.5, 300.0, 1e15, 1e-15, 1e-3, 0.5, 0.999]);
    check(Gamma::each(&shape, 2.0).unwrap(), |i| Gamma::new(shape[i], 2.0).unwrap());
    for shared in [0.5, 3.0] {
        check(Gamma::each(shared, &shape).unwrap(), |i| Gamma::new(shared, shape[i]).unwrap());
    }
    check(Normal::each(1.0, 2.0).unwrap(), |_| Normal::new(1.0, 2.0).unwrap());
    assert_eq!(Uniform::each(0.5, &shape).unwrap_err().parameter(), "high");
    assert_eq!(Uniform::each(&shape, 2.0).unwrap_err().parameter(), "high");
}

#[test]
fn small_counts_on_either_side_of_the_first_sum() {
    let nudges = [0.0, 1e-15, 1e-9, 1e-7, 1e-6, 1e-5, 2e-5, 3e-5, 4e-5, 1e-4];
    let near = |index: usize| {
        let nudge = nudges[index / 2 % nudges.len()] * [-1.0, 1.0][index % 2];
        (word(index) as f64 / 2f64.powi(64) + nudge).clamp(1e-4, 1.0)
    };
    let mean: Vec<f64> = (0..LEN).map(|index| -near(index).ln()).collect();
    check(Poisson::each(&mean).unwrap(), |i| Poisson::new(mean[i]).unwrap());
    let n = column(1, &[1, 2, 7, 19, 1000, 1 << 40]);
    let p: Vec<f64> =
        (0..LEN).map(|index| -(near(index).ln() / n[index] as f64).exp_m1()).collect();
    check(Binomial::each(&n, &p).unwrap(), |i| Binomial::new(n[i], p[i]).unwrap());
}

/// A span below 2³² that rejects the word, if there is one. It is among the denominators of the
/// continued fraction of word / 2⁶⁴.
fn short_span_that_rejects(word: u64) -> Option<u32> {
    let (mut rests, mut spans) = ((1u128 << 64, u128::from(word)), (0, 1));
    loop {
        let quotient = rests.0.checked_div(rests.1)?;
        (rests, spans) = ((rests.1, rests.0 % rests.1), (spans.1, quotient * spans.1 + spans.0));
        let span = u64::from(u32::try_from(spans.1).ok()?);
        if word.wrapping_mul(span) < span.wrapping_neg() % span {
            return Some(span as u32);
        }
    }
}

#[test]
fn short_integer_ranges_that_reject() {
    let spans: Vec<_> = (0..LEN).map(|index| short_span_that_rejects(word(index))).collect();
    assert!(spans.iter().flatten().count() > LEN / 20);
    let high: Vec<u32> = spans.iter().map(|span| span.unwrap_or(1000)).collect();
    check(Uniform::each(0, &high).unwrap(), |i| Uniform::new(0, high[i]).unwrap());

    // Key 0 gives only the word 0, which every span but a power of two rejects.
    let (key, high, mut out) = (Key::from_raw(0), column(1, &[3u8, 6, 100, 255]), [0; LEN]);
    for backend in Backend::available() {
        backend.fill_each(&Uniform::each(0, &high).unwrap(), key, 0, &mut out);
        let expected = (0..LEN).map(|i| Uniform::new(0, high[i]).unwrap().at(key, i as u64));
        assert!(expected.eq(out) && out.contains(&5), "{backend}");
    }
}

#[test]
fn counts() {
    let mean = column(0, &[0.0, 2e-19, 0.1, 4.0, 9.999, 10.0, 10.5, 1000.0, 1e15, 9e18]);
    check(Poisson::each(&mean).unwrap(), |i| Poisson::new(mean[i]).unwrap());
    let n = column(1, &[0, 1, 19, 20, 100, (1 << 63) - 1]);
    let p = column(2, &[0.0, 1e-19, 0.05, 1.0, 0.5, 0.5f64.next_up(), 0.3, 0.75]);
    check(Binomial::each(&n, &p).unwrap(), |i| Binomial::new(n[i], p[i]).unwrap());
}

#[test]
fn coins_even_where_the_top_bits_tie() {
    let mut p = column(0, &[0.0, 1e-30, 0.3, 1.0]);
    for (index, p) in p.iter_mut().enumerate().step_by(3) {
        *p = word(index) as f64 / 2f64.powi(64) + [-1e-15, 1e-15][index % 2];
    }
    check(Bernoulli::each(&p).unwrap(), |i| Bernoulli::new(p[i]).unwrap());
}

#[test]
fn integer_ranges_even_the_widest() {
    let low = column(0, &[i64::MIN, -5, 0, 6]);
    let high = column(1, &[7, 1 << 32, 1 << 62, i64::MAX]);
    check(Uniform::each(&low, &high).unwrap(), |i| Uniform::new(low[i], high[i]).unwrap());
    let inclusive = Uniform::each_inclusive(&low, &high).unwrap();
    check(inclusive, |i| Uniform::new_inclusive(low[i], high[i]).unwrap());
    let high = column(2, &[-128i8, -1, 6, 127]);
    let small = Uniform::each_inclusive(-128, &high).unwrap();
    check(small, |i| Uniform::new_inclusive(-128, high[i]).unwrap());
}

#[test]
fn slices_of_another_length_panic_and_write_nothing() {
    let (each, mut out) = (Poisson::each(&[1.0; 39]).unwrap(), [7; 40]);
    let fill = AssertUnwindSafe(|| Backend::detect().fill_each(&each, KEY, 0, &mut out));
    let message = *catch_unwind(fill).unwrap_err().downcast::<String>().unwrap();
    assert_eq!((&*message, out), ("`each` has length 39, but `out` has length 40", [7; 40]));
}
