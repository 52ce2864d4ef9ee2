//! No backend is timed before it has given the definition's values.

use std::fmt::Debug;

use anyhow::{Result, ensure};
use squares_simd::{Backend, Bernoulli, Distribution, Exponential, Key, Normal, Standard, Uniform};

/// Odd, so that each fill ends in a part of a block.
const LEN: usize = 10_007;
/// The start, and shortly before each carry that a kernel could get wrong.
const COUNTERS: [u64; 4] = [0, (1 << 32) - 100, (1 << 63) - 100, u64::MAX - 100];

pub fn backend(backend: Backend) -> Result<()> {
    macro_rules! check {
        ($($value:ty: $distribution:expr),*) => {$(
            let distribution = $distribution;
            fills::<$value>(backend.name(), &distribution, |key, counter, out| {
                backend.fill_with(&distribution, key, counter, out);
            })?;
        )*};
    }
    check!(
        u32: Standard, u64: Standard, f32: Standard, f64: Standard,
        [u32; 2]: Standard, [f32; 2]: Standard, [u8; 8]: Standard,
        u32: Uniform::new(0, 1000)?, u64: Uniform::new(0, 1_000_000_000)?,
        u64: Uniform::new(0, 3 << 62)?, f32: Uniform::new(-1.0, 1.0)?, f64: Uniform::new(-1.0, 1.0)?,
        bool: Bernoulli::new(0.3)?, f32: Normal::new(1.0, 2.0)?, f64: Normal::new(1.0, 2.0)?,
        f32: Exponential::new(3.0)?, f64: Exponential::new(3.0)?
    );
    Ok(())
}

fn fills<T: Copy + Debug + Default + PartialEq>(
    backend: &str,
    distribution: &(impl Distribution<T> + Debug),
    fill: impl Fn(Key, u64, &mut [T]),
) -> Result<()> {
    let mut out = vec![T::default(); LEN];
    for (seed, first) in (0..).zip(COUNTERS) {
        let key = Key::from_seed(seed);
        fill(key, first, &mut out);
        for (index, &value) in (0..).zip(&out) {
            let counter = first.wrapping_add(index);
            let expected = distribution.at(key, counter);
            ensure!(
                value == expected,
                "backend {backend} is wrong at key {key}, counter {counter}: \
                 {distribution:?} gave {value:?}, and squares-core gives {expected:?}"
            );
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_wrong_bit_is_reported_with_backend_key_and_counter() {
        let error = fills("broken", &Standard, |key, counter, out| {
            Backend::detect().fill_u64(key, counter, out);
            out[77] ^= 1;
        });
        let expected = format!("backend broken is wrong at key {}, counter 77:", Key::from_seed(0));
        assert!(error.unwrap_err().to_string().starts_with(&expected));
    }
}
