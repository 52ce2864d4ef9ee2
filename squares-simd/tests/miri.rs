//! Each kind of pass once, in a test that is small enough for Miri.

use std::fmt::Debug;

use squares_simd::{
    Backend, Bernoulli, Beta, Distribution, Key, Normal, ParameterError, Permutation, Poisson,
    SimdSquares, Standard, Uniform, WeightedIndex,
};

const KEY: Key = Key::from_seed(1);

fn check<T: Clone + Debug + PartialEq>(distribution: &dyn Distribution<T>) {
    let counters: Vec<u64> = (0..85).collect();
    let expected: Vec<T> = counters.iter().map(|&counter| distribution.at(KEY, counter)).collect();
    for backend in Backend::available() {
        let mut values = backend.generate(distribution, KEY, 0, counters.len());
        assert_eq!(values, expected);
        backend.fill_at(distribution, KEY, &counters, &mut values);
        assert_eq!(values, expected);
        let mut rng = SimdSquares::with_backend(KEY, backend);
        assert!(expected.iter().all(|value| rng.draw(distribution) == *value));
    }
}

#[test]
fn fills_equal_the_definition() -> Result<(), ParameterError> {
    check::<f64>(&Standard);
    check(&Uniform::new(-5i8, 5)?);
    check(&Bernoulli::new(0.3)?);
    check(&Normal::new(0.0f32, 1.0)?);
    check(&Beta::new(1.0f64, 0.5)?);
    check(&Poisson::new(4.0)?);
    check(&Permutation::new(50)?);
    check(&WeightedIndex::new(&[1, 0, 5])?);

    let (means, mut counts) = ([1.0, 50.0, 2.0].repeat(15), [0; 45]);
    let each = Poisson::each(&means)?;
    Backend::detect().fill_each(&each, KEY, 0, &mut counts);
    assert!((0..45).all(|index| counts[index] == each.get(index).at(KEY, index as u64)));
    Ok(())
}
