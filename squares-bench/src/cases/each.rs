//! Parameters for each value. Our time includes checking them.

use std::hint::black_box;

use anyhow::Result;
use rand::distr::Distribution as _;
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};
use squares_simd::{
    Backend, Bernoulli, Binomial, Cauchy, Exponential, FisherF, Gamma, Geometric, Gumbel,
    Hypergeometric, InverseGaussian, Laplace, Logistic, NegativeBinomial, Normal, Pareto, Poisson,
    Standard, StudentT, Triangular, Uniform, VonMises, Weibull, Zeta,
};

use super::distributions::{MKL, RAND};
use super::group::{Case, Group, IN_CACHE, KEY, SQUARES, along_stream};
use crate::peers::mkl::{ARS5, Mkl, SFMT};
use crate::peers::textbook;

/// A function of uniforms in no order.
fn column<T>(name: &str, of: impl Fn(f64) -> T) -> &'static [T] {
    let uniforms: Vec<f64> = Backend::detect().generate(&Standard, KEY.named(name), 0, IN_CACHE);
    Vec::leak(uniforms.into_iter().map(of).collect())
}

pub fn add(cases: &mut Vec<Case>, mkl: Option<Mkl>) -> Result<()> {
    let backend = Backend::detect();
    macro_rules! group {
        ($name:expr, $type:ident $columns:tt) => {
            group!($name, $type $columns, rand_distr::$type::new $columns)
        };
        ($name:expr, $type:ident($($column:ident),*), $theirs:expr) => {{
            let mut group = Group::new(cases, $name, IN_CACHE);
            let ours = along_stream(move |key, counter, out| {
                backend.fill_each(&$type::each($($column),*).expect("they are good"), key, counter, out);
            });
            group.add(SQUARES, ours);
            let mut rng = SmallRng::seed_from_u64(1);
            group.add(RAND, move |out| {
                for (index, slot) in out.iter_mut().enumerate() {
                    // From here, each column's name stands for this value's parameter.
                    $(let $column = $column[index];)*
                    *slot = $theirs.expect("they are good").sample(&mut rng);
                }
            });
            group
        }};
    }

    let evenly = column("means", |u| 0.1 + 999.9 * u);
    let by_ratio = column("means", |u| 0.1 * 1e4f64.powf(u));
    let small = column("means", |u| 0.001 + 3.999 * u);
    let spreads =
        [("below 4", small), ("0.1 to 1000 evenly", evenly), ("0.1 to 1000 by ratio", by_ratio)];
    for (spread, means) in spreads {
        let mut group = group!(format!("each poisson, {spread}"), Poisson(means));
        for (mkl, generator) in mkl.into_iter().flat_map(|mkl| [(mkl, ARS5), (mkl, SFMT)]) {
            group.add(MKL, mkl.poissons(generator, means)?);
        }
    }
    let (n, p) = (column("n", |u| 1000f64.powf(u) as u64), column("p", |u| u));
    group!("each binomial, n from 1 to 1000 by ratio", Binomial(n, p));
    let (shape, scale) = (column("shape", |u| 0.1 * 100f64.powf(u)), column("scale", |u| 1.0 + u));
    group!("each gamma, 0.1 to 10 by ratio", Gamma(shape, scale));
    let evenly = column("n", |u| 1 + (1000.0 * u) as u64);
    group!("each binomial, n from 1 to 1000 evenly", Binomial(evenly, p));
    group!("each normal f64", Normal(p, scale));
    group!("each exponential f64", Exponential(scale), rand_distr::Exp::new(scale));
    group!("each uniform f64", Uniform(p, scale));

    let (df, other_df) = (column("df", |u| 30f64.powf(u)), column("other df", |u| 30f64.powf(u)));
    let (low, high) = (column("low", |u| -u), scale);
    let chance = column("chance", |u| 0.01 + 0.98 * u);
    group!("each student t, 1 to 30 by ratio", StudentT(df));
    group!("each cauchy", Cauchy(p, scale));
    group!("each laplace", Laplace(p, scale), Some(textbook::Laplace(p, scale)));
    group!("each logistic", Logistic(p, scale), Some(textbook::Logistic(p, scale)));
    group!("each gumbel", Gumbel(p, scale));
    group!(
        "each weibull, 0.1 to 10 by ratio",
        Weibull(shape, scale),
        rand_distr::Weibull::new(scale, shape)
    );
    group!(
        "each pareto, 0.1 to 10 by ratio",
        Pareto(shape, scale),
        rand_distr::Pareto::new(scale, shape)
    );
    group!("each triangular", Triangular(low, p, high), rand_distr::Triangular::new(low, high, p));
    group!(
        "each von mises, 0.1 to 10 by ratio",
        VonMises(p, shape),
        Some(textbook::VonMises::new(p, shape))
    );
    group!("each inverse gaussian", InverseGaussian(scale, shape));
    group!("each fisher f, 1 to 30 by ratio", FisherF(df, other_df));
    group!("each geometric", Geometric(chance));
    group!(
        "each negative binomial",
        NegativeBinomial(df, chance),
        textbook::NegativeBinomial::new(df, chance)
    );
    let [good, bad] = ["good", "bad"].map(|name| column(name, |u| 250 + (750.0 * u) as u64));
    let draws = column("draws", |u| 500f64.powf(u) as u64);
    group!(
        "each hypergeometric",
        Hypergeometric(good, bad, draws),
        rand_distr::Hypergeometric::new(good + bad, good, draws)
    );
    let exponent = column("exponent", |u| 1.5 + 2.5 * u);
    group!("each zeta, 1.5 to 4", Zeta(exponent));

    // `rand` has quicker ways to these three than to make a distribution for each value.
    let mut group = Group::new(cases, "each uniform f64", IN_CACHE);
    let mut rng = SmallRng::seed_from_u64(1);
    group.add(RAND, move |out: &mut [f64]| {
        for ((slot, &low), &high) in out.iter_mut().zip(p).zip(scale) {
            *slot = rng.random_range(low..high);
        }
    });

    let mut group = Group::new(cases, "each bernoulli", IN_CACHE);
    let ours = along_stream(move |key, counter, out| {
        backend.fill_each(&Bernoulli::each(p).expect("they are good"), key, counter, out);
    });
    group.add_placed(SQUARES, 0, 0, into_flags(ours));
    group.add_placed(RAND, 0, 0, into_flags(coins(p)));

    let mut group = Group::new(cases, "each binomial, one trial", IN_CACHE);
    let ours = along_stream(move |key, counter, out| {
        backend.fill_each(&Binomial::each(1, p).expect("they are good"), key, counter, out);
    });
    group.add(SQUARES, ours);
    group.add(RAND, coins::<u64>(p));
    Ok(())
}

fn coins<T: From<bool>>(chances: &'static [f64]) -> impl FnMut(&mut [T]) {
    let mut rng = SmallRng::seed_from_u64(1);
    move |out| {
        for (slot, &p) in out.iter_mut().zip(chances) {
            *slot = (rng.random::<f64>() < p).into();
        }
    }
}

/// A fill of `bool`s, in memory of its own, because the shared memory may hold any bytes.
fn into_flags(mut fill: impl FnMut(&mut [bool])) -> impl FnMut(&mut [u8]) {
    let mut flags = vec![false; IN_CACHE];
    move |_| fill(black_box(&mut flags))
}
