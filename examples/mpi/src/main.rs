//! Ranks share one counter range, and get one result however many they are: `cargo xtask mpi`.

use std::error::Error;
use std::ops::Range;

use mpi::collective::SystemOperation;
use mpi::traits::{Communicator, CommunicatorCollectives};
use squares_simd::{Backend, Key, Normal};

const KEY: Key = Key::from_seed(2026);
/// A prime, so that no number of ranks divides it evenly.
const SAMPLES: u64 = 1_000_003;
/// Sums are kept in fixed point. A sum of floats would depend on its order.
const ONE: f64 = (1u64 << 32) as f64;

fn sum_of_squares(normal: &Normal<f64>, counters: Range<u64>) -> u64 {
    let len = (counters.end - counters.start) as usize;
    let values = Backend::detect().generate(normal, KEY, counters.start, len);
    values.iter().map(|value| (value * value * ONE) as u64).sum()
}

fn main() -> Result<(), Box<dyn Error>> {
    let universe = mpi::initialize().ok_or("MPI is already initialised")?;
    let world = universe.world();
    let (rank, ranks) = (world.rank() as u64, world.size() as u64);
    let normal = Normal::new(0.0, 1.0)?;

    let share = SAMPLES * rank / ranks..SAMPLES * (rank + 1) / ranks;
    let mut total: u64 = 0;
    world.all_reduce_into(&sum_of_squares(&normal, share), &mut total, SystemOperation::sum());

    if rank == 0 {
        assert_eq!(total, sum_of_squares(&normal, 0..SAMPLES), "one process alone disagrees");
        let variance = total as f64 / ONE / SAMPLES as f64;
        println!("ranks: {ranks}, sum: {total}, variance: {variance}");
    }
    Ok(())
}
