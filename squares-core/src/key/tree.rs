//! From a parent key, and an index or a name, to a child key.
//!
//! The parent and the step are hashed to a seed, whose strict keys are the children. The two kinds
//! of step start from different hashes, and neither is the seed that a root was made from.

use super::derive::strict_key;
use crate::mix::hash;

const INDEXED: u64 = u64::from_be_bytes(*b"by index");
const NAMED: u64 = u64::from_be_bytes(*b"by name.");

pub(super) const fn child(parent: u64, index: u64) -> u64 {
    strict_key(hash(parent, INDEXED), index)
}

pub(super) const fn named(parent: u64, name: &[u8]) -> u64 {
    // The length comes first, so that the zeros that fill the last word cannot be part of a name.
    let mut seed = hash(hash(parent, NAMED), name.len() as u64);
    let (mut word, mut done) = (0, 0);
    while done < name.len() {
        word |= (name[done] as u64) << (8 * (done % 8));
        done += 1;
        if done % 8 == 0 || done == name.len() {
            (seed, word) = (hash(seed, word), 0);
        }
    }
    strict_key(seed, 0)
}
