//! The ziggurats' common case, which every method with a variate starts from.
//!
//! This one pass is written with intrinsics. LLVM would fetch the edges with gathers, and does not
//! reliably vectorise the few operations around any other kind of load.

use core::mem::MaybeUninit;

use squares_core::__private::{Bits, LAYER_BITS, Layers, Variate};

use super::words;
use crate::Key;
use crate::counters::Counters;
use crate::slots::{retyped, written};
use crate::vector::blocks::{Scratch, copy_start};
use crate::vector::isa::interface::{Isa, Kernel, load, store};
use crate::vector::isa::sets::InstructionSet;
use crate::vector::rare::RareLanes;

/// Values in a chunk: 8 KiB of words, beside 8 KiB of edges.
const CHUNK: usize = 1024;
/// Values in a step, which has one `u16` of flags.
const STEP: usize = 16;

/// The key and the counter of each value of a chunk.
pub(super) type Places<'a> = &'a dyn Fn(usize) -> (Key, u64);

/// Writes every slot.
#[inline]
pub(in crate::vector) fn fill<V: Variate>(
    isa: InstructionSet,
    variate: V,
    counters: Counters<'_>,
    out: &mut [MaybeUninit<V::Value>],
) {
    let mut room = Scratch::<V::Word, CHUNK>::new();
    for (chunk, out) in out.chunks_mut(CHUNK).enumerate() {
        let (counters, len) = (counters.skip(chunk * CHUNK), out.len());
        let words = words::fill(isa, counters, len, &mut room.0[..len.next_multiple_of(STEP)]);
        of_words(isa, variate, words, len, |index| counters.get(index), out);
    }
}

/// The values of up to a chunk of words, which are padded to whole steps. Values from `len` on are
/// padding too, and are not mended.
#[inline(always)]
pub(super) fn of_words<'a, V: Variate>(
    isa: InstructionSet,
    variate: V,
    words: &[V::Word],
    len: usize,
    places: impl Fn(usize) -> (Key, u64),
    out: &'a mut [MaybeUninit<V::Value>],
) -> &'a [V::Value] {
    let rare = &mut RareLanes::new();
    // SAFETY: a ziggurat's values are floats as wide as its words, for which any bits are valid.
    common(isa, variate.layers(), words, rare, unsafe { retyped(out) });
    rare.for_each(len, |index| {
        let (key, counter) = places(index);
        out[index].write(variate.slow_path(words[index], key, counter));
    });
    // SAFETY: `common` writes every slot.
    unsafe { written(out) }
}

/// Writes every slot, and notes the points that are not surely under the curve.
#[inline(never)]
fn common<B: Bits>(
    isa: InstructionSet,
    layers: Layers<B>,
    words: &[B],
    rare: &mut RareLanes,
    out: &mut [MaybeUninit<B>],
) {
    let (len, words, mut flags) = (out.len(), words.as_chunks().0, [0; CHUNK / STEP]);
    let (whole, partial) = out.split_at_mut(len / STEP * STEP);
    if !whole.is_empty() {
        isa.run(Pass { layers: &layers, words, flags: &mut flags }, whole);
    }
    if !partial.is_empty() {
        let (words, flags) = (&words[len / STEP..], &mut flags[len / STEP..]);
        let mut spare = Scratch::<B, STEP>::new();
        isa.run(Pass { layers: &layers, words, flags }, &mut spare.0);
        copy_start(&spare.0, partial);
    }
    rare.note_all(&flags, len);
}

struct Pass<'a, B: Bits> {
    layers: &'a Layers<B>,
    words: &'a [[B; STEP]],
    flags: &'a mut [u16],
}

impl<B: Bits> Kernel for Pass<'_, B> {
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

impl<B: Bits> Pass<'_, B> {
    #[inline(always)]
    fn steps<I: Isa, const TWO_SIDED: bool>(self, isa: I, out: &mut [MaybeUninit<B>]) {
        let (layers, out) = (*self.layers, out.as_chunks_mut::<STEP>().0);
        let steps = self.words[..out.len()].iter().zip(&mut self.flags[..out.len()]);
        for (values, (words, flags)) in out.iter_mut().zip(steps) {
            let mut unsure = 0;
            for block in 0..STEP / I::LANES {
                let lanes = block * I::LANES..(block + 1) * I::LANES;
                let (words, values) = (&words[lanes.clone()], &mut values[lanes]);
                let lanes = match size_of::<B>() {
                    4 => narrow::<I, B, TWO_SIDED>(isa, &layers, words, values),
                    _ => wide::<I, B, TWO_SIDED>(isa, &layers, words, values),
                };
                unsure |= lanes << (block * I::LANES);
            }
            isa.prefetch_beyond(values);
            *flags = unsure as u16;
        }
    }
}

/// One block at one width. `$fraction` gives the low bits of a float in [1, 2) or [2, 4).
macro_rules! at_width {
    ($name:ident, $float:ty, $bits:ty, $lanes:ident, $one_sided_offset:expr,
     |$isa:ident, $words:ident| $fraction:expr,
     $splat:ident $pairs:ident $and:ident $or:ident $add:ident $mul:ident $at_least:ident) => {
        #[inline(always)]
        fn $name<I: Isa, B: Bits, const TWO_SIDED: bool>(
            $isa: I,
            layers: &Layers<B>,
            words: &[B],
            out: &mut [MaybeUninit<B>],
        ) -> u32 {
            let (base, offset): ($float, $float) =
                if TWO_SIDED { (2.0, -3.0) } else { (1.0, $one_sided_offset) };
            let [edge, next_edge] = $isa.$pairs(
                #[inline(always)]
                |lane| {
                    // SAFETY: a reference is valid for reads. A volatile one is a scalar load, and
                    // so leaves the vector units alone, which extracting the lane would not.
                    let word = unsafe { core::ptr::read_volatile(&words[lane]) }.word();
                    let pair = &layers.edges[(word >> (64 - LAYER_BITS)) as usize..][..2];
                    // SAFETY: `B` is this integer type.
                    unsafe { &*pair.as_ptr().cast() }
                },
            );
            // SAFETY: any bits are valid in registers.
            let $words: I::$lanes = unsafe { load(words) };
            let place = $isa.$or($fraction, $isa.$splat(base.to_bits()));
            let x = $isa.$mul($isa.$add(place, $isa.$splat(offset.to_bits())), edge);
            let scaled = $isa.$mul(x, $isa.$splat(<$bits>::of(layers.scale.word())));
            // A one-sided ziggurat's shift is −0.
            let shift = $isa.$splat(<$bits>::of(layers.shift.word()));
            store(if TWO_SIDED { $isa.$add(scaled, shift) } else { scaled }, out);
            let magnitude =
                if TWO_SIDED { $isa.$and(x, $isa.$splat(<$bits>::MAX >> 1)) } else { x };
            $isa.$at_least(magnitude, next_edge)
        }
    };
}

at_width!(
    narrow, f32, u32, V32, -1.0,
    |isa, words| {
        let fraction = isa.and32(isa.add32(words, words), isa.splat32(u32::MAX >> (LAYER_BITS - 1)));
        isa.or32(fraction, isa.splat32(1))
    },
    splat32 pairs32 and32 or32 add_f32 mul_f32 at_least_f32
);
at_width!(
    wide, f64, u64, V64, -1f64.next_down(),
    |isa, words| isa.and64(words, isa.splat64((1 << 52) - 1)),
    splat64 pairs64 and64 or64 add_f64 mul_f64 at_least_f64
);
