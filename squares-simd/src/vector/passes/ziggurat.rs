//! The ziggurats' common case, which every method with a variate starts from.
//!
//! A word's top bits pick a layer, and its low bits a position across it. The point is that position
//! times the layer's edge, and it is final if it lies within the next layer's edge too.
//!
//! This pass is written with intrinsics. LLVM would fetch the edges with gathers, and does not
//! reliably vectorise the few operations around any other kind of load.

use core::any::Any;
use core::mem::MaybeUninit;

use squares_core::__private::{Bits, LAYER_BITS, Layers, Variate};

use super::words;
use crate::counters::Counters;
use crate::slots::{retyped, same_slice, written};
use crate::vector::blocks::{Scratch, copy_start};
use crate::vector::isa::interface::{Isa, Kernel, load, store};
use crate::vector::isa::sets::InstructionSet;
use crate::vector::isa::width::Width;
use crate::vector::rare::RareLanes;

/// Values in a chunk: 8 KiB of words, beside 8 KiB of edges.
const CHUNK: usize = 1024;
/// Values in a step, which has one `u16` of flags.
const STEP: usize = 16;

/// Writes every slot.
#[inline]
pub(in crate::vector) fn fill<V: Variate>(
    isa: InstructionSet,
    variate: V,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<V::Value>],
) {
    let mut scratch = Scratch::<V::Word, CHUNK>::new();
    for (chunk, out) in out.chunks_mut(CHUNK).enumerate() {
        let (counters, len) = (counters.skip(chunk * CHUNK), out.len());
        let words = words::fill(isa, counters, len, &mut scratch.0[..len.next_multiple_of(STEP)]);
        let slow_path = |index: usize| {
            let (key, counter) = counters.get(index);
            V::to_bits(variate.slow_path(words[index], key, counter))
        };
        // SAFETY: a ziggurat's values are floats as wide as its words, for which any bits are valid.
        of_words(isa, &variate.layers(), words, len, slow_path, unsafe { retyped(out) });
    }
}

/// The bits of the values of up to a chunk of words, which are padded to whole steps. Values from
/// `len` on are padding too, and do not take the slow path.
#[inline(always)]
pub(super) fn of_words<'a, B: Bits>(
    isa: InstructionSet,
    layers: &Layers<B>,
    words: &[B],
    len: usize,
    slow_path: impl Fn(usize) -> B,
    out: &'a mut [MaybeUninit<B>],
) -> &'a [B] {
    let (rare, layers) = (&mut RareLanes::new(), layers as &dyn Any);
    // SAFETY: each cast is of `B` to itself, and `Bits` is `u32` or `u64`. `common` writes every slot.
    unsafe {
        if let Some(layers) = layers.downcast_ref::<Layers<u32>>() {
            common(isa, layers, same_slice(words), rare, retyped(out));
        } else if let Some(layers) = layers.downcast_ref::<Layers<u64>>() {
            common(isa, layers, same_slice(words), rare, retyped(out));
        } else {
            unreachable!("there are two widths");
        }
        rare.for_each(len, |index| _ = out[index].write(slow_path(index)));
        written(out)
    }
}

/// Writes every slot, and notes the points that are not surely under the curve.
#[inline(never)]
fn common<B: Positions>(
    isa: InstructionSet,
    layers: &Layers<B>,
    words: &[B],
    rare: &mut RareLanes,
    out: &mut [MaybeUninit<B>],
) {
    let (len, words, mut flags) = (out.len(), words.as_chunks().0, [0; CHUNK / STEP]);
    let (whole, partial) = out.split_at_mut(len / STEP * STEP);
    if !whole.is_empty() {
        isa.run(Pass { layers, words, flags: &mut flags }, whole);
    }
    if !partial.is_empty() {
        let (words, flags) = (&words[len / STEP..], &mut flags[len / STEP..]);
        let mut spare = Scratch::<B, STEP>::new();
        isa.run(Pass { layers, words, flags }, &mut spare.0);
        copy_start(&spare.0, partial);
    }
    rare.note_all(&flags, len);
}

struct Pass<'a, B: Bits> {
    layers: &'a Layers<B>,
    words: &'a [[B; STEP]],
    flags: &'a mut [u16],
}

