//! The multivariate hypergeometric: each colour in turn, against all that come after it.

use bytemuck::cast_slice_mut;
use squares_core::__private::components;
use squares_simd::{Distribution, Hypergeometric};

use super::piece::RowPiece;
use crate::engine::counters::Span;
use crate::engine::refusal::Refusal;
use crate::engine::samplers::Piece;

/// Fewer rows are quicker one at a time.
const FEW: usize = 8;

/// The colours' sum is below 2⁶³, and at least `draws`.
pub fn fill(piece: RowPiece<'_>, colors: &[u64], draws: u64) -> Result<(), Box<Refusal>> {
    if piece.out.is_empty() {
        return Ok(());
    }
    let (words, out) = (piece.words(), cast_slice_mut::<_, u64>(piece.out));
    let (mut left, mut drawn) = (vec![draws; piece.len], vec![0; piece.len]);
    let mut counters = vec![0; piece.len];
    let mut later: u64 = colors.iter().sum();
    for (place, &color) in colors.iter().enumerate() {
        later -= color;
        let offset = components::offset(place);
        counters.iter_mut().zip(&words).for_each(|(slot, word)| *slot = word.wrapping_add(offset));
        if later == 0 || left.iter().all(|&left| left == 0) {
            drawn.copy_from_slice(&left);
        } else if piece.len < FEW {
            for ((slot, &left), &counter) in drawn.iter_mut().zip(&left).zip(&counters) {
                *slot = Hypergeometric::new(color, later, left)?.at(components::KEY, counter);
            }
        } else {
            Piece::plain(
                piece.backend,
                components::KEY,
                Span::List(&counters),
                cast_slice_mut(&mut drawn),
            )
            .fill_each(&Hypergeometric::each(color, later, &left[..])?);
        }
        for (row, &drawn) in drawn.iter().enumerate() {
            out[row * piece.width + place] = drawn;
            left[row] -= drawn;
        }
    }
    Ok(())
}
