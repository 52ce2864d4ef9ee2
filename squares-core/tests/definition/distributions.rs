//! Parameters and edge cases. `squares-stats` tests the goodness of fit.

use std::fmt::Debug;

use proptest::prelude::*;
use squares_core::{
    Bernoulli, Distribution, Exponential, Key, Normal, ParameterError, Uniform, squares64,
};

const KEY: Key = Key::from_seed(1);
/// At counter 0, the keys whose word is all zeros and all ones.
const EXTREMES: [Key; 2] = [Key::from_raw(0), Key::from_raw(u64::MAX)];

fn samples<T>(distribution: &impl Distribution<T>, count: u64) -> Vec<T> {
    let extremes = EXTREMES.map(|key| distribution.at(key, 0));
    (0..count).map(|counter| distribution.at(KEY, counter)).chain(extremes).collect()
}

#[track_caller]
fn assert_refuses(result: Result<impl Debug, ParameterError>, parameter: &str) {
    let error = result.unwrap_err();
    assert_eq!(error.parameter(), parameter);
    assert!(error.to_string().starts_with(&format!("`{parameter}` must be")), "{error}");
}

#[test]
fn bad_parameters_are_named() {
    assert_refuses(Uniform::new(3, 3), "high");
    assert_refuses(Uniform::new_inclusive(4usize, 3), "high");
    assert_refuses(Uniform::new(1.0, 1.0), "high");
    assert_refuses(Uniform::new(f64::MIN, f64::MAX), "high");
    assert_refuses(Normal::new(0.0, -1.0), "std_dev");
    assert_refuses(Normal::new(0.0, f32::MAX / 12.0), "std_dev");
    assert_refuses(Normal::new(f64::MIN, 1e300), "std_dev");
    for rate in [0.0, -0.0, -1.0, 1e-308] {
        assert_refuses(Exponential::new(rate), "rate");
    }
    for p in [-1e-300, 1f64.next_up()] {
        assert_refuses(Bernoulli::new(p), "p");
    }
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_refuses(Uniform::new(bad, 1.0), "low");
        assert_refuses(Uniform::new_inclusive(0.0, bad as f32), "high");
        assert_refuses(Normal::new(bad, 1.0), "mean");
        assert_refuses(Normal::new(0.0, bad), "std_dev");
        assert_refuses(Exponential::new(bad), "rate");
        assert_refuses(Bernoulli::new(bad), "p");
    }
}

#[test]
fn certain_coins_are_certain_even_for_the_extreme_words() {
    assert_eq!(EXTREMES.map(|key| squares64(0, key.get())), [0, u64::MAX]);
    assert!(!samples(&Bernoulli::new(0.0).unwrap(), 1000).contains(&true));
    assert!(!samples(&Bernoulli::new(1.0).unwrap(), 1000).contains(&false));
}

#[test]
fn three_quarters_of_all_words_is_an_unbiased_range() {
    // Without rejection, the multiples of 3 would get half; by remainder, the first third would.
    let values = samples(&Uniform::new(0, 3u64 << 62).unwrap(), 30_000);
    for count in [
        values.iter().filter(|&&value| value % 3 == 0).count(),
        values.iter().filter(|&&value| value < 1 << 62).count(),
    ] {
        assert!(count.abs_diff(10_000) < 330, "{count}");
    }
}

#[test]
fn a_range_gives_the_same_numbers_in_every_type() {
    let expected = samples(&Uniform::new(5u64, 2_000_000_000).unwrap(), 1000);
    macro_rules! same {
        ($($int:ty),*) => {$(
            let values = samples(&Uniform::<$int>::new_inclusive(5, 1_999_999_999).unwrap(), 1000);
            assert!(values.iter().map(|&value| value as u64).eq(expected.iter().copied()));
        )*};
    }
    same!(u32, i32, i64, usize);
}

#[test]
fn an_inclusive_float_range_reaches_both_ends() {
    assert_eq!(samples(&Uniform::new_inclusive(-1.0f32, 3.0).unwrap(), 0), [-1.0, 3.0]);
    assert_eq!(samples(&Uniform::new_inclusive(0.0f64, 1.0).unwrap(), 0), [0.0, 1.0]);
    assert_eq!(samples(&Uniform::new_inclusive(2.5f64, 2.5).unwrap(), 1), [2.5; 3]);
}

#[test]
fn the_widest_scales_stay_finite() {
    let normal = samples(&Normal::new(0.0, f32::MAX / 13.1).unwrap(), 100_000);
    let exponential = samples(&Exponential::new(47.0 / f32::MAX).unwrap(), 100_000);
    assert!(normal.iter().chain(&exponential).all(|value| value.is_finite()));
    assert!(exponential.iter().all(|&value| value > 0.0));
    assert!(samples(&Normal::new(4.0, 0.0).unwrap(), 1000).iter().all(|&value| value == 4.0));
}

proptest! {
    #![proptest_config(crate::seeded::config(500))]

    #[test]
    fn integers_stay_in_their_range(a: i64, b: i64, shift in 0..64u32) {
        let (low, high) = (a.min(b) >> shift, a.max(b) >> shift);
        let values = samples(&Uniform::new_inclusive(low, high).unwrap(), 50);
        prop_assert!(values.iter().all(|value| (low..=high).contains(value)));
    }

    #[test]
    fn a_half_open_range_never_gives_its_end(low: f64, narrow_low: f32, floats in 1..5, wide: f64) {
        let high = (0..floats).fold(low, |x, _| x.next_up());
        for high in [high, high + wide.abs()] {
            if let Ok(range) = Uniform::new(low, high) {
                prop_assert!(samples(&range, 50).iter().all(|value| (low..high).contains(value)));
            }
        }
        let high = (0..floats).fold(narrow_low, |x, _| x.next_up());
        let values = samples(&Uniform::new(narrow_low, high).unwrap(), 50);
        prop_assert!(values.iter().all(|value| (narrow_low..high).contains(value)));
    }
}
