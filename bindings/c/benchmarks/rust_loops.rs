//! The fills of `compare.c`, repeated from Rust.

use std::hint::black_box;
use std::mem::MaybeUninit;

use squares_simd::{Backend, Distribution, Key, Normal, Poisson, Standard};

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

macro_rules! loops {
    ($($name:ident: $value:ty = $distribution:expr;)*) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name(key: u64, times: u64, out: &mut [MaybeUninit<$value>; LEN]) {
            repeat($distribution, key, times, out);
        }
    )*};
}

loops! {
    rust_u32: u32 = Standard;
    rust_f64: f64 = Standard;
    rust_normal_f64: f64 = Normal::new(0.0, 1.0).expect("good parameters");
    rust_poisson: u64 = Poisson::new(4.0).expect("good parameters");
}
