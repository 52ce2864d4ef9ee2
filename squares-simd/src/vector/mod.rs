//! The vector backends.
//!
//! A kernel is three independent choices, each written once: an instruction set ([`isa`]), a
//! source of counters ([`source`]) and a map from words to values ([`map`]). [`pipeline`] puts them
//! together. Kernels do whole blocks and the common case only; the definitions in `squares-core`
//! do the rest.

// A target without an instruction set uses none of this.
#![cfg_attr(
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
    )),
    allow(dead_code, unused)
)]

pub(crate) mod isa;
mod map;
mod pipeline;
mod rare;
mod source;

use crate::counters::Counters;
use crate::{Distribution, scalar};
use isa::InstructionSet;
use rare::RareLanes;

/// What every kernel is given besides its map and its output.
struct Call<'a> {
    isa: InstructionSet,
    counters: Counters<'a>,
    rare: &'a mut RareLanes,
}

#[inline(always)]
pub(crate) fn fill<T>(
    isa: InstructionSet,
    distribution: &impl Distribution<T>,
    mut counters: Counters<'_>,
    mut out: &mut [T],
) {
    while out.len() >= isa.lanes() {
        let mut rare = RareLanes::new();
        let written =
            map::run(distribution.__job(out), &mut Call { isa, counters, rare: &mut rare });
        rare.for_each(|index| {
            let (key, counter) = counters.get(index);
            out[index] = distribution.at(key, counter);
        });
        (counters, out) = (counters.skip(written), &mut out[written..]);
    }
    scalar::fill_one_by_one(distribution, counters, out);
}
