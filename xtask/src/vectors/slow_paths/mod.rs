//! Finds the first counter at which a case takes each of its slow paths.
//!
//! The libraries do not say which path a value took. So each path's first step is worked out again
//! here, from the word and the manual, and compared with what the public API gives.

mod floats;
mod integers;
mod search;
mod ziggurat;

use anyhow::Result;
use squares_catalogue::Law;
use squares_core::Key;

use super::cases::Described;
use search::{Paths, Search};
use ziggurat::Curve;

pub fn find(case: &Described, key: Key) -> Result<Paths> {
    // A row is made of binomials or of gammas, whose own cases have their paths.
    let Some(law) = case.law else { return Ok(Paths::new()) };
    let mut search = Search { key, bits: &*case.bits, paths: Vec::new() };
    let is_f32 = case.r#type == "f32";
    match law {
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
        Law::Cauchy(..) | Law::Logistic(..) | Law::Triangular(..) | Law::UnitSphere => {
            search.ends()
        }
        Law::Laplace(..) | Law::Gumbel(..) | Law::Geometric(_) => {
            search.ziggurat(Curve::Exponential, false)?
        }
        Law::StudentT(power) | Law::Pareto(power, _) | Law::Lomax(power, _) => {
            search.ziggurat(Curve::Exponential, false)?;
            search.overflow(power, is_f32);
        }
        Law::Weibull(shape, _) => {
            search.ziggurat(Curve::Exponential, false)?;
            search.underflow(shape);
        }
        Law::VonMises(mean, concentration) => search.von_mises(mean, concentration, is_f32)?,
        Law::InverseGaussian(..) => search.ziggurat(Curve::Normal, false)?,
        Law::FisherF(above, under) => {
            search.gamma(above / 2.0)?;
            search.underflow(above / 2.0);
            search.overflow(under / 2.0, is_f32);
        }
        Law::NegativeBinomial(n, _) => search.gamma(n)?,
        Law::Hypergeometric(good, bad, draws) => search.hypergeometric(good, bad, draws)?,
        Law::Zeta(exponent) => search.zeta(exponent),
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
