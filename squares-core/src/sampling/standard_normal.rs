//! The standard normal's ziggurat.

use super::math::{ln_by_series as ln, sqrt};
use super::ziggurat::{self, Density, Table};

const TAIL_START: f64 = 4.038849846109504;

static TABLE: Table = ziggurat::table! {
    tail_start: TAIL_START,
    height: 2.869639270833279e-4,
    area: 1.2263246463530897e-3,
    inverse: |y| sqrt(-2.0 * ln(y)),
};

/// The standard normal density.
#[derive(Clone, Copy)]
pub struct StandardNormal;

impl Density for StandardNormal {
    // The tail accepts at most √(2 · 53 · ln 2) = 8.57 beyond its start.
    const BOUND: f64 = 13.0;
    const IS_TWO_SIDED: bool = true;

    #[inline(always)]
    fn table() -> &'static Table {
        &TABLE
    }

    #[inline]
    fn log_density(x: f64) -> f64 {
        -0.5 * (x * x)
    }

    /// Marsaglia's method: an exponential proposal, thinned to the normal's tail.
    fn tail(mut uniform: impl FnMut() -> f64) -> f64 {
        loop {
            let excess = -ln(uniform()) / TAIL_START;
            if ln(uniform()) < Self::log_density(excess) {
                return TAIL_START + excess;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_layers_have_equal_areas_and_follow_the_curve() {
        // Laplace's continued fraction for the area of the tail.
        let ratio = (1..200).rev().fold(TAIL_START, |rest, n| TAIL_START + f64::from(n) / rest);
        ziggurat::tests::check_layers::<StandardNormal>(
            StandardNormal::log_density(TAIL_START).exp() / ratio,
        );
    }

    #[test]
    fn the_tail_reaches_past_twelve_and_stays_within_the_bound() {
        let smallest = 0.5f64.powi(53);
        let furthest = (0..=53)
            .map(|bits| {
                let mut uniforms = [0.5f64.powi(bits), smallest, 1.0, smallest].into_iter();
                StandardNormal::tail(|| uniforms.next().unwrap())
            })
            .fold(0.0, f64::max);
        assert!(furthest > 12.0 && furthest < StandardNormal::BOUND, "{furthest}");
    }
}
