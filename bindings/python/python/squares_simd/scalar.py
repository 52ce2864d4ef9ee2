"""The value at one key and counter, in plain Python and under Numba.

Each is that of the second edition's method, in float64 or int64. The key is
``rng.bit_generator.key``, or a `child` of it. For a bad parameter a float is NaN, and an integer -1.

``cargo xtask c --header`` writes this file from the table of distributions.
"""

from ._one_value import child, one_value
from ._types import Real, Whole

__all__ = [
    "beta",
    "binomial",
    "child",
    "chisquare",
    "exponential",
    "f",
    "gamma",
    "geometric",
    "gumbel",
    "hypergeometric",
    "integers",
    "laplace",
    "logistic",
    "lognormal",
    "logseries",
    "negative_binomial",
    "noncentral_chisquare",
    "noncentral_f",
    "normal",
    "pareto",
    "poisson",
    "power",
    "random",
    "rayleigh",
    "standard_cauchy",
    "standard_exponential",
    "standard_gamma",
    "standard_normal",
    "standard_t",
    "triangular",
    "truncated_normal",
    "uniform",
    "vonmises",
    "wald",
    "weibull",
    "zipf",
]

_random = one_value("random", float)
_uniform = one_value("uniform", float)
_integers = one_value("integers", int)
_normal = one_value("normal", float)
_standard_normal = one_value("standard_normal", float, 0.0, 1.0)
_exponential = one_value("exponential", float)
_standard_exponential = one_value("standard_exponential", float, 1.0)
_lognormal = one_value("lognormal", float)
_truncated_normal = one_value("truncated_normal", float)
_gamma = one_value("gamma", float)
_standard_gamma = one_value("standard_gamma", float, 1.0)
_chisquare = one_value("chisquare", float, 1.0)
_beta = one_value("beta", float)
_standard_t = one_value("standard_t", float)
_standard_cauchy = one_value("standard_cauchy", float, 0.0, 1.0)
_laplace = one_value("laplace", float)
_logistic = one_value("logistic", float)
_gumbel = one_value("gumbel", float)
_weibull = one_value("weibull", float, 1.0)
_rayleigh = one_value("rayleigh", float, 1.0)
_pareto = one_value("pareto", float, 1.0)
_power = one_value("power", float, 1.0)
_triangular = one_value("triangular", float)
_vonmises = one_value("vonmises", float)
_wald = one_value("wald", float)
_f = one_value("f", float)
_poisson = one_value("poisson", int)
_binomial = one_value("binomial", int)
_geometric = one_value("geometric", int)
_negative_binomial = one_value("negative_binomial", int)
_hypergeometric = one_value("hypergeometric", int)
_zipf = one_value("zipf", int)
_noncentral_chisquare = one_value("noncentral_chisquare", float)
_noncentral_f = one_value("noncentral_f", float)
_logseries = one_value("logseries", int)


def random(key: Whole, counter: Whole) -> float:
    """Floats in [0, 1)."""
    return _random(key, counter)


def uniform(key: Whole, counter: Whole, low: Real = 0.0, high: Real = 1.0) -> float:
    """Floats from ``low`` up to ``high``, which is given only if the two are equal."""
    return _uniform(key, counter, low, high)


def integers(
    key: Whole, counter: Whole, low: Whole, high: Whole | None = None, endpoint: bool = False
) -> int:
    """Integers from ``low`` up to ``high``, with no bias."""
    if high is None:
        return _integers(key, counter, 0, low, endpoint)
    return _integers(key, counter, low, high, endpoint)


def normal(key: Whole, counter: Whole, loc: Real = 0.0, scale: Real = 1.0) -> float:
    """Normal values, centred on ``loc``."""
    return _normal(key, counter, loc, scale)


def standard_normal(key: Whole, counter: Whole) -> float:
    """Normal values with mean 0 and standard deviation 1."""
    return _standard_normal(key, counter)


def exponential(key: Whole, counter: Whole, scale: Real = 1.0) -> float:
    """Exponential values, whose mean is ``scale``."""
    return _exponential(key, counter, scale)


def standard_exponential(key: Whole, counter: Whole) -> float:
    """Exponential values with mean 1."""
    return _standard_exponential(key, counter)


def lognormal(key: Whole, counter: Whole, mean: Real = 0.0, sigma: Real = 1.0) -> float:
    """Values whose logarithms are normal, centred on ``mean`` with standard deviation ``sigma``."""
    return _lognormal(key, counter, mean, sigma)


def truncated_normal(
    key: Whole, counter: Whole, loc: Real, scale: Real, low: Real, high: Real
) -> float:
    """Normal values, given that they lie from ``low`` to ``high``."""
    return _truncated_normal(key, counter, loc, scale, low, high)


def gamma(key: Whole, counter: Whole, shape: Real, scale: Real = 1.0) -> float:
    """Gamma values, whose mean is ``shape`` * ``scale``."""
    return _gamma(key, counter, shape, scale)


def standard_gamma(key: Whole, counter: Whole, shape: Real) -> float:
    """Gamma values with scale 1."""
    return _standard_gamma(key, counter, shape)


