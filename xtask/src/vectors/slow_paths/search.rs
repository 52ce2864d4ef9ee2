//! The search for a counter, and the definition's ways from a word to other words.

use squares_core::{Key, squares64};

/// A path that none of this many counters takes is left out.
pub const SEARCHED: u64 = 1 << 22;
pub const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// Each path's name, and its counter.
pub type Paths = Vec<(&'static str, u64)>;

pub struct Search<'a> {
    pub key: Key,
    pub bits: &'a dyn Fn(Key, u64) -> u64,
    pub paths: Paths,
}

impl Search<'_> {
    pub fn word(&self, counter: u64) -> u64 {
        squares64(counter, self.key.get())
    }

    pub fn bits(&self, counter: u64) -> u64 {
        (self.bits)(self.key, counter)
    }

    pub fn first(&mut self, path: &'static str, takes_it: impl Fn(&Self, u64) -> bool) {
        let found = (0..SEARCHED).find(|&counter| takes_it(self, counter));
        self.paths.extend(found.map(|counter| (path, counter)));
    }

    pub fn float(&self, counter: u64, is_f32: bool) -> f64 {
        let bits = self.bits(counter);
        if is_f32 { f32::from_bits(bits as u32).into() } else { f64::from_bits(bits) }
    }
}

/// The high bits, as a fraction.
pub fn unit(word: u64) -> f64 {
    word as f64 / 2f64.powi(64)
}

pub fn is_close(value: f64, to: f64) -> bool {
    (value - to).abs() <= 1e-10 * value.abs()
}

pub fn split_mix(start: u64, position: u64) -> u64 {
    let x = start.wrapping_add(position.wrapping_mul(GOLDEN));
    let x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ (x >> 31)
}
