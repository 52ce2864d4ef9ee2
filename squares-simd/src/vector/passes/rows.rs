//! One method of a family, made anew for each value from its row of parameters.

use core::mem::MaybeUninit;
use core::slice;

use squares_core::__private::step::{self, Inputs, Shape, Unfinished};
use squares_core::__private::{BLOCK, Method, Row, Slots, WordOf};

use super::steps::{GROUP, Steps};
use crate::vector::blocks::Scratch;
use crate::vector::indexes::gather;
use crate::vector::isa::interface::{Isa, Kernel};
use crate::vector::isa::sets::InstructionSet;

/// The parameters of a chunk, in the caller's own slices.
pub(super) struct Rows<'c, R: Row> {
    pub columns: R::Columns<'c>,
    /// [`Row::remainder`].
    pub remainder: R::Block,
}

/// The steps of the methods that `make` gives.
pub(super) struct RowSteps<'a, 'c, R: Row, M: Method, F> {
    pub isa: InstructionSet,
    pub shape: Shape<WordOf<M>>,
    pub make: F,
    pub rows: &'a Rows<'c, R>,
    /// The row of each value, in whole blocks, if the values are not simply those of all rows.
    pub chosen: Option<&'a [u16]>,
}

impl<R: Row, M: Method, F: Fn(R) -> M + Copy> Steps<WordOf<M>, M::Value>
    for RowSteps<'_, '_, R, M, F>
{
    fn shape(&self) -> &Shape<WordOf<M>> {
        &self.shape
    }

    fn common(
        &self,
        first: usize,
        inputs: &Inputs<'_, WordOf<M>>,
        out: &mut [Slots<M::Value>],
        flags: &mut [u32],
    ) {
        let (make, Rows { columns, remainder }) = (self.make, self.rows);
        let Some(chosen) = self.chosen else {
            let (in_place, copied) = (R::whole_blocks(columns, first), slice::from_ref(remainder));
            let step = Step::<R, M, F, false> { make, in_place, copied, inputs, flags };
            return self.isa.run(step, out.as_flattened_mut());
        };
        let chosen = chosen.as_chunks().0[first..].chunks(GROUP);
        for (group, (out, rows)) in out.chunks_mut(GROUP).zip(chosen).enumerate() {
            let inputs = &inputs.part(group * GROUP * BLOCK, out.len() * BLOCK);
            self.gathered::<false>(&rows[..out.len()], inputs, out, &mut flags[group * GROUP..]);
        }
    }

    fn attempt(
        &self,
        indexes: &[[u16; BLOCK]],
        inputs: &Inputs<'_, WordOf<M>>,
        out: &mut [Slots<M::Value>],
        flags: &mut [u32],
    ) {
        if const { !M::SLOW_PATH.retries() } {
            unreachable!("this method makes one attempt");
        }
        let mut scratch = Scratch::<_, { GROUP * BLOCK }>::new();
        let rows = self.chosen.map_or(indexes, |chosen| {
            gather(chosen, indexes.as_flattened(), &mut scratch.0, |row| row).as_chunks().0
        });
        if const { M::SLOW_PATH.has_squeeze() } {
            self.gathered::<true>(rows, inputs, out, flags);
        } else {
            self.gathered::<false>(rows, inputs, out, flags);
        }
    }

    fn finish(&self, value: &Unfinished<'_, WordOf<M>>) -> M::Value {
        let row = self.chosen.map_or(value.index, |chosen| chosen[value.index].into());
        step::finish(&(self.make)(R::at(&self.rows.columns, row)), value)
    }
}

impl<R: Row, M: Method, F: Fn(R) -> M + Copy> RowSteps<'_, '_, R, M, F> {
    /// A step on up to a group of blocks of rows.
    #[inline(always)]
    fn gathered<const WHOLE_TEST: bool>(
        &self,
        rows: &[[u16; BLOCK]],
        inputs: &Inputs<'_, WordOf<M>>,
        out: &mut [Slots<M::Value>],
        flags: &mut [u32],
    ) {
        let mut scratch = Scratch::new();
        let (make, in_place) = (self.make, R::Blocks::default());
        let copied = gather_rows(self.rows, rows, &mut scratch);
        let step = Step::<R, M, F, WHOLE_TEST> { make, in_place, copied, inputs, flags };
        self.isa.run(step, out.as_flattened_mut());
    }
}

#[inline(never)]
fn gather_rows<'a, R: Row>(
    Rows { columns, remainder }: &Rows<'_, R>,
    rows: &[[u16; BLOCK]],
    scratch: &'a mut Scratch<R::Block, GROUP>,
) -> &'a [R::Block] {
    let blocks = scratch.holding(rows.len(), |_| *remainder);
    for (block, rows) in blocks.iter_mut().zip(rows) {
        R::gather(columns, rows, block);
    }
    blocks
}

/// It reads the rows `in_place`. What is not there, it reads in `copied`, whose last block serves for
/// all that follow.
struct Step<'a, 'b, R: Row, M: Method, F, const WHOLE_TEST: bool> {
    make: F,
    in_place: R::Blocks<'b>,
    copied: &'a [R::Block],
    inputs: &'a Inputs<'a, WordOf<M>>,
    flags: &'a mut [u32],
}

impl<R: Row, M: Method, F: Fn(R) -> M + Copy, const WHOLE_TEST: bool> Kernel
    for Step<'_, '_, R, M, F, WHOLE_TEST>
{
    type Value = M::Value;
    type Report = ();

    #[inline(always)]
    fn run<I: Isa>(self, _: I, out: &mut [MaybeUninit<M::Value>]) {
        let Self { make, in_place, copied, inputs, flags } = self;
        let last = copied.last().expect("there is a block");
        step::run::<M, _, WHOLE_TEST>(
            #[inline(always)]
            |block| {
                let view = R::view(&in_place, block, copied.get(block).unwrap_or(last));
                core::convert::identity(
                    #[inline(always)]
                    move |lane| make(R::get(view, lane)),
                )
            },
            inputs,
            out.as_chunks_mut().0,
            flags,
        );
    }
}
