//! The statistics of a sample. All are of its values' bins, so they hold for any law.

use anyhow::Result;
use statrs::distribution::{self as exact, ChiSquared, ContinuousCDF};

use super::bins::{BINS, Scale};
use super::exact::Exact;

/// The least expected count for which a count is near enough to normal.
const LEAST_EXPECTED: f64 = 50.0;
const LAGS: [usize; 6] = [1, 2, 4, 8, 16, 32];
/// The tails that are counted, at both ends.
const TAILS: [f64; 3] = [1e-3, 2e-5, 3e-7];
/// Neighbours are counted in a table of this many classes each way.
const CLASSES: usize = 16;

/// A statistic's name, and the chance of a larger value.
pub type PValue = (String, f64);

pub struct Tally {
    scale: Scale,
    ends: [f64; 2],
    /// A value that is NaN, or beyond the ends.
    stray: Option<f64>,
    chances: Vec<f64>,
    /// The chance of the bins before each, and half of its own, less a half: its mean is zero.
    ranks: Vec<f64>,
    bins: Vec<u64>,
    pairs: [[u64; CLASSES]; CLASSES],
    lagged_products: [f64; LAGS.len()],
    batch: (Vec<u16>, Vec<f32>),
}

impl Tally {
    /// With `is_f32`, the values have been rounded to that type.
    pub fn new(law: &Exact, is_f32: bool) -> Self {
        let below = |bin: usize| match (bin, law.scale.edge(bin)) {
            (0, _) => 0.0,
            (BINS, _) => 1.0,
            (_, edge) => (law.below)(if is_f32 { rounds_up_to(edge) } else { edge }),
        };
        let sums: Vec<f64> = (0..=BINS).map(below).collect();
        Self {
            scale: law.scale,
            ends: law.ends(is_f32),
            stray: None,
            chances: sums.windows(2).map(|sums| (sums[1] - sums[0]).max(0.0)).collect(),
            ranks: sums.windows(2).map(|sums| (sums[0] + sums[1] - 1.0) / 2.0).collect(),
            bins: vec![0; BINS],
            pairs: [[0; CLASSES]; CLASSES],
            lagged_products: [0.0; LAGS.len()],
            batch: (Vec::new(), Vec::new()),
        }
    }

    pub fn add(&mut self, numbers: &[f64]) {
        let [low, high] = self.ends;
        let can_occur = |x: f64| (low <= x) & (x <= high);
        if !numbers.iter().fold(true, |all, &x| all & can_occur(x)) {
            self.stray = numbers.iter().copied().find(|&x| !can_occur(x));
        }
        let (bins, ranks) = &mut self.batch;
        self.scale.sort(numbers, bins);
        ranks.clear();
        ranks.extend(bins.iter().map(|&bin| {
            self.bins[usize::from(bin)] += 1;
            self.ranks[usize::from(bin)] as f32
        }));
        for &[first, second] in ranks.as_chunks().0 {
            self.pairs[class(first)][class(second)] += 1;
        }
        // Round the end, so that there are as many products as samples.
        ranks.extend_from_within(..LAGS[LAGS.len() - 1]);
        for (total, lag) in self.lagged_products.iter_mut().zip(LAGS) {
            *total += dot(&ranks[..numbers.len()], &ranks[lag..]);
        }
    }

