//! Round 1 and the addends, a block at a time, for each kind of counters.

use core::hint::select_unpredictable;
use core::mem::MaybeUninit;
use core::slice;

use crate::Key;
use crate::counters::Run;
use crate::vector::isa::interface::{Isa, LaneOrder};

/// The paper's y = counter · key and z = y + key.
#[derive(Clone, Copy)]
pub(super) struct Addends<I: Isa> {
    pub y: I::V64,
    pub z: I::V64,
}

/// Memory for two blocks of a list, at the most lanes that any instruction set has. It is apart from
/// the rest of a source, which can then stay in registers.
pub(super) type ListScratch = MaybeUninit<[[u64; 16]; 2]>;

/// Counters that a kernel can read in blocks.
pub(super) trait Source: Copy {
    fn skip(self, count: usize) -> Self;
    fn blocks<'r, I: Isa>(
        self,
        isa: I,
        order: LaneOrder,
        scratch: &'r mut ListScratch,
    ) -> impl Blocks<I>
    where
        Self: 'r;
}

pub(super) trait Blocks<I: Isa> {
    /// y² + y and the addends of the next block. The pipeline reads a few blocks past the end,
    /// and drops what it gets for those.
    fn next(&mut self, isa: I) -> (I::V64, Addends<I>);
}

/// Along a run y is linear and y² + y is quadratic, so both advance by additions alone.
struct Differences<I: Isa> {
    key: I::V64,
    y: I::V64,
    y_step: I::V64,
    a: I::V64,
    a_step: I::V64,
    a_step_step: I::V64,
}

impl Source for Run {
    #[inline(always)]
    fn skip(self, count: usize) -> Self {
        Self { first: self.counter(count), ..self }
    }

    #[inline(always)]
    fn blocks<'r, I: Isa>(self, isa: I, order: LaneOrder, _: &'r mut ListScratch) -> impl Blocks<I>
    where
        Self: 'r,
    {
        const POSITIONS: [u64; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

        let key = self.key.get();
        let lane_step = self.stride.wrapping_mul(key);
        let step = lane_step.wrapping_mul(I::LANES as u64);
        let step_squared = step.wrapping_mul(step);
        let offsets = isa.mul64(isa.load64(&POSITIONS, order), isa.splat64(lane_step));
        let y = isa.add64(isa.splat64(self.first.wrapping_mul(key)), offsets);
        Differences::<I> {
            key: isa.splat64(key),
            y,
            y_step: isa.splat64(step),
            a: isa.add64(isa.mul64(y, y), y),
            a_step: isa.add64(
                isa.mul64(y, isa.splat64(step.wrapping_mul(2))),
                isa.splat64(step_squared.wrapping_add(step)),
            ),
            a_step_step: isa.splat64(step_squared.wrapping_mul(2)),
        }
    }
}

impl<I: Isa> Blocks<I> for Differences<I> {
    #[inline(always)]
    fn next(&mut self, isa: I) -> (I::V64, Addends<I>) {
        let block = (self.a, Addends { y: self.y, z: isa.add64(self.y, from_memory(&self.key)) });
        self.y = isa.add64(self.y, from_memory(&self.y_step));
        self.a = isa.add64(self.a, self.a_step);
        self.a_step = isa.add64(self.a_step, from_memory(&self.a_step_step));
        block
    }
}

/// Reads a constant afresh each time, so that it does not take a register from the rounds.
#[inline(always)]
fn from_memory<T: Copy>(constant: &T) -> T {
    // SAFETY: a reference is valid for reads.
    unsafe { core::ptr::read_volatile(constant) }
}

pub(super) const COUNTERS: u8 = 0;
pub(super) const KEYS: u8 = 1;
pub(super) const EITHER: u8 = 2;

/// A list of counters under one key, or of keys at one counter: y is their product either way.
///
/// With [`EITHER`] for its `KIND`, one kernel serves both. That halves the time to compile them, and
/// costs a few percent of their speed.
#[derive(Clone, Copy)]
pub(super) struct Listed<'a, const KIND: u8> {
    list: &'a [u64],
    shared: u64,
    is_of_keys: bool,
}

impl<'a, const KIND: u8> Listed<'a, KIND> {
    #[inline(always)]
    pub fn counters(key: Key, counters: &'a [u64]) -> Self {
        Self { list: counters, shared: key.get(), is_of_keys: false }
    }

    #[inline(always)]
    pub fn keys(keys: &'a [Key], counter: u64) -> Self {
        // SAFETY: `Key` is `repr(transparent)` over a `u64`.
        let list = unsafe { slice::from_raw_parts(keys.as_ptr().cast(), keys.len()) };
        Self { list, shared: counter, is_of_keys: true }
    }
}

struct Products<'a, I: Isa> {
    rest: &'a [u64],
    /// What follows the last whole block.
    last: &'a [u64; 16],
    shared: I::V64,
    /// The same in memory.
    copies: &'a [u64; 16],
    is_of_keys: bool,
    order: LaneOrder,
}

impl<const KIND: u8> Source for Listed<'_, KIND> {
    #[inline(always)]
    fn skip(self, count: usize) -> Self {
        Self { list: &self.list[count..], ..self }
    }

    #[inline(always)]
    fn blocks<'r, I: Isa>(
        self,
        isa: I,
        order: LaneOrder,
        scratch: &'r mut ListScratch,
    ) -> impl Blocks<I>
    where
        Self: 'r,
    {
        let (rest, partial) = self.list.split_at(self.list.len() / I::LANES * I::LANES);
        let [last, copies] = scratch.write([[self.shared; 16]; 2]);
        if !partial.is_empty() {
            last[..partial.len()].copy_from_slice(partial);
        }
        let is_of_keys = if KIND == EITHER { self.is_of_keys } else { KIND == KEYS };
        let shared = isa.splat64(self.shared);
        Products::<I> { rest, last, shared, copies, is_of_keys, order }
    }
}

impl<I: Isa> Blocks<I> for Products<'_, I> {
    #[inline(always)]
    fn next(&mut self, isa: I) -> (I::V64, Addends<I>) {
        let listed = self.rest.split_off(..I::LANES).unwrap_or(&self.last[..I::LANES]);
        // A choice between addresses, or the compiler would make a loop for each after all.
        let keys = select_unpredictable(self.is_of_keys, listed, &self.copies[..I::LANES]);
        let y = isa.mul64(isa.load64(listed, self.order), self.shared);
        let z = isa.add64(y, isa.load64(keys, self.order));
        (isa.add64(isa.mul64(y, y), y), Addends { y, z })
    }
}
