//! Each supported version of the real `rand`.

use squares_simd::{
    Backend, Bernoulli, Custom, Distribution, Key, Open01, SimdSquares, Squares, Standard, Uniform,
};

const KEY: Key = Key::from_seed(9);

macro_rules! version {
    ($test:ident, $rand:ident, $methods:ident, $random:ident, $range:ident) => {
        #[test]
        fn $test() {
            use $rand::seq::SliceRandom;
            use $rand::{SeedableRng, $methods};

            fn sequence(mut rng: impl $methods) -> Vec<u32> {
                let mut reference = Squares::new(KEY);
                assert_eq!(rng.$random::<u32>(), reference.next_u32());
                assert_eq!(rng.$random::<u64>(), reference.next_u64());
                assert_eq!(rng.$random::<f32>(), reference.next_f32());
                assert_eq!(rng.$random::<f64>(), reference.next_f64());

                let (mut halves, mut pairs) = ([0u32; 64], [[0u32; 2]; 32]);
                rng.fill(&mut halves[..]);
                reference.fill_with(&Standard, &mut pairs);
                assert_eq!(halves, pairs.as_flattened());

                let mut deck: Vec<u32> = (0..500).collect();
                deck.shuffle(&mut rng);
                assert!(!deck.is_sorted());
                deck.extend((0..500).map(|_| rng.$range(10..20u32)));
                deck
            }

            assert_eq!(Squares::seed_from_u64(9), Squares::new(KEY));
            assert_eq!(SimdSquares::seed_from_u64(9), SimdSquares::new(KEY));
            assert_eq!(Squares::from_seed(9u64.to_le_bytes()), Squares::new(KEY));
            assert_eq!(sequence(Squares::new(KEY)), sequence(SimdSquares::new(KEY)));
        }
    };
}

version!(rand_0_10, rand, RngExt, random, random_range);
version!(rand_0_9, rand_09, Rng, random, random_range);
version!(rand_0_8, rand_08, Rng, r#gen, gen_range);

#[test]
fn rand_distr_samples_from_both_generators_alike() {
    use rand_distr::{Distribution, Gamma};

    let gamma = Gamma::new(2.0, 3.0).unwrap();
    let plain: Vec<f64> = gamma.sample_iter(Squares::new(KEY)).take(10_000).collect();
    assert!(gamma.sample_iter(SimdSquares::new(KEY)).take(10_000).eq(plain.iter().copied()));
    assert!((plain.iter().sum::<f64>() / 10_000.0 - 6.0).abs() < 0.2);
}

#[test]
fn a_sampler_of_rand_distr_gains_random_access() {
    let student = rand_distr::StudentT::new(5.0).unwrap();
    let custom = Custom::new(|rng| rand_distr::Distribution::sample(&student, rng));
    let values: Vec<f64> = Backend::detect().par_generate(&custom, KEY, 0, 200_000);
    assert_eq!(values[123_456], custom.at(KEY, 123_456));
    let variance = values.iter().map(|x| x * x).sum::<f64>() / 200_000.0;
    assert!((variance - 5.0 / 3.0).abs() < 0.05, "{variance}");
}

#[test]
fn our_distributions_give_their_own_values_through_rand() {
    fn same<T: PartialEq>(
        distribution: impl Distribution<T> + rand::distr::Distribution<T>,
    ) -> bool {
        let mut rng = SimdSquares::new(KEY);
        (0..1000).all(|counter| distribution.sample(&mut rng) == distribution.at(KEY, counter))
    }
    assert!(same::<u32>(Standard));
    assert!(same::<[f32; 2]>(Standard));
    assert!(same::<f64>(Open01));
    assert!(same(Bernoulli::new(0.3).unwrap()));
    assert!(same(Uniform::new(1e7f32, 1e7 + 2.0).unwrap()));
    assert!(same(Uniform::new_inclusive(-1.0f64, 3.0).unwrap()));
}
