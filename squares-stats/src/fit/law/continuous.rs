//! Laws of floats that take more than a line.

use std::f64::consts::{PI, TAU};

use anyhow::Result;
use statrs::distribution::{ContinuousCDF, Gamma};
use statrs::function::beta::{beta_reg, ln_beta};

use crate::fit::bins::Scale;
use crate::fit::exact::{Exact, NEARLY_NORMAL, exact, normal_below, normal_density, skewed_below};

const INFINITY: f64 = f64::INFINITY;

/// A tail that falls as this power has next to nothing beyond this many times its scale.
fn power_tail(power: f64) -> f64 {
    (25.0 / power).exp()
}

pub fn gamma(shape: f64, scale: f64) -> Result<Exact> {
    if shape > NEARLY_NORMAL {
        let (mean, std_dev) = (shape * scale, shape.sqrt() * scale);
        let bins = Scale::Linear(mean - 8.0 * std_dev, mean + 8.0 * std_dev);
        return Ok(exact(bins, move |x| skewed_below((x - mean) / std_dev, 2.0 / shape.sqrt())));
    }
    let gamma = Gamma::new(shape, 1.0)?;
    // `statrs` takes tiny arguments for zero. There the series' first term is exact.
    let first_term = move |x: f64| gamma.cdf(1e-12) * (x / 1e-12).powf(shape);
    let below = move |x: f64| if x < 1e-12 { first_term(x) } else { gamma.cdf(x) };
    let least = shape * (-25.0 / shape).exp() * (-7.0 / shape.sqrt()).exp();
    let most = shape + 8.0 * shape.sqrt() + 25.0;
    Ok(exact(Scale::Logarithmic(least * scale, most * scale), move |x| below(x / scale)))
}

/// A beta's CDF at x, from ln(x / (1 − x)), which neither underflows nor rounds to 1.
fn beta_below(alpha: f64, beta: f64, ln_odds: f64) -> f64 {
    match ln_odds {
        // The series' first term is exact here.
        ..-50.0 => (alpha * ln_odds - ln_beta(alpha, beta)).exp() / alpha,
        ..=0.0 => beta_reg(alpha, beta, 1.0 / (1.0 + (-ln_odds).exp())),
        0.0.. => 1.0 - beta_below(beta, alpha, -ln_odds),
        _ => f64::NAN,
    }
}

pub fn beta(alpha: f64, beta: f64) -> Exact {
    let [least, gap] = [alpha, beta].map(|own| 0.3 * own / (alpha + beta) / power_tail(own));
    let below = move |x: f64| beta_below(alpha, beta, x.ln() - (-x).ln_1p());
    exact(Scale::BothEnds(least, gap.max(1e-12)), below).within(0.0, 1.0)
}

pub fn student_t(df: f64) -> Exact {
    // The two differ by about 1 / df.
    if df > 1e12 {
        return exact(Scale::Linear(-8.0, 8.0), normal_below);
    }
    let below = move |x: f64| {
        let tail = beta_below(df / 2.0, 0.5, df.ln() - 2.0 * x.abs().ln()) / 2.0;
        if x < 0.0 { tail } else { 1.0 - tail }
    };
    exact(Scale::BothTails(0.0, 8.0 * power_tail(df)), below).within(-INFINITY, INFINITY)
}

pub fn fisher_f(above: f64, under: f64) -> Exact {
    let scale = Scale::Logarithmic(0.1 / power_tail(above / 2.0), 10.0 * power_tail(under / 2.0));
    let below = move |x: f64| beta_below(above / 2.0, under / 2.0, (above / under).ln() + x.ln());
    exact(scale, below).within(0.0, INFINITY)
}

pub fn weibull(shape: f64, scale: f64) -> Exact {
    let bins = Scale::Logarithmic(scale / power_tail(shape), scale * 25f64.powf(1.0 / shape));
    exact(bins, move |x| -(-(shape * (x.ln() - scale.ln())).exp()).exp_m1()).within(0.0, INFINITY)
}

