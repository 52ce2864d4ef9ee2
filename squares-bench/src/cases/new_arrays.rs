//! A large array that does not exist yet, from its allocation to its release.

use std::hint::black_box;

use rand::distr::StandardUniform;
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};
use squares_simd::{Backend, Standard};

use super::group::{Case, Group, KEY, squares};

const LEN: usize = (256 << 20) / size_of::<f64>();

pub fn add(cases: &mut Vec<Case>) {
    let backend = Backend::detect();
    let mut group = Group::new(cases, "new array, 256 MiB", LEN);
    let mut enter = |name: &str, mut make: Box<dyn FnMut() -> Vec<f64>>| {
        group.add_placed::<u8>(name, 0, 0, move |_| drop(black_box(make())));
    };
    enter("generate", Box::new(move || backend.generate(&Standard, KEY, 0, LEN)));
    let zeroed_and_filled = move || {
        let mut values = vec![0.0; LEN];
        backend.fill_f64(KEY, 0, &mut values);
        values
    };
    enter("vec! and a fill", Box::new(zeroed_and_filled));
    // A range knows its length, so the vector is allocated once.
    let mut rng = SmallRng::seed_from_u64(1);
    let collected = move || (0..LEN).map(|_| rng.sample(StandardUniform)).collect();
    enter("rand's collect", Box::new(collected));
    group.add::<f64>("a refill", squares(backend, Standard));
}
