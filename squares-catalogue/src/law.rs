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
    /// The mean.
    Poisson(f64),
    /// The trials and the chance of each.
    Binomial(u64, f64),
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
