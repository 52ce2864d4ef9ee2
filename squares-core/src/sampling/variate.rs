//! The normal and exponential variates that methods start from.

use core::marker::PhantomData;

use super::bits::Bits;
use super::float::LAYER_BITS;
use crate::key::Key;

/// The number of a ziggurat's layers.
pub const LAYERS: usize = 1 << LAYER_BITS;

/// What a ziggurat's common case reads. Floats are held as their bits.
#[derive(Clone, Copy)]
pub struct Layers<B: 'static> {
    /// The width of each layer from the bottom up, then zero.
    pub edges: &'static [B; LAYERS + 1],
    /// Whether a position across a layer is in [-1, 1), and not in (0, 1).
    pub is_two_sided: bool,
    /// A value is the point times this,
    pub scale: B,
    /// plus this.
    pub shift: B,
}

/// A ziggurat, or nothing.
pub trait Variate: 'static + Copy {
    /// As much of the word as it reads.
    type Word: Bits;
    /// What it gives.
    type Value: Copy;

    /// Without scale or shift.
    fn standard() -> Self;
    /// The value for the word at `key` and `counter`.
    fn value(&self, word: Self::Word, key: Key, counter: u64) -> Self::Value;
    /// The same, where the common case is known to fail.
    fn slow_path(&self, word: Self::Word, key: Key, counter: u64) -> Self::Value;
    /// Its layers.
    fn layers(&self) -> Layers<Self::Word>;
    /// A value, as a driver holds it.
    fn to_bits(value: Self::Value) -> Self::Word;
    /// And back.
    fn from_bits(bits: Self::Word) -> Self::Value;
}

/// The variate of a method that reads only the word.
#[derive(Clone, Copy)]
pub struct NoVariate<B>(PhantomData<B>);

impl<B: Bits> Variate for NoVariate<B> {
    type Word = B;
    type Value = ();

    #[inline(always)]
    fn standard() -> Self {
        Self(PhantomData)
    }

    #[inline(always)]
    fn value(&self, _: B, _: Key, _: u64) {}

    fn slow_path(&self, _: B, _: Key, _: u64) {}

    fn layers(&self) -> Layers<B> {
        unreachable!("a method without variates asks for none")
    }

    fn to_bits((): ()) -> B {
        B::default()
    }

    #[inline(always)]
    fn from_bits(_: B) {}
}
