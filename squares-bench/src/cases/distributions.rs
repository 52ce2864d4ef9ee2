//! Each distribution against its counterpart in `rand` or `rand_distr`, on `SmallRng`.

use std::convert::Infallible;
use std::hint::black_box;
use std::marker::PhantomData;

use anyhow::Result;
use bytemuck::Pod;
use rand::distr as theirs;
use rand::rngs::SmallRng;
use rand::{SeedableRng, TryRng};
use squares_simd::{Backend, Bernoulli, Distribution, Exponential, Normal, Uniform};

use super::{Case, Group, IN_CACHE, SQUARES, draw_each, squares};
use crate::peers::mkl::Mkl;

const PEER: &str = "SmallRng";

pub fn add(cases: &mut Vec<Case>, mkl: Option<&'static Mkl>) -> Result<()> {
    let mut normal =
        pair(cases, "normal f64", Normal::new(0.0f64, 1.0)?, rand_distr::StandardNormal);
    if let Some([(name, mut stream), _]) = mkl.map(Mkl::streams).transpose()? {
        normal.add(name, move |out| stream.fill_normal(out));
    }
    pair(cases, "normal f32", Normal::new(0.0f32, 1.0)?, rand_distr::StandardNormal);
    pair(cases, "exponential f64", Exponential::new(1.0f64)?, rand_distr::Exp1);
    pair(cases, "exponential f32", Exponential::new(1.0f32)?, rand_distr::Exp1);

    macro_rules! ranges {
        ($($name:literal: $low:expr, $high:expr;)*) => {$(
            pair(cases, $name, Uniform::new($low, $high)?, theirs::Uniform::new($low, $high)?);
        )*};
    }
    ranges! {
        "uniform u32 below 1000": 0u32, 1000;
        "uniform u32 below 10^9": 0u32, 1_000_000_000;
        "uniform u64 below 1000": 0u64, 1000;
        "uniform u64 below 10^9": 0u64, 1_000_000_000;
        "uniform u64 below 10^15": 0u64, 1_000_000_000_000_000;
        "uniform f32": -1.0f32, 1.0;
        "uniform f64": -1.0f64, 1.0;
    }

    // Not every byte is a `bool`, so these have buffers of their own.
    let mut group = Group::new(cases, "bernoulli", IN_CACHE);
    let (mut fill, mut flags) =
        (squares(Backend::detect(), Bernoulli::new(0.3)?), [false; IN_CACHE]);
    group.add::<u8>(SQUARES, move |_| fill(black_box(&mut flags)));
    let (coin, mut rng) = (theirs::Bernoulli::new(0.3)?, SmallRng::seed_from_u64(1));
    group.add::<u8>(PEER, move |_| {
        draw_each(
            &mut rng,
            move |rng| theirs::Distribution::sample(&coin, rng),
            black_box(&mut flags),
        );
    });
    Ok(())
}

fn pair<'a, T: Pod, D: theirs::Distribution<T> + Copy + 'static>(
    cases: &'a mut Vec<Case>,
    name: &str,
    ours: impl Distribution<T> + 'static,
    peer: D,
) -> Group<'a> {
    let mut group = Group::new(cases, name, IN_CACHE);
    group.add(SQUARES, squares(Backend::detect(), ours));
    group.add_draws(PEER, SmallRng::seed_from_u64(1), move |rng| peer.sample(rng));
    let mut rng = SmallRng::seed_from_u64(1);
    group.add(PEER, move |out| {
        let mut local = Inlined(rng.clone(), PhantomData::<(D, T)>);
        out.iter_mut().for_each(|slot| *slot = peer.sample(&mut local));
        rng = local.0;
    });
    group
}

/// `SmallRng` under a type of its own for each `User`. A sampler then has one caller and is
/// inlined, which nearly doubles the speed of `rand_distr`'s normal.
struct Inlined<User>(SmallRng, PhantomData<User>);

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
