//! Fills a range of a result's rows, each of which takes one counter.
//!
//! As for elements, the range is cut into pieces whose counters are one run or one list, and whose
//! parameters are read where they lie or staged in a buffer.

mod dirichlet;
mod hypergeometric;
mod multinomial;
mod normal;
mod piece;

use std::ops::Range;

use bytemuck::cast_slice;
use smallvec::SmallVec;
use squares_simd::{Backend, UnitSphere};

use self::piece::RowPiece;
use super::counters::Counters;
use super::element::Element;
use super::fill::next;
use super::operand::{Array, Operand};
use super::refusal::Refusal;

/// The most numbers that a piece holds in a buffer, unless its fewest rows have more.
const STAGED: usize = 1 << 13;
const FEWEST_ROWS: usize = 32;

/// A row of parameters for all rows, or one for each.
#[derive(Clone, Copy)]
pub struct Table<'a> {
    /// It follows the layout of one row, or of the whole result.
    pub array: &'a Array,
    pub is_shared: bool,
}

pub enum Law<'a> {
    Multinomial {
        n: &'a Operand,
        p: Table<'a>,
    },
    Dirichlet {
        alpha: Table<'a>,
    },
    UnitSphere,
    /// The covariance is `factor` times its transpose.
    Normal {
        mean: Table<'a>,
        factor: &'a [f64],
    },
    Hypergeometric {
        colors: &'a [u64],
        draws: u64,
    },
}

pub struct RowFill<'a> {
    pub law: Law<'a>,
    /// It is not zero.
    pub width: usize,
    pub element: Element,
    pub backend: Backend,
}

impl<'a> Table<'a> {
    fn rows<'b>(self, rows: &Range<usize>, width: usize, buffer: &'b mut Buffer) -> &'b [f64]
    where
        'a: 'b,
    {
        let (start, len) =
            if self.is_shared { (0, width) } else { (rows.start * width, rows.len() * width) };
        match self.array.slice(start, len) {
            Some(bytes) if self.array.element() == Element::F64 => cast_slice(bytes),
            _ => {
                buffer.resize(len, 0.0);
                self.array.load(start, buffer);
                buffer
            }
        }
    }
}

type Buffer = SmallVec<[f64; 8]>;

impl RowFill<'_> {
    /// Without counters, it only checks the parameters.
    pub fn run(
        &self,
        range: Range<usize>,
        counters: Option<&Counters<'_>>,
        mut out: &mut [u8],
    ) -> Result<(), Box<Refusal>> {
        let Self { width, element, backend, .. } = *self;
        let is_unstaged = match self.law {
            Law::Multinomial { n, p } => p.is_shared && n.array().is_none(),
            Law::Dirichlet { alpha } => alpha.is_shared && element == Element::F64,
            Law::UnitSphere => true,
            Law::Normal { .. } | Law::Hypergeometric { .. } => false,
        };
        let most = if is_unstaged { usize::MAX } else { (STAGED / width).max(FEWEST_ROWS) };
        let (mut start, mut listed, mut buffer) = (range.start, Vec::new(), Buffer::new());
        while start < range.end {
            let (key, span, len) =
                next(counters, start, most.min(range.end - start), true, &mut listed);
            let out = out.split_off_mut(..len * width * element.size()).unwrap_or_default();
            let (rows, piece) =
                (start..start + len, RowPiece { backend, key, span, len, width, element, out });
            let filled = match self.law {
                Law::Multinomial { n, p } => {
                    multinomial::fill(piece, n, start, p.rows(&rows, width, &mut buffer))
                }
                Law::Dirichlet { alpha } => {
                    dirichlet::fill(piece, alpha.rows(&rows, width, &mut buffer))
                }
                Law::UnitSphere => {
                    match element {
                        Element::F32 => piece.into_piece().fill::<[f32; 3]>(&UnitSphere),
                        _ => piece.into_piece().fill::<[f64; 3]>(&UnitSphere),
                    }
                    Ok(())
                }
                Law::Normal { mean, factor } => {
                    normal::fill(piece, mean.rows(&rows, width, &mut buffer), factor);
                    Ok(())
                }
                Law::Hypergeometric { colors, draws } => hypergeometric::fill(piece, colors, draws),
            };
            if let Err(mut refusal) = filled {
                refusal.index = refusal.index.map(|row| start + row);
                return Err(refusal);
            }
            start += len;
        }
        Ok(())
    }
}
