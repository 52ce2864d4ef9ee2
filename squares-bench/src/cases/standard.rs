//! Plain words and unit floats, in the cache, against every peer.

use std::any::type_name;

use anyhow::Result;
use bytemuck::{Pod, cast_slice_mut};
use chacha20::ChaCha8Rng;
use rand::distr::StandardUniform;
use rand::rngs::{SmallRng, StdRng};
use rand::{Rng, RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;
use rand_philox::Philox;
use squares_simd::{Backend, Distribution, Standard};

use super::{Case, Group, IN_CACHE, PLAIN_LOOP, SQUARES, plain_loop, reference, squares};
use crate::peers::Output;
use crate::peers::mkl::{Mkl, MklOutput};

pub fn add(cases: &mut Vec<Case>, mkl: Option<&'static Mkl>) -> Result<()> {
    add_pairs::<u32>(&mut of_type::<u32>(cases, mkl)?);
    of_type::<u64>(cases, mkl)?;
    add_pairs::<f32>(&mut of_type::<f32>(cases, mkl)?);
    of_type::<f64>(cases, mkl)?;
    Ok(())
}

fn of_type<'a, T: Output + MklOutput>(
    cases: &'a mut Vec<Case>,
    mkl: Option<&'static Mkl>,
) -> Result<Group<'a>>
where
    Standard: Distribution<T>,
    StandardUniform: rand::distr::Distribution<T>,
{
    let mut group = Group::new(cases, type_name::<T>(), IN_CACHE);
    group.add::<T>(SQUARES, squares(Backend::detect(), Standard));
    for backend in Backend::available().skip(1) {
        group.add::<T>(&format!("Squares, {backend} backend"), squares(backend, Standard));
    }
    group.add_placed::<T>("Squares, misaligned", 1, IN_CACHE, squares(Backend::detect(), Standard));
    group.add::<T>(PLAIN_LOOP, plain_loop(Standard));
    group.add::<T>(PLAIN_LOOP, reference(Standard));

    let mut philox = Philox::from_u64_seed(1);
    group.add("rand_philox", move |out: &mut [T]| {
        philox.fill_u32(cast_slice_mut(out));
        T::convert_in_place(out);
    });
    #[cfg(target_arch = "x86_64")]
    {
        use crate::peers::{philox_avx2::PhiloxAvx2, xoshiro_avx2::XoshiroAvx2};
        if let (Some(mut philox), Some(mut xoshiro)) = (PhiloxAvx2::new(1), XoshiroAvx2::new(1)) {
            group.add::<T>("Philox4x32-10, AVX2", move |out| philox.fill(out));
            group.add::<T>("xoshiro256++, AVX2", move |out| xoshiro.fill(out));
        }
    }
    for (name, mut stream) in mkl.map(Mkl::streams).transpose()?.into_iter().flatten() {
        group.add::<T>(name, move |out| stream.fill(out));
    }
    add_rand::<ChaCha8Rng, T>(&mut group, "ChaCha8Rng");
    add_rand::<StdRng, T>(&mut group, "StdRng");
    add_rand::<SmallRng, T>(&mut group, "SmallRng");
    let mut rng = SmallRng::seed_from_u64(1);
    group.add("SmallRng", move |out: &mut [T]| {
        let mut local = rng.clone();
        out.fill_with(|| local.random());
        rng = local;
    });
    add_rand::<Pcg64Mcg, T>(&mut group, "Pcg64Mcg");
    group.add("memset", |out: &mut [T]| cast_slice_mut(out).fill(7u8));
    Ok(group)
}

/// Enters a generator in three forms: by the value, by the 64-bit word, and in bulk.
fn add_rand<R: Rng + SeedableRng + 'static, T: Output>(group: &mut Group<'_>, name: &str)
where
    StandardUniform: rand::distr::Distribution<T>,
{
    group.add_draws(name, R::seed_from_u64(1), R::random::<T>);
    let mut rng = R::seed_from_u64(1);
    group.add(name, move |out: &mut [T]| {
        super::draw_each(&mut rng, R::next_u64, cast_slice_mut(out));
        T::convert_in_place(out);
    });
    let mut rng = R::seed_from_u64(1);
    group.add(name, move |out: &mut [T]| {
        rng.fill_bytes(cast_slice_mut(out));
        T::convert_in_place(out);
    });
}

/// Two 32-bit values from each counter, as the peers take two from each 64 bits.
fn add_pairs<T>(group: &mut Group<'_>)
where
    [T; 2]: Pod,
    T: 'static,
    Standard: Distribution<[T; 2]>,
{
    let len = IN_CACHE / 2;
    group.add_placed::<[T; 2]>("Squares, pairs", 0, len, squares(Backend::detect(), Standard));
    group.add_placed::<[T; 2]>("the paper's loop, pairs", 0, len, plain_loop(Standard));
    group.add_placed::<[T; 2]>("the paper's loop, pairs", 0, len, reference(Standard));
}
