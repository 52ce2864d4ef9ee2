//! NumPy's multinomial, whose last probability is whatever the others leave.

use std::borrow::Cow;

use squares_simd::{Multinomial, Parameter};

use super::piece::RowPiece;
use crate::engine::operand::Operand;
use crate::engine::refusal::{Cause, Refusal};
use crate::engine::sum::sum;

/// NumPy's allowance for the rounding of a sum.
const ROUNDING: f64 = 1e-12;
const NOT_PROBABILITIES: &str = "`pvals` must be from 0 to 1";
const NEGATIVE: &str = "`n` must be zero or positive, and below 2^63";
const TOO_MUCH: &str = "sum(pvals[:-1]) > 1.0; the pvals array is cast to 64-bit floating point \
                        first, so normalise it in that type";

/// `p` is one row, or one for each. `start` is the first row's place in `n`.
pub fn fill(
    mut piece: RowPiece<'_>,
    n: &Operand,
    start: usize,
    p: &[f64],
) -> Result<(), Box<Refusal>> {
    let width = piece.width;
    let mut counts = Vec::new();
    let n: Parameter<'_, u64> = match n.array() {
        None => (n.first::<i128>() as u64).into(),
        Some(array) => {
            let mut wide = vec![0i128; piece.len];
            array.load(start, &mut wide);
            counts.extend(wide.iter().map(|&count| count as u64));
            counts[..].into()
        }
    };
    let p = with_remainders(p, width)?;
    let rows = Multinomial::each(n, &p, width).map_err(|error| match error.parameter() {
        "n" => Cause::Value(NEGATIVE).at(error.index().unwrap_or(0)),
        _ => Cause::Value(NOT_PROBABILITIES).at(error.index().unwrap_or(0) / width),
    })?;
    piece.fill(&rows);
    Ok(())
}

/// A row that sums to 1 but for rounding is left alone. So it has Rust's values, and a last
/// probability of 0 is never drawn.
fn with_remainders(p: &[f64], width: usize) -> Result<Cow<'_, [f64]>, Box<Refusal>> {
    let mut taken = Cow::Borrowed(p);
    for (index, row) in p.chunks_exact(width).enumerate() {
        let (others, last) = (sum(&row[..width - 1]), row[width - 1]);
        if (others + last - 1.0).abs() <= ROUNDING {
            continue;
        }
        if !(0.0..=1.0).contains(&last) || others.is_nan() || others > 1.0 + ROUNDING {
            let are_probabilities = row.iter().all(|p| (0.0..=1.0).contains(p));
            let message = if are_probabilities { TOO_MUCH } else { NOT_PROBABILITIES };
            return Err(Cause::Value(message).at(index));
        }
        taken.to_mut()[(index + 1) * width - 1] = (1.0 - others).clamp(0.0, 1.0);
    }
    Ok(taken)
}
