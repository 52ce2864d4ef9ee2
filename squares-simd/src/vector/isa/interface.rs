//! What a kernel needs of an instruction set.

use core::mem::MaybeUninit;

/// A loop that is compiled once for each instruction set. Everything in `run` must be inlined, or it
/// loses the instruction set's target features.
pub(in crate::vector) trait Kernel {
    type Value;
    type Report;

    /// `out` is an argument of its own, so that the compiler knows that nothing else overlaps it.
    fn run<I: Isa>(self, isa: I, out: &mut [MaybeUninit<Self::Value>]) -> Self::Report;
}

/// Lanes in [`Bytes`].
pub(in crate::vector) const BYTES: usize = 32;
pub(in crate::vector) type Bytes = [u8; BYTES];

/// Whose lanes are in memory order. `V32` and `V64` agree on the order of their lanes, unless
/// that would cost shuffles across a register; then the type that gets stored decides.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::vector) enum LaneOrder {
    Of32,
    Of64,
}

/// Operations on a block of lanes, one lane for each counter.
///
/// A value of the type proves that the CPU has the instructions, which makes the methods safe.
/// Integers wrap, and floats are held as their bits. A comparison returns a bit for each lane, in
/// the order that its operands would be stored in.
pub(in crate::vector) trait Isa: Copy {
    /// The backend's name.
    const NAME: &str;
    /// Values in a block: 4, 8 or 16.
    const LANES: usize;

    /// A block of 32-bit lanes: one register.
    type V32: Copy;
    /// A block of 64-bit lanes: two registers.
    type V64: Copy;
    /// A block of 64-bit lanes, in the form that makes rounds cheapest.
    type Word: Copy;

    /// The proof, if this CPU has the instructions.
    fn detect() -> Option<Self>;

    /// Whether a kernel starts so quickly on this CPU that it repays a fill of eleven values.
    #[inline]
    fn starts_quickly(self) -> bool {
        false
    }

    /// The kernel, compiled with this instruction set.
    fn run<K: Kernel>(self, kernel: K, out: &mut [MaybeUninit<K::Value>]) -> K::Report;

    /// The first block of a slice. Panics if the slice is shorter than a block.
    #[inline(always)]
    fn load64(self, from: &[u64], _: LaneOrder) -> Self::V64 {
        // SAFETY: any bytes are valid in registers.
        unsafe { load(&from[..Self::LANES]) }
    }

    /// The value in every lane.
    fn splat32(self, value: u32) -> Self::V32;
    /// The value in every lane.
    fn splat64(self, value: u64) -> Self::V64;
    /// Each lane from its two halves.
    fn join(self, low: Self::V32, high: Self::V32) -> Self::V64;
    /// The same numbers, in the form for rounds.
    fn word(self, block: Self::V64) -> Self::Word;
    /// The same numbers, in the form for memory.
    fn whole(self, word: Self::Word) -> Self::V64;
    /// Each lane's high half.
    fn high(self, word: Self::Word) -> Self::V32;
    /// Each lane's low half.
    fn low(self, word: Self::Word) -> Self::V32;

    /// swap(x)² + addend.
    fn round(self, x: Self::Word, addend: Self::V64) -> Self::Word;
    /// d xor (e >> 32).
    fn xor_high(self, d: Self::Word, e: Self::Word) -> Self::Word;

    /// a + b.
    fn add32(self, a: Self::V32, b: Self::V32) -> Self::V32;
    /// a & b.
    fn and32(self, a: Self::V32, b: Self::V32) -> Self::V32;
    /// a | b.
    fn or32(self, a: Self::V32, b: Self::V32) -> Self::V32;
    /// Where a < b, unsigned.
    fn less_u32(self, a: Self::V32, b: Self::V32) -> u32;
    /// a + b.
    fn add64(self, a: Self::V64, b: Self::V64) -> Self::V64;
    /// a & b.
    fn and64(self, a: Self::V64, b: Self::V64) -> Self::V64;
    /// a | b.
    fn or64(self, a: Self::V64, b: Self::V64) -> Self::V64;
    /// The low 64 bits of a · b.
    fn mul64(self, a: Self::V64, b: Self::V64) -> Self::V64;
    /// All 64 bits of a · b, unsigned.
    fn mul_wide(self, a: Self::V32, b: Self::V32) -> Self::V64;
    /// a >> 32, unsigned.
    fn shift_down_32(self, a: Self::V64) -> Self::V64;