/// `start` is the least value.
pub fn pareto(shape: f64, scale: f64, start: f64) -> Exact {
    let last = start + scale * (25.0 / shape).exp_m1();
    let bins = match (shape, start) {
        (100.0.., _) => Scale::Linear(start, last),
        (_, 0.0) => Scale::Logarithmic(1e-10 * scale, last),
        _ => Scale::Logarithmic(start, last),
    };
    let below = move |x: f64| {
        let past = (x - start).max(0.0);
        let ln_ratio =
            if past > 1e20 * scale { past.ln() - scale.ln() } else { (past / scale).ln_1p() };
        -(-shape * ln_ratio).exp_m1()
    };
    exact(bins, below).within(start, INFINITY)
}

pub fn inverse_gaussian(mean: f64, shape: f64) -> Exact {
    // At this many times the mean, and at as small a part of it, `near` below is 7 in size.
    let width = 49.0 * mean / shape;
    let factor = 1.0 + width / 2.0 + (width + width * width / 4.0).sqrt();
    let below = move |x: f64| {
        let [near, far] = [-mean, mean].map(|shift| (shape / x).sqrt() * (x + shift) / mean);
        // The textbook's factor of exp(2 * shape / mean) overflows, and Mills' ratio does not.
        let mills = match far {
            ..30.0 => normal_below(-far) / normal_density(far),
            _ => (1.0 - far.powi(-2) + 3.0 * far.powi(-4) - 15.0 * far.powi(-6)) / far,
        };
        normal_below(near) + normal_density(near) * mills
    };
    exact(Scale::Logarithmic(mean / factor, mean * factor), below)
        .within(f64::MIN_POSITIVE, f64::MAX)
}

pub fn von_mises(mean: f64, concentration: f64) -> Exact {
    let (mean, reach) = (mean - TAU * (mean / TAU).round(), 8.0 / concentration.sqrt());
    let is_narrow = reach < 0.1 && mean.abs() + reach < PI;
    let (first, last) = if is_narrow { (mean - reach, mean + reach) } else { (-PI, PI) };
    let density = move |x: f64| (-2.0 * concentration * ((x - mean) / 2.0).sin().powi(2)).exp();
    exact(Scale::Linear(first, last), by_simpson(first, last, 400, density)).within(-PI, PI)
}

pub fn truncated_normal(mean: f64, std_dev: f64, low: f64, high: f64) -> Exact {
    let (a, b) = ((low - mean) / std_dev, (high - mean) / std_dev);
    let reach = |edge: f64| if edge > 3.0 { edge + 25.0 / edge } else { 8.0 };
    let (first, last) = (a.max(-reach(-b)), b.min(reach(a)));
    let scale = Scale::Linear(mean + first * std_dev, mean + last * std_dev);
    // In a far tail the probabilities underflow, and in a sliver they cancel. The density, relative
    // to its peak, does neither.
    let peak = 0f64.clamp(a, b);
    let below = by_simpson(first, last, 2000, move |z| (-0.5 * (z - peak) * (z + peak)).exp());
    exact(scale, move |x| below((x - mean) / std_dev))
}

/// The CDF of a density of any total, by Simpson's rule with an even number of steps.
fn by_simpson(
    first: f64,
    last: f64,
    steps: u32,
    density: impl Fn(f64) -> f64,
) -> impl Fn(f64) -> f64 {
    let area = move |to: f64| {
        let step = (to.clamp(first, last) - first) / f64::from(steps);
        let term = |index: u32| {
            let weight = if index.is_multiple_of(steps) { 1 } else { 2 + 2 * (index % 2) };
            f64::from(weight) * density(first + step * f64::from(index))
        };
        step * (0..=steps).map(term).sum::<f64>()
    };
    let total = area(last);
    move |x| area(x) / total
}
