//! Parameters for each value. Our time includes checking them.

use anyhow::Result;
use rand::SeedableRng;
use rand::distr::Distribution as _;
use rand::rngs::SmallRng;
use squares_simd::{Backend, Binomial, Gamma, Normal, Poisson, Standard};

use super::distributions::{MKL, RAND};
use super::group::{Case, Group, IN_CACHE, KEY, SQUARES, along_stream};
use crate::peers::mkl::{ARS5, Mkl, SFMT};

/// A function of uniforms in no order.
fn column<T>(name: &str, of: impl Fn(f64) -> T) -> &'static [T] {
    let uniforms: Vec<f64> = Backend::detect().generate(&Standard, KEY.named(name), 0, IN_CACHE);
    Vec::leak(uniforms.into_iter().map(of).collect())
}

pub fn add(cases: &mut Vec<Case>, mkl: Option<Mkl>) -> Result<()> {
    let backend = Backend::detect();
    macro_rules! group {
        ($name:expr, $type:ident($($column:ident),*)) => {{
            let mut group = Group::new(cases, $name, IN_CACHE);
            let ours = along_stream(move |key, counter, out| {
                backend.fill_each(&$type::each($($column),*).expect("they are good"), key, counter, out);
            });
            group.add(SQUARES, ours);
            let mut rng = SmallRng::seed_from_u64(1);
            group.add(RAND, move |out| {
                for (index, slot) in out.iter_mut().enumerate() {
                    let sampler = rand_distr::$type::new($($column[index]),*);
                    *slot = sampler.expect("they are good").sample(&mut rng);
                }
            });
            group
        }};
    }

    let evenly = column("means", |u| 0.1 + 999.9 * u);
    let by_ratio = column("means", |u| 0.1 * 1e4f64.powf(u));
    for (spread, means) in [("evenly", evenly), ("by ratio", by_ratio)] {
        let mut group = group!(format!("each poisson, 0.1 to 1000 {spread}"), Poisson(means));
        for (mkl, generator) in mkl.into_iter().flat_map(|mkl| [(mkl, ARS5), (mkl, SFMT)]) {
            group.add(MKL, mkl.poissons(generator, means)?);
        }
    }
    let (n, p) = (column("n", |u| 1000f64.powf(u) as u64), column("p", |u| u));
    group!("each binomial, n from 1 to 1000 by ratio", Binomial(n, p));
    let (shape, scale) = (column("shape", |u| 0.1 * 100f64.powf(u)), column("scale", |u| 1.0 + u));
    group!("each gamma, 0.1 to 10 by ratio", Gamma(shape, scale));
    group!("each normal f64", Normal(p, scale));
    Ok(())
}
