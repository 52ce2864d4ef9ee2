//! The catalogue's timed cases, against `rand` or `rand_distr` on `SmallRng`, and against MKL.

use std::any::type_name;
use std::convert::Infallible;
use std::marker::PhantomData;
use std::mem::MaybeUninit;

use anyhow::Result;
use rand::distr::{self as basic, Distribution as Sampler};
use rand::rngs::SmallRng;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng, TryRng};
use rand_distr::weighted::WeightedAliasIndex;
use squares_catalogue::{self as catalogue, Law, Value, Visitor};
use squares_simd::{Backend, Distribution};

use super::group::{Case, Group, IN_CACHE, SQUARES, along_stream, draw_each};
use crate::peers::mkl::{ARS5, Mkl, SFMT};
use crate::peers::textbook;

pub const RAND: &str = "rand";
pub const MKL: &str = "MKL";

pub fn add(cases: &mut Vec<Case>, mkl: Option<Mkl>) -> Result<()> {
    let mut adder = Adder { cases, mkl, result: Ok(()) };
    catalogue::visit_all(&mut adder);
    adder.result
}

struct Adder<'a> {
    cases: &'a mut Vec<Case>,
    mkl: Option<Mkl>,
    result: Result<()>,
}

impl Visitor for Adder<'_> {
    fn visit<T: Value>(&mut self, case: catalogue::Case, ours: impl Distribution<T> + 'static) {
        // `standard.rs` gives the plain fills more peers.
        if !case.is_timed || case.name.starts_with("standard") || self.result.is_err() {
            return;
        }
        // A shuffle is timed whole, one to a call.
        let len = if let Law::Permutation(n) = case.law { n as usize } else { IN_CACHE };
        let (group, backend) = (&mut Group::new(self.cases, case.name, len), Backend::detect());
        group.add_uninit(
            SQUARES,
            along_stream(move |key, counter, out| {
                _ = backend.fill_uninit(&ours, key, counter, out)
            }),
        );
        self.result = add_rand(group, case, type_name::<T>()).and_then(|()| {
            self.mkl.map_or(Ok(()), |mkl| add_mkl(group, case, type_name::<T>(), mkl))
        });
    }
}

