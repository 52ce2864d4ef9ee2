//! Random `ndarray` arrays.
//!
//! `cargo run --example ndarray --features rand_core_09`

use std::error::Error;

use ndarray::{Array2, s};
use ndarray_rand::RandomExt;
use ndarray_rand::rand_distr::StudentT;
use squares_simd::{Backend, Key, Normal, SimdSquares};

fn main() -> Result<(), Box<dyn Error>> {
    let (backend, root, normal) = (Backend::detect(), Key::from_seed(42), Normal::new(0.0, 1.0)?);

    // The array takes over the new buffer. Element (i, j) has counter 400 i + j.
    let key = root.named("weights");
    let weights = Array2::from_shape_vec((300, 400), backend.generate(&normal, key, 0, 300 * 400))?;
    assert_eq!(weights.slice(s![7, ..]).to_vec(), backend.generate(&normal, key, 7 * 400, 400));

    // `ndarray-rand` 0.16 is built on `rand` 0.9, so it needs the feature `rand_core_09`.
    let mut rng = SimdSquares::new(root.named("noise"));
    let noise: Array2<f64> = Array2::random_using((300, 400), StudentT::new(5.0)?, &mut rng);

    let covariance = (&weights * &noise).mean().ok_or("the arrays are empty")?;
    println!("the covariance of the weights and the noise is {covariance:.4}");
    assert!(covariance.abs() < 0.015);
    Ok(())
}
