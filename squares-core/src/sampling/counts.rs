//! What the Poisson and binomial methods share. The Poisson is the binomial's limit at p = 0.

/// From this mean on, a count comes from a normal variate and not from a running sum.
pub(crate) const LARGE_MEAN: f64 = 10.0;

/// P(k + 1) / P(k) = (`first` − `decline` · k) / (k + 1).
#[derive(Clone, Copy)]
pub(crate) struct Ratio {
    first: f64,
    decline: f64,
}

impl Ratio {
    #[inline(always)]
    pub(crate) fn poisson(mean: f64) -> Self {
        Self { first: mean, decline: 0.0 }
    }

    #[inline(always)]
    pub(crate) fn binomial(n: f64, p: f64) -> Self {
        let odds = p / (1.0 - p);
        Self { first: n * odds, decline: odds }
    }

    /// It is exactly zero at a binomial's k = n.
    #[inline(always)]
    pub(crate) fn numerator(&self, k: f64) -> f64 {
        self.first - self.decline * k
    }
}

/// Turns a count of failures into one of successes, for a binomial whose p is above a half.
#[derive(Clone, Copy)]
pub(crate) struct Mirror {
    mask: u64,
    offset: u64,
}

impl Mirror {
    pub(crate) const NONE: Self = Self { mask: 0, offset: 0 };

    /// Gives `n - count`.
    #[inline(always)]
    pub(crate) fn about(n: u64) -> Self {
        Self { mask: u64::MAX, offset: n.wrapping_add(1) }
    }

    #[inline(always)]
    pub(crate) fn apply(&self, count: u64) -> u64 {
        (count ^ self.mask).wrapping_add(self.offset)
    }
}
