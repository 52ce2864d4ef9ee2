//! Parameters and edge cases. `squares-stats` tests the goodness of fit.

use std::fmt::Debug;

use proptest::prelude::*;
use squares_core::{
    Bernoulli, Binomial, Distribution, Exponential, Gamma, Key, Normal, ParameterError,
    Permutation, Uniform, WeightedIndex, squares64,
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

    macro_rules! small {
        ($($int:ty),*) => {$(
            for (low, high) in [(<$int>::MIN, <$int>::MAX), (3, 100)] {
                let wide = samples(&Uniform::new_inclusive(i64::from(low), high.into()).unwrap(), 1000);
                let values = samples(&Uniform::new_inclusive(low, high).unwrap(), 1000);
                assert!(values.into_iter().map(i64::from).eq(wide));
            }
        )*};
    }
    small!(u8, i8, u16, i16);
}

#[test]
fn parameters_come_back_and_are_all_that_debug_shows() -> Result<(), ParameterError> {
    let (die, coin) = (Uniform::new_inclusive(1, 6)?, Bernoulli::new(1e-30)?);
    assert_eq!((die.low(), die.high(), die.is_inclusive(), coin.p()), (1, 6, true, 1e-30));
    let (normal, exponential) = (Normal::new(1.0, 2.0)?, Exponential::new(49.0)?);
    assert_eq!((normal.mean(), normal.std_dev(), exponential.rate()), (1.0, 2.0, 49.0));
    assert_eq!(Exponential::with_mean(49.0)?.mean(), 49.0);
    assert_eq!((Binomial::new(5, 0.9)?.p(), Gamma::new(0.5, 3.0)?.shape()), (0.9, 0.5));

    let shown: [(&dyn Debug, &str); 8] = [
        (&die, "Uniform(1..=6)"),
        (&Uniform::new(-0.5, 2.0)?, "Uniform(-0.5..2.0)"),
        (&coin, "Bernoulli { p: 1e-30 }"),
        (&exponential, "Exponential { rate: 49.0 }"),
        (&Binomial::new(5, 0.9)?, "Binomial { n: 5, p: 0.9 }"),
        (&Gamma::new(0.5, 3.0)?, "Gamma { shape: 0.5, scale: 3.0 }"),
        (&Permutation::new(9)?, "Permutation { n: 9 }"),
        (&WeightedIndex::new(&[1, 3])?, "WeightedIndex { weights: [1.0, 3.0] }"),
    ];
    for (distribution, text) in shown {
        assert_eq!(format!("{distribution:?}"), text);
    }
    Ok(())
}

#[test]
fn a_bad_parameter_in_a_slice_is_named_with_its_first_index() {
    for len in [1, 31, 32, 33, 100] {
        for index in [0, len / 2, len - 1] {
            let mut p = vec![0.5; len];
            (p[index], p[len - 1]) = (-1.0, f64::NAN);
            let error = Binomial::each(10, &p).unwrap_err();
            let message = format!("`p` must be a probability from 0 to 1, at index {index}");
            assert_eq!((error.index(), error.to_string()), (Some(index), message));
        }
    }
    assert_refuses(Normal::each(&[0.0; 3], &[1.0; 4]), "std_dev");
    assert_refuses(Normal::each(&[0.0; 3], -1.0), "std_dev");
    assert_eq!(Gamma::each(0.0, 1.0).unwrap_err().index(), None);
    assert_eq!(Gamma::<f32>::each(&[], 1.0).unwrap().count(), Some(0));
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
