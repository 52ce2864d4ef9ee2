//! Text that is shown in this crate's reference, and again in that of `squares-simd`.

/// An example's `use`, from the crate whose reference is being read. Rustdoc sets `doc` only for its
/// own crate, and takes what `squares-simd` re-exports from an ordinary build.
#[cfg(doc)]
macro_rules! import {
    ($items:literal) => {
        concat!("use squares_core::", $items, ";")
    };
}

#[cfg(not(doc))]
macro_rules! import {
    ($items:literal) => {
        concat!("use squares_simd::", $items, ";")
    };
}

/// The distributions, by use. The links resolve in whichever crate shows it.
#[doc(hidden)]
#[macro_export]
macro_rules! __index {
    () => {
        "# Distributions

| for | use |
|---|---|
| bits, fractions and ranges | [`Standard`], [`Open01`], [`Uniform`] |
| noise and errors | [`Normal`], [`Laplace`], [`Logistic`], [`StudentT`], [`Cauchy`] |
| waiting times and sizes | [`Exponential`], [`Gamma`], [`Weibull`], [`LogNormal`], [`InverseGaussian`] |
| extremes and long tails | [`Gumbel`], [`Pareto`], [`Zeta`], [`FisherF`] |
| values between two ends | [`Beta`], [`Triangular`], [`TruncatedNormal`] |
| counts | [`Poisson`], [`Binomial`], [`Geometric`], [`NegativeBinomial`], [`Hypergeometric`] |
| choices and orders | [`Bernoulli`], `WeightedIndex`, [`Permutation`] |
| angles and directions | [`VonMises`], [`UnitSphere`] |
| a row of counts or of shares | [`Multinomial`], [`Dirichlet`] |
| any other sampler | [`Custom`] |
"
    };
}
