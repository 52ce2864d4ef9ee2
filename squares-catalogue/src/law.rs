//! What a case's values should look like, in terms that owe nothing to how they are made.

/// A probability law. The fit gives each an outside CDF, and the benchmark gives each its peers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Law {
    /// Every whole number from the first to the second.
    Integers(i128, i128),
    /// The two ends.
    Uniform(f64, f64),
    /// The chance of `true`.
    Bernoulli(f64),
    /// The mean and the standard deviation.
    Normal(f64, f64),
    /// The rate.
    Exponential(f64),
    /// The mean and the standard deviation of the logarithm.
    LogNormal(f64, f64),
    /// The mean, the standard deviation and the two ends.
    TruncatedNormal(f64, f64, f64, f64),
    /// The shape and the scale.
    Gamma(f64, f64),
    /// The two shapes.
    Beta(f64, f64),
    /// The degrees of freedom.
    StudentT(f64),
    /// The location and the scale.
    Cauchy(f64, f64),
    /// The location and the scale.
    Laplace(f64, f64),
    /// The location and the scale.
    Logistic(f64, f64),
    /// The location and the scale, of maxima.
    Gumbel(f64, f64),
    /// The shape and the scale.
    Weibull(f64, f64),
    /// The shape, and the scale at which it starts.
    Pareto(f64, f64),
    /// The shape and the scale of a Pareto that is moved to start at 0.
    Lomax(f64, f64),
    /// The lower end, the mode and the upper end.
    Triangular(f64, f64, f64),
    /// The mean and the concentration, of angles from −π to π.
    VonMises(f64, f64),
    /// The mean and the shape.
    InverseGaussian(f64, f64),
    /// The degrees of freedom of the numerator and of the denominator.
    FisherF(f64, f64),
    /// Directions in three dimensions.
    UnitSphere,
    /// The mean.
    Poisson(f64),
    /// The trials and the chance of each.
    Binomial(u64, f64),
    /// The chance of each trial, of those up to the first success.
    Geometric(f64),
    /// The successes and the chance of each, of the failures before them.
    NegativeBinomial(f64, f64),
    /// The good items, the bad ones and the draws.
    Hypergeometric(u64, u64, u64),
    /// The exponent, of values below 2⁶³.
    Zeta(f64),
    /// This many indexes, with [`Law::weight`]s.
    Weighted(usize),
    /// Shuffles of this length.
    Permutation(u64),
}

impl Law {
    /// The weight of an index: uneven, and now and then zero.
    #[must_use]
    pub fn weight(index: usize) -> f64 {
        ((index * 37 + 5) % 101).pow(2) as f64
    }

    /// The weights of [`Law::Weighted`].
    #[must_use]
    pub fn weights(len: usize) -> Vec<f64> {
        (0..len).map(Self::weight).collect()
    }
}
