//! A method's arithmetic on whole blocks, as loops that the compiler vectorises.
//!
//! A driver in `squares-simd` makes the words and the variates, calls [`run`], and sees to the values
//! that it flags. The driver holds variates as bits and reads a method's [`Shape`] at run time, so
//! one copy of it serves every method.

use super::bits::Bits;
use super::block::{BLOCK, Slots};
use super::method::{Draw, Draws, Method, SlowPath, WordOf, retry};
use super::variate::{Layers, Variate};
use crate::key::Key;

/// What a driver must know of a method.
#[derive(Clone, Copy)]
pub struct Shape<W: Bits> {
    /// How many variates an attempt reads.
    pub variates: usize,
    /// Their ziggurat, and its slow path.
    pub ziggurat: Option<(Layers<W>, SlowVariate<W>)>,
    /// What follows the common case.
    pub slow_path: SlowPath,
}

type SlowVariate<W> = fn(W, Key, u64) -> W;

impl<W: Bits> Shape<W> {
    /// That of the method `M`.
    #[inline(always)]
    pub fn of<M: Method<Variate: Variate<Word = W>>>() -> Self {
        fn slow_variate<V: Variate>(word: V::Word, key: Key, counter: u64) -> V::Word {
            V::to_bits(V::standard().slow_path(word, key, counter))
        }
        let slow_variate: SlowVariate<W> = slow_variate::<M::Variate>;
        let ziggurat = (M::VARIATES > 0).then(|| (M::Variate::standard().layers(), slow_variate));
        Self { variates: M::VARIATES, ziggurat, slow_path: M::SLOW_PATH }
    }
}

/// The words and the variates' bits of whole blocks of values. What a method does not read may be
/// anything of the same length.
#[derive(Clone, Copy)]
pub struct Inputs<'a, W> {
    /// For the first variate, and for the second.
    pub words: [&'a [W]; 2],
    /// The variates of those words.
    pub variates: [&'a [W]; 2],
}

impl<W: Bits> Inputs<'_, W> {
    /// Those of `len` values, from `start` on.
    #[inline(always)]
    pub fn part(&self, start: usize, len: usize) -> Self {
        let ([a, b], [c, d]) = (self.words, self.variates);
        Self {
            words: [&a[start..][..len], &b[start..][..len]],
            variates: [&c[start..][..len], &d[start..][..len]],
        }
    }

    #[inline(always)]
    fn draws<M: Method<Variate: Variate<Word = W>>>(&self, index: usize) -> Draws<M> {
        let draw = |part: usize| Draw {
            word: self.words[part][index],
            variate: M::Variate::from_bits(self.variates[part][index]),
        };
        [draw(0), draw(usize::from(M::VARIATES == 2))]
    }
}

/// Writes every slot by the common case, or with `WHOLE_TEST` by `attempt`, and flags the values
/// that are not final. `methods(block)(lane)` is a value's method.
#[inline(always)]
pub fn run<M: Method, Lanes: Fn(usize) -> M, const WHOLE_TEST: bool>(
    methods: impl Fn(usize) -> Lanes,
    inputs: &Inputs<'_, WordOf<M>>,
    out: &mut [Slots<M::Value>],
    flags: &mut [u32],
) {
    // Cut to one length here, so that the loop checks no bounds.
    let (inputs, flags) = (inputs.part(0, out.len() * BLOCK), &mut flags[..out.len()]);
    for (block, (out, flags)) in out.iter_mut().zip(flags).enumerate() {
        let (method, inputs) = (methods(block), inputs.part(block * BLOCK, BLOCK));
        *flags = M::block::<WHOLE_TEST>(
            method,
            #[inline(always)]
            |lane| inputs.draws::<M>(lane),
            out,
        );
    }
}

/// A value that the vectors have left unfinished.
pub struct Unfinished<'a, W> {
    /// The draws of its first attempt are in here,
    pub inputs: &'a Inputs<'a, W>,
    /// at this index.
    pub index: usize,
    /// The number of its next attempt. It is 0 if only the common case has been tried.
    pub attempt: u64,
    /// Its key and its counter.
    pub address: (Key, u64),
}

/// The definition's value.
#[inline]
pub fn finish<M: Method>(method: &M, value: &Unfinished<'_, WordOf<M>>) -> M::Value {
    let (draws, (key, counter)) = (value.inputs.draws::<M>(value.index), value.address);
    if const { M::SLOW_PATH.retries() } && value.attempt > 0 {
        return retry(method, draws[0].word, value.attempt);
    }
    method.slow_path(draws, key, counter)
}
