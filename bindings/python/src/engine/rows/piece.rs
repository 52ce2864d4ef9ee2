//! Consecutive rows of a result.

use bytemuck::cast_slice_mut;
use squares_simd::{Backend, Key, RowDistribution, Standard};

use crate::engine::counters::Span;
use crate::engine::element::Element;
use crate::engine::samplers::Piece;

/// With an empty `out`, the parameters are only checked. A refusal's index is that of a row.
pub struct RowPiece<'a> {
    pub backend: Backend,
    pub key: Key,
    pub span: Span<'a>,
    pub len: usize,
    pub width: usize,
    pub element: Element,
    pub out: &'a mut [u8],
}

impl<'a> RowPiece<'a> {
    pub fn into_piece(self) -> Piece<'a> {
        Piece::plain(self.backend, self.key, self.span, self.out)
    }

    /// The word at each row's counter.
    pub fn words(&self) -> Vec<u64> {
        let mut words = vec![0; self.len];
        Piece::plain(self.backend, self.key, self.span, cast_slice_mut(&mut words))
            .fill::<u64>(&Standard);
        words
    }

    pub fn fill<T: bytemuck::Pod + Send>(&mut self, rows: &impl RowDistribution<T>) {
        if self.out.is_empty() {
            return;
        }
        let (backend, key, out) = (self.backend, self.key, cast_slice_mut(self.out));
        match self.span {
            Span::Run { first, stride } => backend.fill_rows_strided(rows, key, first, stride, out),
            Span::List(list) => backend.fill_rows_at(rows, key, list, out),
        }
    }
}
