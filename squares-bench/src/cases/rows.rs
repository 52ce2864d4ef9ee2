//! A row for each counter. The times are for a component.

use std::marker::PhantomData;

use anyhow::Result;
use rand::SeedableRng;
use rand::distr::Distribution as _;
use rand::rngs::SmallRng;
use rand_distr::multi::MultiDistribution;
use rand_distr::weighted::WeightedAliasIndex;
use squares_catalogue::{RowCase, RowLaw, row_cases};
use squares_simd::{Backend, Dirichlet, Multinomial, RowDistribution, Standard};

use super::distributions::{Inlined, MKL, RAND};
use super::group::{Case, Group, IN_CACHE, KEY, SQUARES, along_stream};
use crate::peers::mkl::{ARS5, Mkl, SFMT};
use crate::peers::textbook;

pub fn add(cases: &mut Vec<Case>, mkl: Option<Mkl>) -> Result<()> {
    for RowCase { name, law, .. } in row_cases().into_iter().filter(|case| case.is_timed) {
        match law {
            RowLaw::Multinomial(n, p) => multinomial(&mut group(cases, name, p.len()), n, p, mkl)?,
            RowLaw::Dirichlet(alpha) => dirichlet(&mut group(cases, name, alpha.len()), alpha)?,
        }
    }
    for (n, width) in [(1, 4), (1, 1000), (100, 4)] {
        let trials = if n == 1 { ", one trial" } else { "" };
        let name = format!("each multinomial of {width}{trials}");
        each_multinomial(&mut group(cases, &name, width), n, width);
    }
    Ok(())
}

/// How many rows a call makes.
fn rows(width: usize) -> usize {
    (IN_CACHE / width).max(32)
}

fn group<'a>(cases: &'a mut Vec<Case>, name: &str, width: usize) -> Group<'a> {
    Group::new(cases, name, rows(width) * width)
}

fn ours<T>(rows: impl RowDistribution<T>) -> impl FnMut(&mut [T]) {
    let backend = Backend::detect();
    along_stream(move |key, counter, out| backend.fill_rows(&rows, key, counter, out))
}

/// A fill by a function of a generator, a row's index and the row.
fn by_rows<T>(
    width: usize,
    draw: impl Fn(&mut Inlined<T>, usize, &mut [T]),
) -> impl FnMut(&mut [T]) {
    let mut rng = SmallRng::seed_from_u64(1);
    move |out| {
        let mut local = Inlined(rng.clone(), PhantomData);
        for (index, row) in out.chunks_exact_mut(width).enumerate() {
            draw(&mut local, index, row);
        }
        rng = local.0;
    }
}

fn multinomial(group: &mut Group<'_>, n: u64, p: &'static [f64], mkl: Option<Mkl>) -> Result<()> {
    group.add(SQUARES, ours(Multinomial::new(n, p)?));
    by_textbook(group, n, p.len(), move |_| p);
    // With few trials to a component, it is quicker to make each.
    if n <= 100 * p.len() as u64 {
        let table = WeightedAliasIndex::new(p.to_vec())?;
        let each_trial = by_rows(p.len(), move |rng, _, row: &mut [u64]| {
            row.fill(0);
            (0..n).for_each(|_| row[table.sample(rng)] += 1);
        });
        group.add(RAND, each_trial);
    }
    for (mkl, generator) in mkl.into_iter().flat_map(|mkl| [(mkl, ARS5), (mkl, SFMT)]) {
        group.add(MKL, mkl.multinomial(generator, n.try_into()?, p)?);
    }
    Ok(())
}

/// Our time includes checking the chances.
fn each_multinomial(group: &mut Group<'_>, n: u64, width: usize) {
    let backend = Backend::detect();
    let mut p: Vec<f64> = backend.generate(&Standard, KEY.named("p"), 0, rows(width) * width);
    for row in p.chunks_mut(width) {
        let sum: f64 = row.iter().sum();
        row.iter_mut().for_each(|p| *p /= sum);
    }
    let p: &[f64] = Vec::leak(p);
    let ours = along_stream(move |key, counter, out| {
        backend.fill_rows(
            &Multinomial::each(n, p, width).expect("they are good"),
            key,
            counter,
            out,
        );
    });
    group.add(SQUARES, ours);
    by_textbook(group, n, width, move |index| &p[index * width..][..width]);
}

fn by_textbook(
    group: &mut Group<'_>,
    n: u64,
    width: usize,
    p: impl Fn(usize) -> &'static [f64] + Copy + 'static,
) {
    if n == 1 {
        group.add(RAND, by_rows(width, move |rng, at, row| textbook::one_trial(rng, p(at), row)));
        group.add(
            RAND,
            by_rows(width, move |rng, at, row| {
                textbook::one_trial_without_branches(rng, p(at), row)
            }),
        );
    } else {
        group.add(
            RAND,
            by_rows(width, move |rng, at, row| textbook::multinomial(rng, n, p(at), row)),
        );
    }
}

fn dirichlet(group: &mut Group<'_>, alpha: &'static [f64]) -> Result<()> {
    group.add(SQUARES, ours(Dirichlet::new(alpha)?));
    let peer = rand_distr::multi::Dirichlet::new(alpha)?;
    group.add(RAND, by_rows(alpha.len(), move |rng, _, row| peer.sample_to_slice(rng, row)));
    Ok(())
}
