//! An estimate of π that is identical on 1, 2 and 7 threads, because sample `n` is counter `n`
//! whichever thread takes it.
//!
//! `cargo run --release --example monte_carlo`

use std::f64::consts::PI;
use std::ops::Range;
use std::thread;

use squares_simd::{Backend, Key, Standard};

const KEY: Key = Key::from_seed(314);
const SAMPLES: u64 = 100_000_000;
const BATCH: usize = 2048;

/// How many of these counters' points fall in the unit circle.
fn hits(counters: Range<u64>) -> u64 {
    let backend = Backend::detect();
    let mut buffer = [[0.0f32; 2]; BATCH];
    let mut hits = 0;
    for first in counters.clone().step_by(BATCH) {
        let points = &mut buffer[..BATCH.min((counters.end - first) as usize)];
        backend.fill_with(&Standard, KEY, first, points);
        hits += points.iter().filter(|[x, y]| x * x + y * y < 1.0).count() as u64;
    }
    hits
}

fn estimate(threads: u64) -> f64 {
    let workers: Vec<thread::JoinHandle<u64>> = (0..threads)
        .map(|n| thread::spawn(move || hits(SAMPLES * n / threads..SAMPLES * (n + 1) / threads)))
        .collect();
    // Counts add up the same in any order, which floats would not.
    let hits: u64 =
        workers.into_iter().map(|worker| worker.join().expect("a worker panicked")).sum();
    4.0 * hits as f64 / SAMPLES as f64
}

fn main() {
    let estimates = [1, 2, 7].map(estimate);
    println!("π on 1, 2 and 7 threads: {estimates:?}");
    assert_eq!(estimates, [estimates[0]; 3]);
    assert!((estimates[0] - PI).abs() < 1e-3);
}
