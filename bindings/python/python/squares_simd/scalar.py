"""The value at one key and counter, in plain Python and under Numba.

Each is that of the generator's method, in float64 or int64. The key is ``rng.bit_generator.key``, or
a `child` of it. For a bad parameter a float is NaN, and an integer is -1.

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
    "gamma",
    "integers",
    "lognormal",
    "normal",
    "poisson",
    "random",
    "standard_exponential",
    "standard_gamma",
    "standard_normal",
    "truncated_normal",
    "uniform",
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
_poisson = one_value("poisson", int)
_binomial = one_value("binomial", int)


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


def poisson(key: Whole, counter: Whole, lam: Real = 1.0) -> int:
    """Poisson counts."""
    return _poisson(key, counter, lam)


def binomial(key: Whole, counter: Whole, n: Whole, p: Real) -> int:
    """The successes in ``n`` trials of probability ``p``."""
    return _binomial(key, counter, n, p)
