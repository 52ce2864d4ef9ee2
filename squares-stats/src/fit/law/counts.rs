//! Laws of whole numbers.

use std::ops::RangeInclusive;

use crate::fit::bins::Scale;
use crate::fit::exact::{Exact, NEARLY_NORMAL, exact, skewed_below};

/// `count` whole numbers, from `first` on.
pub fn integers(first: f64, count: f64) -> Exact {
    exact(Scale::whole(first, count), move |x| ((x - first).ceil() / count).clamp(0.0, 1.0))
}

/// The whole numbers from `first` on, in proportion to these weights.
pub fn listed(first: u64, weights: Vec<f64>) -> Exact {
    let mut sums = vec![0.0];
    weights.iter().for_each(|weight| sums.push(sums[sums.len() - 1] + weight));
    let len = weights.len();
    let below = move |x: f64| sums[(x.ceil() as usize).min(len)] / sums[len];
    exact(Scale::whole(0.0, len as f64), below).centred(first).within(0.0, (len - 1) as f64)
}

/// Whether something happens.
pub fn event(chance: f64) -> Exact {
    listed(0, vec![1.0 - chance, chance])
}

/// Next to nothing is further than this from the mean, unless the law is very skewed.
fn reach(variance: f64) -> f64 {
    (8.0 * variance.sqrt() + 25.0).ceil()
}

fn nearly_normal(mean: f64, variance: f64, third_moment: f64) -> Exact {
    let (std_dev, reach) = (variance.sqrt(), reach(variance));
    let skew = third_moment / variance / std_dev;
    let below = move |x: f64| skewed_below((x.ceil() - 0.5 - mean.fract()) / std_dev, skew);
    exact(Scale::whole(-reach, 2.0 * reach), below).centred(mean as u64)
}

pub fn by_chances(
    mean: f64,
    variance: f64,
    third_moment: f64,
    ln_chance: impl Fn(u64) -> f64,
) -> Exact {
    if variance >= NEARLY_NORMAL {
        return nearly_normal(mean, variance, third_moment);
    }
    let [first, end] = [-1.0, 1.0].map(|side| (mean + side * reach(variance)) as u64);
    listed(first, (first..end).map(|k| ln_chance(k).exp()).collect())
}

/// From the ratio of each next count's chance to a count's own, which huge parameters leave exact.
fn by_ratios(counts: RangeInclusive<u64>, ratio: impl Fn(u64) -> f64) -> Exact {
    let mut logs = vec![0.0];
    (*counts.start()..*counts.end()).for_each(|k| logs.push(logs[logs.len() - 1] + ratio(k).ln()));
    let peak = logs.iter().copied().fold(0.0, f64::max);
    listed(*counts.start(), logs.iter().map(|log| (log - peak).exp()).collect())
}

pub fn geometric(p: f64) -> Exact {
    let rate = -(-p).ln_1p();
    let below = move |x: f64| -(-rate * (x.ceil() - 1.0)).exp_m1();
    exact(Scale::whole(1.0, 25.0 / rate), below).within(1.0, f64::MAX)
}

pub fn negative_binomial(n: f64, p: f64) -> Exact {
    let mean = n * (1.0 - p) / p;
    let variance = mean / p;
    if variance >= NEARLY_NORMAL {
        return nearly_normal(mean, variance, variance * (2.0 - p) / p);
    }
    // Far out, the upper tail falls no faster than a geometric one.
    let (first, last) = (mean - reach(variance), mean + reach(variance) + 30.0 / p);
    by_ratios(first as u64..=last as u64, |k| (n + k as f64) * (1.0 - p) / (k + 1) as f64)
}

pub fn hypergeometric(good: u64, bad: u64, draws: u64) -> Exact {
    let [all, left] = [good + bad, good + bad - draws].map(|count| count as f64);
    let mean = draws as f64 * good as f64 / all;
    let variance = mean * (bad as f64 / all) * left / (all - 1.0);
    if variance >= NEARLY_NORMAL {
        let lean = (bad as f64 - good as f64) / all * (left - draws as f64) / (all - 2.0);
        return nearly_normal(mean, variance, variance * lean);
    }
    let first = ((mean - reach(variance)) as u64).max(draws.saturating_sub(bad));
    let last = ((mean + reach(variance)) as u64).min(draws).min(good);
    by_ratios(first..=last, |k| {
        (good - k) as f64 * (draws - k) as f64 / ((k + 1) as f64 * (bad + k + 1 - draws) as f64)
    })
}

/// The first terms are added up, and the rest follow Euler and Maclaurin's formula.
pub fn zeta(exponent: f64) -> Exact {
    const ADDED: f64 = 200.0;
    const END: f64 = (1u64 << 63) as f64;
    let sum_below = move |end: f64| {
        let added: f64 = (1..end.min(ADDED) as u32).map(|k| f64::from(k).powf(-exponent)).sum();
        let (end, rise) = (end.max(ADDED), 1.0 - exponent);
        let integral = ADDED.powf(rise) * (rise * (end / ADDED).ln()).exp_m1() / rise;
        let correction = |k: f64| k.powf(-exponent) * (0.5 + exponent / (12.0 * k));
        added + integral + (correction(ADDED) - correction(end))
    };
    let total = sum_below(END);
    exact(Scale::Logarithmic(0.7, END), move |x| sum_below(x.ceil()) / total).within(1.0, END)
}
