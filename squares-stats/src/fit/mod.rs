//! Each case of the catalogue against an independent CDF.

mod bins;
mod law;
mod shuffles;
#[cfg(test)]
mod streams;
mod tally;

use std::any::TypeId;

use anyhow::Result;
use squares_catalogue::{Case, Law, Value, Visitor, visit_all};
use squares_simd::{Distribution, Key, Permutation};
use squares_stats::BACKEND;

use law::Exact;
use tally::{PValue, Tally};

/// About 2,000 statistics are tested, so a good generator fails once in 500 seeds.
const FAILING_P: f64 = 1e-6;
const BATCH: usize = 8000;

/// Prints a line for each case whose name contains one of `names`, or for all if there are none.
/// Returns whether all fit.
pub fn all(seed: u64, samples: u64, names: &[String]) -> Result<bool> {
    let mut fit = Fit { root: Key::from_seed(seed), samples, names, all_fit: Ok(true) };
    visit_all(&mut fit);
    fit.all_fit
}

struct Fit<'a> {
    root: Key,
    samples: u64,
    names: &'a [String],
    all_fit: Result<bool>,
}

impl Visitor for Fit<'_> {
    fn visit<T: Value>(&mut self, case: Case, distribution: impl Distribution<T>) {
        if let Ok(so_far) = self.all_fit
            && (self.names.is_empty() || self.names.iter().any(|name| case.name.contains(name)))
        {
            self.all_fit = self.test(case, &distribution).map(|fits| fits && so_far);
        }
    }
}

impl Fit<'_> {
    fn test<T: Value>(&self, case: Case, distribution: &dyn Distribution<T>) -> Result<bool> {
        let (key, law) = (self.root.named(case.name), &law::of(case.law)?);
        let mut fits = true;
        let mut test = |part: &str, found: Vec<PValue>| fits &= report(case.name, part, &found);
        if let Law::Permutation(n) = case.law {
            let order = Permutation::new(n)?;
            for feature in shuffles::features(n) {
                let numbers = |first: u64, out: &mut [f64]| {
                    let number = |sample: u64| (feature.of)(order, key, sample) as f64;
                    out.iter_mut().zip(first..).for_each(|(slot, sample)| *slot = number(sample));
                };
                // These are made one by one, so they get a twentieth of the values.
                let samples = self.samples / 20 / feature.cost;
                let law = &law::integers(0.0, feature.count as f64);
                test(feature.name, p_values(law, false, samples, numbers)?);
            }
            if n / 100 < self.samples {
                return Ok(fits);
            }
        }

        let is_f32 = TypeId::of::<T>() == TypeId::of::<f32>();
        // The few floats of a narrow range are equally likely, which rounding its CDF would not give.
        if let Law::Uniform(low, high) = case.law
            && let [low, high] = [low, high].map(|end| (end as f32).bits())
            && (is_f32 && high.abs_diff(low) < 1 << 12)
        {
            let numbers = drawn(distribution, key, |value: T| value.bits() as f64);
            let law = &law::integers(low as f64, (high - low) as f64);
            test("", p_values(law, false, self.samples, numbers)?);
            return Ok(fits);
        }
        let number = |value: T| match law.centre {
            0 => value.number(),
            centre => value.bits().wrapping_sub(centre) as i64 as f64,
        };
        test("", p_values(law, is_f32, self.samples, drawn(distribution, key, number))?);
        // A bias in a wide range, or a count that has lost its low bits, shows in a remainder.
        if matches!(case.law, Law::Integers(0, (0x_7fff_ffff..)) | Law::Poisson(1e9..))
            || matches!(case.law, Law::Binomial(n, p) if n as f64 * p > 1e9)
        {
            let numbers = drawn(distribution, key, |value: T| (value.bits() % 12) as f64);
            test("modulo 12", p_values(&law::integers(0.0, 12.0), false, self.samples, numbers)?);
        }
        Ok(fits)
    }
}

fn drawn<T: Value>(
    distribution: &dyn Distribution<T>,
    key: Key,
    number: impl Fn(T) -> f64,
) -> impl FnMut(u64, &mut [f64]) {
    let mut values = vec![T::default(); BATCH];
    move |first, out| {
        BACKEND.fill_with(distribution, key, first, &mut values);
        out.iter_mut().zip(&values).for_each(|(slot, &value)| *slot = number(value));
    }
}

fn p_values(
    law: &Exact,
    is_f32: bool,
    samples: u64,
    mut numbers: impl FnMut(u64, &mut [f64]),
) -> Result<Vec<PValue>> {
    let (mut tally, mut batch) = (Tally::new(law, is_f32), vec![0.0; BATCH]);
    for first in (0..samples).step_by(BATCH) {
        numbers(first, &mut batch);
        tally.add(&batch);
    }
    tally.p_values()
}

fn report(case: &str, part: &str, p_values: &[PValue]) -> bool {
    let distance_from_end = |p: f64| if p.is_nan() { 0.0 } else { p.min(1.0 - p) };
    let (statistic, p) = (p_values.iter())
        .min_by(|a, b| distance_from_end(a.1).total_cmp(&distance_from_end(b.1)))
        .expect("every case has a spread to test");
    let fits = 2.0 * distance_from_end(*p) > FAILING_P;
    let (verdict, comma) =
        (if fits { "pass" } else { "FAIL" }, if part.is_empty() { "" } else { ", " });
    println!(
        "{case}{comma}{part}: {verdict}; of {} statistics the furthest out is {statistic}, p = {p:.6}",
        p_values.len()
    );
    fits
}

#[cfg(test)]
mod tests {
    use squares_simd::{Normal, Poisson};

    use super::*;

    #[test]
    fn every_distribution_fits() {
        assert!(all(1, 500_000, &[]).unwrap());
    }

    fn fits<T: Value>(
        law: Law,
        distribution: &dyn Distribution<T>,
        flaw: impl Fn(T) -> f64,
    ) -> bool {
        let numbers = drawn(distribution, Key::from_seed(1), flaw);
        report("flawed", "", &p_values(&law::of(law).unwrap(), false, 1_000_000, numbers).unwrap())
    }

    #[test]
    fn a_wrong_scale_a_cut_tail_and_a_repeat_do_not() {
        let previous = std::cell::Cell::new((0, 0.0));
        let repeat = |x: f64| {
            let (count, last) = previous.get();
            previous.set((count + 1, x));
            if count % 50 == 1 { last } else { x }
        };
        let (law, standard) = (Law::Normal(0.0, 1.0), Normal::new(0.0, 1.0).unwrap());
        assert!(fits(law, &standard, |x| x));
        let flaws: [&dyn Fn(f64) -> f64; 3] = [&|x| x * 1.01, &|x| x.min(3.4), &repeat];
        assert!(flaws.iter().all(|flaw| !fits(law, &standard, flaw)));
    }

    #[test]
    fn a_rounded_normal_is_not_a_poisson() {
        let (law, normal) = (Law::Poisson(100.0), Normal::new(100.0, 10.0).unwrap());
        assert!(fits(law, &Poisson::new(100.0).unwrap(), |count| count as f64));
        assert!(!fits(law, &normal, f64::round));
    }
}
