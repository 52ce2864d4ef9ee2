//! A weighted sample without replacement, by Efraimidis and Spirakis's "Weighted random sampling
//! with a reservoir" (2006).
//!
//! Item `i` arrives at the exponential of counter `i` over its weight, and the sample is the first to
//! arrive, in order. So a longer sample starts with a shorter one. Only the items that arrive before
//! the latest of the best so far are held.

use squares_simd::{Backend, Key};

use super::side_draws::standard_exponential;

const CHUNK: usize = 1024;

/// Orders as `exponential / weight` does, with a wider exponent, so that no weight is too small.
#[inline]
fn arrival(exponential: f64, weight: f64) -> u64 {
    const FRACTION: u64 = (1 << 52) - 1;
    const LIFT: u64 = 64;
    let (weight, lift) = if weight < f64::MIN_POSITIVE {
        (weight * (1u128 << LIFT) as f64, LIFT)
    } else {
        (weight, 0)
    };
    let significand = f64::from_bits(weight.to_bits() & FRACTION | 1f64.to_bits());
    let exponent = 2047 + lift - (weight.to_bits() >> 52);
    ((exponential + 1e-100) / significand).to_bits() + (exponent << 52)
}

/// The weights are finite and not negative, and as many as `out` are positive.
pub fn fill(weights: &[f64], backend: Backend, key: Key, out: &mut [u64]) {
    let Some(last) = out.len().checked_sub(1) else { return };
    let most = 2 * out.len() + 64;
    let (mut held, mut latest) = (Vec::with_capacity(most.min(weights.len())), u64::MAX);
    let mut exponentials = vec![0.0; CHUNK.min(weights.len())];
    for (start, weights) in (0u64..).step_by(CHUNK).zip(weights.chunks(CHUNK)) {
        let exponentials = &mut exponentials[..weights.len()];
        backend.fill_with(&standard_exponential(), key, start, exponentials);
        for ((index, &weight), &exponential) in (start..).zip(weights).zip(&*exponentials) {
            let time = if weight > 0.0 { arrival(exponential, weight) } else { u64::MAX };
            if time < latest {
                held.push(u128::from(time) << 64 | u128::from(index));
                if held.len() == most {
                    latest = (*held.select_nth_unstable(last).1 >> 64) as u64;
                    held.truncate(out.len());
                }
            }
        }
    }
    if held.len() > out.len() {
        held.select_nth_unstable(last);
        held.truncate(out.len());
    }
    held.sort_unstable();
    out.iter_mut().zip(held).for_each(|(slot, item)| *slot = item as u64);
}
