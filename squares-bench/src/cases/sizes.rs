//! From one value to 1 GiB.

use std::any::type_name;

use bytemuck::{Pod, cast_slice_mut};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};
use squares_simd::{Backend, Distribution, Standard};

use super::group::{Case, Group, PLAIN_LOOP, SQUARES, plain_loop, squares};

pub fn add(cases: &mut Vec<Case>) {
    short::<u32>(cases);
    short::<u64>(cases);
    short::<f64>(cases);

    for bytes in (6..=30).step_by(2).map(|log2| 1 << log2) {
        let mut group = Group::new(cases, format!("size {bytes}"), bytes / size_of::<u64>());
        group.add::<u64>(SQUARES, squares(Backend::detect(), Standard));
        group.add::<u64>(PLAIN_LOOP, plain_loop(Standard));
        group.add_draws("SmallRng", SmallRng::seed_from_u64(1), SmallRng::next_u64);
        group.add("memset", |out: &mut [u64]| cast_slice_mut(out).fill(7u8));
    }
}

fn short<T: Pod>(cases: &mut Vec<Case>)
where
    Standard: Distribution<T>,
{
    for len in 1..=64 {
        let mut group = Group::new(cases, format!("short {} {len}", type_name::<T>()), len);
        group.add::<T>(SQUARES, squares(Backend::detect(), Standard));
        group.add::<T>(PLAIN_LOOP, plain_loop(Standard));
        if type_name::<T>() == "u64" && len.is_multiple_of(16) {
            group.add_draws("SmallRng", SmallRng::seed_from_u64(1), SmallRng::next_u64);
        }
    }
}
