//! Timing contenders in turn, round after round, so that a slow spell of the machine hits all.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use indicatif::ProgressIterator;
use serde::Serialize;

use crate::cases::Case;

/// A sample repeats its case until it takes at least this long.
const SAMPLE: Duration = Duration::from_millis(1);
const PAGE: usize = 4096;

/// Nanoseconds per value.
#[derive(Serialize)]
pub struct Timing {
    group: String,
    name: String,
    lower_quartile: f64,
    median: f64,
    upper_quartile: f64,
}

pub fn time(mut cases: Vec<Case>, groups: &[String], rounds: u32) -> Result<Vec<Timing>> {
    cases.retain(|case| groups.is_empty() || groups.iter().any(|part| case.group.contains(part)));
    ensure!(!cases.is_empty(), "no group's name contains {}", groups.join(" or "));

    // Not zeros, so that every page is mapped before the clock starts.
    let mut memory = vec![1; cases.iter().map(|case| case.bytes).max().unwrap_or(0) + PAGE];
    let start = memory.as_ptr().align_offset(PAGE);
    let memory = &mut memory[start..];

    let repeats: Vec<u32> = cases.iter_mut().map(|case| calibrate(case, memory)).collect();
    let mut samples = vec![Vec::new(); cases.len()];
    for _ in (0..rounds).progress() {
        for ((case, &repeats), samples) in cases.iter_mut().zip(&repeats).zip(&mut samples) {
            // Untimed, to win the caches back from the case before.
            let mut warmed = sample(case, memory, repeats);
            while warmed < case.warm_up {
                warmed += sample(case, memory, repeats);
            }
            let nanoseconds = sample(case, memory, repeats).as_secs_f64() * 1e9;
            samples.push(nanoseconds / f64::from(repeats) / case.values as f64);
        }
    }
    Ok(fastest_forms(cases.into_iter().zip(samples).map(summarise)))
}

fn sample(case: &mut Case, memory: &mut [u8], repeats: u32) -> Duration {
    let start = Instant::now();
    (case.run)(&mut memory[..case.bytes], repeats);
    start.elapsed()
}

fn calibrate(case: &mut Case, memory: &mut [u8]) -> u32 {
    sample(case, memory, 1);
    let mut repeats = 1;
    while sample(case, memory, repeats) < SAMPLE {
        repeats *= 2;
    }
    repeats
}

fn summarise((case, mut samples): (Case, Vec<f64>)) -> Timing {
    samples.sort_by(f64::total_cmp);
    let quartile =
        |quarters: usize| (samples[(samples.len() - 1) * quarters / 4] * 1e4).round() / 1e4;
    Timing {
        group: case.group,
        name: case.name,
        lower_quartile: quartile(1),
        median: quartile(2),
        upper_quartile: quartile(3),
    }
}

/// A contender may enter in several forms under one name. Its fastest counts.
fn fastest_forms(timings: impl Iterator<Item = Timing>) -> Vec<Timing> {
    let mut kept: Vec<Timing> = Vec::new();
    for timing in timings {
        match kept.iter_mut().find(|old| old.group == timing.group && old.name == timing.name) {
            Some(old) if timing.median < old.median => *old = timing,
            Some(_) => {}
            None => kept.push(timing),
        }
    }
    kept
}

pub fn print(timings: &[Timing]) {
    for group in timings.chunk_by(|a, b| a.group == b.group) {
        println!(
            "\n{:34} {:>9} {:>17} {:>9}",
            group[0].group, "ns/value", "middle half", "vs first"
        );
        for row in group {
            let spread = format!("{:.3}-{:.3}", row.lower_quartile, row.upper_quartile);
            let ratio = row.median / group[0].median;
            println!("  {:32} {:9.3} {spread:>17} {ratio:8.2}x", row.name, row.median);
        }
    }
}
