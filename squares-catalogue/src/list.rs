//! The list.

use std::fmt::Debug;

use squares_core::{
    Bernoulli, Beta, Binomial, Cauchy, Custom, Distribution, Exponential, FisherF, Gamma,
    Geometric, Gumbel, Hypergeometric, InverseGaussian, Laplace, LogNormal, Logistic,
    NegativeBinomial, Normal, Open01, ParameterError, Pareto, Permutation, Poisson, Squares,
    Standard, StudentT, Triangular, TruncatedNormal, Uniform, UnitSphere, VonMises, Weibull,
    WeightedIndex, Zeta,
};

use crate::law::Law;
use crate::value::Value;

/// What is known of one distribution with one set of parameters.
#[derive(Clone, Copy, Debug)]
pub struct Case {
    /// Unique in the list.
    pub name: &'static str,
    /// What its values should look like.
    pub law: Law,
    /// What makes it, such as `Normal::new` or `Standard`.
    pub constructor: &'static str,
    /// Whether the benchmark times it. The others are for their edges and extremes.
    pub is_timed: bool,
}

/// Something to do with each case.
pub trait Visitor {
    /// Does it with one.
    fn visit<T: Value>(
        &mut self,
        case: Case,
        distribution: impl Distribution<T> + Debug + Clone + 'static,
    );

    /// Sees each argument of a case's constructor in turn, before that case is visited.
    fn argument(&mut self, _: &dyn Debug) {}
}

/// Visits every case.
pub fn visit_all(visitor: &mut impl Visitor) {
    list(visitor).expect("every case has good parameters");
}

const INFINITY: f64 = f64::INFINITY;

fn largest_of_three(rng: &mut Squares) -> f64 {
    rng.next_f64().max(rng.next_f64()).max(rng.next_f64())
}

fn shown<A: Debug>(visitor: &mut impl Visitor, argument: A) -> A {
    visitor.argument(&argument);
    argument
}

