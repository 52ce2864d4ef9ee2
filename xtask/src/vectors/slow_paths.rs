//! Finds the first counter at which a case takes each of its slow paths.
//!
//! The libraries do not say which path a value took. So each path's first step is worked out again
//! here, from the word and the manual, and compared with what the public API gives.

use std::collections::BTreeMap;

use anyhow::Result;
use squares_catalogue::Law;
use squares_core::{Distribution, Exponential, Gamma, Key, Normal, TruncatedNormal, squares64};

use super::cases::Described;

/// A path that none of this many counters takes is left out.
const SEARCHED: u64 = 1 << 22;
const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// Each path's name, and its counter.
pub type Paths = Vec<(&'static str, u64)>;

pub fn find(case: &Described, key: Key) -> Result<Paths> {
    let mut search = Search { key, bits: &*case.bits, paths: Vec::new() };
    let is_f32 = case.r#type == "f32";
    match case.law {
        _ if matches!(case.distribution, "standard" | "open01" | "custom") => {}
        Law::Integers(low, high) => search.integers((high - low + 1) as u128),
        // Only a range of few floats does so often enough to be found.
        Law::Uniform(low, _) if is_f32 => search.first("rounds up to high", |at, counter| {
            at.word(counter) >> 63 == 1 && at.bits(counter) == u64::from((low as f32).to_bits())
        }),
        Law::Normal(..) | Law::LogNormal(..) => search.ziggurat(Curve::Normal, is_f32)?,
        Law::Exponential(_) => search.ziggurat(Curve::Exponential, is_f32)?,
        Law::TruncatedNormal(mean, std_dev, low, high) => {
            search.truncated(mean, std_dev, low, high)?;
        }
        Law::Gamma(shape, _) | Law::Beta(shape, _) => search.gamma(shape)?,
        Law::Poisson(mean) => search.counts(mean, mean, 0)?,
        Law::Binomial(n, p) => {
            let (mean, commonest) = (n as f64 * p.min(1.0 - p), if p > 0.5 { n } else { 0 });
            search.counts(mean, n as f64 * p * (1.0 - p), commonest)?;
        }
        Law::Weighted(len) => search.first("alias", |at, counter| {
            at.bits(counter) != at.word(counter) >> (64 - len.next_power_of_two().ilog2())
        }),
        Law::Permutation(n) => search.shuffle(n),
        Law::Uniform(..) | Law::Bernoulli(_) => {}
    }
    Ok(search.paths)
}

#[derive(Clone, Copy, PartialEq)]
enum Curve {
    Normal,
    Exponential,
}

impl Curve {
    /// The width of each of the 1,024 layers from the bottom up, then zero.
    fn widths(self) -> Vec<f64> {
        let (tail_start, area): (f64, f64) = match self {
            Self::Normal => (4.038849846109504, 1.2263246463530897e-3),
            Self::Exponential => (9.256164544265543, 9.796789906620217e-4),
        };
        let is_normal = self == Self::Normal;
        let height = |x: f64| (if is_normal { -0.5 * x * x } else { -x }).exp();
        let width = |y: f64| if is_normal { (-2.0 * y.ln()).sqrt() } else { -y.ln() };
        let above = std::iter::successors(Some(tail_start), |&x| Some(width(height(x) + area / x)));
        [area / height(tail_start)].into_iter().chain(above.take(1023)).chain([0.0]).collect()
    }

    fn variate(self, is_f32: bool, key: Key) -> Result<Box<dyn Fn(u64) -> f64>> {
        fn boxed<F: Into<f64>>(
            of: impl Distribution<F> + 'static,
            key: Key,
        ) -> Box<dyn Fn(u64) -> f64> {
            Box::new(move |counter| of.at(key, counter).into())
        }
        Ok(match (self, is_f32) {
            (Self::Normal, true) => boxed(Normal::new(0f32, 1.0)?, key),
            (Self::Normal, false) => boxed(Normal::new(0f64, 1.0)?, key),
            (Self::Exponential, true) => boxed(Exponential::new(1f32)?, key),
            (Self::Exponential, false) => boxed(Exponential::new(1f64)?, key),
        })
    }
}

struct Search<'a> {
    key: Key,
    bits: &'a dyn Fn(Key, u64) -> u64,
    paths: Paths,
}

