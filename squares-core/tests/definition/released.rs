//! What released programs rely on, and `cargo-semver-checks` cannot see.

use squares_core::{
    Bernoulli, Distribution, Exponential, Float, Key, Normal, Standard, Uniform, UniformValue,
};

const KEY: Key = Key::from_seed(1);

#[test]
fn a_distribution_works_as_dyn() {
    let normal = Normal::new(0.0, 1.0).unwrap();
    let boxed: Box<dyn Distribution<f64>> = Box::new(normal);
    assert_eq!(boxed.at(KEY, 5), normal.at(KEY, 5));
}

#[test]
fn bare_literals_infer_i32_and_f64() {
    let die = Uniform::new_inclusive(1, 6).unwrap().at(KEY, 0);
    let normal = Normal::new(0.0, 1.0).unwrap().at(KEY, 0);
    let unit = Uniform::new(0.0, 1.0).unwrap().at(KEY, 0);
    assert_eq!(std::any::type_name_of_val(&(die, normal, unit)), "(i32, f64, f64)");
}

#[test]
fn the_distributions_are_copy_and_equal_when_their_values_are() {
    fn equal<D: Copy + PartialEq + Send + Sync + Unpin + 'static>(a: D, b: D) -> bool {
        a == b
    }
    assert!(equal(Standard, Standard));
    assert!(equal(Uniform::new(1, 7), Uniform::new_inclusive(1, 6)));
    assert!(equal(Bernoulli::new(0.0), Bernoulli::new(1e-30)));
    assert!(equal(Normal::new(0.0f32, 1.0), Normal::new(0.0, 1.0)));
    assert!(!equal(Exponential::new(1.0), Exponential::new(2.0)));
}

#[test]
fn generic_callers_keep_their_arithmetic_and_bounds() {
    fn in_range<T: UniformValue>(low: T, high: T) -> bool {
        (low..high).contains(&Uniform::new(low, high).unwrap().at(KEY, 0))
    }
    fn spread<F: Float>(one: F) -> f64 {
        assert!(in_range(one, one + one), "{one:?}");
        (Normal::new(one, one).unwrap().at(KEY, 0) * one / one - one).into()
    }
    assert_eq!(spread(1.0), Normal::new(1.0, 1.0).unwrap().at(KEY, 0) - 1.0);
}

#[test]
fn a_seed_is_eight_bytes_and_gives_index_zero() {
    use squares_core::Squares;
    use squares_core::rand_core::SeedableRng;

    let seed: <Squares as SeedableRng>::Seed = [1, 0, 0, 0, 0, 0, 0, 0];
    assert_eq!(Squares::from_seed(seed).key(), Key::derive(1, 0));
}
