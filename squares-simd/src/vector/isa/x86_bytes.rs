//! Look-ups of bytes, for AVX2 and AVX-512. The latter has its own only with an extension.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::interface::Bytes;

/// `Isa::add_looked_up`.
///
/// # Safety
///
/// The CPU must have AVX2.
#[inline(always)]
pub(super) unsafe fn add_looked_up(a: Bytes, table: &[u8; 16], index: Bytes, modulus: u8) -> Bytes {
    // SAFETY: any bytes are valid in registers, and the caller vouches for the CPU.
    unsafe {
        let [a, index] = transmute::<[Bytes; 2], [__m256i; 2]>([a, index]);
        let table = _mm256_broadcastsi128_si256(_mm_loadu_si128(table.as_ptr().cast()));
        let sum = _mm256_add_epi8(a, _mm256_shuffle_epi8(table, index));
        transmute(_mm256_min_epu8(sum, _mm256_sub_epi8(sum, _mm256_set1_epi8(modulus as i8))))
    }
}
