//! The same conversions in x86-64's registers.

use std::arch::x86_64::*;

use bytemuck::Pod;

use super::output::Output;

const PER_F32: f32 = 1.0 / 16_777_216.0;

/// Both methods need the instructions of the register's width: AVX2, or AVX-512 F and DQ.
pub trait Register: Pod {
    unsafe fn unit_f32(self) -> Self;
    unsafe fn unit_f64(self) -> Self;
}

impl Register for __m256i {
    #[inline]
    #[target_feature(enable = "avx2")]
    unsafe fn unit_f32(self) -> Self {
        let top = _mm256_cvtepi32_ps(_mm256_srli_epi32::<8>(self));
        _mm256_castps_si256(_mm256_mul_ps(top, _mm256_set1_ps(PER_F32)))
    }

    /// The top 52 bits as a float in [1, 2), less 1 or the float before 1 by the 53rd.
    #[inline]
    #[target_feature(enable = "avx2")]
    unsafe fn unit_f64(self) -> Self {
        let one = _mm256_set1_pd(1.0);
        let top = _mm256_or_pd(_mm256_castsi256_pd(_mm256_srli_epi64::<12>(self)), one);
        let last_bit = _mm256_castsi256_pd(_mm256_slli_epi64::<52>(self));
        let offset = _mm256_blendv_pd(one, _mm256_set1_pd(1f64.next_down()), last_bit);
        _mm256_castpd_si256(_mm256_sub_pd(top, offset))
    }
}

impl Register for __m512i {
    #[inline]
    #[target_feature(enable = "avx512f")]
    unsafe fn unit_f32(self) -> Self {
        let top = _mm512_cvtepi32_ps(_mm512_srli_epi32::<8>(self));
        _mm512_castps_si512(_mm512_mul_ps(top, _mm512_set1_ps(PER_F32)))
    }

    #[inline]
    #[target_feature(enable = "avx512f,avx512dq")]
    unsafe fn unit_f64(self) -> Self {
        let top = _mm512_cvtepi64_pd(_mm512_srli_epi64::<11>(self));
        _mm512_castpd_si512(_mm512_mul_pd(top, _mm512_set1_pd(1.0 / (1u64 << 53) as f64)))
    }
}

pub fn has_avx512() -> bool {
    is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq")
}

/// Converts registers and writes them to `out`.
///
/// # Safety
///
/// The CPU must have the instructions of the registers' width.
#[inline(always)]
pub unsafe fn store<R: Register, T: Output>(registers: &[R], out: &mut [T]) {
    let out: &mut [u8] = bytemuck::cast_slice_mut(out);
    for (&bits, slot) in registers.iter().zip(out.chunks_exact_mut(size_of::<R>())) {
        // SAFETY: the caller vouches for the CPU.
        let values = unsafe {
            match (T::IS_FLOAT, size_of::<T>()) {
                (false, _) => bits,
                (true, 4) => bits.unit_f32(),
                (true, _) => bits.unit_f64(),
            }
        };
        slot.copy_from_slice(bytemuck::bytes_of(&values));
    }
}
