//! Where NumPy's parameters are not quite Rust's.

use std::f64::consts::SQRT_2;

use super::element::Element;
use super::refusal::{Cause, Refusal};

/// NumPy's limit on a Poisson's mean, which is ten deviations below 2⁶³.
pub const LARGEST_MEAN: f64 = 9.223372006484771e18;

/// Whether the method's values are 1 over Rust's. A power law's are those of a Pareto.
pub const fn gives_reciprocals(method: &str) -> bool {
    matches!(method.as_bytes(), b"power")
}

/// Turns NumPy's parameters, one or two floats, into Rust's, before they are rounded to the values' type.
#[derive(Clone, Copy)]
pub struct Convention {
    pub apply: Rule,
    /// Otherwise it changes only what Rust would refuse, and so can wait until Rust does.
    pub is_always_needed: bool,
    /// Whether what it changes gives only zeros, which need not be drawn.
    pub gives_zeros: bool,
}

type Rule = fn([&mut [f64]; 2], Element) -> Result<(), Box<Refusal>>;

impl Convention {
    pub const fn of(method: &str) -> Option<Self> {
        let (apply, is_always_needed, gives_zeros): (Rule, _, _) = match method.as_bytes() {
            b"uniform" => (empty_range, false, false),
            b"gamma" | b"standard_gamma" => (zero_gamma, false, true),
            b"chisquare" => (degrees_of_freedom, true, false),
            b"poisson" => (mean_fits_int64, true, false),
            b"rayleigh" => (weibull_of_shape_2, true, false),
            _ => return None,
        };
        Some(Self { apply, is_always_needed, gives_zeros })
    }
}

fn rounded(number: f64, element: Element) -> f64 {
    if element == Element::F32 { (number as f32).into() } else { number }
}

fn next_up(number: f64, element: Element) -> f64 {
    if element == Element::F32 { (number as f32).next_up().into() } else { number.next_up() }
}

/// A range of one float gives just that float, as NumPy's empty range does.
#[inline(always)]
fn empty_range([lows, highs]: [&mut [f64]; 2], element: Element) -> Result<(), Box<Refusal>> {
    for (index, (low, high)) in lows.iter().zip(highs).enumerate() {
        let (low, width) = (*low, rounded(*high, element) - rounded(*low, element));
        if !rounded(width, element).is_finite() {
            return Err(Cause::Overflow("`high` - `low` must be finite").at(index));
        }
        if width == 0.0 {
            *high = next_up(low, element);
        }
    }
    Ok(())
}

/// NumPy gives zeros for a shape or a scale of zero, as the smallest shape does.
fn zero_gamma([shapes, scales]: [&mut [f64]; 2], element: Element) -> Result<(), Box<Refusal>> {
    for (shape, scale) in shapes.iter_mut().zip(scales) {
        let [a, b] = [*shape, *scale].map(|number| rounded(number, element));
        if (a == 0.0 && b >= 0.0) || (b == 0.0 && a >= 0.0) {
            (*shape, *scale) = (next_up(0.0, element), 1.0);
        }
    }
    Ok(())
}

fn degrees_of_freedom(
    [dfs, scales]: [&mut [f64]; 2],
    element: Element,
) -> Result<(), Box<Refusal>> {
    require(dfs, |df| (df > 0.0) & (df < f64::INFINITY), "`df` must be positive and finite")?;
    dfs.iter_mut().for_each(|df| *df /= 2.0);
    scales.fill(2.0);
    zero_gamma([dfs, scales], element)
}

fn weibull_of_shape_2([firsts, scales]: [&mut [f64]; 2], _: Element) -> Result<(), Box<Refusal>> {
    for (first, scale) in firsts.iter_mut().zip(scales) {
        (*first, *scale) = (2.0, *first * SQRT_2);
    }
    Ok(())
}

fn mean_fits_int64([means, _]: [&mut [f64]; 2], _: Element) -> Result<(), Box<Refusal>> {
    let message = "`lam` must be from 0 to 9.2e18, so that the counts fit int64";
    require(means, |mean| (0.0..=LARGEST_MEAN).contains(&mean), message)
}

fn require(
    numbers: &[f64],
    holds: impl Fn(f64) -> bool,
    message: &'static str,
) -> Result<(), Box<Refusal>> {
    // Without an early exit, this is vectorised.
    if numbers.iter().fold(true, |all, &number| all & holds(number)) {
        return Ok(());
    }
    Err(Cause::Value(message).at(numbers.iter().take_while(|&&number| holds(number)).count()))
}

/// Checks the ends of `integers` against its type, and gives the bits of the first and last values.
#[inline]
pub fn inclusive_bounds(
    [lows, highs]: [&[i128]; 2],
    endpoint: bool,
    element: Element,
    [firsts, lasts]: [&mut [u64]; 2],
) -> Result<(), Box<Refusal>> {
    let (range, gap) = (element.range(), i128::from(!endpoint));
    let ends = lows.iter().zip(highs).zip(firsts.iter_mut().zip(lasts));
    for (index, ((&low, &high), (first, last))) in ends.enumerate() {
        let high = high.saturating_sub(gap);
        if low < *range.start() || high > *range.end() || low > high {
            let cause = match () {
                () if !range.contains(&low) => Cause::OutOfBounds("low"),
                () if low <= high => Cause::OutOfBounds("high"),
                () if low == 0 => Cause::Value(if endpoint { "high < 0" } else { "high <= 0" }),
                () => Cause::Value(if endpoint { "low > high" } else { "low >= high" }),
            };
            return Err(cause.at(index));
        }
        (*first, *last) = (low as u64, high as u64);
    }
    Ok(())
}
