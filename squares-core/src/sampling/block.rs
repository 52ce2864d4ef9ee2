//! The unit that methods are vectorised over.

use core::hint::black_box;
use core::mem::MaybeUninit;
use core::ops::Range;

use super::bits::Bits;

/// Values in a block. Each has a lane, and a bit in a `u32` of flags.
pub const BLOCK: usize = 32;

/// Where a block of values is written.
pub type Slots<T> = [MaybeUninit<T>; BLOCK];

/// `0..BLOCK`, in a form that keeps a loop over it whole until it is vectorised. With a known end, LLVM
/// would unroll a short body first, and then often fail to put the lanes together again.
#[inline(always)]
pub(crate) fn lanes() -> Range<usize> {
    0..black_box(BLOCK) & BLOCK
}

/// A bit for each lane that `test` holds for. The bits are collected in a `B`, which should be as
/// wide as what is tested, so that none has to be moved before the end.
#[inline(always)]
pub fn flag_lanes<B: Bits>(mut test: impl FnMut(usize) -> bool) -> u32 {
    let mut flags = B::default();
    for lane in lanes() {
        let bit = B::SINGLE_BITS[lane];
        flags = flags | if test(lane) { bit } else { B::default() };
    }
    u32::of(flags.word())
}

/// Writes each lane's value, and flags those that are not final.
#[inline(always)]
pub(crate) fn write_lanes<B: Bits, T>(
    out: &mut Slots<T>,
    value: impl Fn(usize) -> (T, bool),
) -> u32 {
    flag_lanes::<B>(
        #[inline(always)]
        |lane| {
            let (value, is_final) = value(lane);
            out[lane].write(value);
            !is_final
        },
    )
}

/// One stage of a method, for each lane. A CPU looks only some hundred instructions ahead, so it overlaps
/// the vectors of a long chain of arithmetic only if that comes in stages.
#[inline(always)]
pub(crate) fn stage(value: impl Fn(usize) -> f64) -> [f64; BLOCK] {
    let mut values = [0.0; BLOCK];
    for (lane, slot) in values.iter_mut().enumerate() {
        *slot = value(lane);
    }
    values
}

/// A method's `common`, `attempt` and `block`, from its [`stage`]s and its last step. Those may read
/// `WHOLE_TEST`.
macro_rules! stages {
    (|$law:pat_param, $draws:pat_param| $(let $name:ident = $stage:expr;)* => $last:expr) => {
        #[inline(always)]
        #[allow(unused_variables)]
        fn block<const WHOLE_TEST: bool>(
            law: impl Fn(usize) -> Self,
            draws: impl Fn(usize) -> $crate::sampling::method::Draws<Self>,
            out: &mut $crate::sampling::block::Slots<Self::Value>,
        ) -> u32 {
            $crate::sampling::block::stages!(@block (law, draws, out) ($law, $draws) [] $($name = $stage;)* => $last)
        }

        #[inline(always)]
        fn common(&self, draws: $crate::sampling::method::Draws<Self>) -> (Self::Value, bool) {
            #[allow(dead_code)]
            const WHOLE_TEST: bool = false;
            let ($law, $draws) = (*self, draws);
            $(let $name = $stage;)*
            $last
        }

        #[inline(always)]
        fn attempt(&self, draws: $crate::sampling::method::Draws<Self>) -> (Self::Value, bool) {
            #[allow(dead_code)]
            const WHOLE_TEST: bool = true;
            let ($law, $draws) = (*self, draws);
            $(let $name = $stage;)*
            $last
        }
    };
    (@block ($laws:ident, $inputs:ident, $out:ident) ($law:pat_param, $draws:pat_param) [$($done:ident)*]
     $name:ident = $stage:expr; $($rest:tt)*) => {{
        let $name = $crate::sampling::block::stage(
            #[inline(always)]
            |lane| {
                let ($law, $draws, $($done,)*) = ($laws(lane), $inputs(lane), $($done[lane],)*);
                $stage
            },
        );
        $crate::sampling::block::stages!(@block ($laws, $inputs, $out) ($law, $draws) [$($done)* $name] $($rest)*)
    }};
    (@block ($laws:ident, $inputs:ident, $out:ident) ($law:pat_param, $draws:pat_param) [$($done:ident)*] => $last:expr) => {
        $crate::sampling::block::write_lanes::<$crate::sampling::method::WordOf<Self>, _>(
            $out,
            #[inline(always)]
            |lane| {
                let ($law, $draws, $($done,)*) = ($laws(lane), $inputs(lane), $($done[lane],)*);
                $last
            },
        )
    };
}
pub(crate) use stages;
