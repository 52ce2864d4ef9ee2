//! The vector backends.
//!
//! [`kernels`] sends each distribution one of two ways. [`passes`] puts words in a buffer, and runs
//! the definition's own common case over them. [`fused`] makes values as it makes words, for the
//! few maps that are so cheap that the buffer would show. Either way, the definition's slow path
//! finishes the rare values afterwards.

// A target without an instruction set uses none of this.
#![cfg_attr(
    not(any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
    )),
    allow(dead_code, unused)
)]

pub(crate) mod blocks;
mod closure;
mod fill;
mod fused;
mod indexes;
pub(crate) mod isa;
pub(crate) mod kernels;
pub(crate) mod passes;
mod rare;
