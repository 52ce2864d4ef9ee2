//! The streams that the statistical suites read: the kinds of test in the Squares paper.

use std::cell::{Cell, RefCell};

use squares_simd::{Key, Standard, squares32, squares64};

use crate::backend::BACKEND;

/// Consecutive 64-bit words of a stream, each as its low and its high half.
pub type Block = [[u32; 2]; BLOCK];

/// How many words a stream is made in at a time.
pub const BLOCK: usize = SIBLINGS * SIBLING_COUNTERS;

const SIBLINGS: usize = 128;
const SIBLING_COUNTERS: usize = 64;

/// Sets a block, from the seed, the seed's first key and the position of the block's first word.
type Fill = fn(u64, u64, u64, &mut Block);

/// The [`Fill`] of a stream that is defined word by word.
macro_rules! each {
    ($word:expr) => {
        |seed, key, first, out| {
            let word: fn(u64, u64, u64) -> u64 = $word;
            for (n, halves) in (first..).zip(out) {
                let word = word(seed, key, n);
                *halves = [word as u32, (word >> 32) as u32];
            }
        }
    };
}

/// Every mode by name. A name that starts with `control-` is a bad generator that must fail.
pub(crate) const MODES: [(&str, Fill); 20] = [
    // BigCrush reads 1.4 TB of `u32` and of `siblings`, so those two use a backend.
    ("u32", |_, key, first, out| {
        BACKEND.fill_u32(Key::from_raw(key), 2 * first, out.as_flattened_mut());
    }),
    ("u64", each!(|_, key, n| squares64(n, key))),
    ("u32-reversed", each!(|_, key, n| pair(n, |counter| squares32(counter, key).reverse_bits()))),
    ("u64-reversed", each!(|_, key, n| squares64(n, key).reverse_bits())),
    ("stride-3", each!(|_, key, n| squares64(n.wrapping_mul(3), key))),
    ("stride-2^16", each!(|_, key, n| squares64(n << 16, key))),
    // After 2^32 words the counter has wrapped, so each further lap starts one higher.
    ("stride-2^32", each!(|_, key, n| squares64(n.rotate_left(32), key))),
    ("distant-ranges", each!(|_, key, n| squares64(((n % 16) << 40) + n / 16, key))),
    ("many-keys", each!(|seed, _, n| squares64(n / 1024, Key::derive(seed, n % 1024).get()))),
    ("indexes-at-0", each!(|seed, _, n| squares64(0, Key::derive(seed, n).get()))),
    ("indexes-at-1", each!(|seed, _, n| squares64(1, Key::derive(seed, n).get()))),
    ("seeds-at-0", each!(|seed, _, n| squares64(0, consecutive_seed(seed, n)))),
    ("seeds-at-1", each!(|seed, _, n| squares64(1, consecutive_seed(seed, n)))),
    ("siblings", |_, key, first, out| siblings(Key::from_raw(key), first, out)),
    ("deep-chain", each!(|_, key, n| squares64(0, down_the_chain(Key::from_raw(key), n).get()))),
    // Each word of the parent, and then the same counter's under a child.
    (
        "parent-and-children",
        each!(|_, key, n| {
            let child = || Key::from_raw(key).child(n / 2 % 16).get();
            squares64(n / 2, if n % 2 == 0 { key } else { child() })
        }),
    ),
    ("shared-digits", each!(|_, key, n| squares64(n / 16, above_digit_9(key, n % 16)))),
    // Uniformity: each byte says in which of 256 equal bins one float falls.
    (
        "uniformity",
        each!(|_, key, n| {
            u64::from_le_bytes(std::array::from_fn(|i| top_byte(8 * n + i as u64, key)))
        }),
    ),
    // Each test's stretch starts again at counter 0. Beyond 2^36, SmallCrush misses even this key.
    ("control-key-1", each!(|_, _, n| squares64(n % (1 << 32), 1))),
    ("control-two-rounds", each!(|_, key, n| two_rounds(n, key))),
];

