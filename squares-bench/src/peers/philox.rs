//! Philox4x32-10 (Salmon, Moraes, Dror and Shaw, 2011) as a plain loop, which uses all four words of
//! each call. The Squares paper compares with this.

use std::array;

use anyhow::{Result, ensure};

/// The output at key 0 and counter 0, from Random123's known answers.
pub const AT_ZERO: [u32; 4] = [0x6627_e8d5, 0xe169_c58d, 0xbc57_ac4c, 0x9b00_dbd8];
pub const MULTIPLIERS: [u32; 2] = [0xd251_1f53, 0xcd9e_8d57];

pub fn round_keys(key: u64) -> [[u32; 2]; 10] {
    const STEPS: [u32; 2] = [0x9e37_79b9, 0xbb67_ae85];
    let key = [key as u32, (key >> 32) as u32];
    array::from_fn(|round| [0, 1].map(|i| key[i].wrapping_add(STEPS[i].wrapping_mul(round as u32))))
}

/// Each counter passes through `visible`, which can keep the compiler from vectorising the loop.
#[inline(always)]
pub fn fill(key: u64, first: u64, out: &mut [u32], visible: impl Fn(u64) -> u64) {
    let keys = round_keys(key);
    for (output, counter) in out.as_chunks_mut().0.iter_mut().zip(first..) {
        let counter = visible(counter);
        let start = [counter as u32, (counter >> 32) as u32, 0, 0];
        *output = keys.iter().fold(start, |[c0, c1, c2, c3], [k0, k1]| {
            let p0 = u64::from(c0) * u64::from(MULTIPLIERS[0]);
            let p1 = u64::from(c2) * u64::from(MULTIPLIERS[1]);
            [(p1 >> 32) as u32 ^ c1 ^ k0, p1 as u32, (p0 >> 32) as u32 ^ c3 ^ k1, p0 as u32]
        });
    }
}

pub fn check() -> Result<()> {
    check_form("plain", |key, first, out| fill(key, first, out, |counter| counter))
}

/// Checks a fill from a key and a first counter, across a carry too.
pub fn check_form(form: &str, fill: impl Fn(u64, u64, &mut [u32])) -> Result<()> {
    let mut words = [0; 256];
    fill(0, 0, &mut words);
    ensure!(words[..4] == AT_ZERO, "the {form} Philox misses its known answer");

    let first = (1 << 32) - 32;
    fill(9 << 32 | 7, first, &mut words);
    for (counter, output) in (first..).zip(words.chunks(4)) {
        let expected =
            rand_philox::philox4x32_10([counter as u32, (counter >> 32) as u32, 0, 0], [7, 9]);
        ensure!(output == expected, "the {form} Philox differs from rand_philox at {counter}");
    }
    Ok(())
}