impl<B: Positions> Kernel for Pass<'_, B> {
    type Value = B;
    type Report = ();

    #[inline(always)]
    fn run<I: Isa>(self, isa: I, out: &mut [MaybeUninit<B>]) {
        if self.layers.is_two_sided {
            self.steps::<I, true>(isa, out);
        } else {
            self.steps::<I, false>(isa, out);
        }
    }
}

impl<B: Positions> Pass<'_, B> {
    #[inline(always)]
    fn steps<I: Isa, const TWO_SIDED: bool>(self, isa: I, out: &mut [MaybeUninit<B>]) {
        let (layers, out) = (*self.layers, out.as_chunks_mut::<STEP>().0);
        let steps = self.words[..out.len()].iter().zip(&mut self.flags[..out.len()]);
        for (values, (words, flags)) in out.iter_mut().zip(steps) {
            let mut unsure = 0;
            for block in 0..STEP / I::LANES {
                let lanes = block * I::LANES..(block + 1) * I::LANES;
                let (words, values) = (&words[lanes.clone()], &mut values[lanes]);
                unsure |=
                    points::<I, B, TWO_SIDED>(isa, &layers, words, values) << (block * I::LANES);
            }
            isa.prefetch_beyond(values);
            *flags = unsure as u16;
        }
    }
}

/// Writes one block, and flags the points that are not final.
#[inline(always)]
fn points<I: Isa, B: Positions, const TWO_SIDED: bool>(
    isa: I,
    layers: &Layers<B>,
    words: &[B],
    out: &mut [MaybeUninit<B>],
) -> u32 {
    let [edge, next_edge] = B::pairs(
        isa,
        #[inline(always)]
        |lane| {
            // SAFETY: a reference is valid for reads. A volatile one is a scalar load, and so leaves
            // the vector units alone, which extracting the lane would not.
            let word = unsafe { core::ptr::read_volatile(&words[lane]) }.word();
            let pair = layers.edges[(word >> (64 - LAYER_BITS)) as usize..].first_chunk();
            pair.expect("every layer has a next edge")
        },
    );
    // SAFETY: any bits are valid in registers.
    let fraction = B::fraction(isa, unsafe { load(words) });
    let [base, offset] = if TWO_SIDED { B::TWO_SIDED } else { B::ONE_SIDED };
    let position = B::add(isa, B::or(isa, fraction, base.splat(isa)), offset.splat(isa));
    let x = B::mul(isa, position, edge);
    let scaled = B::mul(isa, x, layers.scale.splat(isa));
    // A one-sided ziggurat's shift is −0.
    store(if TWO_SIDED { B::add(isa, scaled, layers.shift.splat(isa)) } else { scaled }, out);
    let magnitude = if TWO_SIDED { B::and(isa, x, B::of(u64::MAX >> 1).splat(isa)) } else { x };
    B::at_least(isa, magnitude, next_edge)
}

/// A position across a layer is a fraction under the exponent of a base, plus an offset.
trait Positions: Width {
    /// The base and the offset, for (0, 1).
    const ONE_SIDED: [Self; 2];
    /// For [-1, 1).
    const TWO_SIDED: [Self; 2];

    fn fraction<I: Isa>(isa: I, words: Self::Lanes<I>) -> Self::Lanes<I>;
}

impl Positions for u32 {
    const ONE_SIDED: [u32; 2] = [1f32.to_bits(), (-1f32).to_bits()];
    const TWO_SIDED: [u32; 2] = [2f32.to_bits(), (-3f32).to_bits()];

    #[inline(always)]
    fn fraction<I: Isa>(isa: I, words: I::V32) -> I::V32 {
        let doubled = isa.and32(isa.add32(words, words), isa.splat32(u32::MAX >> (LAYER_BITS - 1)));
        isa.or32(doubled, isa.splat32(1))
    }
}

impl Positions for u64 {
    const ONE_SIDED: [u64; 2] = [1f64.to_bits(), (-1f64.next_down()).to_bits()];
    const TWO_SIDED: [u64; 2] = [2f64.to_bits(), (-3f64).to_bits()];

    #[inline(always)]
    fn fraction<I: Isa>(isa: I, words: I::V64) -> I::V64 {
        isa.and64(words, isa.splat64((1 << 52) - 1))
    }
}
