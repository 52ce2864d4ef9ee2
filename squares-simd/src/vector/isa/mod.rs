//! What a kernel needs of an instruction set, and which ones this target has.

use squares_core::__private::Edges;

use super::map::Map;
use super::rare::RareLanes;
use super::source::Source;

/// Whose lanes stand in memory order. `V32` and `V64` agree on the order of their lanes, unless
/// that would cost shuffles across a register; then the type that gets stored decides.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum LaneOrder {
    Of32,
    Of64,
}

/// Operations on a block of lanes, one lane for each counter.
///
/// A value of the type proves that the CPU has the instructions, which makes the methods safe.
/// Integers wrap, and floats are held as their bits. A comparison returns a bit for each lane, in
/// the order that its operands would be stored in.
pub(super) trait Isa: Copy {
    const NAME: &str;
    const LANES: usize;

    /// A block of 32-bit lanes: one register.
    type V32: Copy;
    /// A block of 64-bit lanes: two registers.
    type V64: Copy;
    /// A block of 64-bit lanes, in the form that makes rounds cheapest.
    type Word: Copy;

    fn detect() -> Option<Self>;

    /// `pipeline::run`, compiled with this instruction set.
    fn kernel<S: Source, M: Map>(
        self,
        source: S,
        map: M,
        out: &mut [M::Value],
        rare: &mut RareLanes,
    ) -> usize;

    /// Panics if the slice is shorter than a block, as the stores do.
    #[inline(always)]
    fn load64(self, from: &[u64], _: LaneOrder) -> Self::V64 {
        const { assert!(size_of::<Self::V64>() == 8 * Self::LANES) };
        // SAFETY: the slice is as large as the block, and any bytes are valid in registers.
        unsafe { from[..Self::LANES].as_ptr().cast::<Self::V64>().read_unaligned() }
    }

    #[inline(always)]
    fn store32(self, block: Self::V32, to: &mut [[u8; 4]]) {
        store(block, &mut to[..Self::LANES]);
    }

    #[inline(always)]
    fn store64(self, block: Self::V64, to: &mut [[u8; 8]]) {
        store(block, &mut to[..Self::LANES]);
    }

    fn splat32(self, value: u32) -> Self::V32;
    fn splat64(self, value: u64) -> Self::V64;
    fn join(self, low: Self::V32, high: Self::V32) -> Self::V64;
    fn word(self, block: Self::V64) -> Self::Word;
    fn whole(self, word: Self::Word) -> Self::V64;
    fn high(self, word: Self::Word) -> Self::V32;
    fn low(self, word: Self::Word) -> Self::V32;

    /// swap(x)² + addend.
    fn round(self, x: Self::Word, addend: Self::V64) -> Self::Word;
    /// d xor (e >> 32).
    fn xor_high(self, d: Self::Word, e: Self::Word) -> Self::Word;

    fn add32(self, a: Self::V32, b: Self::V32) -> Self::V32;
    fn and32(self, a: Self::V32, b: Self::V32) -> Self::V32;
    fn or32(self, a: Self::V32, b: Self::V32) -> Self::V32;
    fn less_u32(self, a: Self::V32, b: Self::V32) -> u32;
    fn add64(self, a: Self::V64, b: Self::V64) -> Self::V64;
    fn and64(self, a: Self::V64, b: Self::V64) -> Self::V64;
    fn or64(self, a: Self::V64, b: Self::V64) -> Self::V64;
    fn mul64(self, a: Self::V64, b: Self::V64) -> Self::V64;
    fn mul_wide(self, a: Self::V32, b: Self::V32) -> Self::V64;
    fn shift_down_32(self, a: Self::V64) -> Self::V64;

    /// The top 24 bits, times 2⁻²⁴.
    fn unit_f32(self, bits: Self::V32) -> Self::V32;
    fn add_f32(self, a: Self::V32, b: Self::V32) -> Self::V32;
    fn mul_f32(self, a: Self::V32, b: Self::V32) -> Self::V32;
    fn at_least_f32(self, a: Self::V32, b: Self::V32) -> u32;
    /// `a` where it is less than `limit`, and elsewhere `otherwise`.
    fn below_or_f32(self, a: Self::V32, limit: Self::V32, otherwise: Self::V32) -> Self::V32;
    /// The top 53 bits, times 2⁻⁵³.
    fn unit_f64(self, bits: Self::Word) -> Self::V64;
    fn add_f64(self, a: Self::V64, b: Self::V64) -> Self::V64;
    fn mul_f64(self, a: Self::V64, b: Self::V64) -> Self::V64;
    fn at_least_f64(self, a: Self::V64, b: Self::V64) -> u32;
    fn below_or_f64(self, a: Self::V64, limit: Self::V64, otherwise: Self::V64) -> Self::V64;

