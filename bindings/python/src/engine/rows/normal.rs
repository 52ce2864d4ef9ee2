//! The multivariate normal: the mean, plus a factor times a row of standard normals.
//!
//! BLAS would round a row differently according to how many there are. Here each sum is taken in
//! one order, with no fused multiply-add, and the lanes of a vector are different rows.

use bytemuck::cast_slice_mut;
use squares_core::__private::components;

use super::piece::RowPiece;
use crate::engine::counters::Span;
use crate::engine::element::Element;
use crate::engine::samplers::Piece;
use crate::engine::side_draws::standard_normal;

const ROWS: usize = 16;
const COLUMNS: usize = 4;

/// One component of each of some rows.
type Lanes = [f64; ROWS];

pub fn fill(piece: RowPiece<'_>, mean: &[f64], factor: &[f64]) {
    if piece.out.is_empty() {
        return;
    }
    let (width, words) = (piece.width, piece.words());
    let mut counters = vec![[0; ROWS]; words.len().div_ceil(ROWS) * width];
    for (words, counters) in words.chunks(ROWS).zip(counters.chunks_exact_mut(width)) {
        for (place, lanes) in counters.iter_mut().enumerate() {
            let offset = components::offset(place);
            lanes.iter_mut().zip(words).for_each(|(lane, word)| *lane = word.wrapping_add(offset));
        }
    }
    let (mut normals, list) = (vec![[0.0; ROWS]; counters.len()], counters.as_flattened());
    Piece::plain(piece.backend, components::KEY, Span::List(list), cast_slice_mut(&mut normals))
        .fill_many(&standard_normal());

    let (mut products, size) = (vec![[0.0; ROWS]; width], piece.element.size());
    for (normals, out) in normals.chunks_exact(width).zip(piece.out.chunks_mut(ROWS * width * size))
    {
        multiply(factor, normals, &mut products);
        for (lane, row) in out.chunks_exact_mut(width * size).enumerate() {
            let values = mean.iter().zip(&products).map(|(mean, product)| mean + product[lane]);
            if piece.element == Element::F32 {
                cast_slice_mut(row).iter_mut().zip(values).for_each(|(slot, x)| *slot = x as f32);
            } else {
                cast_slice_mut(row).iter_mut().zip(values).for_each(|(slot, x)| *slot = x);
            }
        }
    }
}

fn multiply(factor: &[f64], normals: &[Lanes], products: &mut [Lanes]) {
    #[cfg(target_arch = "x86_64")]
    {
        #[target_feature(enable = "avx512f")]
        fn with_avx512(factor: &[f64], normals: &[Lanes], products: &mut [Lanes]) {
            multiply_by::<COLUMNS>(factor, normals, products);
        }
        #[target_feature(enable = "avx")]
        fn with_avx(factor: &[f64], normals: &[Lanes], products: &mut [Lanes]) {
            multiply_by::<{ COLUMNS / 2 }>(factor, normals, products);
        }
        if is_x86_feature_detected!("avx512f") {
            // SAFETY: the feature has just been detected.
            return unsafe { with_avx512(factor, normals, products) };
        }
        if is_x86_feature_detected!("avx") {
            // SAFETY: as above.
            return unsafe { with_avx(factor, normals, products) };
        }
    }
    multiply_by::<1>(factor, normals, products);
}

/// `N` products at a time, which is as many as stay in registers.
#[inline(always)]
fn multiply_by<const N: usize>(factor: &[f64], normals: &[Lanes], products: &mut [Lanes]) {
    let width = normals.len();
    for (first, products) in (0..).step_by(N).zip(products.chunks_mut(N)) {
        let mut lines = [factor; N];
        for (place, line) in (first..).zip(&mut lines) {
            *line = &factor[usize::min(place, width - 1) * width..][..width];
        }
        let mut sums = [[0.0; ROWS]; N];
        for (index, normals) in normals.iter().enumerate() {
            for (sums, line) in sums.iter_mut().zip(lines) {
                let coefficient = line[index];
                for lane in 0..ROWS {
                    sums[lane] += coefficient * normals[lane];
                }
            }
        }
        products.copy_from_slice(&sums[..products.len()]);
    }
}
