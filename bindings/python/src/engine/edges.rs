//! The values at parameters that NumPy takes and Rust refuses: NaN, infinities, degenerate ends, and
//! those at which a value may overflow.
//!
//! A method's rule is asked first if a parameter is not finite, and otherwise once Rust has refused.
//! It gets NumPy's parameters. Where it gives nothing, Rust decides.

use std::cell::Cell;
use std::f64::consts::{PI, SQRT_2, TAU};

use squares_simd::{
    Distribution, Gumbel, Key, Laplace, Logistic, ParameterError, Poisson, Triangular, VonMises,
    Weibull,
};

use super::conventions::LARGEST_MEAN;
use super::own_laws::{any_exp, standard_gamma};
use super::refusal::Cause;
use super::samplers::MOST_PARAMETERS;
use super::side_draws::{self as side, standard_exponential, standard_normal, word};

const NAN: f64 = f64::NAN;
const INFINITY: f64 = f64::INFINITY;

/// What NumPy asks of a parameter. NaN passes.
#[derive(Clone, Copy)]
enum Domain {
    Any,
    NotNegative,
    Positive,
}

pub type Reals = [f64; MOST_PARAMETERS];

#[derive(Clone, Copy)]
enum Rule {
    Real(fn(Reals, &Address) -> Option<f64>),
    Count(fn(Reals, &Address) -> Option<u64>),
}

#[derive(Clone, Copy)]
pub struct Edges {
    domains: &'static [Domain],
    rule: Rule,
}

/// A value's key and counter.
pub struct Address {
    key: Key,
    counter: u64,
    was_read: Cell<bool>,
}

impl Address {
    pub fn new(key: Key, counter: u64) -> Self {
        Self { key, counter, was_read: Cell::new(false) }
    }

    /// If not, every counter has the same value.
    pub fn was_read(&self) -> bool {
        self.was_read.get()
    }

    fn read(&self) -> (Key, u64) {
        self.was_read.set(true);
        (self.key, self.counter)
    }

    fn draw<T>(&self, law: Result<impl Distribution<T>, ParameterError>) -> Option<T> {
        let (key, counter) = self.read();
        Some(law.ok()?.at(key, counter))
    }

    /// `loc` + `scale` times a standard value.
    fn scaled(
        &self,
        [loc, scale]: [f64; 2],
        law: Result<impl Distribution<f64>, ParameterError>,
    ) -> Option<f64> {
        let is_settled = scale.is_nan() || loc.is_nan() || (loc.is_infinite() && scale.is_finite());
        Some(loc + scale * if is_settled { 0.0 } else { self.draw(law)? })
    }

    /// `scale` times a positive standard value.
    fn stretched(
        &self,
        scale: f64,
        law: Result<impl Distribution<f64>, ParameterError>,
    ) -> Option<f64> {
        Some(if scale.is_finite() { scale * self.draw(law)? } else { scale })
    }

    fn gamma(&self, shape: f64, scale: f64) -> f64 {
        if shape.is_nan() || scale.is_nan() {
            return NAN;
        }
        // The first edition gives 0 even if the other is infinite.
        if shape == 0.0 || scale == 0.0 {
            return 0.0;
        }
        if shape == INFINITY || scale == INFINITY {
            return INFINITY;
        }
        let (key, counter) = self.read();
        standard_gamma(shape, key, counter) * scale
    }
}

impl Edges {
    pub const fn of(method: &str) -> Option<Self> {
        use Domain::{Any, NotNegative, Positive};
        use Rule::{Count, Real};
        const SCALED: &[Domain] = &[Any, NotNegative];

        let (domains, rule): (&[Domain], Rule) = match method.as_bytes() {
            b"normal" => (SCALED, Real(|[a, b, ..], at| at.scaled([a, b], Ok(standard_normal())))),
            b"laplace" => (SCALED, Real(|[a, b, ..], at| at.scaled([a, b], Laplace::new(0., 1.)))),
            b"gumbel" => (SCALED, Real(|[a, b, ..], at| at.scaled([a, b], Gumbel::new(0., 1.)))),
            b"logistic" => {
                (SCALED, Real(|[a, b, ..], at| at.scaled([a, b], Logistic::new(0., 1.))))
            }
            b"lognormal" => (
                SCALED,
                Real(|[a, b, ..], at| at.scaled([a, b], Ok(standard_normal())).map(any_exp)),
            ),
            b"exponential" => {
                (&[NotNegative], Real(|[b, ..], at| at.stretched(b, Ok(standard_exponential()))))
            }
            b"rayleigh" => {
                (&[NotNegative], Real(|[b, ..], at| at.stretched(b, Weibull::new(2., SQRT_2))))
            }
            b"gamma" | b"standard_gamma" => {
                (&[NotNegative; 2], Real(|[shape, scale, ..], at| Some(at.gamma(shape, scale))))
            }
            b"chisquare" => (&[Positive], Real(|[df, ..], at| Some(at.gamma(df / 2.0, 2.0)))),
            b"beta" => (&[Positive; 2], Real(|[a, b, ..], _| Some(a / (a + b)))),
            b"truncated_normal" => (&[Any, Positive], Real(|all, _| nan_if(all.map(f64::is_nan)))),
            b"standard_t" => (&[Positive], Real(|[df, ..], _| nan_if([!df.is_finite()]))),
            b"f" => {
                (&[Positive; 2], Real(|[a, b, ..], _| nan_if([!a.is_finite(), !b.is_finite()])))
            }
            b"weibull" => (&[NotNegative], Real(|[a, ..], _| Some(a.clamp(0.0, 1.0)))),
            b"power" => (&[Positive], Real(|[a, ..], _| Some(a.clamp(0.0, 1.0)))),
            b"pareto" => (&[Positive], Real(|[a, ..], _| Some(1.0 / a))),
            b"triangular" => (&[], Real(triangular)),
            b"vonmises" => (SCALED, Real(von_mises)),
            b"wald" => (&[Positive; 2], Real(wald)),
            b"noncentral_chisquare" => {
                (&[Positive, NotNegative], Real(|[df, nonc, ..], _| Some(df + nonc)))
            }
            b"noncentral_f" => (&[Positive, Positive, NotNegative], Real(noncentral_f)),
            b"geometric" => (&[Positive], Count(geometric)),
            b"negative_binomial" => (&[Positive; 2], Count(negative_binomial)),
            b"zipf" => (&[], Count(|[a, ..], _| (a == INFINITY).then_some(1))),
            _ => return None,
        };
        Some(Self { domains, rule })
    }