impl Search<'_> {
    fn word(&self, counter: u64) -> u64 {
        squares64(counter, self.key.get())
    }

    fn bits(&self, counter: u64) -> u64 {
        (self.bits)(self.key, counter)
    }

    fn first(&mut self, path: &'static str, takes_it: impl Fn(&Self, u64) -> bool) {
        let found = (0..SEARCHED).find(|&counter| takes_it(self, counter));
        self.paths.extend(found.map(|counter| (path, counter)));
    }

    fn integers(&mut self, span: u128) {
        let scaled = |word: u64| u128::from(word) * span;
        self.first("retry", |at, counter| scaled(at.word(counter)) % (1 << 64) < (1 << 64) % span);
        if span < 1 << 32 {
            self.first("carry", |at, counter| {
                scaled(at.word(counter)) >> 64 != scaled(at.word(counter) >> 32 << 32) >> 64
            });
        }
    }

    fn ziggurat(&mut self, curve: Curve, is_f32: bool) -> Result<()> {
        let (widths, variate) = (curve.widths(), curve.variate(is_f32, self.key)?);
        // The layer and the point, if that is clearly not under the next layer up.
        let outside = |word: u64| {
            let (layer, across) =
                ((word >> 54) as usize, unit(word << if is_f32 { 10 } else { 12 }));
            let x =
                widths[layer] * if curve == Curve::Normal { 2.0 * across - 1.0 } else { across };
            (x.abs() > widths[layer + 1] + 1e-4).then_some((layer, x))
        };
        for (path, is_kept) in [("wedge, kept", true), ("wedge, rejected", false)] {
            self.first(path, |at, counter| {
                outside(at.word(counter)).is_some_and(|(layer, x)| {
                    layer > 0 && ((variate(counter) - x).abs() < 1e-5) == is_kept
                })
            });
        }
        self.first("tail", |at, counter| matches!(outside(at.word(counter)), Some((0, 0.0..))));
        if curve == Curve::Normal {
            self.first("negative tail", |at, counter| {
                matches!(outside(at.word(counter)), Some((0, ..0.0)))
            });
        }
        Ok(())
    }

    fn truncated(&mut self, mean: f64, std_dev: f64, low: f64, high: f64) -> Result<()> {
        let (edge, step) =
            if low - mean >= mean - high { (low, std_dev) } else { (high, -std_dev) };
        let start = (edge - mean) / step;
        if start < 0.4 && (high - low) / std_dev >= 1.5 {
            let normal = Curve::Normal.variate(false, self.key)?;
            self.first("retry", |_, counter| {
                let z = if start >= 0.0 { normal(counter).abs() } else { normal(counter) };
                !(low..=high).contains(&(z * step + mean))
            });
            return self.ziggurat(Curve::Normal, false);
        }
        let truncated = TruncatedNormal::new(mean, std_dev, low, high)?;
        let rate = start.midpoint((start * start + 4.0).sqrt());
        self.first("retry", |at, counter| {
            let u = unit(split_mix(at.word(counter), u64::MAX - 1));
            let proposals = [u * (high - low).copysign(step), -u.ln() * step / rate];
            !proposals.iter().any(|past| is_close(truncated.at(at.key, counter), edge + past))
        });
        self.ziggurat(Curve::Exponential, false)
    }

    /// For a beta, these are the paths of its first gamma.
    fn gamma(&mut self, shape: f64) -> Result<()> {
        // A shape below 1 accepts what the shape of one more does.
        let shape = if shape < 1.0 { shape + 1.0 } else { shape };
        let (gamma, d) = (Gamma::new(shape, 1.0)?, shape - 1.0 / 3.0);
        let normal = Curve::Normal.variate(false, self.key)?;
        for (path, is_accepted) in [("squeeze fails", true), ("retry", false)] {
            self.first(path, |at, counter| {
                let (z, u) = (normal(counter), unit(at.word(counter).wrapping_mul(GOLDEN)));
                let root = 1.0 + z / (3.0 * d.sqrt());
                (1.0 - u) * 108.0 * d * root.min(1.0) < z.powi(4)
                    && is_close(gamma.at(at.key, counter), d * root.powi(3)) == is_accepted
            });
        }
        self.ziggurat(Curve::Normal, false)
    }

    /// The mean is that of the rarer outcome, and `origin` the value when that never occurs.
    fn counts(&mut self, mean: f64, variance: f64, origin: u64) -> Result<()> {
        if mean < 10.0 {
            let longest = (0..SEARCHED).min_by_key(|&at| !self.bits(at).abs_diff(origin));
            self.paths.extend(longest.map(|counter| ("long search", counter)));
            return Ok(());
        }
        if variance < 1000.0 {
            self.sums(variance, origin)?;
        }
        self.ziggurat(Curve::Normal, false)
    }

    /// Two variates that give neighbouring counts, and are within a third of the polynomial's error
    /// bound of each other, are both in doubt: its true error is at most the other two thirds.
    fn sums(&mut self, variance: f64, origin: u64) -> Result<()> {
        let normal = Curve::Normal.variate(false, self.key)?;
        // For each count, its least and its greatest variate, with their counters.
        let mut ends: BTreeMap<u64, [(f64, u64); 2]> = BTreeMap::new();
        for counter in 0..4 * SEARCHED {
            let new = (normal(counter), counter);
            let [least, most] = ends.entry(self.bits(counter).abs_diff(origin)).or_insert([new; 2]);
            *least = if new < *least { new } else { *least };
            *most = if new > *most { new } else { *most };
        }
        let mut edges = ends.values().zip(ends.values().skip(1));
        let in_doubt = edges.find_map(|(&[_, (z, below)], &[(next, above), _])| {
            let bound = (0.025 + 0.003 * z.powi(6)) / variance.powi(2);
            ((next - z) * variance.sqrt() < bound / 3.0).then_some([below, above])
        });
        self.paths.extend(in_doubt.into_iter().flatten().map(|counter| ("sum", counter)));
        Ok(())
    }

    fn shuffle(&mut self, n: u64) {
        let column_bits = (u64::BITS - (n - 1).leading_zeros()).div_ceil(2).max(2);
        let (columns, rows) = (1 << column_bits, n.div_ceil(1 << column_bits).max(4));
        let scramble = |x: u64| {
            let x = (x as u32).wrapping_mul(0x7feb_352d);
            u64::from((x ^ (x >> 15)).wrapping_mul(0x846c_a68b))
        };
        if rows * columns > n {
            // One pass of the network leaves a value as it is, unless its cell is spare.
            self.first("spare cell", |at, counter| {
                let salt = split_mix(split_mix(split_mix(at.key.get(), 3), n), counter / n);
                let (mut row, mut column) = (counter % n / columns, counter % n % columns);
                for step in 0..48u32.div_ceil(rows.ilog2()).max(6) {
                    let key = split_mix(salt, step.into());
                    column = (column + (scramble(row ^ key) >> (32 - column_bits))) % columns;
                    row = (row + ((scramble(column ^ (key >> 32)) * rows) >> 32)) % rows;
                }
                row * columns + column >= n
            });
        }
        self.paths.extend([("end of an epoch", n - 1), ("next epoch", n)]);
    }
}

/// The high bits, as a fraction.
fn unit(word: u64) -> f64 {
    word as f64 / 2f64.powi(64)
}

fn is_close(value: f64, to: f64) -> bool {
    (value - to).abs() <= 1e-10 * value.abs()
}

fn split_mix(start: u64, position: u64) -> u64 {
    let x = start.wrapping_add(position.wrapping_mul(GOLDEN));
    let x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ (x >> 31)
}
