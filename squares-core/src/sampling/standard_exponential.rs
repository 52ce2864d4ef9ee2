//! The standard exponential's ziggurat.

use super::math::ln_by_series as ln;
use super::ziggurat::{self, Density, Table};

const TAIL_START: f64 = 9.256164544265543;

static TABLE: Table = ziggurat::table! {
    tail_start: TAIL_START,
    height: 9.552098997961012e-5,
    area: 9.796789906620217e-4,
    inverse: |y| -ln(y),
};

/// The standard exponential density.
#[derive(Clone, Copy)]
pub struct StandardExponential;

impl Density for StandardExponential {
    // The tail adds at most 53 · ln 2 = 36.74 to its start.
    const BOUND: f64 = 46.0;
    const IS_TWO_SIDED: bool = false;

    #[inline(always)]
    fn table() -> &'static Table {
        &TABLE
    }

    #[inline]
    fn log_density(x: f64) -> f64 {
        -x
    }

    /// The distribution has no memory, so its tail is itself, moved along.
    fn tail(mut uniform: impl FnMut() -> f64) -> f64 {
        TAIL_START - ln(uniform())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_layers_have_equal_areas_and_follow_the_curve() {
        ziggurat::tests::check_layers::<StandardExponential>((-TAIL_START).exp());
    }

    #[test]
    fn the_tail_reaches_past_45_and_stays_within_the_bound() {
        let furthest = StandardExponential::tail(|| 0.5f64.powi(53));
        assert!(furthest > 45.0 && furthest < StandardExponential::BOUND, "{furthest}");
    }
}
