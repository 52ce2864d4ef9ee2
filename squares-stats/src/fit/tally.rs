//! The statistics of a sample.

use anyhow::Result;
use statrs::distribution::{self as exact, ChiSquared, ContinuousCDF};

use super::law::Law;

const BINS: usize = 4096;
/// The least expected count for which a count is near enough to normal.
const LEAST_EXPECTED: f64 = 50.0;
const LAGS: [usize; 5] = [1, 2, 4, 8, 16];

pub struct Tally<'a> {
    law: &'a Law,
    samples: f64,
    bins: Vec<f64>,
    powers: [f64; 4],
    lagged_products: [f64; LAGS.len()],
}

impl<'a> Tally<'a> {
    pub fn new(law: &'a Law) -> Self {
        Self {
            law,
            samples: 0.0,
            bins: vec![0.0; BINS],
            powers: [0.0; 4],
            lagged_products: [0.0; LAGS.len()],
        }
    }

    fn position(&self, x: f64) -> f64 {
        let (low, high) = self.law.range;
        (x - low) * (BINS as f64 / (high - low))
    }

    pub fn add(&mut self, batch: &[f64]) {
        self.samples += batch.len() as f64;
        let mut powers = [0.0; 4];
        for &x in batch {
            let bin = (self.position(x) as usize).min(BINS - 1);
            self.bins[bin] += 1.0;
            powers = [
                powers[0] + x,
                powers[1] + x * x,
                powers[2] + x * x * x,
                powers[3] + x * x * x * x,
            ];
        }
        self.powers.iter_mut().zip(powers).for_each(|(total, part)| *total += part);
        let mean = (self.law.moment)(1);
        for (total, lag) in self.lagged_products.iter_mut().zip(LAGS) {
            // Round the end, so that there are as many products as samples.
            let later = batch[lag..].iter().chain(&batch[..lag]);
            *total += batch.iter().zip(later).map(|(a, b)| (a - mean) * (b - mean)).sum::<f64>();
        }
    }

    /// The chance of a larger value of each statistic.
    pub fn p_values(&self) -> Result<Vec<(String, f64)>> {
        let Law { below, moment, tails, .. } = self.law;
        let of_sum = |sum: f64, mean: f64, variance: f64| {
            exact::Normal::standard()
                .sf((sum - self.samples * mean) / (self.samples * variance).sqrt())
        };
        let mut p_values = vec![("the histogram".to_owned(), self.histogram()?)];
        for (k, sum) in (1..).zip(self.powers) {
            p_values.push((
                format!("moment {k}"),
                of_sum(sum, moment(k), moment(2 * k) - moment(k).powi(2)),
            ));
        }
        for (lag, sum) in LAGS.into_iter().zip(self.lagged_products) {
            p_values.push((
                format!("lag {lag}"),
                of_sum(sum, 0.0, (moment(2) - moment(1).powi(2)).powi(2)),
            ));
        }
        for &start in *tails {
            let (lower, upper) = self.bins.split_at(self.position(start) as usize);
            let (bins, chance) =
                if start < 0.0 { (lower, below(start)) } else { (upper, 1.0 - below(start)) };
            if chance * self.samples >= LEAST_EXPECTED {
                let p = of_sum(bins.iter().sum(), chance, chance * (1.0 - chance));
                p_values.push((format!("the tail beyond {start}"), p));
            }
        }
        Ok(p_values)
    }

    /// Pearson's test, with neighbouring bins merged until each expects enough.
    fn histogram(&self) -> Result<f64> {
        let (low, high) = self.law.range;
        let (mut statistic, mut cells) = (0.0, 0.0);
        let (mut seen, mut expected_before) = (0.0, 0.0);
        for (end, count) in (1..).zip(&self.bins) {
            let edge = if end == BINS {
                f64::INFINITY
            } else {
                low + end as f64 / BINS as f64 * (high - low)
            };
            let expected_so_far = self.samples * (self.law.below)(edge);
            let expected = expected_so_far - expected_before;
            seen += count;
            if end == BINS || expected.min(self.samples - expected_so_far) >= LEAST_EXPECTED {
                statistic += (seen - expected).powi(2) / expected;
                (cells, seen, expected_before) = (cells + 1.0, 0.0, expected_so_far);
            }
        }
        Ok(ChiSquared::new(cells - 1.0)?.sf(statistic))
    }
}