fn add_rand(group: &mut Group<'_>, case: catalogue::Case, value: &str) -> Result<()> {
    let is_f32 = value == "f32";
    match case.law {
        _ if case.name.starts_with("open01") => sampler::<f64, _>(group, basic::Open01),
        _ if case.name.starts_with("custom") => {
            closure(group, |rng| rng.random::<f64>().max(rng.random()).max(rng.random()));
        }
        Law::Integers(low, high) => match value {
            "u8" => sampler(group, basic::Uniform::new_inclusive(low as u8, high as u8)?),
            "u32" => sampler(group, basic::Uniform::new_inclusive(low as u32, high as u32)?),
            _ => sampler(group, basic::Uniform::new_inclusive(low as u64, high as u64)?),
        },
        Law::Uniform(low, high) if is_f32 => {
            sampler(group, basic::Uniform::new(low as f32, high as f32)?);
        }
        Law::Uniform(low, high) => sampler(group, basic::Uniform::new(low, high)?),
        Law::Bernoulli(p) => sampler(group, basic::Bernoulli::new(p)?),
        Law::Normal(..) if is_f32 => sampler::<f32, _>(group, rand_distr::StandardNormal),
        Law::Normal(..) => sampler::<f64, _>(group, rand_distr::StandardNormal),
        Law::Exponential(_) if is_f32 => sampler::<f32, _>(group, rand_distr::Exp1),
        Law::Exponential(_) => sampler::<f64, _>(group, rand_distr::Exp1),
        Law::LogNormal(mu, sigma) if is_f32 => {
            sampler(group, rand_distr::LogNormal::new(mu as f32, sigma as f32)?);
        }
        Law::LogNormal(mu, sigma) => sampler(group, rand_distr::LogNormal::new(mu, sigma)?),
        // `rand_distr` has none. Users draw until a value is inside, where that can succeed.
        Law::TruncatedNormal(_, _, low, high) if low < 0.0 => closure(group, move |rng| {
            loop {
                let z: f64 = rng.sample(rand_distr::StandardNormal);
                if (low..=high).contains(&z) {
                    break z;
                }
            }
        }),
        Law::TruncatedNormal(..) => {}
        Law::Gamma(shape, scale) => sampler(group, rand_distr::Gamma::new(shape, scale)?),
        Law::Beta(alpha, beta) => sampler(group, rand_distr::Beta::new(alpha, beta)?),
        Law::StudentT(df) => sampler(group, rand_distr::StudentT::new(df)?),
        Law::Cauchy(location, scale) => sampler(group, rand_distr::Cauchy::new(location, scale)?),
        Law::Laplace(location, scale) => sampler(group, textbook::Laplace(location, scale)),
        Law::Logistic(location, scale) => sampler(group, textbook::Logistic(location, scale)),
        Law::Gumbel(location, scale) => sampler(group, rand_distr::Gumbel::new(location, scale)?),
        Law::Weibull(shape, scale) => sampler(group, rand_distr::Weibull::new(scale, shape)?),
        Law::Pareto(shape, scale) | Law::Lomax(shape, scale) => {
            sampler(group, rand_distr::Pareto::new(scale, shape)?)
        }
        Law::Triangular(low, mode, high) => {
            sampler(group, rand_distr::Triangular::new(low, high, mode)?)
        }
        Law::VonMises(mean, concentration) => {
            sampler(group, textbook::VonMises::new(mean, concentration))
        }
        Law::InverseGaussian(mean, shape) => {
            sampler(group, rand_distr::InverseGaussian::new(mean, shape)?)
        }
        Law::FisherF(above, under) => sampler(group, rand_distr::FisherF::new(above, under)?),
        Law::UnitSphere => sampler::<[f64; 3], _>(group, rand_distr::UnitSphere),
        Law::Geometric(p) => sampler(group, rand_distr::Geometric::new(p)?),
        Law::NegativeBinomial(n, p) => sampler(group, textbook::NegativeBinomial::new(n, p)?),
        Law::Hypergeometric(good, bad, draws) => {
            sampler(group, rand_distr::Hypergeometric::new(good + bad, good, draws)?)
        }
        Law::Zeta(exponent) => sampler(group, rand_distr::Zeta::new(exponent)?),
        Law::Poisson(mean) => sampler(group, rand_distr::Poisson::new(mean)?),
        Law::Binomial(n, p) => sampler(group, rand_distr::Binomial::new(n, p)?),
        Law::Weighted(len) => {
            let whole = Law::weights(len).into_iter().map(|weight| weight as u32).collect();
            sampler(group, WeightedAliasIndex::<u32>::new(whole)?);
            sampler(group, WeightedAliasIndex::new(Law::weights(len))?);
        }
        Law::Permutation(_) => {
            let mut rng = SmallRng::seed_from_u64(1);
            group.add(RAND, move |out: &mut [u32]| {
                out.iter_mut().zip(0..).for_each(|(slot, index)| *slot = index);
                out.shuffle(&mut rng);
            });
        }
    }
    Ok(())
}

