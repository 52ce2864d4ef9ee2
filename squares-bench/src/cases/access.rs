//! The other ways into a stream: single draws, strides, lists, keys and threads.

use std::hint::black_box;
use std::time::Duration;

use anyhow::Result;
use chacha20::ChaCha8Rng;
use rand::rngs::SmallRng;
use rand::{Rng, RngExt, SeedableRng};
use squares_simd::{
    Backend, Distribution, Key, Normal, Permutation, Poisson, SimdSquares, Squares, Standard,
    squares64,
};

use super::distributions::RAND;
use super::group::{
    Case, Group, IN_CACHE, KEY, PLAIN_LOOP, SQUARES, along_stream, kept_scalar, plain_loop, squares,
};

pub fn add(cases: &mut Vec<Case>) -> Result<()> {
    let backend = Backend::detect();

    let mut group = Group::new(cases, "next_u64", IN_CACHE);
    group.add_draws("SimdSquares", SimdSquares::new(KEY), SimdSquares::next_u64);
    group.add_draws(SQUARES, Squares::new(KEY), Squares::next_u64);
    // The form above is vectorised by the compiler, to its cost.
    group.add::<u64>(SQUARES, plain_loop(Standard));
    group.add_draws("ChaCha8Rng", ChaCha8Rng::seed_from_u64(1), ChaCha8Rng::next_u64);

    let mut group = Group::new(cases, "seek and draw", IN_CACHE);
    macro_rules! seek_and_draw {
        ($name:expr, $generator:ty) => {
            group.add_draws($name, <$generator>::new(KEY), |rng: &mut $generator| {
                rng.advance(1000);
                rng.next_u64()
            });
        };
    }
    seek_and_draw!("SimdSquares", SimdSquares);
    seek_and_draw!(SQUARES, Squares);

    let mut group = Group::new(cases, "dyn", IN_CACHE);
    let normal = Normal::new(0.0f64, 1.0)?;
    let boxed: Box<dyn Distribution<f64>> = black_box(Box::new(normal));
    group.add("Box<dyn>", squares(backend, boxed));
    group.add("Normal", squares(backend, normal));

    let mut group = Group::new(cases, "fill_strided", IN_CACHE);
    let strided = along_stream(move |key, counter, out: &mut [u64]| {
        backend.fill_strided(&Standard, key, counter, black_box(7), out);
    });
    group.add(SQUARES, strided);
    group.add::<u64>("a plain fill", squares(backend, Standard));

    // Half as many, so that the list and the output stay in the cache together.
    let len = IN_CACHE / 2;
    let keys: &[Key] = Vec::leak((0..len as u64).map(|index| Key::derive(1, index)).collect());
    let counters: &[u64] = Vec::leak(keys.iter().map(|key| key.get() >> 20).collect());

    let mut group = Group::new(cases, "fill_at", len);
    group.add::<u64>(SQUARES, move |out| backend.fill_at(&Standard, black_box(KEY), counters, out));
    group.add::<u64>(PLAIN_LOOP, move |out| {
        let key = black_box(KEY).get();
        for (slot, &counter) in out.iter_mut().zip(counters) {
            *slot = squares64(kept_scalar(counter), key);
        }
    });

    let mut group = Group::new(cases, "fill_keys", len);
    group.add::<u64>(SQUARES, move |out| backend.fill_keys(&Standard, keys, black_box(9), out));
    group.add::<u64>(PLAIN_LOOP, move |out| {
        let counter = black_box(9);
        for (slot, key) in out.iter_mut().zip(keys) {
            *slot = squares64(counter, kept_scalar(key.get()));
        }
    });

    let mut group = Group::new(cases, "fill_at, permutation 10^7", len);
    let order = Permutation::new(10_000_000)?;
    for (name, epochs) in [("across ten epochs", 10), ("within one", 1)] {
        let listed: Vec<u64> = counters.iter().map(|id| id % (epochs * order.n())).collect();
        group.add::<u64>(name, move |out| backend.fill_at(&order, black_box(KEY), &listed, out));
    }

    let mut group = Group::new(cases, "new and one value, poisson 4", IN_CACHE);
    group.add_draws(SQUARES, 0, |counter: &mut u64| {
        *counter += 1;
        Poisson::new(black_box(4.0)).expect("it is good").at(black_box(KEY), *counter)
    });
    group.add_draws(RAND, SmallRng::seed_from_u64(1), |rng: &mut SmallRng| {
        rng.sample::<f64, _>(rand_distr::Poisson::new(black_box(4.0)).expect("it is good"))
    });

    let mut group = Group::new(cases, "Key::derive", 128);
    group.add_draws("Key::derive", (black_box(1), 0), |(seed, index): &mut (u64, u64)| {
        *index += 1;
        Key::derive(*seed, *index).get()
    });
    group.add_draws("Key::child", (black_box(KEY), 0), |(key, index): &mut (Key, u64)| {
        *index += 1;
        key.child(*index).get()
    });
    group.add_placed::<u64>("25 calls", 0, 25 * 128, plain_loop(Standard));

    for mebibytes in [8, 256] {
        let name = format!("par_fill_with, {mebibytes} MiB");
        let mut group = Group::new(cases, name, (mebibytes << 20) / size_of::<u64>());
        // A core that has been idle joins late.
        group.warm_up = Duration::from_millis(150);
        for (name, threads) in [("2 threads", 2), ("1 thread", 1)] {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build()?;
            let fill = along_stream(move |key, counter, out: &mut [u64]| {
                pool.install(|| backend.par_fill_with(&Standard, key, counter, out));
            });
            group.add(name, fill);
        }
    }
    Ok(())
}
