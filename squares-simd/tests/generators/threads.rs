//! Parallel fills.

use rayon::ThreadPoolBuilder;
use squares_simd::{Backend, Dirichlet, Key, Normal, Poisson, SimdSquares, Squares};

#[test]
fn any_pool_gives_the_serial_values() {
    let (key, normal) = (Key::from_seed(3), Normal::new(0.0f32, 1.0).unwrap());
    let first = u64::MAX - 70_000;
    let mut reference = Squares::new(key);
    reference.set_counter(first);
    let mut expected = vec![0.0; 300_007];
    reference.fill_with(&normal, &mut expected);

    for threads in [1, 2, 7] {
        let pool = ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        for len in [0, 1000, 131_072, expected.len()] {
            for backend in Backend::available() {
                let mut rng = SimdSquares::with_backend(key, backend);
                rng.set_counter(first);
                let mut out = vec![0.0; len];
                pool.install(|| rng.par_fill_with(&normal, &mut out));
                assert!(out == expected[..len], "{backend}, {threads} threads, {len} values");
                assert_eq!(rng.counter(), first.wrapping_add(len as u64));

                rng.set_counter(first);
                assert!(pool.install(|| rng.par_generate(&normal, len)) == out);
                assert_eq!(rng.counter(), first.wrapping_add(len as u64));
            }
        }
    }
}

#[test]
fn parameters_for_each_value_stay_with_their_values() {
    let means: Vec<f64> = (0..200_003).map(|index| f64::from(index % 37)).collect();
    let (each, key) = (Poisson::each(&means).unwrap(), Key::from_seed(3));
    let (mut serial, mut shared) = (vec![0; means.len()], vec![1; means.len()]);
    let mut rng = SimdSquares::new(key);
    rng.fill_each(&each, &mut serial);
    let pool = ThreadPoolBuilder::new().num_threads(3).build().unwrap();
    pool.install(|| Backend::detect().par_fill_each(&each, key, 0, &mut shared));
    assert!(serial == shared && rng.counter() == 200_003);
}

#[test]
fn rows_stay_whole_and_with_their_parameters() {
    let pool = ThreadPoolBuilder::new().num_threads(3).build().unwrap();
    for (width, rows) in [(3, 50_001), (20_001, 7)] {
        let alpha: Vec<f32> = (0..width * rows).map(|index| (index % 7 + 1) as f32).collect();
        let (law, mut rng) =
            (Dirichlet::each(&alpha, width).unwrap(), SimdSquares::new(Key::from_seed(3)));
        let (mut serial, mut shared) = (vec![0.0; alpha.len()], vec![1.0; alpha.len()]);
        Backend::detect().fill_rows(&law, rng.key(), 0, &mut serial);
        pool.install(|| rng.par_fill_rows(&law, &mut shared));
        assert!(serial == shared && rng.counter() == rows as u64);
    }
}
