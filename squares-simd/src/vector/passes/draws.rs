//! From the words of an attempt to all that a method reads.

use squares_core::__private::step::{Inputs, Shape};
use squares_core::__private::{Bits, address_of_derived, second_word};

use super::{convert, ziggurat};
use crate::Key;
use crate::vector::blocks::Scratch;
use crate::vector::isa::sets::InstructionSet;

/// The key and the counter of each value of a chunk.
pub(super) type Addresses<'a> = &'a dyn Fn(usize) -> (Key, u64);

/// What [`Inputs`] holds besides the first words, for up to `N` values.
pub(super) struct Draws<W, const N: usize> {
    second_words: Scratch<W, N>,
    variates: [Scratch<W, N>; 2],
}

impl<W: Bits, const N: usize> Draws<W, N> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { second_words: Scratch::new(), variates: [Scratch::new(), Scratch::new()] }
    }

    /// The draws of whole blocks of words. Those from `len` on are padding.
    #[inline(always)]
    pub fn of_words<'a>(
        &'a mut self,
        isa: InstructionSet,
        shape: &Shape<W>,
        words: &'a [W],
        len: usize,
        addresses: Addresses<'_>,
    ) -> Inputs<'a, W> {
        let Some((layers, slow_path)) = &shape.ziggurat else {
            return Inputs { words: [words; 2], variates: [words; 2] };
        };
        let variates = |words: &[W], addresses: Addresses<'_>, out: &'a mut Scratch<W, N>| {
            let slow_path = |index: usize| {
                let (key, counter) = addresses(index);
                slow_path(words[index], key, counter)
            };
            ziggurat::of_words(isa, layers, words, len, slow_path, &mut out.0[..words.len()])
        };
        let [first, second] = &mut self.variates;
        let first = variates(words, addresses, first);
        if shape.variates < 2 {
            return Inputs { words: [words; 2], variates: [first; 2] };
        }
        let others = convert::map(isa, words, second_word, &mut self.second_words.0[..words.len()]);
        let second = variates(others, &|index| address_of_derived(others[index]), second);
        Inputs { words: [words, others], variates: [first, second] }
    }
}
