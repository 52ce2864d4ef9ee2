//! NumPy's Dirichlet, which also takes shapes that are NaN, infinite, huge or all zero.

use bytemuck::{Pod, cast_slice_mut};
use squares_core::__private::components;
use squares_simd::{Dirichlet, Float};

use super::piece::RowPiece;
use crate::engine::element::Element;
use crate::engine::own_laws::standard_gamma;
use crate::engine::refusal::{Cause, Refusal};
use crate::engine::side_draws::word;

/// `alpha` is one row, or one for each.
pub fn fill(piece: RowPiece<'_>, alpha: &[f64]) -> Result<(), Box<Refusal>> {
    if piece.element == Element::F64 {
        return fill_of(piece, alpha, |share| share);
    }
    let alpha: Vec<f32> = alpha.iter().map(|&shape| shape as f32).collect();
    fill_of(piece, &alpha, |share| share as f32)
}

fn fill_of<F: Float + Pod>(
    mut piece: RowPiece<'_>,
    alpha: &[F],
    rounded: fn(f64) -> F,
) -> Result<(), Box<Refusal>> {
    let width = piece.width;
    if let Ok(rows) = Dirichlet::each(alpha, width) {
        piece.fill(&rows);
        return Ok(());
    }
    if let Some(index) = alpha.iter().position(|&shape| shape.into() < 0.0) {
        return Err(Cause::Value("`alpha` must be zero or positive").at(index / width));
    }
    if piece.out.is_empty() {
        return Ok(());
    }

    // Ones stand in for an odd row's shapes, and its values are then written over.
    let are_odd: Vec<bool> =
        alpha.chunks_exact(width).map(|row| Dirichlet::new(row).is_err()).collect();
    if are_odd.contains(&false) {
        let mut ordinary = alpha.to_vec();
        let rows = ordinary.chunks_exact_mut(width).zip(&are_odd);
        rows.filter(|(_, is_odd)| **is_odd).for_each(|(row, _)| row.fill(rounded(1.0)));
        piece.fill(&Dirichlet::each(&ordinary, width)?);
    }
    let (mut wide, parameters) = (vec![0.0; width], alpha.chunks_exact(width).zip(are_odd));
    let rows = cast_slice_mut::<_, F>(piece.out).chunks_exact_mut(width);
    for (index, (row, (alpha, is_odd))) in rows.zip(parameters.cycle()).enumerate() {
        if is_odd {
            wide.iter_mut().zip(alpha).for_each(|(wide, &shape)| *wide = shape.into());
            shapes_to_shares(&mut wide, word(piece.key, piece.span.counter(index)));
            row.iter_mut().zip(&wide).for_each(|(slot, &share)| *slot = rounded(share));
        }
    }
    Ok(())
}

fn shapes_to_shares(row: &mut [f64], word: u64) {
    /// Keeps the sum from overflowing.
    const SHRINK: f64 = 1.0 / (1u128 << 64) as f64;
    if row.iter().any(|shape| shape.is_nan()) {
        return row.fill(f64::NAN);
    }
    for (place, slot) in row.iter_mut().enumerate() {
        let counter = word.wrapping_add(components::offset(place));
        *slot = SHRINK * standard_gamma(*slot, components::KEY, counter);
    }
    let sum: f64 = row.iter().sum();
    for slot in row.iter_mut().filter(|slot| **slot > 0.0) {
        *slot = if slot.is_finite() { *slot / sum } else { f64::NAN };
    }
}
