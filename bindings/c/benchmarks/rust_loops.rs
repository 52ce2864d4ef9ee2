//! The loops of `compare.cpp`, from Rust.

use std::hint::black_box;
use std::mem::MaybeUninit;

use squares_simd::{Backend, Distribution, Gamma, Key, Normal, Poisson, Standard};

const LEN: usize = 3072;

fn repeat<T>(distribution: impl Distribution<T>, key: u64, times: u64, out: &mut [MaybeUninit<T>]) {
    let backend = Backend::from_env().expect("SQUARES_BACKEND names a backend");
    for time in 0..times {
        let counter = time * LEN as u64;
        backend.fill_uninit(
            black_box(&distribution),
            Key::from_raw(key),
            counter,
            black_box(&mut *out),
        );
    }
}

/// The distribution is made once, and `at` is inlined into the loop.
fn one_by_one<T>(
    distribution: impl Distribution<T>,
    key: u64,
    times: u64,
    out: &mut [MaybeUninit<T>],
) {
    let distribution = black_box(distribution);
    for time in 0..times {
        for (slot, counter) in black_box(&mut *out).iter_mut().zip(time * LEN as u64..) {
            slot.write(distribution.at(Key::from_raw(key), counter));
        }
    }
}

macro_rules! loops {
    ($($name:ident: $value:ty = $run:ident($distribution:expr);)*) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name(key: u64, times: u64, out: &mut [MaybeUninit<$value>; LEN]) {
            $run($distribution, key, times, out);
        }
    )*};
}

loops! {
    rust_u32: u32 = repeat(Standard);
    rust_f64: f64 = repeat(Standard);
    rust_normal_f64: f64 = repeat(Normal::new(0.0, 1.0).expect("good parameters"));
    rust_poisson: u64 = repeat(Poisson::new(4.0).expect("good parameters"));
    rust_at_normal_f64: f64 = one_by_one(Normal::new(0.0, 1.0).expect("good parameters"));
    rust_at_gamma_f64: f64 = one_by_one(Gamma::new(2.0, 3.0).expect("good parameters"));
    rust_at_poisson: u64 = one_by_one(Poisson::new(4.0).expect("good parameters"));
}
