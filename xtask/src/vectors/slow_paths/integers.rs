//! The paths of the laws of whole numbers.

use std::collections::BTreeMap;

use anyhow::Result;

use super::search::{SEARCHED, Search, split_mix, unit};
use super::ziggurat::Curve;

impl Search<'_> {
    pub fn integers(&mut self, span: u128) {
        let scaled = |word: u64| u128::from(word) * span;
        self.first("retry", |at, counter| scaled(at.word(counter)) % (1 << 64) < (1 << 64) % span);
        if span < 1 << 32 {
            self.first("carry", |at, counter| {
                scaled(at.word(counter)) >> 64 != scaled(at.word(counter) >> 32 << 32) >> 64
            });
        }
    }

    /// The mean is that of the rarer outcome, and `origin` the value when that never occurs.
    pub fn counts(&mut self, mean: f64, variance: f64, origin: u64) -> Result<()> {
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

    pub fn hypergeometric(&mut self, good: u64, bad: u64, draws: u64) -> Result<()> {
        let (all, left) = ((good + bad) as f64, good + bad - draws);
        let [rare, part] = [good.min(bad), draws.min(left)].map(|count| count as f64);
        let mean = rare * part / all;
        let variance = mean * (1.0 - rare / all) * (all - part) / (all - 1.0);
        let good_in_part = if bad < good { draws.min(left) } else { 0 };
        self.counts(mean, variance, if left < draws { good - good_in_part } else { good_in_part })
    }

    pub fn zeta(&mut self, exponent: f64) {
        let s = exponent - 1.0;
        // Areas under the curve, times s. They are powers less 1, because s may be tiny.
        let power = |x: f64| (-s * x.ln()).exp_m1();
        let floor = power(2f64.powi(63));
        let tail = power(1.5) - floor;
        for (path, is_accepted) in [("squeeze fails", true), ("retry", false)] {
            self.first(path, |at, counter| {
                let beyond = unit(!at.word(counter)) * (s + tail);
                let x = (-(floor + beyond).ln_1p() / s).exp();
                let k = x.round();
                (beyond < tail && k < 1000.0)
                    && (x - (k - 0.5)) * 24.0 * k * k < exponent * (exponent + 1.0)
                    && (power(x) - power(k + 0.5) <= s * k.powf(-exponent)) == is_accepted
                    && (at.bits(counter) == k as u64) == is_accepted
            });
        }
        if s < 0.2 {
            self.first("beyond 2^53", |at, counter| at.bits(counter) > 1 << 53);
        }
    }

    pub fn shuffle(&mut self, n: u64) {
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