def chisquare(key: Whole, counter: Whole, df: Real) -> float:
    """Chi-squared values, which are those of ``gamma(df / 2, 2)``."""
    return _chisquare(key, counter, df)


def beta(key: Whole, counter: Whole, a: Real, b: Real) -> float:
    """Beta values, whose mean is ``a`` / (``a`` + ``b``)."""
    return _beta(key, counter, a, b)


def standard_t(key: Whole, counter: Whole, df: Real) -> float:
    """Values of Student's t, with ``df`` degrees of freedom."""
    return _standard_t(key, counter, df)


def standard_cauchy(key: Whole, counter: Whole) -> float:
    """Cauchy values with median 0, half of which are from -1 to 1."""
    return _standard_cauchy(key, counter)


def laplace(key: Whole, counter: Whole, loc: Real = 0.0, scale: Real = 1.0) -> float:
    """Laplace values, whose mean is ``loc``."""
    return _laplace(key, counter, loc, scale)


def logistic(key: Whole, counter: Whole, loc: Real = 0.0, scale: Real = 1.0) -> float:
    """Logistic values, whose mean is ``loc``, stretched by ``scale``."""
    return _logistic(key, counter, loc, scale)


def gumbel(key: Whole, counter: Whole, loc: Real = 0.0, scale: Real = 1.0) -> float:
    """Gumbel values, as of maxima, whose mode is ``loc``, stretched by ``scale``."""
    return _gumbel(key, counter, loc, scale)


def weibull(key: Whole, counter: Whole, a: Real) -> float:
    """Weibull values: an exponential value to the power 1 / ``a``."""
    return _weibull(key, counter, a)


def rayleigh(key: Whole, counter: Whole, scale: Real = 1.0) -> float:
    """Rayleigh values, which are Weibull values of shape 2, times ``scale`` * sqrt(2)."""
    return _rayleigh(key, counter, scale)


def pareto(key: Whole, counter: Whole, a: Real) -> float:
    """Pareto values FROM 0, which is Lomax's law."""
    return _pareto(key, counter, a)


def power(key: Whole, counter: Whole, a: Real) -> float:
    """Values from 0 to 1, whose density is ``a`` * x^(``a`` - 1)."""
    return _power(key, counter, a)


def triangular(key: Whole, counter: Whole, left: Real, mode: Real, right: Real) -> float:
    """Values from ``left`` to ``right``, whose density is a triangle that peaks at ``mode``."""
    return _triangular(key, counter, left, mode, right)


def vonmises(key: Whole, counter: Whole, mu: Real, kappa: Real) -> float:
    """Angles from -pi to pi, about ``mu``."""
    return _vonmises(key, counter, mu, kappa)


def wald(key: Whole, counter: Whole, mean: Real, scale: Real) -> float:
    """Inverse Gaussian values, whose variance is ``mean``^3 / ``scale``."""
    return _wald(key, counter, mean, scale)


def f(key: Whole, counter: Whole, dfnum: Real, dfden: Real) -> float:
    """Values of Fisher's F, with ``dfnum`` and ``dfden`` degrees of freedom."""
    return _f(key, counter, dfnum, dfden)


def poisson(key: Whole, counter: Whole, lam: Real = 1.0) -> int:
    """Poisson counts."""
    return _poisson(key, counter, lam)


def binomial(key: Whole, counter: Whole, n: Whole, p: Real) -> int:
    """The successes in ``n`` trials of probability ``p``."""
    return _binomial(key, counter, n, p)


def geometric(key: Whole, counter: Whole, p: Real) -> int:
    """The trials up to and including the first success, so at least 1."""
    return _geometric(key, counter, p)


def negative_binomial(key: Whole, counter: Whole, n: Real, p: Real) -> int:
    """The failures before ``n`` successes, in trials of probability ``p``."""
    return _negative_binomial(key, counter, n, p)


def hypergeometric(key: Whole, counter: Whole, ngood: Whole, nbad: Whole, nsample: Whole) -> int:
    """The good items in a sample without replacement."""
    return _hypergeometric(key, counter, ngood, nbad, nsample)


def zipf(key: Whole, counter: Whole, a: Real) -> int:
    """Counts from 1 and below 2^63, of which k has a probability in proportion to k^-``a``."""
    return _zipf(key, counter, a)


def noncentral_chisquare(key: Whole, counter: Whole, df: Real, nonc: Real) -> float:
    """Noncentral chi-squared values, whose mean is ``df`` + ``nonc``."""
    return _noncentral_chisquare(key, counter, df, nonc)


def noncentral_f(key: Whole, counter: Whole, dfnum: Real, dfden: Real, nonc: Real) -> float:
    """Values of the noncentral F."""
    return _noncentral_f(key, counter, dfnum, dfden, nonc)


def logseries(key: Whole, counter: Whole, p: Real) -> int:
    """Counts from 1, of which k has a probability in proportion to ``p``^k / k."""
    return _logseries(key, counter, p)
