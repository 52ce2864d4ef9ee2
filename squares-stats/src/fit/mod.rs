//! Each case of the catalogue against an independent CDF.

mod bins;
mod exact;
mod law;
mod rows;
mod shuffles;
#[cfg(test)]
mod streams;
mod tally;
mod verdict;

use std::any::TypeId;

use anyhow::{Result, ensure};
use squares_catalogue::{Case, Law, Value, Visitor, row_cases, vectors, visit_all, with_rows};
use squares_simd::{Distribution, Key, Permutation};
use squares_stats::BACKEND;

use verdict::{BATCH, Verdict};

/// Prints a line for each case that one of `names` chooses, or for all if there are none. Returns
/// whether all fit.
pub fn all(seed: u64, samples: u64, names: &[String]) -> Result<bool> {
    for name in names {
        let is_known = vectors().all_cases().any(|case| chooses(name, &case.name));
        ensure!(is_known, "no case in test-vectors.json has `{name}` in its name");
    }
    let mut fit = Fit { root: Key::from_seed(seed), samples, names, all_fit: Ok(true) };
    visit_all(&mut fit);
    for case in row_cases() {
        fit.run(case.name, &|fit, key| {
            with_rows!(case.rows, |rows| {
                rows::test(case.name, case.law, fit.samples, &|first, out| {
                    BACKEND.fill_rows(&rows, key, first, out)
                })
            })
        });
    }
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
        self.run(case.name, &|fit, key| fit.test(case, key, &distribution));
    }
}

impl Fit<'_> {
    /// Runs a case's test, under a key of its own, if the case is chosen.
    fn run(&mut self, case: &str, test: &dyn Fn(&Self, Key) -> Result<bool>) {
        if let Ok(so_far) = self.all_fit
            && (self.names.is_empty() || self.names.iter().any(|name| chooses(name, case)))
        {
            self.all_fit = test(self, self.root.named(case)).map(|fits| fits && so_far);
        }
    }

    fn test<T: Value>(
        &self,
        case: Case,
        key: Key,
        distribution: &dyn Distribution<T>,
    ) -> Result<bool> {
        if case.law == Law::UnitSphere {
            return match TypeId::of::<T>() == TypeId::of::<[f32; 3]>() {
                true => rows::test_sphere::<f32>(case.name, key, self.samples),
                false => rows::test_sphere::<f64>(case.name, key, self.samples),
            };
        }
        let law = &law::of(case.law)?;
        let mut fits = true;
        let mut test = |part: &str, found: Verdict| fits &= found.report(case.name, part);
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
        if let Some(least) = law::even_remainders_from(case.law) {
            // Smaller values make a thirteenth class.
            let smaller = if least == 0 { 0.0 } else { (law.below)(least as f64) };
            let classes = &law::listed(0, [&[(1.0 - smaller) / 12.0; 12][..], &[smaller]].concat());
            let class =
                |value: T| if value.bits() < least { 12.0 } else { (value.bits() % 12) as f64 };
            test(
                "modulo 12",
                Verdict::on(classes, false, self.samples, drawn(distribution, key, class))?,
            );
        }
        let overflow = law.overflow(is_f32);
        if overflow * self.samples as f64 > 100.0 {
            let numbers = drawn(distribution, key, |value: T| value.number().is_infinite().into());
            test(
                "infinite values",
                Verdict::on(&law::event(overflow), false, self.samples, numbers)?,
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

#[cfg(test)]
mod tests {
    use squares_simd::{Custom, Normal, Pareto, Poisson, Squares, Zeta};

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
        Verdict::on(&law::of(law).unwrap(), false, 1_000_000, numbers).unwrap().report("flawed", "")
    }

    #[test]
    fn a_value_is_infinite_only_where_the_law_overflows() {
        let fits_with = |shape: f64, flaw: fn(f64) -> f64| {
            fits(Law::Pareto(shape, 1.0), &Pareto::new(shape, 1.0).unwrap(), flaw)
        };
        assert!(fits_with(3.0, |x| x) && fits_with(0.004, |x| x));
        assert!(!fits_with(3.0, |x| if x > 50.0 { f64::INFINITY } else { x }));
        assert!(!fits_with(0.004, |x| if x < 1.001 { f64::NAN } else { x }));
    }

    #[test]
    fn lost_low_bits_and_a_largest_float_in_place_of_infinity_do_not_fit() {
        fn passes<T: Value>(law: Law, of: impl Distribution<T>, flaw: fn(T) -> T) -> bool {
            let fit =
                Fit { root: Key::from_seed(1), samples: 100_000, names: &[], all_fit: Ok(true) };
            let case = Case { name: "flawed", law, constructor: "", is_timed: false };
            let flawed = Custom::new(|rng: &mut Squares| flaw(of.at(rng.key(), rng.next_u64())));
            fit.test(case, fit.root, &flawed).unwrap()
        }
        let (law, zeta) = (Law::Zeta(1.01), Zeta::new(1.01).unwrap());
        assert!(passes(law, zeta, |k| k) && !passes(law, zeta, |k| k as f64 as u64));
        let (law, pareto) = (Law::Pareto(0.004, 1.0), Pareto::new(0.004f64, 1.0).unwrap());
        assert!(passes(law, pareto, |x| x) && !passes(law, pareto, |x| x.min(f64::MAX)));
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