/// Counter 0 of a block's consecutive children, then counter 1 of the same, and so on. Counter 0
/// alone would be `indexes-at-0` under another seed.
fn siblings(parent: Key, first: u64, out: &mut Block) {
    let first_child = first / SIBLING_COUNTERS as u64;
    let keys: [Key; SIBLINGS] = std::array::from_fn(|i| parent.child(first_child + i as u64));
    for (counter, row) in (0..).zip(out.chunks_exact_mut(SIBLINGS)) {
        BACKEND.fill_keys(&Standard, &keys, counter, row);
    }
}

fn pair(n: u64, value: impl Fn(u64) -> u32) -> u64 {
    u64::from(value(2 * n)) | u64::from(value(2 * n + 1)) << 32
}

/// Each run has its own blocks of 2^40 seeds, so that a rerun shares no key with the first.
fn consecutive_seed(run: u64, n: u64) -> u64 {
    let (block, place) = (n >> 40, n % (1 << 40));
    Key::from_seed((block << 56 | place).wrapping_add(run << 40)).get()
}

/// Step `n` of chains of `child(0)`, each 4,096 deep. An endless one would fall into a loop.
fn down_the_chain(root: Key, n: u64) -> Key {
    thread_local!(static LAST: Cell<Option<(Key, u64, Key)>> = const { Cell::new(None) });
    let (chain, depth) = (n / 4096, n % 4096);
    let key = match LAST.get() {
        Some((last_root, last, key)) if (last_root, last + 1) == (root, n) && depth > 0 => {
            key.child(0)
        }
        _ => (0..depth).fold(root.child(chain), |key, _| key.child(0)),
    };
    LAST.set(Some((root, n, key)));
    key
}

/// Strict key `number` of 16 that have digits 1–9 of `key`. Digits 10–16 are those of its first
/// children with the same digit 9, so they differ as those of keys that meet by chance do.
fn above_digit_9(key: u64, number: u64) -> u64 {
    const LOW_DIGITS: u64 = (1 << 36) - 1;
    thread_local!(static KEYS: RefCell<(u64, Vec<u64>)> = const { RefCell::new((0, Vec::new())) });
    KEYS.with_borrow_mut(|(of, keys)| {
        if *of != key {
            let children = (0..).map(|index| Key::from_raw(key).child(index).get());
            let fitting = children.filter(|child| (child ^ key) >> 32 & 0xf == 0);
            *keys = fitting.map(|child| child & !LOW_DIGITS | key & LOW_DIGITS).take(16).collect();
            *of = key;
        }
        keys[number as usize]
    })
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shared_keys_are_strict_and_differ_only_above_digit_9() {
        let key = Key::from_seed(1).get();
        let mut keys: Vec<u64> = (0..16).map(|number| above_digit_9(key, number)).collect();
        assert!(
            keys.iter().all(|&k| Key::from_raw(k).strict_flaw().is_none() && (k ^ key) << 28 == 0)
        );
        keys.sort_unstable();
        keys.dedup();
        assert_eq!(keys.len(), 16);
    }

    #[test]
    fn the_streams_of_a_backend_are_those_of_the_reference() {
        let (key, number) = (Key::from_seed(1), 5 << 23);
        let words = |mode| {
            let mut block = [[0; 2]; BLOCK];
            crate::fill_block(crate::find(mode).unwrap(), 1, number, &mut block);
            (number * BLOCK as u64..).zip(block)
        };
        for (n, halves) in words("u32") {
            assert_eq!(halves, [2 * n, 2 * n + 1].map(|counter| squares32(counter, key.get())));
        }
        for (n, halves) in words("siblings") {
            let word = squares64(n / 128 % 64, key.child(n / 8192 * 128 + n % 128).get());
            assert_eq!(halves, [word as u32, (word >> 32) as u32]);
        }
    }

    #[test]
    fn a_chain_is_the_same_in_order_and_out_of_it() {
        let root = Key::from_seed(1);
        let in_order: Vec<Key> = (4094..4099).map(|n| down_the_chain(root, n)).collect();
        assert_eq!(in_order[4], root.child(1).child(0).child(0));
        assert_eq!(in_order[1], down_the_chain(root, 4095));
    }
}
