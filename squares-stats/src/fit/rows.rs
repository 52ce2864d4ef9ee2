//! Rows and directions, by numbers made from them whose laws are known. One pass over the rows
//! serves all the numbers.

use std::cell::RefCell;
use std::f64::consts::PI;

use anyhow::{Result, ensure};
use squares_catalogue::{Law, RowLaw, Value};
use squares_simd::{Distribution, Key, Squares, UnitSphere};
use squares_stats::BACKEND;

use super::exact::Exact;
use super::law::{self, continuous};
use super::verdict::{BATCH, Batch, Verdict};

/// Rows are made this many at a time, so that long ones stay in the cache.
const AT_A_TIME: usize = 80;
/// With more parts than this, only those that are flagged get a line.
const MOST_LINES: usize = 30;

/// Fills whole rows, from a counter on.
type Fill<'a, T> = &'a dyn Fn(u64, &mut [T]);

/// A number made from a row.
struct Part<T> {
    name: String,
    law: Exact,
    /// Whether the number has been rounded to that type.
    is_f32: bool,
    of: Box<Number<T>>,
}

type Number<T> = dyn Fn(&[T]) -> f64;

fn part<T>(name: impl Into<String>, law: Exact, of: impl Fn(&[T]) -> f64 + 'static) -> Part<T> {
    Part { name: name.into(), law, is_f32: false, of: Box::new(of) }
}

fn is_f32<T>() -> bool {
    size_of::<T>() == size_of::<f32>()
}

/// `samples` counts components. Prints the verdicts, and returns whether all fit.
pub fn test<T: Value>(name: &str, law: RowLaw, samples: u64, fill: Fill<'_, T>) -> Result<bool> {
    let (RowLaw::Multinomial(_, weights) | RowLaw::Dirichlet(weights)) = law;
    let mut parts = Vec::new();
    for (name, group) in groups(weights.len(), samples) {
        let sum = |is_inside: bool| -> f64 {
            let all = weights.iter().enumerate();
            all.filter(|(index, _)| group.contains(index) == is_inside).map(|(_, w)| w).sum()
        };
        match (law, sum(true), sum(false)) {
            // It has no spread, and `is_possible` checks it.
            (_, 0.0, _) | (_, _, 0.0) => {}
            (RowLaw::Multinomial(n, _), inside, outside) => {
                parts.extend(counts(&name, group, Law::Binomial(n, inside / (inside + outside)))?);
            }
            (RowLaw::Dirichlet(_), inside, outside) => {
                parts.push(share(name, group, inside, outside));
            }
        }
    }
    if let RowLaw::Dirichlet(alpha) = law {
        let are_small_twins = |&at: &usize| alpha[at] == alpha[at + 1] && alpha[at] < 0.01;
        parts.extend((0..alpha.len() - 1).filter(are_small_twins).map(zeros));
    }
    let is_possible = |row: &[T]| {
        let has_its_zeros =
            row.iter().zip(weights).all(|(x, &weight)| weight > 0.0 || x.bits() == 0);
        has_its_zeros
            && match law {
                RowLaw::Multinomial(n, _) => {
                    row.iter().map(|x| u128::from(x.bits())).sum::<u128>() == n.into()
                }
                RowLaw::Dirichlet(_) => {
                    is_one::<T>(row.iter().map(|x| x.number()).sum(), row.len())
                }
            }
    };
    judge(name, &parts, weights.len(), samples / weights.len() as u64, fill, is_possible)
}

/// Within the rounding of this many terms.
fn is_one<T>(sum: f64, terms: usize) -> bool {
    (sum - 1.0).abs()
        <= (terms + 2) as f64 * if is_f32::<T>() { f32::EPSILON.into() } else { f64::EPSILON }
}

/// The components whose sums are tested. A small sample takes only some of a long row's alone.
fn groups(width: usize, samples: u64) -> Vec<(String, Vec<usize>)> {
    let step = width.div_ceil((samples / 1_000_000).max(8) as usize);
    let alone = (0..width).rev().step_by(step).rev();
    let sums = [
        ("the first half", (0..width.div_ceil(2)).collect()),
        ("the odd components", (1..width).step_by(2).collect()),
        ("the first and the last", vec![0, width - 1]),
    ];
    (alone.map(|index| (format!("component {index}"), vec![index])))
        .chain(sums.map(|(name, group)| (format!("the sum of {name}"), group)))
        .collect()
}

fn counts<T: Value>(name: &str, group: Vec<usize>, law: Law) -> Result<Vec<Part<T>>> {
    let sum = move |row: &[T]| group.iter().fold(0u64, |sum, &at| sum.wrapping_add(row[at].bits()));
    let (exact, for_remainder) = (law::of(law)?, sum.clone());
    let centre = exact.centre;
    let mut parts = vec![part(name, exact, move |row| sum(row).wrapping_sub(centre) as i64 as f64)];
    parts.extend(law::even_remainders_from(law).map(|_| {
        let remainder = move |row: &[T]| (for_remainder(row) % 12) as f64;
        part(format!("{name} modulo 12"), law::integers(0.0, 12.0), remainder)
    }));
    Ok(parts)
}

fn share<T: Value>(name: String, group: Vec<usize>, inside: f64, outside: f64) -> Part<T> {
    let is_f32 = is_f32::<T>() && group.len() == 1;
    // Only a sum may be rounded to more than 1.
    let most = if group.len() == 1 { f64::MAX } else { 1.0 };
    let sum = move |row: &[T]| group.iter().map(|&at| row[at].number()).sum::<f64>().min(most);
    Part { is_f32, ..part(name, continuous::beta(inside, outside), sum) }
}

