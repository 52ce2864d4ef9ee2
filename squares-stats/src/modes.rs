//! The streams that the statistical suites read: the kinds of test in the Squares paper.

use std::io::{self, Write};

use squares_simd::{Key, squares32, squares64};

/// Eight bytes of a stream, from the seed, the seed's first key and their position.
type Word = fn(u64, u64, u64) -> u64;

/// Every mode by name. A name that starts with `control-` is a bad generator that must fail.
pub const MODES: [(&str, Word); 16] = [
    ("u32", |_, key, n| pair(n, |counter| squares32(counter, key))),
    ("u64", |_, key, n| squares64(n, key)),
    ("u32-reversed", |_, key, n| pair(n, |counter| squares32(counter, key).reverse_bits())),
    ("u64-reversed", |_, key, n| squares64(n, key).reverse_bits()),
    ("stride-3", |_, key, n| squares64(n.wrapping_mul(3), key)),
    ("stride-2^16", |_, key, n| squares64(n << 16, key)),
    // After 2^32 words the counter has wrapped, so each further lap starts one higher.
    ("stride-2^32", |_, key, n| squares64(n.rotate_left(32), key)),
    ("distant-ranges", |_, key, n| squares64(((n % 16) << 40) + n / 16, key)),
    ("many-keys", |seed, _, n| squares64(n / 1024, Key::derive(seed, n % 1024).get())),
    ("indexes-at-0", |seed, _, n| squares64(0, Key::derive(seed, n).get())),
    ("indexes-at-1", |seed, _, n| squares64(1, Key::derive(seed, n).get())),
    ("seeds-at-0", |seed, _, n| squares64(0, consecutive_seed(seed, n))),
    ("seeds-at-1", |seed, _, n| squares64(1, consecutive_seed(seed, n))),
    // Uniformity: each byte says in which of 256 equal bins one float falls.
    ("uniformity", |_, key, n| {
        u64::from_le_bytes(std::array::from_fn(|i| top_byte(8 * n + i as u64, key)))
    }),
    ("control-key-1", |_, _, n| squares64(n, 1)),
    ("control-two-rounds", |_, key, n| two_rounds(n, key)),
];

fn pair(n: u64, value: impl Fn(u64) -> u32) -> u64 {
    u64::from(value(2 * n)) | u64::from(value(2 * n + 1)) << 32
}

/// Runs start 2^40 apart, so that a rerun on the next seed shares no key with the first.
fn consecutive_seed(run: u64, n: u64) -> u64 {
    Key::from_seed((run << 40).wrapping_add(n)).get()
}

fn top_byte(counter: u64, key: u64) -> u8 {
    (squares32(counter, key) >> 24) as u8
}

/// `squares64` with its last line applied after round 2 instead of round 5.
fn two_rounds(counter: u64, key: u64) -> u64 {
    let y = counter.wrapping_mul(key);
    let a = y.wrapping_mul(y).wrapping_add(y);
    let swapped = a.rotate_right(32);
    a ^ (swapped.wrapping_mul(swapped).wrapping_add(y.wrapping_add(key)) >> 32)
}

/// Writes a mode's words, little-endian, until `out` fails.
pub fn stream(word: Word, seed: u64, out: &mut impl Write) -> io::Error {
    let key = Key::from_seed(seed).get();
    let mut block = [[0; 8]; 4096];
    let mut position = 0;
    loop {
        for slot in &mut block {
            *slot = word(seed, key, position).to_le_bytes();
            position += 1;
        }
        if let Err(error) = out.write_all(block.as_flattened()) {
            return error;
        }
    }
}
