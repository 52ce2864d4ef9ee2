//! The table.

/// Calls a macro with all the rows. Each has these columns:
///
/// | column | example | meaning |
/// |---|---|---|
/// | documentation | | for every language; a parameter's name is in backticks |
/// | name | `gamma` | in C, C++, Fortran and the command; rows of different types may share one |
/// | parameters | `(shape: T, scale: T = 1.0)` | in the constructors' order; `T` is the values' type |
/// | types | `[f32, f64]` | of the values |
/// | Rust type | `Gamma` | an item of `squares_simd` |
/// | constructors | `(new, each)` | of one distribution, and with parameters for each value; a unit struct has neither |
/// | NumPy | `[poisson(lam: "The mean." = 1.0) like (4.0)]` | the methods of Python's `Generator`, if any |
///
/// A method gives NumPy's name, a description and NumPy's default for each parameter, in the same
/// order, and after `like` the arguments of its example. Those that it leaves off the end take the
/// row's defaults. If its parameters mean something else, it has documentation of its own, and
/// either constructors too or a rule in `bindings/python/src/engine/conventions.rs`.
///
/// A macro can take each column that it does not read as one token tree:
///
/// ```
/// macro_rules! names {
///     ($($(#[$doc:meta])* $name:ident $parameters:tt -> $types:tt
///         = $family:ident $constructors:tt, numpy $methods:tt;)*) => {
///         [$(stringify!($name)),*]
///     };
/// }
/// assert!(squares_table::rows!(names).contains(&"gamma"));
/// ```
#[macro_export]
macro_rules! rows {
    ($callback:ident) => {
        $callback! {
            /// Floats in [0, 1), or integers with all their bits random.
            standard() -> [u32, u64, f32, f64] = Standard(),
            numpy [
                /// Floats in [0, 1).
                random() like ()
            ];

            /// Floats in (0, 1), so safe to take the logarithm of.
            open01() -> [f32, f64] = Open01(), numpy [];

            /// Floats from `low` up to `high`, which is never given.
            uniform(low: T, high: T) -> [f32, f64] = Uniform(new, each),
            numpy [
                /// Floats from `low` up to `high`, which is given only if the two are equal.
                uniform(low: "The lower end." = 0.0, high: "The upper end." = 1.0) like (-3.0, 7.0)
            ];

            /// Integers from `low` to `high`, BOTH INCLUDED, with no bias.
            uniform(low: T, high: T) -> [i8, i16, i32, i64, u8, u16, u32, u64]
                = Uniform(new_inclusive, each_inclusive),
            numpy [
                /// Integers from `low` up to `high`, with no bias. A range gives the same numbers
                /// in every `dtype`.
                integers(
                    low: "The least value. Without `high`, the range is from 0 up to this.",
                    high: "The upper end, which is given only with `endpoint`."
                ) like (1, 7)
            ];

            /// True with probability `p`.
            bernoulli(p: f64) -> [bool] = Bernoulli(new, each), numpy [];

            /// Normal values, centred on `mean`. The standard deviation `std_dev` may be 0.
            normal(mean: T = 0.0, std_dev: T = 1.0) -> [f32, f64] = Normal(new, each),
            numpy [
                normal(loc: "The mean." = 0.0, scale: "The standard deviation." = 1.0)
                    like (10.0, 3.0),
                /// Normal values with mean 0 and standard deviation 1.
                standard_normal() like ()
            ];

            /// Exponential values, whose mean is 1 / `rate`.
            exponential(rate: T = 1.0) -> [f32, f64] = Exponential(new, each),
            numpy [
                /// Exponential values, whose mean is `scale`.
                exponential(scale: "The mean, which is 1 over the rate. It may be 0." = 1.0)
                    like (2.5) = (with_mean, each_with_mean),
                /// Exponential values with mean 1.
                standard_exponential() like () = (with_mean, each_with_mean)
            ];

            /// Values whose logarithms are normal, centred on `mu` with standard deviation `sigma`.
            lognormal(mu: T = 0.0, sigma: T = 1.0) -> [f32, f64] = LogNormal(new, each),
            numpy [
                lognormal(
                    mean: "The mean of the logarithms." = 0.0,
                    sigma: "Their standard deviation. It may be 0." = 1.0
                ) like (0.5, 0.25)
            ];

            /// Normal values, given that they lie from `low` to `high`. Those are in the values'
            /// own units, not in deviations, and may be infinite.
            truncated_normal(mean: T, std_dev: T, low: T, high: T) -> [f32, f64]
                = TruncatedNormal(new, each),
            numpy [
                truncated_normal(
                    loc: "The mean before truncation.",
                    scale: "The standard deviation before truncation.",
                    low: "The least value.",
                    high: "The greatest value."
                ) like (10.0, 3.0, 0.0, 12.0)
            ];

            /// Gamma values, whose mean is `shape` * `scale`.
            gamma(shape: T, scale: T = 1.0) -> [f32, f64] = Gamma(new, each),
            numpy [
                gamma(shape: "Zero or positive.", scale: "Zero or positive." = 1.0) like (2.5, 3.0),
                /// Gamma values with scale 1.
                standard_gamma(shape: "The mean, zero or positive.") like (2.5),
                /// Chi-squared values, which are those of `gamma(df / 2, 2)`.
                chisquare(df: "The degrees of freedom, which are positive.") like (3.0)
            ];

            /// Beta values, whose mean is `alpha` / (`alpha` + `beta`).
            beta(alpha: T, beta: T) -> [f32, f64] = Beta(new, each),
            numpy [
                beta(
                    a: "Positive. A larger one moves the values towards 1.",
                    b: "Positive. A larger one moves them towards 0."
                ) like (2.0, 5.0)
            ];

            /// Values of Student's t, with `df` degrees of freedom.
            student_t(df: T) -> [f32, f64] = StudentT(new, each),
            numpy [
                standard_t(df: "The degrees of freedom, which are positive.") like (5.0)
            ];

            /// Cauchy values, whose median is `location`. Half are within `scale` of it.
            cauchy(location: T = 0.0, scale: T = 1.0) -> [f32, f64] = Cauchy(new, each),
            numpy [
                /// Cauchy values with median 0, half of which are from -1 to 1.
                standard_cauchy() like ()
            ];

            /// Laplace values, whose mean is `location`. Their mean distance from it is `scale`.
            laplace(location: T = 0.0, scale: T = 1.0) -> [f32, f64] = Laplace(new, each),
            numpy [
                laplace(loc: "The mean." = 0.0, scale: "Zero or positive." = 1.0) like (10.0, 3.0)
            ];

            /// Logistic values, whose mean is `location`, stretched by `scale`.
            logistic(location: T = 0.0, scale: T = 1.0) -> [f32, f64] = Logistic(new, each),
            numpy [
                logistic(loc: "The mean." = 0.0, scale: "Zero or positive." = 1.0) like (10.0, 3.0)
            ];

            /// Gumbel values, as of maxima, whose mode is `location`, stretched by `scale`.
            gumbel(location: T = 0.0, scale: T = 1.0) -> [f32, f64] = Gumbel(new, each),
            numpy [
                gumbel(loc: "The mode." = 0.0, scale: "Zero or positive." = 1.0) like (10.0, 3.0)
            ];

            /// Weibull values: `scale` times an exponential value to the power 1 / `shape`.
            weibull(shape: T, scale: T = 1.0) -> [f32, f64] = Weibull(new, each),
            numpy [
                /// Weibull values: an exponential value to the power 1 / `a`.
                weibull(a: "The shape. If it is 0, so are the values.") like (1.5),
                /// Rayleigh values, which are Weibull values of shape 2, times `scale` * sqrt(2).
                rayleigh(scale: "The mode, zero or positive." = 1.0) like (2.0)
            ];

            /// Pareto values from `scale` up. A smaller `shape` gives a longer tail.
            pareto(shape: T, scale: T = 1.0) -> [f32, f64] = Pareto(new, each),
            numpy [
                /// Pareto values FROM 0, which is Lomax's law. Add 1 for the classical one.
                pareto(a: "The shape, which is positive. A smaller one gives a longer tail.")
                    like (3.0) = (from_zero, each_from_zero),
                /// Values from 0 to 1, whose density is `a` * x^(`a` - 1).
                power(a: "Positive. A larger one moves the values towards 1.") like (3.0)
            ];

            /// Values from `low` to `high`, whose density is a triangle that peaks at `mode`.
            triangular(low: T, mode: T, high: T) -> [f32, f64] = Triangular(new, each),
            numpy [
                triangular(
                    left: "The least value.",
                    mode: "From `left` to `right`.",
                    right: "The greatest value, which is above `left`."
                ) like (-3.0, 10.0, 12.0)
            ];

            /// Angles from -pi to pi, about `mean`. With a `concentration` of 0 they are uniform.
            von_mises(mean: T, concentration: T) -> [f32, f64] = VonMises(new, each),
            numpy [
                vonmises(mu: "The mean direction.", kappa: "The concentration, zero or positive.")
                    like (0.5, 4.0)
            ];

            /// Inverse Gaussian values, whose variance is `mean`^3 / `shape`.
            inverse_gaussian(mean: T, shape: T) -> [f32, f64] = InverseGaussian(new, each),
            numpy [
                wald(mean: "Positive.", scale: "The shape, which is positive.") like (3.0, 2.0)
            ];

            /// Values of Fisher's F, with `numerator_df` and `denominator_df` degrees of freedom.
            fisher_f(numerator_df: T, denominator_df: T) -> [f32, f64] = FisherF(new, each),
            numpy [
                f(
                    dfnum: "The numerator's degrees of freedom, which are positive.",
                    dfden: "The denominator's."
                ) like (5.0, 20.0)
            ];

            /// Poisson counts, whose mean is `mean`, from 0 to 2^63.
            poisson(mean: f64) -> [u64] = Poisson(new, each),
            numpy [
                /// Poisson counts.
                poisson(lam: "The mean, from 0 to about 9.2e18." = 1.0) like (4.0)
            ];

            /// The successes in `n` trials of probability `p`. `n` is below 2^63.
            binomial(n: u64, p: f64) -> [u64] = Binomial(new, each),
            numpy [
                binomial(n: "The number of trials.", p: "The probability of a success, from 0 to 1.")
                    like (100, 0.3)
            ];

            /// The trials up to and including the first success, so at least 1. The probability `p`
            /// is from 5e-18 to 1.
            geometric(p: f64) -> [u64] = Geometric(new, each),
            numpy [
                /// The trials up to and including the first success, so at least 1. A count that
                /// int64 does not hold is its largest.
                geometric(p: "The probability of a success, above 0 and at most 1.") like (0.2)
            ];

            /// The failures before `n` successes, in trials of probability `p`. `n` need not be whole.
            negative_binomial(n: f64, p: f64) -> [u64] = NegativeBinomial(new, each),
            numpy [
                negative_binomial(
                    n: "The number of successes, which is positive.",
                    p: "The probability of a success, above 0 and at most 1."
                ) like (5.0, 0.3)
            ];

            /// The good items among `draws` that are taken, without replacement, from `good` and
            /// `bad` ones.
            hypergeometric(good: u64, bad: u64, draws: u64) -> [u64] = Hypergeometric(new, each),
            numpy [
                /// The good items in a sample without replacement.
                hypergeometric(
                    ngood: "How many items are good.",
                    nbad: "How many are bad. The sum of the two is below 2^63.",
                    nsample: "How many are drawn."
                ) like (60, 40, 30)
            ];

            /// Counts k from 1 to 2^63 - 1, in proportion to k^-`exponent`. `exponent` is above 1.
            zeta(exponent: f64) -> [u64] = Zeta(new, each),
            numpy [
                /// Counts from 1 and below 2^63, of which k has a probability in proportion to k^-`a`.
                zipf(a: "Above 1.") like (2.5)
            ];

            /// Shuffles of 0 to `n` - 1, for `n` from 1 to 2^63. Counter epoch * `n` + i gives
            /// element i of shuffle number epoch, so a whole shuffle starts at a multiple of `n`.
            permutation(n: u64) -> [u64] = Permutation(new), numpy [];
        }
    };
}