/// If just one of two components with the same shape underflows, it is either with even odds. Other
/// rows toss a coin.
fn zeros<T: Value>(index: usize) -> Part<T> {
    let coins = RefCell::new(Squares::new(Key::from_seed(index as u64)));
    let is_first = move |row: &[T]| match [index, index + 1].map(|at| row[at].number() == 0.0) {
        [first, second] if first != second => first.into(),
        _ => f64::from(coins.borrow_mut().next_u32() % 2),
    };
    part(format!("the zeros of components {index} and {}", index + 1), law::event(0.5), is_first)
}

/// The sphere's shadow on any axis is uniform, and so is the angle round one.
pub fn test_sphere<F: Value>(name: &str, key: Key, samples: u64) -> Result<bool>
where
    UnitSphere: Distribution<[F; 3]>,
{
    let mut parts = Vec::new();
    for (index, axis) in ["x", "y", "z"].into_iter().enumerate() {
        let coordinate = part(axis, law::of(Law::UnitSphere)?, move |at: &[F]| at[index].number());
        parts.push(Part { is_f32: is_f32::<F>(), ..coordinate });
    }
    let diagonal = |at: &[F]| at.iter().map(|x| x.number()).sum::<f64>() / 3f64.sqrt();
    parts.push(part("the diagonal", law::of(Law::Uniform(-1.0, 1.0))?, diagonal));
    let azimuth = |at: &[F]| at[1].number().atan2(at[0].number());
    parts.push(part("the azimuth", law::of(Law::Uniform(-PI, PI))?, azimuth));
    let fill = |first: u64, out: &mut [F]| {
        BACKEND.fill_with(&UnitSphere, key, first, out.as_chunks_mut().0);
    };
    let is_unit = |at: &[F]| is_one::<F>(at.iter().map(|x| x.number().powi(2)).sum(), 6);
    judge(name, &parts, 3, samples / 3, &fill, is_unit)
}

fn judge<T: Value>(
    name: &str,
    parts: &[Part<T>],
    width: usize,
    rows: u64,
    fill: Fill<'_, T>,
    is_possible: impl Fn(&[T]) -> bool,
) -> Result<bool> {
    let at_a_time = if width > 100 { AT_A_TIME } else { BATCH / 10 };
    let (mut values, mut impossible) = (vec![T::default(); at_a_time * width], None);
    let numbers = |first: u64, batches: &mut [Batch]| {
        for start in (0..BATCH).step_by(at_a_time) {
            fill(first + start as u64, &mut values);
            if let Some(row) = values.chunks_exact(width).find(|row| !is_possible(row)) {
                impossible = Some(row.to_vec());
            }
            for (Part { of, .. }, batch) in parts.iter().zip(&mut *batches) {
                let slots = batch[start..].iter_mut();
                slots.zip(values.chunks_exact(width)).for_each(|(slot, row)| *slot = of(row));
            }
        }
    };
    let laws: Vec<(&Exact, bool)> = parts.iter().map(|part| (&part.law, part.is_f32)).collect();
    let verdicts = Verdict::on_each(&laws, rows, numbers)?;
    let tested: Vec<_> =
        parts.iter().zip(verdicts).filter(|(_, found)| !found.is_empty()).collect();
    ensure!(!tested.is_empty(), "{name} has too few rows for any statistic");
    let mut fits = impossible.is_none();
    impossible.inspect(|row| println!("{name}: FAIL; the row {row:?} cannot occur"));
    for (part, verdict) in &tested {
        if tested.len() <= MOST_LINES || verdict.is_flagged() || !verdict.fits() {
            fits &= verdict.report(name, &part.name);
        }
    }
    println!("{name}: {} in {} parts", if fits { "pass" } else { "FAIL" }, tested.len());
    Ok(fits)
}

#[cfg(test)]
mod tests {
    use squares_simd::{Dirichlet, Multinomial, RowDistribution};

    use super::*;

    fn fits<T: Value>(law: RowLaw, rows: impl RowDistribution<T>, flaw: impl Fn(&mut [T])) -> bool {
        let fill = |first: u64, out: &mut [T]| {
            BACKEND.fill_rows(&rows, Key::from_seed(1), first, out);
            out.chunks_mut(4).for_each(&flaw);
        };
        test("flawed", law, 2_000_000, &fill).unwrap()
    }

    #[test]
    fn right_components_with_wrong_sums_do_not_fit() {
        let p = &[0.25; 4];
        let (law, rows) = (RowLaw::Multinomial(100, p), Multinomial::new(100, p).unwrap());
        assert!(fits(law, rows, |_| {}));
        // Near counts become neighbours, but each place gets any of the four as often.
        let turns = RefCell::new(Squares::new(Key::from_seed(2)));
        assert!(!fits(law, rows, |row| {
            row.sort_unstable();
            row.rotate_left(turns.borrow_mut().next_u32() as usize % 4);
        }));
        assert!(!fits(law, rows, |row| row[3] += u64::from(row[0] == 42)));
    }

    #[test]
    fn a_column_that_underflows_early_does_not_fit() {
        let alpha = &[0.002; 4];
        let (law, rows) = (RowLaw::Dirichlet(alpha), Dirichlet::new(alpha).unwrap());
        assert!(fits(law, rows, |_| {}));
        assert!(!fits(law, rows, |row| row[3] *= f64::from(row[3].is_normal())));
    }
}