/// Every method that MKL has for a law enters, on each of its two fastest generators.
fn add_mkl(group: &mut Group<'_>, case: catalogue::Case, value: &str, mkl: Mkl) -> Result<()> {
    macro_rules! methods {
        ($count:literal, $function:ident($($parameter:expr),*)) => {
            for (generator, method) in [ARS5, SFMT].into_iter().flat_map(|g| (0..$count).map(move |m| (g, m))) {
                group.add(MKL, mkl.$function(generator, method, $($parameter as _),*)?);
            }
        };
    }
    match (case.law, value) {
        _ if case.name.starts_with("open01") || case.name.starts_with("custom") => {}
        (Law::Integers(low, high), "u32") => methods!(1, integers(low, high + 1)),
        (Law::Uniform(low, high), "f32") => methods!(1, uniform32(low, high)),
        (Law::Uniform(low, high), _) => methods!(1, uniform64(low, high)),
        (Law::Bernoulli(p), _) => methods!(1, bernoulli(p)),
        (Law::Normal(mean, std_dev), "f32") => methods!(3, normal32(mean, std_dev)),
        (Law::Normal(mean, std_dev), _) => methods!(3, normal64(mean, std_dev)),
        (Law::Exponential(rate), "f32") => methods!(1, exponential32(0.0, 1.0 / rate)),
        (Law::Exponential(rate), _) => methods!(1, exponential64(0.0, 1.0 / rate)),
        (Law::LogNormal(mu, sigma), "f32") => methods!(2, log_normal32(mu, sigma, 0.0, 1.0)),
        (Law::LogNormal(mu, sigma), _) => methods!(2, log_normal64(mu, sigma, 0.0, 1.0)),
        (Law::Gamma(shape, scale), _) => methods!(1, gamma(shape, 0.0, scale)),
        (Law::Beta(alpha, beta), _) => methods!(1, beta(alpha, beta, 0.0, 1.0)),
        (Law::Poisson(mean), _) => methods!(2, poisson(mean)),
        (Law::Binomial(n, p), _) => methods!(1, binomial(n, p)),
        (Law::Cauchy(location, scale), _) => methods!(1, cauchy(location, scale)),
        (Law::Laplace(location, scale), _) => methods!(1, laplace(location, scale)),
        // MKL's is of minima, which differs by a sign.
        (Law::Gumbel(location, scale), _) => methods!(1, gumbel(location, scale)),
        (Law::Weibull(shape, scale), _) => methods!(1, weibull(shape, 0.0, scale)),
        (Law::Geometric(p), _) => methods!(1, geometric(p)),
        (Law::NegativeBinomial(n, p), _) => methods!(1, negative_binomial(n, p)),
        (Law::Hypergeometric(good, bad, draws), _) => {
            methods!(1, hypergeometric(good + bad, draws, good))
        }
        (
            Law::StudentT(_)
            | Law::Logistic(..)
            | Law::Pareto(..)
            | Law::Lomax(..)
            | Law::Triangular(..)
            | Law::VonMises(..)
            | Law::InverseGaussian(..)
            | Law::FisherF(..)
            | Law::UnitSphere
            | Law::Zeta(_)
            | Law::Integers(..)
            | Law::TruncatedNormal(..)
            | Law::Weighted(_)
            | Law::Permutation(_),
            _,
        ) => {}
    }
    Ok(())
}

/// Enters a sampler as a call for each value, and inlined into its loop.
fn sampler<T: Copy + 'static, D: Sampler<T> + Clone + 'static>(group: &mut Group<'_>, peer: D) {
    let (called, mut rng) = (peer.clone(), SmallRng::seed_from_u64(1));
    group.add_uninit(RAND, move |out| {
        draw_each(&mut rng, |rng| MaybeUninit::new(called.sample(rng)), out);
    });
    let mut rng = SmallRng::seed_from_u64(1);
    group.add_uninit(RAND, move |out| {
        let mut local = Inlined(rng.clone(), PhantomData::<(D, T)>);
        out.iter_mut().for_each(|slot| _ = slot.write(peer.sample(&mut local)));
        rng = local.0;
    });
}

fn closure(group: &mut Group<'_>, draw: impl Fn(&mut SmallRng) -> f64 + Copy + 'static) {
    group.add_draws(RAND, SmallRng::seed_from_u64(1), draw);
}

/// `SmallRng` under a type of its own for each `User`. A sampler then has one caller and is
/// inlined, which nearly doubles the speed of `rand_distr`'s normal.
pub struct Inlined<User>(pub SmallRng, pub PhantomData<User>);

impl<User> TryRng for Inlined<User> {
    type Error = Infallible;

    #[inline(always)]
    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        self.0.try_next_u32()
    }

    #[inline(always)]
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        self.0.try_next_u64()
    }

    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        self.0.try_fill_bytes(out)
    }
}
