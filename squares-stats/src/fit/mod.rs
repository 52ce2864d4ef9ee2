//! Each distribution against an independent CDF: histogram, moments, tails and lag correlation.

mod law;
mod tally;

use anyhow::Result;
use squares_simd::{Backend, Bernoulli, Distribution, Exponential, Key, Normal, Uniform};

use law::{Law, discrete, exponential, normal, unit};
use tally::Tally;

/// About 150 statistics are tested, so a good generator fails once in 700 seeds.
const FAILING_P: f64 = 1e-5;
const BATCH: usize = 100_000;

/// Prints a line for each distribution, and returns whether all fit.
pub fn all(seed: u64, samples: usize) -> Result<bool> {
    const WIDE: u64 = 3 << 62;
    let mut keys = (0..).map(|index| Key::derive(seed, index));
    let mut all_fit = true;
    macro_rules! test {
        ($($name:literal: $distribution:expr, $to_f64:expr, $law:expr;)*) => {$(
            let key = keys.next().expect("there is no last key");
            all_fit &= report($name, &p_values(&$distribution?, $to_f64, &$law, key, samples)?);
        )*};
    }
    test! {
        "normal f64": Normal::new(0.0f64, 1.0), f64::from, normal();
        "normal f32": Normal::new(0.0f32, 1.0), f64::from, normal();
        "normal f64, scaled": Normal::new(10.0f64, 3.0), |x| (x - 10.0) / 3.0, normal();
        "exponential f64": Exponential::new(3.0f64), |x| x * 3.0, exponential()?;
        "exponential f32": Exponential::new(1.0f32), f64::from, exponential()?;
        "uniform f64": Uniform::new(-3.0f64, 7.0), |x| (x + 3.0) / 10.0, unit();
        "uniform f32": Uniform::new(-1.0f32, 1.0), |x| (f64::from(x) + 1.0) / 2.0, unit();
        "uniform i32, a die": Uniform::new_inclusive(1, 6), |x| f64::from(x - 1), discrete(&[1.0 / 6.0; 6]);
        "uniform u32 below 3*2^30": Uniform::new(0, 3u32 << 30), |x| f64::from(x) / f64::from(3u32 << 30), unit();
        "uniform u64 below 3*2^62": Uniform::new(0, WIDE), |x| x as f64 / WIDE as f64, unit();
        "the same, modulo 3": Uniform::new(0, WIDE), |x| (x % 3) as f64, discrete(&[1.0 / 3.0; 3]);
        "bernoulli": Bernoulli::new(0.3), f64::from, discrete(&[0.7, 0.3]);
    }
    Ok(all_fit)
}

fn report(name: &str, p_values: &[(String, f64)]) -> bool {
    let distance_from_end = |p: f64| if p.is_nan() { 0.0 } else { p.min(1.0 - p) };
    let (statistic, p) = (p_values.iter())
        .min_by(|a, b| distance_from_end(a.1).total_cmp(&distance_from_end(b.1)))
        .expect("there is always a histogram");
    let fits = 2.0 * distance_from_end(*p) > FAILING_P;
    let verdict = if fits { "pass" } else { "FAIL" };
    println!(
        "{name}: {verdict}; of {} statistics the furthest out is {statistic}, p = {p:.4}",
        p_values.len()
    );
    fits
}

fn p_values<T: Copy + Default>(
    distribution: &impl Distribution<T>,
    to_f64: impl Fn(T) -> f64,
    law: &Law,
    key: Key,
    samples: usize,
) -> Result<Vec<(String, f64)>> {
    let mut tally = Tally::new(law);
    let mut drawn = vec![T::default(); BATCH];
    for first in (0..samples as u64).step_by(BATCH) {
        Backend::detect().fill_with(distribution, key, first, &mut drawn);
        tally.add(&drawn.iter().map(|&value| to_f64(value)).collect::<Vec<f64>>());
    }
    tally.p_values()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_distribution_fits() {
        assert!(all(1, 2_000_000).unwrap());
    }

    #[test]
    fn a_wrong_scale_a_cut_tail_and_a_repeat_do_not() {
        let previous = std::cell::Cell::new((0, 0.0));
        let repeat = |x: f64| {
            let (count, last) = previous.get();
            previous.set((count + 1, x));
            if count % 50 == 1 { last } else { x }
        };
        let flaws: [&dyn Fn(f64) -> f64; 3] = [&|x| x * 1.01, &|x| x.min(3.4), &repeat];
        for flaw in flaws {
            let standard = Normal::new(0.0, 1.0).unwrap();
            let found = p_values(&standard, flaw, &normal(), Key::from_seed(1), 1_000_000).unwrap();
            assert!(!report("flawed", &found));
        }
    }
}
