//! Where a fill's keys and counters come from.

use crate::Key;

/// One key, and evenly spaced counters.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub key: Key,
    pub first: u64,
    pub stride: u64,
}

/// The key and the counter of each element of a fill.
#[derive(Clone, Copy)]
pub(crate) enum Counters<'a> {
    Run(Run),
    List { key: Key, counters: &'a [u64] },
    Keys { keys: &'a [Key], counter: u64 },
}

impl Run {
    #[inline]
    pub fn counter(self, index: usize) -> u64 {
        self.first.wrapping_add(self.stride.wrapping_mul(index as u64))
    }
}

impl Counters<'_> {
    /// Consecutive counters.
    #[inline]
    pub fn starting_at(key: Key, first: u64) -> Self {
        Self::Run(Run { key, first, stride: 1 })
    }

    #[inline]
    pub fn get(self, index: usize) -> (Key, u64) {
        match self {
            Self::Run(run) => (run.key, run.counter(index)),
            Self::List { key, counters } => (key, counters[index]),
            Self::Keys { keys, counter } => (keys[index], counter),
        }
    }

    /// The same without the first `count` elements.
    #[inline]
    pub fn skip(self, count: usize) -> Self {
        match self {
            Self::Run(run) => Self::Run(Run { first: run.counter(count), ..run }),
            Self::List { key, counters } => Self::List { key, counters: &counters[count..] },
            Self::Keys { keys, counter } => Self::Keys { keys: &keys[count..], counter },
        }
    }
}
