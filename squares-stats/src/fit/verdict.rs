//! Tells a fault from chance. Among thousands of statistics one is now and then far out, so each
//! that is flagged is taken again on fresh counters. A fault recurs there, and chance does not.

use std::fmt;

use anyhow::Result;

use super::exact::Exact;
use super::tally::{PValue, Tally};

pub const BATCH: usize = 8000;
pub type Batch = Vec<f64>;

/// The chance that a good generator has a statistic flagged, at either end.
const FLAGGED_P: f64 = 2e-4;
/// A statistic fails if it is flagged both times, and at least once has no more than this chance.
const FAILING_P: f64 = 1e-6;
/// A good generator never gives this, so it is no flag, and need not recur. It is how a fault at
/// only some counters shows, or one value that cannot occur.
const BEYOND_CHANCE_P: f64 = 2e-10;

pub struct Verdict {
    first: Vec<PValue>,
    /// Empty unless something was flagged.
    repeat: Vec<PValue>,
}

impl Verdict {
    /// `numbers` fills a batch from the given sample on. It may be asked for twice `samples`.
    pub fn on(
        law: &Exact,
        is_f32: bool,
        samples: u64,
        mut numbers: impl FnMut(u64, &mut [f64]),
    ) -> Result<Self> {
        let one = |first: u64, columns: &mut [Batch]| numbers(first, &mut columns[0]);
        Ok(Self::on_each(&[(law, is_f32)], samples, one)?.remove(0))
    }

    /// For several numbers that are made together. `numbers` fills a batch for each law.
    pub fn on_each(
        laws: &[(&Exact, bool)],
        samples: u64,
        mut numbers: impl FnMut(u64, &mut [Batch]),
    ) -> Result<Vec<Self>> {
        let mut batches = vec![vec![0.0; BATCH]; laws.len()];
        let mut p_values = |start: u64, chosen: &[usize]| {
            let tally = |&index: &usize| Tally::new(laws[index].0, laws[index].1);
            let mut tallies: Vec<Tally> = chosen.iter().map(tally).collect();
            for first in (start..start + samples).step_by(BATCH) {
                numbers(first, &mut batches);
                tallies
                    .iter_mut()
                    .zip(chosen)
                    .for_each(|(tally, &index)| tally.add(&batches[index]));
            }
            tallies.iter().map(Tally::p_values).collect::<Result<Vec<_>>>()
        };
        let mut chosen: Vec<usize> = (0..laws.len()).collect();
        let firsts = p_values(0, &chosen)?.into_iter();
        let mut verdicts: Vec<Self> =
            firsts.map(|first| Self { first, repeat: Vec::new() }).collect();
        chosen.retain(|&index| verdicts[index].is_flagged());
        if !chosen.is_empty() {
            let repeats = p_values(samples.next_multiple_of(BATCH as u64), &chosen)?;
            chosen.iter().zip(repeats).for_each(|(&index, repeat)| verdicts[index].repeat = repeat);
        }
        Ok(verdicts)
    }

    /// Whether the sample was too small for any statistic, as it is for a rare event.
    pub fn is_empty(&self) -> bool {
        self.first.is_empty()
    }

    pub fn is_flagged(&self) -> bool {
        self.flags().next().is_some()
    }

    /// Prints it, and returns whether the values fit.
    pub fn report(&self, case: &str, part: &str) -> bool {
        println!("{case}{}{part}: {self}", if part.is_empty() { "" } else { ", " });
        self.fits()
    }

    pub fn fits(&self) -> bool {
        let recurs = |(_, p, again): (&str, f64, f64)| {
            chance(again) <= FLAGGED_P && chance(p).min(chance(again)) <= FAILING_P
        };
        let mut all = self.first.iter().chain(&self.repeat);
        all.all(|(_, p)| chance(*p) > BEYOND_CHANCE_P) && !self.flags().any(recurs)
    }

