//! The exact distributions, from `statrs`.

use anyhow::Result;
use squares_catalogue::Law;
use statrs::distribution::{self as exact, ContinuousCDF, Discrete};

use super::bins::Scale;

/// From this variance on, the first term of Edgeworth's series leaves an error below 10⁻¹⁰, and
/// `statrs` would take too long.
const NEARLY_NORMAL: f64 = 1e9;

/// What a sample should look like.
pub struct Exact {
    /// Taken off whole numbers first, so that huge ones keep their low bits as floats.
    pub centre: u64,
    /// P(X < x).
    pub below: Box<dyn Fn(f64) -> f64>,
    pub scale: Scale,
}

fn exact(scale: Scale, below: impl Fn(f64) -> f64 + 'static) -> Exact {
    Exact { centre: 0, below: Box::new(below), scale }
}

fn normal_below(z: f64) -> f64 {
    exact::Normal::standard().cdf(z)
}

pub fn of(law: Law) -> Result<Exact> {
    Ok(match law {
        Law::Integers(first, last) => integers(first as f64, (last - first + 1) as f64),
        Law::Permutation(n) => integers(0.0, n as f64),
        Law::Uniform(low, high) => {
            let uniform = exact::Uniform::new(low, high)?;
            exact(Scale::Linear(low, high), move |x| uniform.cdf(x))
        }
        Law::Bernoulli(p) => listed(0, vec![1.0 - p, p]),
        Law::Weighted(len) => listed(0, Law::weights(len)),
        Law::Normal(mean, std_dev) => {
            let scale = Scale::Linear(mean - 8.0 * std_dev, mean + 8.0 * std_dev);
            exact(scale, move |x| normal_below((x - mean) / std_dev))
        }
        Law::Exponential(rate) => {
            let exponential = exact::Exp::new(rate)?;
            exact(Scale::Linear(0.0, 32.0 / rate), move |x| exponential.cdf(x))
        }
        Law::LogNormal(mu, sigma) => {
            let scale = Scale::Logarithmic((mu - 7.0 * sigma).exp(), (mu + 7.0 * sigma).exp());
            exact(scale, move |x| normal_below((x.ln() - mu) / sigma))
        }
        Law::TruncatedNormal(mean, std_dev, low, high) => truncated(mean, std_dev, low, high),
        Law::Gamma(shape, scale) if shape > NEARLY_NORMAL => {
            let (mean, std_dev) = (shape * scale, shape.sqrt() * scale);
            let bins = Scale::Linear(mean - 8.0 * std_dev, mean + 8.0 * std_dev);
            exact(bins, move |x| skewed_below((x - mean) / std_dev, 2.0 / shape.sqrt()))
        }
        Law::Gamma(shape, scale) => {
            let gamma = exact::Gamma::new(shape, 1.0)?;
            // `statrs` takes tiny arguments for zero. There the series' first term is exact.
            let first_term = move |x: f64| gamma.cdf(1e-12) * (x / 1e-12).powf(shape);
            let below = move |x: f64| if x < 1e-12 { first_term(x) } else { gamma.cdf(x) };
            let least = shape * (-25.0 / shape).exp() * (-7.0 / shape.sqrt()).exp();
            let most = shape + 8.0 * shape.sqrt() + 25.0;
            exact(Scale::Logarithmic(least * scale, most * scale), move |x| below(x / scale))
        }
        Law::Beta(alpha, beta) => {
            let law = exact::Beta::new(alpha, beta)?;
            let first_term = move |x: f64| law.cdf(1e-12) * (x / 1e-12).powf(alpha);
            let scale = Scale::BothEnds((-25.0 / alpha).exp(), (-25.0 / beta).exp().max(1e-12));
            exact(scale, move |x| if x < 1e-12 { first_term(x) } else { law.cdf(x) })
        }
        Law::Poisson(mean) => {
            let poisson = exact::Poisson::new(mean)?;
            counts(mean, mean, mean, |k| poisson.ln_pmf(k))
        }
        // The two differ by less than np².
        Law::Binomial(n, p) if n as f64 * p * p < 1e-12 => of(Law::Poisson(n as f64 * p))?,
        Law::Binomial(n, p) => {
            let (binomial, variance) = (exact::Binomial::new(p, n)?, n as f64 * p * (1.0 - p));
            counts(n as f64 * p, variance, variance * (1.0 - 2.0 * p), |k| binomial.ln_pmf(k))
        }
    })
}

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
    Exact { centre: first, ..exact(Scale::whole(0.0, len as f64), below) }
}

fn counts(mean: f64, variance: f64, third_moment: f64, ln_chance: impl Fn(u64) -> f64) -> Exact {
    let std_dev = variance.sqrt();
    let reach = (8.0 * std_dev + 25.0).ceil();
    if variance < NEARLY_NORMAL {
        let first = (mean - reach) as u64;
        return listed(first, (first..(mean + reach) as u64).map(|k| ln_chance(k).exp()).collect());
    }
    let skew = third_moment / variance / std_dev;
    let below = move |x: f64| skewed_below((x.ceil() - 0.5 - mean.fract()) / std_dev, skew);
    Exact { centre: mean as u64, ..exact(Scale::whole(-reach, 2.0 * reach), below) }
}

fn skewed_below(z: f64, skew: f64) -> f64 {
    let density = (-0.5 * z * z).exp() / std::f64::consts::TAU.sqrt();
    normal_below(z) - density * skew / 6.0 * (z * z - 1.0)
}

fn truncated(mean: f64, std_dev: f64, low: f64, high: f64) -> Exact {
    let (a, b) = ((low - mean) / std_dev, (high - mean) / std_dev);
    let reach = |edge: f64| if edge > 3.0 { edge + 25.0 / edge } else { 8.0 };
    let (first, last) = (a.max(-reach(-b)), b.min(reach(a)));
    let scale = Scale::Linear(mean + first * std_dev, mean + last * std_dev);
    // In a far tail the probabilities underflow, and in a sliver they cancel. Simpson's rule on the
    // density, relative to its peak, does neither.
    let peak = 0f64.clamp(a, b);
    let area = move |to: f64| {
        const STEPS: u32 = 2000;
        let step = (to.clamp(first, last) - first) / f64::from(STEPS);
        let term = |index: u32| {
            let z = first + step * f64::from(index);
            let weight = if index.is_multiple_of(STEPS) { 1 } else { 2 + 2 * (index % 2) };
            f64::from(weight) * (-0.5 * (z - peak) * (z + peak)).exp()
        };
        step * (0..=STEPS).map(term).sum::<f64>()
    };
    let total = area(last);
    exact(scale, move |x| area((x - mean) / std_dev) / total)
}