    /// The top 24 bits, times 2⁻²⁴.
    fn unit_f32(self, bits: Self::V32) -> Self::V32;
    /// a + b, correctly rounded.
    fn add_f32(self, a: Self::V32, b: Self::V32) -> Self::V32;
    /// a · b, correctly rounded, and never fused with a sum.
    fn mul_f32(self, a: Self::V32, b: Self::V32) -> Self::V32;
    /// Where a ≥ b. Neither is NaN.
    fn at_least_f32(self, a: Self::V32, b: Self::V32) -> u32;
    /// `a` where it is less than `limit`, and elsewhere `otherwise`.
    fn below_or_f32(self, a: Self::V32, limit: Self::V32, otherwise: Self::V32) -> Self::V32;
    /// The top 53 bits, times 2⁻⁵³.
    fn unit_f64(self, bits: Self::Word) -> Self::V64;
    /// As [`add_f32`](Self::add_f32).
    fn add_f64(self, a: Self::V64, b: Self::V64) -> Self::V64;
    /// As [`mul_f32`](Self::mul_f32).
    fn mul_f64(self, a: Self::V64, b: Self::V64) -> Self::V64;
    /// As [`at_least_f32`](Self::at_least_f32).
    fn at_least_f64(self, a: Self::V64, b: Self::V64) -> u32;
    /// As [`below_or_f32`](Self::below_or_f32).
    fn below_or_f64(self, a: Self::V64, limit: Self::V64, otherwise: Self::V64) -> Self::V64;

    /// The first of each lane's pair, and the second.
    fn pairs32<'a>(self, pair: impl Fn(usize) -> &'a [u32; 2]) -> [Self::V32; 2];
    /// The first of each lane's pair, and the second.
    fn pairs64<'a>(self, pair: impl Fn(usize) -> &'a [u64; 2]) -> [Self::V64; 2];

    /// (a + table\[index\]) mod `modulus`, where both terms are below it. Elsewhere, anything.
    fn add_looked_up(self, a: Bytes, table: &[u8; 16], index: Bytes, modulus: u8) -> Bytes;

    /// Asks for the memory of a later block, which speeds up a fill beyond the caches by several
    /// percent and costs nothing within them.
    #[inline(always)]
    fn prefetch_beyond<T>(self, _block: &[T]) {
        #[cfg(all(target_arch = "x86_64", not(miri)))]
        for line in 0..size_of_val(_block).div_ceil(64) {
            use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};

            const DISTANCE: usize = 2048;
            let address = _block.as_ptr().wrapping_byte_add(DISTANCE + line * 64);
            // SAFETY: a prefetch is a hint for any address, and every x86-64 CPU has it.
            unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) };
        }
    }

    /// Moves the bits of a comparison of `V32`s to the order that a `V64` is stored in.
    #[inline(always)]
    fn to_order_of_64(self, lanes: u32) -> u32 {
        lanes
    }
}

/// Reads registers from a slice of the same size.
///
/// # Safety
///
/// Its bytes must be valid as `Registers`.
#[inline(always)]
pub(in crate::vector) unsafe fn load<Registers, T>(from: &[T]) -> Registers {
    assert!(size_of_val(from) == size_of::<Registers>());
    // SAFETY: the sizes are equal, and the caller vouches for the bytes.
    unsafe { from.as_ptr().cast::<Registers>().read_unaligned() }
}

/// Writes registers over slots of the same size.
#[inline(always)]
pub(in crate::vector) fn store<Registers, T>(block: Registers, to: &mut [MaybeUninit<T>]) {
    assert!(size_of_val(to) == size_of::<Registers>());
    // SAFETY: the sizes are equal, and a slot may hold any bytes.
    unsafe { to.as_mut_ptr().cast::<Registers>().write_unaligned(block) }
}
