//! What a distribution gives its values by: a method, or a choice of them.

use super::bits::Bits;
use super::interface::Driver;
use super::loops::Loops;
use super::method::{Method, draws};
use crate::key::Key;

/// One value at a time, or many through a driver.
pub trait Sampler {
    /// What it gives.
    type Value;

    /// The value for the word at `key` and `counter`.
    fn sample(&self, word: u64, key: Key, counter: u64) -> Self::Value;
    /// Hands the driver a method that gives these values, and returns what the driver does.
    fn drive(&self, driver: Driver<'_>) -> bool;
}

impl<M: Method> Sampler for M {
    type Value = M::Value;

    #[inline(always)]
    fn sample(&self, word: u64, key: Key, counter: u64) -> M::Value {
        let draws = draws::<M>(Bits::of(word), key, counter);
        match self.common(draws) {
            (value, true) => value,
            _ => self.slow_path(draws, key, counter),
        }
    }

    #[inline]
    fn drive(&self, driver: Driver<'_>) -> bool {
        driver(self, &Loops::of::<M>())
    }
}

/// The sampler that a distribution's parameters call for. For more than two, nest them.
#[derive(Clone, Copy)]
pub enum Choice<A, B> {
    /// The one.
    First(A),
    /// The other.
    Second(B),
}

impl<A, B> Choice<A, B> {
    #[inline(always)]
    pub(crate) fn map<C, D>(self, a: impl FnOnce(A) -> C, b: impl FnOnce(B) -> D) -> Choice<C, D> {
        match self {
            Self::First(first) => Choice::First(a(first)),
            Self::Second(second) => Choice::Second(b(second)),
        }
    }
}

impl<A: Sampler, B: Sampler<Value = A::Value>> Sampler for Choice<A, B> {
    type Value = A::Value;

    #[inline(always)]
    fn sample(&self, word: u64, key: Key, counter: u64) -> A::Value {
        match self {
            Self::First(first) => first.sample(word, key, counter),
            Self::Second(second) => second.sample(word, key, counter),
        }
    }

    #[inline]
    fn drive(&self, driver: Driver<'_>) -> bool {
        match self {
            Self::First(first) => first.drive(driver),
            Self::Second(second) => second.drive(driver),
        }
    }
}