fn list(visitor: &mut impl Visitor) -> Result<(), ParameterError> {
    macro_rules! cases {
        ($($($timed:ident)? $name:literal: $value:ty
            = $family:ident $(::$new:ident($($argument:expr),*))?, $law:ident $(($($parameter:expr),*))?;)*) => {$(
            let case = Case {
                name: $name,
                law: Law::$law $(($($parameter),*))?,
                constructor: concat!(stringify!($family) $(, "::", stringify!($new))?),
                is_timed: stringify!($($timed)?) == "timed",
            };
            let distribution = $family $(::$new($(shown(visitor, $argument)),*)?)?;
            visitor.visit::<$value>(case, distribution);
        )*};
    }
    let custom = Custom::new(largest_of_three);
    cases! {
        timed "standard u32": u32 = Standard, Integers(0, u32::MAX.into());
        timed "standard u64": u64 = Standard, Integers(0, u64::MAX.into());
        timed "standard f32": f32 = Standard, Uniform(0.0, 1.0);
        timed "standard f64": f64 = Standard, Uniform(0.0, 1.0);
        timed "standard [u32; 2]": [u32; 2] = Standard, Integers(0, u64::MAX.into());
        timed "standard [f32; 2]": [f32; 2] = Standard, Uniform(0.0, 1.0);
        "standard [u8; 8]": [u8; 8] = Standard, Integers(0, u64::MAX.into());
        "open01 f32": f32 = Open01, Uniform(0.0, 1.0);
        timed "open01 f64": f64 = Open01, Uniform(0.0, 1.0);

        timed "uniform u8 below 200": u8 = Uniform::new_inclusive(0, 199), Integers(0, 199);
        "uniform i8, all": i8 = Uniform::new_inclusive(-128, 127), Integers(-128, 127);
        "uniform u16, all": u16 = Uniform::new_inclusive(0, 65535), Integers(0, 65535);
        "uniform i16": i16 = Uniform::new_inclusive(-1000, 999), Integers(-1000, 999);
        "uniform i32, a die": i32 = Uniform::new_inclusive(1, 6), Integers(1, 6);
        "uniform i32, wide": i32 = Uniform::new_inclusive(-7, 1_999_999_999),
            Integers(-7, 1_999_999_999);
        timed "uniform u32 below 1000": u32 = Uniform::new_inclusive(0, 999), Integers(0, 999);
        timed "uniform u32 below 10^9": u32 = Uniform::new_inclusive(0, 999_999_999),
            Integers(0, 999_999_999);
        "uniform u32 below 3*2^30": u32 = Uniform::new_inclusive(0, (3 << 30) - 1),
            Integers(0, (3 << 30) - 1);
        "uniform usize": usize = Uniform::new_inclusive(7, 3_000_000_000),
            Integers(7, 3_000_000_000);
        "uniform usize from 10": usize = Uniform::new_inclusive(10, 3_999_999_999),
            Integers(10, 3_999_999_999);
        timed "uniform u64 below 1000": u64 = Uniform::new_inclusive(0, 999), Integers(0, 999);
        timed "uniform u64 below 10^9": u64 = Uniform::new_inclusive(0, 999_999_999),
            Integers(0, 999_999_999);
        timed "uniform u64 below 10^15": u64 = Uniform::new_inclusive(0, 999_999_999_999_999),
            Integers(0, 999_999_999_999_999);
        timed "uniform u64 below 10^19": u64 = Uniform::new_inclusive(0, 10u64.pow(19) - 1),
            Integers(0, 10i128.pow(19) - 1);
        "uniform u64 below 3*2^62": u64 = Uniform::new_inclusive(0, (3 << 62) - 1),
            Integers(0, (3 << 62) - 1);
        "uniform u64 from 1": u64 = Uniform::new_inclusive(1, (3 << 62) - 1),
            Integers(1, (3 << 62) - 1);
        "uniform i64": i64 = Uniform::new_inclusive(-(1 << 62), 1 << 61),
            Integers(-(1 << 62), 1 << 61);
        "uniform i64, all": i64 = Uniform::new_inclusive(i64::MIN, i64::MAX),
            Integers(i64::MIN.into(), i64::MAX.into());
        timed "uniform f32": f32 = Uniform::new(-1.0, 1.0), Uniform(-1.0, 1.0);
        "uniform f32, narrow": f32 = Uniform::new(1000.0, 1000.1), Uniform(1000.0, 1000.1);
        "uniform f32, inclusive": f32 = Uniform::new_inclusive(-0.3, 0.7), Uniform(-0.3, 0.7);
        timed "uniform f64": f64 = Uniform::new(-3.0, 7.0), Uniform(-3.0, 7.0);
        "uniform f64, wide": f64 = Uniform::new(-0.3, 1e9), Uniform(-0.3, 1e9);
        "uniform f64, inclusive": f64 = Uniform::new_inclusive(-0.3, 0.7), Uniform(-0.3, 0.7);
        timed "bernoulli": bool = Bernoulli::new(0.3), Bernoulli(0.3);

        timed "normal f32": f32 = Normal::new(0.0, 1.0), Normal(0.0, 1.0);
        timed "normal f64": f64 = Normal::new(0.0, 1.0), Normal(0.0, 1.0);
        "normal f64, scaled": f64 = Normal::new(10.0, 3.0), Normal(10.0, 3.0);
        "normal f32 0.1, 2.3": f32 = Normal::new(0.1, 2.3), Normal(0.1, 2.3);
        "normal f64 0.1, 2.3": f64 = Normal::new(0.1, 2.3), Normal(0.1, 2.3);

        timed "exponential f32": f32 = Exponential::new(1.0), Exponential(1.0);
        timed "exponential f64": f64 = Exponential::new(1.0), Exponential(1.0);
        "exponential f32 0.7": f32 = Exponential::new(0.7), Exponential(0.7);
        "exponential f64 0.7": f64 = Exponential::new(0.7), Exponential(0.7);
        "exponential f64, by its mean": f64 = Exponential::with_mean(0.3), Exponential(1.0 / 0.3);

        timed "lognormal f32": f32 = LogNormal::new(0.0, 1.0), LogNormal(0.0, 1.0);
        timed "lognormal f64": f64 = LogNormal::new(0.0, 1.0), LogNormal(0.0, 1.0);
        "lognormal f64, underflowing": f64 = LogNormal::new(-600.0, 100.0),
            LogNormal(-600.0, 100.0);

        timed "truncated normal f64 within 2": f64 = TruncatedNormal::new(0.0, 1.0, -2.0, 2.0),
            TruncatedNormal(0.0, 1.0, -2.0, 2.0);
        "truncated normal f32 within 2": f32 = TruncatedNormal::new(0.0, 0.25, -0.5, 0.5),
            TruncatedNormal(0.0, 0.25, -0.5, 0.5);
        // Either side of each switch of proposal.
        "truncated normal -0.1 to 1.41": f64 = TruncatedNormal::new(0.0, 1.0, -0.1, 1.41),
            TruncatedNormal(0.0, 1.0, -0.1, 1.41);
        "truncated normal -0.1 to 1.39": f64 = TruncatedNormal::new(0.0, 1.0, -0.1, 1.39),
            TruncatedNormal(0.0, 1.0, -0.1, 1.39);
        "truncated normal from 0.39": f64 = TruncatedNormal::new(0.0, 1.0, 0.39, INFINITY),
            TruncatedNormal(0.0, 1.0, 0.39, INFINITY);
        "truncated normal up to -0.41": f64 = TruncatedNormal::new(5.0, 2.0, -INFINITY, 4.18),
            TruncatedNormal(5.0, 2.0, -INFINITY, 4.18);
        "truncated normal 3 to 3.45": f64 = TruncatedNormal::new(0.0, 1.0, 3.0, 3.45),
            TruncatedNormal(0.0, 1.0, 3.0, 3.45);
        "truncated normal -3.46 to -3": f64 = TruncatedNormal::new(0.0, 1.0, -3.46, -3.0),
            TruncatedNormal(0.0, 1.0, -3.46, -3.0);
        timed "truncated normal 10 to 11": f64 = TruncatedNormal::new(0.0, 1.0, 10.0, 11.0),
            TruncatedNormal(0.0, 1.0, 10.0, 11.0);
        "truncated normal from 40": f64 = TruncatedNormal::new(0.0, 1.0, 40.0, INFINITY),
            TruncatedNormal(0.0, 1.0, 40.0, INFINITY);
        "truncated normal f32 from 40": f32 = TruncatedNormal::new(0.0, 1.0, 40.0, INFINITY as _),
            TruncatedNormal(0.0, 1.0, 40.0, INFINITY);
        "truncated normal a sliver": f64 = TruncatedNormal::new(0.0, 1.0, 1.0, 1.000001),
            TruncatedNormal(0.0, 1.0, 1.0, 1.000001);

        timed "gamma 2.5": f64 = Gamma::new(2.5, 1.0), Gamma(2.5, 1.0);
        timed "gamma 0.5": f64 = Gamma::new(0.5, 1.0), Gamma(0.5, 1.0);
        "gamma 2.5 f32": f32 = Gamma::new(2.5, 3.0), Gamma(2.5, 3.0);
        "gamma 1": f64 = Gamma::new(1.0, 0.1), Gamma(1.0, 0.1);
        "gamma 0.999": f64 = Gamma::new(0.999, 7.0), Gamma(0.999, 7.0);
        "gamma 0.001": f64 = Gamma::new(0.001, 1.0), Gamma(0.001, 1.0);
        "gamma 150": f64 = Gamma::new(150.0, 1.0), Gamma(150.0, 1.0);
        "gamma 10^15": f64 = Gamma::new(1e15, 1.0), Gamma(1e15, 1.0);

        timed "beta 2, 5": f64 = Beta::new(2.0, 5.0), Beta(2.0, 5.0);
        "beta 0.5, 0.5 f32": f32 = Beta::new(0.5, 0.5), Beta(0.5, 0.5);
        "beta 1, 1": f64 = Beta::new(1.0, 1.0), Beta(1.0, 1.0);
        "beta 0.999, 30": f64 = Beta::new(0.999, 30.0), Beta(0.999, 30.0);
        "beta 4, 0.2": f64 = Beta::new(4.0, 0.2), Beta(4.0, 0.2);
        "beta 0.001, 0.001": f64 = Beta::new(0.001, 0.001), Beta(0.001, 0.001);

        timed "student t 5": f64 = StudentT::new(5.0), StudentT(5.0);
        "student t 3 f32": f32 = StudentT::new(3.0), StudentT(3.0);
        "student t 2": f64 = StudentT::new(2.0), StudentT(2.0);
        "student t 0.01": f64 = StudentT::new(0.01), StudentT(0.01);
        "student t 10^15": f64 = StudentT::new(1e15), StudentT(1e15);

        timed "cauchy f64": f64 = Cauchy::new(0.0, 1.0), Cauchy(0.0, 1.0);
        "cauchy f32": f32 = Cauchy::new(-0.5, 2.25), Cauchy(-0.5, 2.25);
        timed "laplace f64": f64 = Laplace::new(0.0, 1.0), Laplace(0.0, 1.0);
        "laplace f32": f32 = Laplace::new(-0.5, 2.25), Laplace(-0.5, 2.25);
        timed "logistic f64": f64 = Logistic::new(0.0, 1.0), Logistic(0.0, 1.0);
        "logistic f32": f32 = Logistic::new(-0.5, 2.25), Logistic(-0.5, 2.25);
        timed "gumbel f64": f64 = Gumbel::new(0.0, 1.0), Gumbel(0.0, 1.0);
        "gumbel f32": f32 = Gumbel::new(-0.5, 2.25), Gumbel(-0.5, 2.25);

        timed "weibull 1.5": f64 = Weibull::new(1.5, 2.3), Weibull(1.5, 2.3);
        "weibull 0.75 f32": f32 = Weibull::new(0.75, 3.0), Weibull(0.75, 3.0);
        "weibull 0.004": f64 = Weibull::new(0.004, 1.0), Weibull(0.004, 1.0);
        "weibull 2": f64 = Weibull::new(2.0, 0.7), Weibull(2.0, 0.7);

        timed "pareto 3": f64 = Pareto::new(3.0, 2.3), Pareto(3.0, 2.3);
        "pareto 1/16 f32": f32 = Pareto::new(0.0625, 3.0), Pareto(0.0625, 3.0);
        "pareto 0.004": f64 = Pareto::new(0.004, 0.3), Pareto(0.004, 0.3);
        "pareto 10^9": f64 = Pareto::new(1e9, 1.0), Pareto(1e9, 1.0);
        "pareto from zero 3": f64 = Pareto::from_zero(3.0, 1.0), Lomax(3.0, 1.0);
        "pareto from zero 10^18": f64 = Pareto::from_zero(1e18, 1.0), Lomax(1e18, 1.0);

        timed "triangular": f64 = Triangular::new(-3.0, 0.1, 7.0), Triangular(-3.0, 0.1, 7.0);
        "triangular f32, mode at low": f32 = Triangular::new(0.0, 0.0, 3.0),
            Triangular(0.0, 0.0, 3.0);
        "triangular, mode at high": f64 = Triangular::new(-0.3, 0.7, 0.7),
            Triangular(-0.3, 0.7, 0.7);

        timed "von mises 4": f64 = VonMises::new(0.5, 4.0), VonMises(0.5, 4.0);
        "von mises 1 f32": f32 = VonMises::new(3.0, 1.0), VonMises(3.0, 1.0);
        "von mises 0.399": f64 = VonMises::new(-2.0, 0.399), VonMises(-2.0, 0.399);
        "von mises 0.4": f64 = VonMises::new(100.0, 0.4), VonMises(100.0, 0.4);
        "von mises 10^-300": f64 = VonMises::new(1.0, 1e-300), VonMises(1.0, 1e-300);
        "von mises 10^20": f64 = VonMises::new(0.0, 1e20), VonMises(0.0, 1e20);

        timed "inverse gaussian 1, 3": f64 = InverseGaussian::new(1.0, 3.0),
            InverseGaussian(1.0, 3.0);
        "inverse gaussian 3, 0.5 f32": f32 = InverseGaussian::new(3.0, 0.5),
            InverseGaussian(3.0, 0.5);
        "inverse gaussian 10^9, 0.3": f64 = InverseGaussian::new(1e9, 0.3),
            InverseGaussian(1e9, 0.3);
        "inverse gaussian 0.3, 10^9": f64 = InverseGaussian::new(0.3, 1e9),
            InverseGaussian(0.3, 1e9);

        timed "fisher f 5, 10": f64 = FisherF::new(5.0, 10.0), FisherF(5.0, 10.0);
        "fisher f 2, 2 f32": f32 = FisherF::new(2.0, 2.0), FisherF(2.0, 2.0);
        "fisher f 1.999, 30": f64 = FisherF::new(1.999, 30.0), FisherF(1.999, 30.0);
        "fisher f 7, 1.999": f64 = FisherF::new(7.0, 1.999), FisherF(7.0, 1.999);
        "fisher f 0.01, 0.01": f64 = FisherF::new(0.01, 0.01), FisherF(0.01, 0.01);

        timed "unit sphere f64": [f64; 3] = UnitSphere, UnitSphere;
        "unit sphere f32": [f32; 3] = UnitSphere, UnitSphere;

        timed "poisson 4": u64 = Poisson::new(4.0), Poisson(4.0);
        timed "poisson 100": u64 = Poisson::new(100.0), Poisson(100.0);
        "poisson 0.001": u64 = Poisson::new(0.001), Poisson(0.001);
        "poisson 9.999": u64 = Poisson::new(9.999), Poisson(9.999);
        "poisson 10": u64 = Poisson::new(10.0), Poisson(10.0);
        // Either side of where the polynomial always stands.
        "poisson 2^20 - 1": u64 = Poisson::new(1048575.0), Poisson(1048575.0);
        "poisson 2^20 + 0.3": u64 = Poisson::new(1048576.3), Poisson(1048576.3);
        "poisson 10^16": u64 = Poisson::new(1e16), Poisson(1e16);
        "poisson 2^63": u64 = Poisson::new((1u64 << 63) as f64), Poisson((1u64 << 63) as f64);

        timed "binomial 100, 0.3": u64 = Binomial::new(100, 0.3), Binomial(100, 0.3);
        "binomial 1, 0.5": u64 = Binomial::new(1, 0.5), Binomial(1, 0.5);
        "binomial 19, 0.5": u64 = Binomial::new(19, 0.5), Binomial(19, 0.5);
        "binomial 20, 0.5": u64 = Binomial::new(20, 0.5), Binomial(20, 0.5);
        "binomial 99, 0.9": u64 = Binomial::new(99, 0.9), Binomial(99, 0.9);
        "binomial 101, 0.9": u64 = Binomial::new(101, 0.9), Binomial(101, 0.9);
        "binomial 5*10^6, 0.3": u64 = Binomial::new(5_000_000, 0.3), Binomial(5_000_000, 0.3);
        "binomial 2^62, 10^-18": u64 = Binomial::new(1 << 62, 1e-18), Binomial(1 << 62, 1e-18);
        "binomial 2^62, 10^-17": u64 = Binomial::new(1 << 62, 1e-17), Binomial(1 << 62, 1e-17);
        "binomial 2^63 - 1, 0.75": u64 = Binomial::new((1 << 63) - 1, 0.75),
            Binomial((1 << 63) - 1, 0.75);

        timed "geometric 0.1": u64 = Geometric::new(0.1), Geometric(0.1);
        "geometric 0.999": u64 = Geometric::new(0.999), Geometric(0.999);
        // Either side of 2^-26.
        "geometric 1.5*10^-8": u64 = Geometric::new(1.5e-8), Geometric(1.5e-8);
        "geometric 1.49*10^-8": u64 = Geometric::new(1.49e-8), Geometric(1.49e-8);
        "geometric 5*10^-18": u64 = Geometric::new(5e-18), Geometric(5e-18);

        timed "negative binomial 10, 0.3": u64 = NegativeBinomial::new(10.0, 0.3),
            NegativeBinomial(10.0, 0.3);
        "negative binomial 1, 0.1": u64 = NegativeBinomial::new(1.0, 0.1),
            NegativeBinomial(1.0, 0.1);
        "negative binomial 0.999, 0.5": u64 = NegativeBinomial::new(0.999, 0.5),
            NegativeBinomial(0.999, 0.5);
        "negative binomial 0.01, 0.001": u64 = NegativeBinomial::new(0.01, 0.001),
            NegativeBinomial(0.01, 0.001);
        "negative binomial 10^18, 0.5": u64 = NegativeBinomial::new(1e18, 0.5),
            NegativeBinomial(1e18, 0.5);
        "negative binomial 10^15, mean 10": u64 = NegativeBinomial::new(1e15, 1.0 - 1e-14),
            NegativeBinomial(1e15, 1.0 - 1e-14);

        timed "hypergeometric 300, 700, 100": u64 = Hypergeometric::new(300, 700, 100),
            Hypergeometric(300, 700, 100);
        timed "hypergeometric 13, 39, 5": u64 = Hypergeometric::new(13, 39, 5),
            Hypergeometric(13, 39, 5);
        // Either side of a mean of 10, and of a variance of 2^20.
        "hypergeometric 20, 20, 19": u64 = Hypergeometric::new(20, 20, 19),
            Hypergeometric(20, 20, 19);
        "hypergeometric 20, 20, 20": u64 = Hypergeometric::new(20, 20, 20),
            Hypergeometric(20, 20, 20);
        "hypergeometric 900, 100, 901": u64 = Hypergeometric::new(900, 100, 901),
            Hypergeometric(900, 100, 901);
        "hypergeometric, variance 1.04*10^6": u64 = Hypergeometric::new(10_000_000, 30_000_000, 6_650_000),
            Hypergeometric(10_000_000, 30_000_000, 6_650_000);
        "hypergeometric, variance 1.05*10^6": u64 = Hypergeometric::new(10_000_000, 30_000_000, 6_740_000),
            Hypergeometric(10_000_000, 30_000_000, 6_740_000);
        "hypergeometric of 10^9": u64 = Hypergeometric::new(600_000_000, 400_000_000, 500_000_000),
            Hypergeometric(600_000_000, 400_000_000, 500_000_000);
        "hypergeometric, all but 100 of 10^9": u64 = Hypergeometric::new(300_000_000, 700_000_000, 999_999_900),
            Hypergeometric(300_000_000, 700_000_000, 999_999_900);
        "hypergeometric, 20 of 2^62": u64 = Hypergeometric::new(1 << 60, 3 << 60, 20),
            Hypergeometric(1 << 60, 3 << 60, 20);
        "hypergeometric of 2^63 - 1": u64 = Hypergeometric::new(1 << 61, (3 << 61) - 1, 1 << 60),
            Hypergeometric(1 << 61, (3 << 61) - 1, 1 << 60);

        timed "zeta 2": u64 = Zeta::new(2.0), Zeta(2.0);
        "zeta 1.1": u64 = Zeta::new(1.1), Zeta(1.1);
        "zeta 1 + 10^-12": u64 = Zeta::new(1.0 + 1e-12), Zeta(1.0 + 1e-12);
        "zeta 12": u64 = Zeta::new(12.0), Zeta(12.0);

        timed "weighted 256": usize = WeightedIndex::new(&Law::weights(256)), Weighted(256);
        "weighted 3": usize = WeightedIndex::new(&Law::weights(3)), Weighted(3);
        "weighted 3001": usize = WeightedIndex::new(&Law::weights(3001)), Weighted(3001);
        timed "permutation 10^7": u64 = Permutation::new(10_000_000), Permutation(10_000_000);
        "permutation 2": u64 = Permutation::new(2), Permutation(2);
        "permutation 5": u64 = Permutation::new(5), Permutation(5);
        timed "permutation 10": u64 = Permutation::new(10), Permutation(10);
        "permutation 17": u64 = Permutation::new(17), Permutation(17);
        timed "permutation 52": u64 = Permutation::new(52), Permutation(52);
        timed "permutation 64": u64 = Permutation::new(64), Permutation(64);
        timed "permutation 100": u64 = Permutation::new(100), Permutation(100);
        "permutation 256": u64 = Permutation::new(256), Permutation(256);
        "permutation 257": u64 = Permutation::new(257), Permutation(257);
        "permutation 300": u64 = Permutation::new(300), Permutation(300);
        "permutation 2^40 + 1": u64 = Permutation::new((1 << 40) + 1), Permutation((1 << 40) + 1);
        "permutation 2^63": u64 = Permutation::new(1 << 63), Permutation(1 << 63);
        timed "custom, the largest of three": f64 = custom, Beta(3.0, 1.0);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::any::type_name_of_val;
    use std::collections::HashSet;

    use super::*;
    use crate::{row_cases, with_rows};

    #[derive(Default)]
    struct Seen {
        names: HashSet<&'static str>,
        timed_types: Vec<&'static str>,
    }

    impl Visitor for Seen {
        fn visit<T: Value>(&mut self, case: Case, distribution: impl Distribution<T>) {
            assert!(self.names.insert(case.name), "two cases are named {}", case.name);
            self.timed_types.extend(case.is_timed.then(|| type_name_of_val(&distribution)));
        }
    }

    #[test]
    fn each_file_of_a_distribution_has_a_timed_case() {
        let mut seen = Seen::default();
        visit_all(&mut seen);
        for case in row_cases() {
            assert!(seen.names.insert(case.name), "two cases are named {}", case.name);
            seen.timed_types.extend(
                case.is_timed.then(|| with_rows!(case.rows, |rows| type_name_of_val(&rows))),
            );
        }
        for name in ["::Multinomial", "::Dirichlet"] {
            assert!(seen.timed_types.iter().any(|timed| timed.contains(name)), "{name}");
        }
        let files = concat!(env!("CARGO_MANIFEST_DIR"), "/../squares-core/src/distribution");
        for file in std::fs::read_dir(files).unwrap() {
            let path = file.unwrap().path();
            let module = format!("::{}::", path.file_stem().unwrap().display());
            let is_listed = seen.timed_types.iter().any(|name| name.contains(&module));
            assert!(is_listed || module == "::mod::", "{} is not in the list", path.display());
        }
    }
}
