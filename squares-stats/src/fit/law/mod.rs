//! The exact distributions, from `statrs` and from their closed forms.

pub mod continuous;
pub mod counts;

use anyhow::Result;
use squares_catalogue::Law;
use statrs::distribution::{self as exact, ContinuousCDF, Discrete};

use super::bins::Scale;
use super::exact::{Exact, exact, normal_below};
pub use counts::{event, integers, listed};

pub fn of(law: Law) -> Result<Exact> {
    Ok(match law {
        Law::Integers(first, last) => integers(first as f64, (last - first + 1) as f64),
        Law::Permutation(n) => integers(0.0, n as f64),
        Law::Uniform(low, high) => {
            let uniform = exact::Uniform::new(low, high)?;
            exact(Scale::Linear(low, high), move |x| uniform.cdf(x))
        }
        Law::Bernoulli(p) => event(p),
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
        Law::TruncatedNormal(mean, std_dev, low, high) => {
            continuous::truncated_normal(mean, std_dev, low, high)
        }
        Law::Gamma(shape, scale) => continuous::gamma(shape, scale)?,
        Law::Beta(alpha, beta) => continuous::beta(alpha, beta),
        Law::StudentT(df) => continuous::student_t(df),
        Law::Cauchy(location, scale) => {
            let cauchy = exact::Cauchy::new(location, scale)?;
            exact(Scale::BothTails(location, 1e10 * scale), move |x| cauchy.cdf(x))
        }
        Law::Laplace(location, scale) => {
            let laplace = exact::Laplace::new(location, scale)?;
            exact(around(location, scale, -25.0), move |x| laplace.cdf(x))
        }
        Law::Logistic(location, scale) => exact(around(location, scale, -25.0), move |x| {
            1.0 / (1.0 + ((location - x) / scale).exp())
        }),
        Law::Gumbel(location, scale) => {
            let gumbel = exact::Gumbel::new(location, scale)?;
            exact(around(location, scale, -3.5), move |x| gumbel.cdf(x))
        }
        Law::Weibull(shape, scale) => continuous::weibull(shape, scale),
        Law::Pareto(shape, scale) => continuous::pareto(shape, scale, scale),
        Law::Lomax(shape, scale) => continuous::pareto(shape, scale, 0.0),
        Law::Triangular(low, mode, high) => {
            let triangular = exact::Triangular::new(low, high, mode)?;
            exact(Scale::Linear(low, high), move |x| triangular.cdf(x)).within(low, high)
        }
        Law::VonMises(mean, concentration) => continuous::von_mises(mean, concentration),
        Law::InverseGaussian(mean, shape) => continuous::inverse_gaussian(mean, shape),
        Law::FisherF(above, under) => continuous::fisher_f(above, under),
        // That of each coordinate, as Archimedes found.
        Law::UnitSphere => of(Law::Uniform(-1.0, 1.0))?.within(-1.0, 1.0),
        Law::Poisson(mean) => {
            let poisson = exact::Poisson::new(mean)?;
            counts::by_chances(mean, mean, mean, |k| poisson.ln_pmf(k))
        }
        // The two differ by less than np².
        Law::Binomial(n, p) if n as f64 * p * p < 1e-10 => of(Law::Poisson(n as f64 * p))?,
        Law::Binomial(n, p) => {
            let (binomial, variance) = (exact::Binomial::new(p, n)?, n as f64 * p * (1.0 - p));
            counts::by_chances(n as f64 * p, variance, variance * (1.0 - 2.0 * p), |k| {
                binomial.ln_pmf(k)
            })
        }
        Law::Geometric(p) => counts::geometric(p),
        Law::NegativeBinomial(n, p) => counts::negative_binomial(n, p),
        Law::Hypergeometric(good, bad, draws) => counts::hypergeometric(good, bad, draws),
        Law::Zeta(exponent) => counts::zeta(exponent),
    })
}

/// Bins for an exponential upper tail, from `first` times the scale on.
fn around(location: f64, scale: f64, first: f64) -> Scale {
    Scale::Linear(location + first * scale, location + 25.0 * scale)
}

/// The least value from which a law is so wide that each remainder is as likely as the next. A bias
/// in a wide range, or a count that has lost its low bits, shows there.
pub fn even_remainders_from(law: Law) -> Option<u64> {
    let is_wide = match law {
        Law::Zeta(..1.2) => return Some(1 << 40),
        Law::Integers(0, (0x_7fff_ffff..)) | Law::Poisson(1e9..) | Law::Geometric(..1e-7) => true,
        Law::Binomial(n, p) => n as f64 * p * (1.0 - p) > 1e9,
        Law::NegativeBinomial(n, p) => n * (1.0 - p) > 1e9,
        Law::Hypergeometric(good, bad, draws) => {
            good.min(bad).min(draws).min(good + bad - draws) > 1 << 50
        }
        _ => false,
    };
    is_wide.then_some(0)
}