    /// Each flagged statistic, with its p-value and that of its repeat.
    fn flags(&self) -> impl Iterator<Item = (&str, f64, f64)> {
        self.first.iter().filter(|(_, p)| chance(*p) <= FLAGGED_P).map(|(name, p)| {
            let again = self.repeat.iter().find(|(repeated, _)| repeated == name);
            (name.as_str(), *p, again.map_or(f64::NAN, |(_, again)| *again))
        })
    }
}

/// That of a p-value as near as this to 0 or 1.
fn chance(p: f64) -> f64 {
    if p.is_nan() { 0.0 } else { 2.0 * p.min(1.0 - p) }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (outcome, count) = (if self.fits() { "pass" } else { "FAIL" }, self.first.len());
        write!(f, "{outcome}; of {count} statistics {}", furthest_out(&self.first))?;
        for (name, p, again) in self.flags() {
            let (p, again) = (shown(p), shown(again));
            write!(f, "\n    flagged: {name}, p = {p}; on fresh counters, p = {again}")?;
        }
        if self.repeat.iter().any(|(_, p)| chance(*p) <= BEYOND_CHANCE_P) {
            write!(f, "\n    on fresh counters {}", furthest_out(&self.repeat))?;
        }
        Ok(())
    }
}

fn furthest_out(p_values: &[PValue]) -> String {
    let (name, p) = (p_values.iter().min_by(|a, b| chance(a.1).total_cmp(&chance(b.1))))
        .expect("every case has a spread to test");
    format!("the furthest out is {name}, p = {}", shown(*p))
}

fn shown(p: f64) -> String {
    match p {
        ..1e-3 => format!("{p:.1e}"),
        0.999.. => format!("1 - {:.1e}", 1.0 - p),
        _ => format!("{p:.3}"),
    }
}

#[cfg(test)]
mod tests {
    use squares_simd::{Distribution, Key, Standard};

    use super::super::law;
    use super::*;

    const SAMPLES: u64 = 5 * BATCH as u64;

    /// On uniform numbers, each changed by `flaw`, which is also given its counter.
    fn verdict(flaw: impl Fn(u64, f64) -> f64) -> Verdict {
        let numbers = |first: u64, out: &mut [f64]| {
            for (slot, counter) in out.iter_mut().zip(first..) {
                *slot = (100.0 * flaw(counter, Standard.at(Key::from_seed(1), counter))).floor();
            }
        };
        Verdict::on(&law::integers(0.0, 100.0), false, SAMPLES, numbers).unwrap()
    }

    #[test]
    fn a_flag_is_repeated_on_fresh_counters() {
        let skewed_below = |end: u64| verdict(|at, x| if at < end { x.powf(1.035) } else { x });
        let [never, once, always] = [0, SAMPLES, u64::MAX].map(skewed_below);
        assert!(never.fits() && never.repeat.is_empty());
        assert!(once.fits() && once.flags().any(|(_, p, _)| chance(p) < FAILING_P), "{once}");
        assert!(once.to_string().contains("; on fresh counters, p = 0."), "{once}");
        assert!(!always.fits(), "{always}");
    }

    #[test]
    fn it_is_the_same_statistic_that_must_recur() {
        let fits = |first: [f64; 2], repeat: [f64; 2]| {
            let named = |[a, b]: [f64; 2]| vec![("a".to_owned(), a), ("b".to_owned(), b)];
            Verdict { first: named(first), repeat: named(repeat) }.fits()
        };
        assert!(fits([1e-9, 0.5], [0.5, 1e-9]));
        assert!(fits([1e-9, 0.5], [1.1e-4, 0.5]));
        assert!(fits([6e-7, 0.5], [6e-7, 0.5]));
        assert!(!fits([4e-7, 0.5], [9e-5, 0.5]));
        assert!(!fits([0.5, 1.0 - 9e-5], [0.5, 1.0 - 4e-7]));
        assert!(!fits([9e-11, 0.5], [0.5, 0.5]));
        assert!(!fits([f64::NAN, 0.5], [0.5, 0.5]));
    }

    #[test]
    fn one_impossible_value_fails() {
        assert!(!verdict(|at, x| if at == 7 { 1.0 } else { x }).fits());
    }
}
