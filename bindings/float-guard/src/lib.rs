//! Callers flush subnormals (`-ffast-math`), round in other ways, and trap on exceptions
//! (`-ffpe-trap`). The first two would change values, and lanes that are thrown away would trap.
//!
//! THIS IS FORMALLY UNDEFINED. Rust assumes the default environment wherever its code runs, so the
//! compiler may move arithmetic across the instructions that change it. Two things make it work:
//! the guarded code is in a function that is never inlined, and `cargo xtask c` reads the C
//! library's machine code, and fails if an exported function does arithmetic outside that call.

#![no_std]

use core::sync::atomic::{Ordering, compiler_fence};

/// Runs `call` in the default floating-point environment, and puts back the caller's, flags too.
///
/// Do all arithmetic inside `call`, comparisons and conversions included. If it unwinds, the default
/// environment stays.
#[inline(always)]
pub fn with_default<T>(call: impl FnOnce() -> T) -> T {
    with_default_on((), (), |(), ()| call())
}

/// [`with_default`] for a call that is short enough for its captures' trip through memory to show.
/// Each argument stays in registers, if it is a number or a pair of them.
#[inline(always)]
pub fn with_default_on<A, B, T>(first: A, second: B, call: impl FnOnce(A, B) -> T) -> T {
    // Reading is cheap and writing stalls the pipeline, so most calls read twice and write nothing.
    let callers = registers::read();
    let default = registers::default_like(callers);
    if default != callers {
        // SAFETY: this is the environment that Rust assumes.
        unsafe { registers::write(default) };
    }
    let result = apart(first, second, call);
    if registers::read() != callers {
        // SAFETY: no arithmetic follows in Rust.
        unsafe { registers::write(callers) };
    }
    result
}

/// Keeps the compiler from moving arithmetic across the writes.
#[inline(never)]
fn apart<A, B, T>(first: A, second: B, call: impl FnOnce(A, B) -> T) -> T {
    // It is no instruction, but without an effect the whole call could be moved.
    compiler_fence(Ordering::SeqCst);
    call(first, second)
}

cfg_if::cfg_if! {
    if #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), target_feature = "sse"))] {
        mod registers {
            use core::arch::asm;
            use core::mem::MaybeUninit;

            const ALL_MASKED: u32 = 0x1f80;
            const FLAGS: u32 = 0x3f;

            #[inline(always)]
            pub fn read() -> u32 {
                let mut mxcsr = MaybeUninit::<u32>::uninit();
                // SAFETY: it stores all four bytes of `mxcsr`.
                unsafe {
                    asm!("stmxcsr [{}]", in(reg) mxcsr.as_mut_ptr(), options(nostack));
                    mxcsr.assume_init()
                }
            }

            #[inline(always)]
            pub fn default_like(mxcsr: u32) -> u32 {
                ALL_MASKED | mxcsr & FLAGS
            }

            #[inline(always)]
            pub unsafe fn write(mxcsr: u32) {
                // SAFETY: it loads four bytes, and the caller vouches for them.
                unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const mxcsr, options(nostack)) };
            }
        }
    } else if #[cfg(target_arch = "aarch64")] {
        mod registers {
            use core::arch::asm;

            #[inline(always)]
            pub fn read() -> (u64, u64) {
                let (control, flags);
                // SAFETY: it only reads.
                unsafe { asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) control, out(reg) flags) };
                (control, flags)
            }

            #[inline(always)]
            pub fn default_like((_, flags): (u64, u64)) -> (u64, u64) {
                (0, flags)
            }

            #[inline(always)]
            pub unsafe fn write((control, flags): (u64, u64)) {
                // SAFETY: the caller vouches for them.
                unsafe { asm!("msr fpcr, {}", "msr fpsr, {}", in(reg) control, in(reg) flags) };
            }
        }
    } else {
        mod registers {
            pub fn read() -> u8 {
                0
            }

            pub fn default_like(unknown: u8) -> u8 {
                unknown
            }

            pub unsafe fn write(_: u8) {}
        }
    }
}