    /// The edge of the layer that each lane's top bits pick, and the edge after it.
    fn edges_f32(self, edges: &Edges<f32>, bits: Self::V32) -> [Self::V32; 2];
    fn edges_f64(self, edges: &Edges<f64>, bits: Self::V32) -> [Self::V64; 2];

    /// Moves the bits of a comparison of `V32`s to the order that a `V64` is stored in.
    #[inline(always)]
    fn to_order_of_64(self, lanes: u32) -> u32 {
        lanes
    }
}

#[inline(always)]
fn store<Registers, const N: usize>(block: Registers, to: &mut [[u8; N]]) {
    assert!(size_of_val(to) == size_of::<Registers>());
    // SAFETY: the sizes are equal, and registers have no padding.
    unsafe { to.as_mut_ptr().cast::<Registers>().write_unaligned(block) }
}

/// Implements methods of [`Isa`] that touch no memory but through references.
macro_rules! operations {
    ($(fn $name:ident($self:ident $(, $argument:ident: $type:ty)*) -> $result:ty $body:block)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe, reason = "some operations only rename their arguments")]
        fn $name($self $(, $argument: $type)*) -> $result {
            // SAFETY: these bodies only need the CPU's support, and `self` is proof of that.
            unsafe { $body }
        }
    )*};
}

/// Implements [`Isa::detect`] and [`Isa::kernel`] from one list, so that no feature is used
/// without having been detected.
macro_rules! requires {
    ($detected:ident: $($feature:tt),*) => {
        #[inline]
        fn detect() -> Option<Self> {
            #[cfg(feature = "std")]
            let present = $(std::arch::$detected!($feature))&&*;
            #[cfg(not(feature = "std"))]
            let present = cfg!(all($(target_feature = $feature),*));
            present.then_some(Self(()))
        }

        #[inline(always)]
        fn kernel<S: super::Source, M: super::Map>(
            self,
            source: S,
            map: M,
            out: &mut [M::Value],
            rare: &mut super::RareLanes,
        ) -> usize {
            $(#[target_feature(enable = $feature)])*
            #[inline(never)]
            fn compiled<I: Isa, S: super::Source, M: super::Map>(
                isa: I,
                source: S,
                map: M,
                out: &mut [M::Value],
                rare: &mut super::RareLanes,
            ) -> usize {
                crate::vector::pipeline::run(isa, source, map, out, rare)
            }
            // SAFETY: `self` comes only from `detect`, which found these features.
            unsafe { compiled(self, source, map, out, rare) }
        }
    };
}

/// Applies a function to the first registers of some `V64`s, and then to the second.
macro_rules! both {
    ($function:expr, $a:expr) => {{
        let a = $a;
        [$function(a[0]), $function(a[1])]
    }};
    ($function:expr, $a:expr, $b:expr) => {{
        let (a, b) = ($a, $b);
        [$function(a[0], b[0]), $function(a[1], b[1])]
    }};
}

/// Declares the instruction sets of this target, fastest first.
macro_rules! instruction_sets {
    ($($module:ident::$set:ident),*) => {
        $(mod $module;)*

        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub(crate) enum InstructionSet {
            $($set($module::$set),)*
        }

        impl InstructionSet {
            #[inline]
            pub fn available() -> impl Iterator<Item = Self> {
                [$($module::$set::detect().map(Self::$set),)* None].into_iter().flatten()
            }

            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$set(_) => $module::$set::NAME,)*
                }
            }

            #[inline]
            pub(super) fn lanes(self) -> usize {
                match self {
                    $(Self::$set(_) => $module::$set::LANES,)*
                }
            }

            #[inline(always)]
            pub(super) fn kernel<S: Source, M: Map>(
                self,
                source: S,
                map: M,
                out: &mut [M::Value],
                rare: &mut RareLanes,
            ) -> usize {
                match self {
                    $(Self::$set(isa) => isa.kernel(source, map, out, rare),)*
                }
            }
        }
    };
}

// A kernel or firmware target switches the vector registers off, and gets `scalar`.
cfg_if::cfg_if! {
    if #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))] {
        mod x86_lookup;
        instruction_sets!(avx512::Avx512, avx2::Avx2);
    } else if #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))] {
        instruction_sets!(neon::Neon);
    } else {
        instruction_sets!();
    }
}