    pub fn p_values(&self) -> Result<Vec<PValue>> {
        let samples = self.bins.iter().sum::<u64>() as f64;
        let normal = exact::Normal::standard();
        let of_sum = |sum: f64, mean: f64, variance: f64| {
            normal.sf((sum - samples * mean) / (samples * variance).sqrt())
        };
        let mut p_values =
            Vec::from_iter(self.stray.map(|x| (format!("the impossible {x:?}"), 0.0)));
        // A function of the bin, where enough values make it differ from its mean.
        let mut of_function = |name: String, function: &dyn Fn(f64) -> f64| {
            let terms = || self.ranks.iter().map(|&rank| function(rank + 0.5));
            let expect = |power: i32, mean: f64| {
                terms().zip(&self.chances).map(|(x, p)| (x - mean).powi(power) * p).sum::<f64>()
            };
            let mean = expect(1, 0.0);
            let sum = terms().zip(&self.bins).map(|(x, &count)| x * count as f64).sum();
            let variance = expect(2, mean);
            if variance > 1e-12 && samples * variance.powi(2) >= LEAST_EXPECTED * expect(4, mean) {
                p_values.push((name, of_sum(sum, mean, variance)));
            }
        };
        for k in 1..=4 {
            let score = |rank: f64| normal.inverse_cdf(rank.clamp(1e-12, 1.0 - 1e-12)).powi(k);
            of_function(format!("moment {k} of the normal scores"), &score);
        }
        for tail in TAILS {
            of_function(format!("the lowest {tail:e}"), &|rank| f64::from(rank < tail));
            of_function(format!("the highest {tail:e}"), &|rank| f64::from(1.0 - rank < tail));
        }

        let cells = self.bins.iter().zip(&self.chances);
        p_values.extend(pearson("the histogram", cells.map(|(&seen, &p)| (seen, p)))?);
        let mut classes = [0.0; CLASSES];
        self.ranks.iter().zip(&self.chances).for_each(|(&r, p)| classes[class(r as f32)] += p);
        let chances = classes.into_iter().flat_map(|first| classes.map(|second| first * second));
        p_values.extend(pearson("neighbours", self.pairs.into_iter().flatten().zip(chances))?);

        let moment = |k: i32| self.ranks.iter().zip(&self.chances).map(move |(r, p)| r.powi(k) * p);
        let [variance, fourth] = [2, 4].map(|k| moment(k).sum::<f64>());
        if samples * variance.powi(4) >= LEAST_EXPECTED * fourth.powi(2) {
            for (lag, sum) in LAGS.into_iter().zip(self.lagged_products) {
                p_values.push((format!("lag {lag}"), of_sum(sum, 0.0, variance.powi(2))));
            }
        }
        Ok(p_values)
    }
}

/// The least number that rounds to an `f32` at or above `edge`.
fn rounds_up_to(edge: f64) -> f64 {
    let nearest = edge as f32;
    let above = if f64::from(nearest) < edge { nearest.next_up() } else { nearest };
    // In rounding, infinity stands where the next float would.
    let finite = |x: f32| f64::from(x).clamp(-2f64.powi(128), 2f64.powi(128));
    finite(above).midpoint(finite(above.next_down()))
}

#[inline]
fn class(rank: f32) -> usize {
    (((rank + 0.5) * CLASSES as f32) as u8 as usize).min(CLASSES - 1)
}

/// In short stretches and several sums, which keeps `f32` accurate and lets it be vectorised.
fn dot(a: &[f32], b: &[f32]) -> f64 {
    let stretch = |(a, b): (&[f32], &[f32])| {
        let mut sums = [0.0; 16];
        for (a, b) in a.as_chunks::<16>().0.iter().zip(b.as_chunks::<16>().0) {
            (0..16).for_each(|lane| sums[lane] += a[lane] * b[lane]);
        }
        sums.into_iter().map(f64::from).sum::<f64>()
    };
    a.chunks(512).zip(b.chunks(512)).map(stretch).sum()
}

/// Pearson's test of counts and their chances, with neighbouring cells merged until each expects
/// enough. A cell that cannot occur must be empty.
fn pearson(name: &str, cells: impl Iterator<Item = (u64, f64)> + Clone) -> Result<Option<PValue>> {
    let total = cells.clone().map(|(seen, _)| seen).sum::<u64>() as f64;
    let mut merged = vec![(0.0, 0.0)];
    let mut left = total;
    for (seen, chance) in cells {
        if seen > 0 && chance == 0.0 {
            return Ok(Some((format!("{name}, in an impossible cell"), 0.0)));
        }
        if merged[merged.len() - 1].1 >= LEAST_EXPECTED && left >= LEAST_EXPECTED {
            merged.push((0.0, 0.0));
        }
        let last = merged.len() - 1;
        merged[last] = (merged[last].0 + seen as f64, merged[last].1 + chance * total);
        left -= chance * total;
    }
    let statistic =
        merged.iter().map(|(seen, expected)| (seen - expected).powi(2) / expected).sum();
    // With few cells, counts can match exactly by chance. The moments see those.
    if merged.len() < 4 {
        return Ok(None);
    }
    Ok(Some((name.to_owned(), ChiSquared::new(merged.len() as f64 - 1.0)?.sf(statistic))))
}
