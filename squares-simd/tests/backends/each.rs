//! Parameters for each value, against the fixed distributions.

use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use squares_simd::{
    Backend, Bernoulli, Beta, Binomial, Each, Exponential, Gamma, Key, LogNormal, Normal,
    Parametric, Poisson, TruncatedNormal, Uniform, squares64,
};

use crate::checks::Value;

const KEY: Key = Key::from_seed(8);
const LEN: usize = 2500;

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

fn check<T: Value, D: Parametric<T> + Debug>(each: Each<'_, D>, fixed: impl Fn(usize) -> D) {
    let first = u64::MAX - 1000;
    let ranges = (0..70).step_by(3).map(|len| 1300..1300 + len);
    for range in ranges.chain([0..LEN, 600..1145, 1201..1714]) {
        let run: Vec<u64> = range.clone().map(|index| first.wrapping_add(index as u64)).collect();
        let listed: Vec<u64> = run.iter().map(|counter| counter.wrapping_mul(77)).collect();
        for (backend, counters) in Backend::available().flat_map(|on| [(on, &run), (on, &listed)]) {
            let (part, mut buffer) = (each.slice(range.clone()), vec![T::GUARD; range.len() + 40]);
            let out = &mut buffer[..range.len()];
            if *counters == run {
                backend.fill_each(&part, KEY, first.wrapping_add(range.start as u64), out);
            } else {
                backend.fill_each_at(&part, KEY, counters, out);
            }
            for ((index, &counter), value) in range.clone().zip(counters).zip(&buffer) {
                let expected = fixed(index).at(KEY, counter);
                assert_eq!(value.bits(), expected.bits(), "{backend}, {index}, {:?}", fixed(index));
            }
            assert!(buffer[range.len()..].iter().all(|value| value.bits() == T::GUARD.bits()));
        }
    }
}

macro_rules! same {
    ($type:ident: $each:ident, $new:ident($($column:ident),*)) => {
        check($type::$each($(&$column),*).unwrap(), |i| $type::$new($($column[i]),*).unwrap())
    };
}

macro_rules! at_width {
    ($test:ident, $float:ty) => {
        #[test]
        fn $test() {
            let place: Vec<$float> = column(0, &[-3.0, -0.0, 0.0, 0.25, 1.0, 17.5]);
            let scale: Vec<$float> = column(1, &[1e-30, 0.3, 1.0, 2.0]);
            let shape: Vec<$float> = column(2, &[1.0, 2.5, 300.0, 1e15, 1e-15, 1e-3, 0.5, 0.999]);
            let other: Vec<$float> = column(3, &[1.0, 7.0, 1e-3, 0.9]);
            let high: Vec<$float> = column(4, &[<$float>::INFINITY, 40.0, 17.6, 18.0]);
            let finite: Vec<$float> = high.iter().map(|high| high.min(1e30)).collect();

            same!(Normal: each, new(place, scale));
            same!(LogNormal: each, new(place, scale));
            same!(Exponential: each, new(scale));
            same!(Exponential: each_with_mean, with_mean(scale));
            same!(Uniform: each, new(place, finite));
            same!(Uniform: each_inclusive, new_inclusive(place, finite));
            same!(Gamma: each, new(shape, scale));
            same!(Beta: each, new(shape, other));
            same!(TruncatedNormal: each, new(scale, other, place, high));
            check(Gamma::each(&shape, 2.0).unwrap(), |i| Gamma::new(shape[i], 2.0).unwrap());
            check(Normal::<$float>::each(1.0, 2.0).unwrap(), |_| Normal::new(1.0, 2.0).unwrap());
        }
    };
}

at_width!(floats_of_32_bits, f32);
at_width!(floats_of_64_bits, f64);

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
        let word = squares64((u64::MAX - 1000).wrapping_add(index as u64), KEY.get());
        *p = word as f64 / 2f64.powi(64) + [-1e-15, 1e-15][index % 2];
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
