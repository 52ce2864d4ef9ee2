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

use super::group::{
    Case, Group, IN_CACHE, PLAIN_LOOP, SQUARES, along_stream, draw_each, kept_scalar, plain_loop,
    reference, squares,
};
use crate::peers::mkl::{ARS5, Mkl, PHILOX};
use crate::peers::output::Output;
use crate::peers::philox;

pub fn add(cases: &mut Vec<Case>, mkl: Option<Mkl>) -> Result<()> {
    add_pairs::<u32>(&mut of_type::<u32>(cases, mkl)?);
    of_type::<u64>(cases, mkl)?;
    add_pairs::<f32>(&mut of_type::<f32>(cases, mkl)?);
    of_type::<f64>(cases, mkl)?;
    Ok(())
}

fn of_type<'a, T: Output>(cases: &'a mut Vec<Case>, mkl: Option<Mkl>) -> Result<Group<'a>>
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
    add_plain_philox::<T>(&mut group, kept_scalar);
    add_plain_philox::<T>(&mut group, |counter| counter);
    #[cfg(target_arch = "x86_64")]
    add_vector_peers::<T>(&mut group);
    if let Some(mkl) = mkl {
        add_mkl::<T>(&mut group, mkl)?;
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

fn add_plain_philox<T: Output>(
    group: &mut Group<'_>,
    visible: impl Fn(u64) -> u64 + Copy + 'static,
) {
    let fill = along_stream(move |key, counter, out: &mut [T]| {
        philox::fill(key.get(), counter, cast_slice_mut(out), visible);
        T::convert_in_place(out);
    });
    group.add("Philox4x32-10, plain", fill);
}

/// Each enters at every width that this CPU has.
#[cfg(target_arch = "x86_64")]
fn add_vector_peers<T: Output>(group: &mut Group<'_>) {
    use crate::peers::aes::AesCounter;
    use crate::peers::philox_avx2::PhiloxAvx2;
    use crate::peers::philox_avx512::PhiloxAvx512;
    use crate::peers::xoshiro::{XoshiroAvx2, XoshiroAvx512};

    macro_rules! enter {
        ($name:literal: $($forms:expr),*) => {$(
            for mut peer in $forms.into_iter() {
                group.add::<T>($name, move |out| peer.fill(out));
            }
        )*};
    }
    enter!("Philox4x32-10, SIMD": PhiloxAvx2::new(1), PhiloxAvx512::new(1));
    enter!("AES-128, counter mode": AesCounter::forms([1; 16]));
    enter!("xoshiro256++, SIMD": XoshiroAvx2::new(1), XoshiroAvx512::new(1));
}

/// Integers enter as 32 and as 64 bits at a time.
fn add_mkl<T: Output>(group: &mut Group<'_>, mkl: Mkl) -> Result<()> {
    for (name, generator) in [("MKL ARS-5", ARS5), ("MKL Philox4x32-10", PHILOX)] {
        match (T::IS_FLOAT, size_of::<T>()) {
            (true, 4) => group.add(name, mkl.uniform32(generator, 0, 0.0, 1.0)?),
            (true, _) => group.add(name, mkl.uniform64(generator, 0, 0.0, 1.0)?),
            (false, size) => {
                group.add_placed(name, 0, IN_CACHE * size / 4, mkl.bits32(generator, 0)?);
                group.add_placed(name, 0, IN_CACHE * size / 8, mkl.bits64(generator, 0)?);
            }
        }
    }
    Ok(())
}

/// Enters a generator in three forms: by the value, by the 64-bit word, and in bulk.
fn add_rand<R: Rng + SeedableRng + 'static, T: Output>(group: &mut Group<'_>, name: &str)
where
    StandardUniform: rand::distr::Distribution<T>,
{
    group.add_draws(name, R::seed_from_u64(1), R::random::<T>);
    let mut rng = R::seed_from_u64(1);
    group.add(name, move |out: &mut [T]| {
        draw_each(&mut rng, R::next_u64, cast_slice_mut(out));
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