    /// The bits of an `f64`, or a count.
    #[inline]
    pub fn value(&self, parameters: Reals, address: &Address) -> Result<Option<u64>, Cause> {
        for (place, (domain, number)) in self.domains.iter().zip(parameters).enumerate() {
            match domain {
                Domain::NotNegative if number < 0.0 => {
                    return Err(Cause::Outside(place, "zero or positive"));
                }
                Domain::Positive if number <= 0.0 => return Err(Cause::Outside(place, "positive")),
                _ => {}
            }
        }
        // Processors differ in the sign of the NaN that they make.
        let bits = |value: f64| if value.is_nan() { NAN } else { value }.to_bits();
        Ok(match self.rule {
            Rule::Real(rule) => rule(parameters, address).map(bits),
            Rule::Count(rule) => rule(parameters, address),
        })
    }
}

fn nan_if<const N: usize>(conditions: [bool; N]) -> Option<f64> {
    conditions.contains(&true).then_some(NAN)
}

fn triangular([left, mode, right, _]: Reals, at: &Address) -> Option<f64> {
    if left > mode || mode > right || left == right {
        None
    } else if [left, mode, right].iter().all(|end| end.is_finite()) {
        at.draw(Triangular::new(left / 2.0, mode / 2.0, right / 2.0)).map(|half| 2.0 * half)
    } else {
        Some(if left == -INFINITY && mode < right && right < INFINITY { left } else { NAN })
    }
}

fn von_mises([mu, kappa, ..]: Reals, at: &Address) -> Option<f64> {
    // Below the first NumPy does not look at `mu`, and above the second it wraps it only once.
    const FLAT_AND_SHARP: [f64; 2] = [1e-8, 1e6];
    match (mu.is_finite(), kappa) {
        _ if kappa.is_nan() => Some(NAN),
        (true, INFINITY) if mu.abs() <= PI => Some(mu),
        // A remainder is exact, and so the same everywhere.
        (true, _) => at.draw(VonMises::new(mu % TAU, kappa.min(f64::MAX))),
        _ if kappa < FLAT_AND_SHARP[0] => at.draw(VonMises::new(0.0, 0.0)),
        _ => Some(if kappa > FLAT_AND_SHARP[1] { mu } else { NAN }),
    }
}

fn wald([mean, scale, ..]: Reals, _: &Address) -> Option<f64> {
    nan_if([!mean.is_finite(), scale.is_nan()]).or((scale == INFINITY).then_some(mean))
}

fn noncentral_f([dfnum, dfden, nonc, _]: Reals, _: &Address) -> Option<f64> {
    nan_if([!dfnum.is_finite(), !dfden.is_finite()]).or(Some(nonc))
}

/// A count that `int64` does not hold is its largest.
fn geometric([p, ..]: Reals, at: &Address) -> Option<u64> {
    let trials = at.draw(Ok(standard_exponential())).filter(|_| p < 1e-16)? / p;
    Some((trials as i64).saturating_add(1) as u64)
}

/// NumPy's limit is on ten deviations of the gamma, where Rust's is on its largest value.
fn negative_binomial([n, p, ..]: Reals, at: &Address) -> Option<u64> {
    let odds = (1.0 - p) / p;
    (p <= 1.0 && odds * (n + 10.0 * n.sqrt()) <= LARGEST_MEAN).then_some(())?;
    let (mean, (key, counter)) = (at.gamma(n, odds).min(LARGEST_MEAN), at.read());
    Some(Poisson::new(mean).ok()?.at(side::MIXTURE, word(key, counter)))
}
