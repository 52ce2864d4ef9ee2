//! Instruction sets: what a kernel needs of one, and which ones this target has.

#[macro_use]
mod macros;
pub(super) mod interface;
pub(crate) mod sets;
pub(super) mod width;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx512;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86_bytes;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86_pairs;
