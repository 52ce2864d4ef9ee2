//! Each case of the catalogue against an independent CDF.

mod bins;
mod law;
mod shuffles;
#[cfg(test)]
mod streams;
mod tally;
mod verdict;

use std::any::TypeId;

use anyhow::{Result, ensure};
use squares_catalogue::{Case, Law, Value, Visitor, vectors, visit_all};
use squares_simd::{Distribution, Key, Permutation};
use squares_stats::BACKEND;

use verdict::Verdict;

const BATCH: usize = 8000;

/// Prints a line for each case that one of `names` chooses, or for all if there are none. Returns
/// whether all fit.
pub fn all(seed: u64, samples: u64, names: &[String]) -> Result<bool> {
    for name in names {
        let is_known = vectors().cases.iter().any(|case| chooses(name, &case.name));
        ensure!(is_known, "no case in test-vectors.json has `{name}` in its name");
    }
    let mut fit = Fit { root: Key::from_seed(seed), samples, names, all_fit: Ok(true) };
    visit_all(&mut fit);
    fit.all_fit
}

/// A whole name chooses its own case, and anything else those whose names contain it.
fn chooses(name: &str, case: &str) -> bool {
    if vectors().case(name).is_some() { case == name } else { case.contains(name) }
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
            && (self.names.is_empty() || self.names.iter().any(|name| chooses(name, case.name)))
        {
            self.all_fit = self.test(case, &distribution).map(|fits| fits && so_far);
        }
    }
}

impl Fit<'_> {
    fn test<T: Value>(&self, case: Case, distribution: &dyn Distribution<T>) -> Result<bool> {
        let (key, law) = (self.root.named(case.name), &law::of(case.law)?);
        let mut fits = true;
        let mut test = |part: &str, found: Verdict| fits &= report(case.name, part, &found);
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
                test(feature.name, Verdict::on(law, false, samples, numbers)?);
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
            test("", Verdict::on(law, false, self.samples, numbers)?);
            return Ok(fits);
        }
        let number = |value: T| match law.centre {
            0 => value.number(),
            centre => value.bits().wrapping_sub(centre) as i64 as f64,
        };
        test("", Verdict::on(law, is_f32, self.samples, drawn(distribution, key, number))?);
        // A bias in a wide range, or a count that has lost its low bits, shows in a remainder.
        if matches!(case.law, Law::Integers(0, (0x_7fff_ffff..)) | Law::Poisson(1e9..))
            || matches!(case.law, Law::Binomial(n, p) if n as f64 * p > 1e9)
        {
            let numbers = drawn(distribution, key, |value: T| (value.bits() % 12) as f64);
            test(
                "modulo 12",
                Verdict::on(&law::integers(0.0, 12.0), false, self.samples, numbers)?,
            );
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

/// Prints a verdict, and returns whether the values fit.
fn report(case: &str, part: &str, verdict: &Verdict) -> bool {
    println!("{case}{}{part}: {verdict}", if part.is_empty() { "" } else { ", " });
    verdict.fits()
}

#[cfg(test)]
mod tests {
    use squares_simd::{Normal, Poisson};

    use super::*;

    #[test]
    fn every_distribution_fits() {
        assert!(all(1, 500_000, &[]).unwrap());
    }

    #[test]
    fn a_name_chooses_its_own_case_and_a_wrong_one_is_an_error() {
        assert!(chooses("normal f64", "normal f64") && !chooses("normal f64", "lognormal f64"));
        assert!(chooses("normal", "lognormal f64"));
        assert!(all(1, 500_000, &["nromal".to_owned()]).is_err());
    }

    fn fits<T: Value>(
        law: Law,
        distribution: &dyn Distribution<T>,
        flaw: impl Fn(T) -> f64,
    ) -> bool {
        let numbers = drawn(distribution, Key::from_seed(1), flaw);
        report(
            "flawed",
            "",
            &Verdict::on(&law::of(law).unwrap(), false, 1_000_000, numbers).unwrap(),
        )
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
