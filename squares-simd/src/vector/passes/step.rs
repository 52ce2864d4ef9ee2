//! One step of a method, on a chunk of values.

use core::mem::MaybeUninit;

use squares_core::__private::{
    BLOCK, Draw, Draws, Method, Row, Variate, WordOf, address_of_derived, second_word,
};

use super::convert;
use super::ziggurat::{self, Places};
use crate::Key;
use crate::vector::blocks::{Scratch, copy_start, write_lanes};
use crate::vector::isa::interface::{Isa, Kernel};
use crate::vector::isa::sets::InstructionSet;

/// Values in a chunk. A method with two variates keeps 16 KiB of words and variates for them.
pub(super) const CHUNK: usize = 512;

type VariateOf<M> = <<M as Method>::Variate as Variate>::Value;

/// The method of each value, from the row of its parameters. A fixed method has empty rows.
pub(super) struct Methods<'a, R: Row, F> {
    pub rows: &'a [R::Block],
    pub make: F,
}

impl<R: Row, F> Methods<'_, R, F> {
    #[inline(always)]
    pub fn row(&self, index: usize) -> R {
        R::get(&self.rows[index / BLOCK], index % BLOCK)
    }
}

/// The draws of whole blocks of values.
pub(super) struct Inputs<'a, M: Method> {
    pub words: [&'a [WordOf<M>]; 2],
    pub variates: [&'a [VariateOf<M>]; 2],
}

impl<M: Method> Inputs<'_, M> {
    #[inline(always)]
    pub fn draws(&self, index: usize) -> Draws<M> {
        let draw = |part: usize| Draw {
            word: self.words[part][index],
            variate: self.variates[part][index],
        };
        [draw(0), draw(usize::from(M::VARIATES == 2))]
    }
}

/// Room for what [`Inputs`] holds besides the first words.
pub(super) struct Room<M: Method, const N: usize> {
    pub second_words: Scratch<WordOf<M>, N>,
    pub variates: [Scratch<VariateOf<M>, N>; 2],
}

impl<M: Method, const N: usize> Room<M, N> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { second_words: Scratch::new(), variates: [Scratch::new(), Scratch::new()] }
    }

    /// The draws of whole blocks of words. Those from `len` on are padding.
    #[inline(always)]
    pub fn inputs<'a>(
        &'a mut self,
        isa: InstructionSet,
        words: &'a [WordOf<M>],
        len: usize,
        places: Places<'_>,
    ) -> Inputs<'a, M> {
        let ([first, second], padded) = (&mut self.variates, words.len());
        let standard = M::Variate::standard();
        let first: &[VariateOf<M>] = if M::VARIATES == 0 {
            first.holding(padded, |_| standard.value(words[0], Key::from_raw(0), 0))
        } else {
            ziggurat::of_words(isa, standard, words, len, places, &mut first.0[..padded])
        };
        if M::VARIATES < 2 {
            return Inputs { words: [words; 2], variates: [first; 2] };
        }
        let others = convert::map(isa, words, second_word, &mut self.second_words.0[..padded]);
        let places = &|index: usize| address_of_derived(others[index]);
        let second =
            ziggurat::of_words(isa, standard, others, len, places, &mut second.0[..padded]);
        Inputs { words: [words, others], variates: [first, second] }
    }
}

/// Writes every slot by the methods' common case, or with `WHOLE_TEST` by their `attempt`. Returns a
/// bit for each value that does not stand.
#[inline(always)]
pub(super) fn run<M: Method, R: Row, F: Fn(R) -> M + Copy, const WHOLE_TEST: bool>(
    isa: InstructionSet,
    methods: &Methods<'_, R, F>,
    inputs: &Inputs<'_, M>,
    out: &mut [MaybeUninit<M::Value>],
) -> [u32; CHUNK / BLOCK] {
    let (mut flags, blocks) = ([0; CHUNK / BLOCK], out.len() / BLOCK);
    let (whole, partial) = out.split_at_mut(blocks * BLOCK);
    let mut run = |first: usize, out: &mut [MaybeUninit<M::Value>]| {
        let flags = &mut flags[first..];
        isa.run(Step::<M, R, F, WHOLE_TEST> { methods, inputs, first, flags }, out);
    };
    if !whole.is_empty() {
        run(0, whole);
    }
    if !partial.is_empty() {
        let mut spare = Scratch::<M::Value, BLOCK>::new();
        run(blocks, &mut spare.0);
        copy_start(&spare.0, partial);
    }
    flags
}

/// It takes whole blocks, from block `first` on.
struct Step<'a, M: Method, R: Row, F, const WHOLE_TEST: bool> {
    methods: &'a Methods<'a, R, F>,
    inputs: &'a Inputs<'a, M>,
    first: usize,
    flags: &'a mut [u32],
}

impl<M: Method, R: Row, F: Fn(R) -> M + Copy, const WHOLE_TEST: bool> Kernel
    for Step<'_, M, R, F, WHOLE_TEST>
{
    type Value = M::Value;
    type Report = ();

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, out: &mut [MaybeUninit<M::Value>]) {
        let (&Methods { rows, make }, &Inputs { words, variates }) = (self.methods, self.inputs);
        let (out, second) = (out.as_chunks_mut::<BLOCK>().0, usize::from(M::VARIATES == 2));
        // Cut to one length here, so that the loop checks no bounds.
        let (first, len) = (self.first, out.len());
        let (rows, flags) = (&rows[first..][..len], &mut self.flags[..len]);
        let words = [blocks(words[0], first, len), blocks(words[second], first, len)];
        let variates = [blocks(variates[0], first, len), blocks(variates[second], first, len)];
        for block in 0..len {
            let inputs = Inputs::<M> {
                words: [&words[0][block], &words[1][block]],
                variates: [&variates[0][block], &variates[1][block]],
            };
            flags[block] = write_lanes::<WordOf<M>, _>(
                &mut out[block],
                #[inline(always)]
                |lane| {
                    let (method, draws) = (make(R::get(&rows[block], lane)), inputs.draws(lane));
                    if WHOLE_TEST { method.attempt(draws) } else { method.common(draws) }
                },
            );
            isa.prefetch_beyond(&out[block]);
        }
    }
}

#[inline(always)]
fn blocks<T>(values: &[T], first: usize, len: usize) -> &[[T; BLOCK]] {
    &values.as_chunks().0[first..][..len]
}
