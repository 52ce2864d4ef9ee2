//! No backend is timed before it has given the definition's values.

use std::fmt::Debug;

use anyhow::{Result, ensure};
use squares_catalogue::{Case, RowCase, Value, Visitor, row_cases, visit_all, with_rows};
use squares_simd::{Backend, Distribution, Key, RowDistribution};

/// Odd, so that each fill ends in a part of a block.
const LEN: usize = 10_007;
/// The start, and shortly before each carry that a kernel could get wrong.
const COUNTERS: [u64; 4] = [0, (1 << 32) - 100, (1 << 63) - 100, u64::MAX - 100];

pub fn backend(backend: Backend) -> Result<()> {
    let mut check = Check(backend, Ok(()));
    visit_all(&mut check);
    check.1?;
    row_cases()
        .into_iter()
        .try_for_each(|case| with_rows!(case.rows, |of| rows(backend, case, &of, of.width())))
}

struct Check(Backend, Result<()>);

impl Visitor for Check {
    fn visit<T: Value>(&mut self, _: Case, distribution: impl Distribution<T> + Debug) {
        let (backend, erased): (Backend, &dyn Distribution<T>) = (self.0, &distribution);
        if self.1.is_ok() {
            self.1 = fills(backend.name(), &distribution, |key, counter, out| {
                backend.fill_with(erased, key, counter, out);
            });
        }
    }
}

fn rows<T: Value>(
    backend: Backend,
    case: RowCase,
    distribution: &impl RowDistribution<T>,
    width: usize,
) -> Result<()> {
    let mut out = vec![T::GUARD; (LEN / width).max(101) * width];
    for (seed, first) in (0..).zip(COUNTERS) {
        let key = Key::from_seed(seed);
        backend.fill_rows(distribution, key, first, &mut out);
        for (index, row) in (0..).zip(out.chunks(width)) {
            let counter = first.wrapping_add(index);
            ensure!(
                row.iter().map(|value| value.bits()).eq(case.rows.bits(key, counter)),
                "backend {backend} is wrong at key {key}, counter {counter}: \
                 {} gave {row:?}, and squares-core gives a row that starts {}",
                case.name,
                case.rows.text(key, counter)
            );
        }
    }
    Ok(())
}

fn fills<T: Value>(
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
                value.bits() == expected.bits(),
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
    use squares_simd::Standard;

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
