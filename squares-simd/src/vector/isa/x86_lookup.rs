//! Ziggurat table lookups for AVX2 and AVX-512.
//!
//! A lane needs two neighbouring entries, so one plain load fetches both. This avoids gathers,
//! which are slow on AMD's CPUs and on Intel's since their Downfall microcode.

use core::arch::x86_64::*;

use squares_core::__private::{Edges, LAYER_BITS, LAYERS};

/// The layer that each lane's top bits pick.
#[inline(always)]
pub(super) fn layers(bits: __m256i) -> [usize; 8] {
    let lanes: *const u32 = (&raw const bits).cast();
    let mut layers = [0; 8];
    for (lane, layer) in layers.iter_mut().enumerate() {
        // SAFETY: the register holds eight `u32`s. Volatile reads go through memory, and so leave
        // the vector units alone, which extracting the lanes would not.
        *layer = (unsafe { lanes.add(lane).read_volatile() } >> (32 - LAYER_BITS)) as usize;
    }
    layers
}

/// `edges[layer]` and `edges[layer + 1]` in the low half of a register.
#[inline(always)]
fn pair_f32(edges: &Edges<f32>, layer: usize) -> __m128d {
    // SAFETY: two entries follow any index below `LAYERS`, and every x86-64 CPU has this load.
    unsafe { _mm_set_sd(edges.as_ptr().add(layer % LAYERS).cast::<f64>().read_unaligned()) }
}

#[inline(always)]
fn pair_f64(edges: &Edges<f64>, layer: usize) -> __m128d {
    // SAFETY: two entries follow any index below `LAYERS`, and every x86-64 CPU has this load.
    unsafe { _mm_loadu_pd(edges.as_ptr().add(layer % LAYERS)) }
}

/// Each layer's edge, and the edge after it.
#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn pairs_f32(edges: &Edges<f32>, layers: [usize; 8]) -> [__m256i; 2] {
    let two = |lane: usize| {
        _mm_unpacklo_pd(pair_f32(edges, layers[lane]), pair_f32(edges, layers[lane + 1]))
    };
    let first = _mm256_castpd_ps(_mm256_set_m128d(two(4), two(0)));
    let second = _mm256_castpd_ps(_mm256_set_m128d(two(6), two(2)));
    [
        _mm256_castps_si256(_mm256_shuffle_ps::<0b10_00_10_00>(first, second)),
        _mm256_castps_si256(_mm256_shuffle_ps::<0b11_01_11_01>(first, second)),
    ]
}

/// Each layer's edge, and the edge after it.
#[inline]
#[target_feature(enable = "avx2")]
pub(super) fn pairs_f64(edges: &Edges<f64>, layers: [usize; 4]) -> [__m256i; 2] {
    let even = _mm256_set_m128d(pair_f64(edges, layers[2]), pair_f64(edges, layers[0]));
    let odd = _mm256_set_m128d(pair_f64(edges, layers[3]), pair_f64(edges, layers[1]));
    [
        _mm256_castpd_si256(_mm256_unpacklo_pd(even, odd)),
        _mm256_castpd_si256(_mm256_unpackhi_pd(even, odd)),
    ]
}
