"""The elementwise methods, which a generator, its ``at`` and its ``lazy`` share.

``cargo xtask c --header`` writes this file from the table of distributions.
"""

from __future__ import annotations

from typing import Generic, TypeVar

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._native import Method
from ._types import Out, Size, Source

Result = TypeVar("Result")

_RANDOM = Method("random")
_UNIFORM = Method("uniform")
_INTEGERS = Method("integers")
_NORMAL = Method("normal")
_STANDARD_NORMAL = Method("standard_normal")
_EXPONENTIAL = Method("exponential")
_STANDARD_EXPONENTIAL = Method("standard_exponential")
_LOGNORMAL = Method("lognormal")
_TRUNCATED_NORMAL = Method("truncated_normal")
_GAMMA = Method("gamma")
_STANDARD_GAMMA = Method("standard_gamma")
_CHISQUARE = Method("chisquare")
_BETA = Method("beta")
_STANDARD_T = Method("standard_t")
_STANDARD_CAUCHY = Method("standard_cauchy")
_LAPLACE = Method("laplace")
_LOGISTIC = Method("logistic")
_GUMBEL = Method("gumbel")
_WEIBULL = Method("weibull")
_RAYLEIGH = Method("rayleigh")
_PARETO = Method("pareto")
_POWER = Method("power")
_TRIANGULAR = Method("triangular")
_VONMISES = Method("vonmises")
_WALD = Method("wald")
_F = Method("f")
_POISSON = Method("poisson")
_BINOMIAL = Method("binomial")
_GEOMETRIC = Method("geometric")
_NEGATIVE_BINOMIAL = Method("negative_binomial")
_HYPERGEOMETRIC = Method("hypergeometric")
_ZIPF = Method("zipf")
_NONCENTRAL_CHISQUARE = Method("noncentral_chisquare")
_NONCENTRAL_F = Method("noncentral_f")
_LOGSERIES = Method("logseries")


class FirstMethods(Generic[Result]):
    """Those that the first edition has too."""

    __slots__ = ()
    _source: Source[Result]

    def random(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Result:
        """Floats in [0, 1).

        Parameters
        ----------
        size : int or tuple of ints, optional
            The result's shape. By default there is one value.
        dtype : dtype, optional
            float64 or float32.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.random(size=1000)
        >>> print(values[999] == rng.at(999).random())
        True
        """
        return self._source.draw(_RANDOM, (), size, dtype, out)

    def uniform(
        self,
        low: ArrayLike = 0.0,
        high: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Floats from ``low`` up to ``high``, which is given only if the two are equal.

        Parameters
        ----------
        low : float or array_like of floats, optional
            The lower end.
        high : float or array_like of floats, optional
            The upper end.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.uniform(-3.0, 7.0, size=1000)
        >>> print(values[999] == rng.at(999).uniform(-3.0, 7.0))
        True
        """
        return self._source.draw(_UNIFORM, (low, high), size, dtype, out)

    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size = None,
        dtype: DTypeLike = np.int64,
        endpoint: bool = False,
        *,
        out: Out = None,
    ) -> Result:
        """Integers from ``low`` up to ``high``, with no bias.

        A range gives the same numbers in every ``dtype``.

        Parameters
        ----------
        low : int or array_like of ints
            The least value. Without ``high``, the range is from 0 up to this.
        high : int or array_like of ints, optional
            The upper end, which is given only with ``endpoint``.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            Any integer type, or bool. The default is int64.
        endpoint : bool, optional
            Whether the upper end belongs to the range.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.integers(1, 7, size=1000)
        >>> print(values[999] == rng.at(999).integers(1, 7))
        True
        """
        bounds = (0, low, endpoint) if high is None else (low, high, endpoint)
        return self._source.draw(_INTEGERS, bounds, size, dtype, out)

    def normal(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Normal values, centred on ``loc``.

        The standard deviation ``scale`` may be 0.

        Parameters
        ----------
        loc : float or array_like of floats, optional
            The mean.
        scale : float or array_like of floats, optional
            The standard deviation.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.normal(10.0, 3.0, size=1000)
        >>> print(values[999] == rng.at(999).normal(10.0, 3.0))
        True
        """
        return self._source.draw(_NORMAL, (loc, scale), size, dtype, out)

    def standard_normal(
        self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Result:
        """Normal values with mean 0 and standard deviation 1.

        Parameters
        ----------
        size : int or tuple of ints, optional
            The result's shape. By default there is one value.
        dtype : dtype, optional
            float64 or float32.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.standard_normal(size=1000)
        >>> print(values[999] == rng.at(999).standard_normal())
        True
        """
        return self._source.draw(_STANDARD_NORMAL, (), size, dtype, out)

    def exponential(
        self,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Exponential values, whose mean is ``scale``.

        Parameters
        ----------
        scale : float or array_like of floats, optional
            The mean, which is 1 over the rate. It may be 0.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.exponential(2.5, size=1000)
        >>> print(values[999] == rng.at(999).exponential(2.5))
        True
        """
        return self._source.draw(_EXPONENTIAL, (scale,), size, dtype, out)

    def standard_exponential(
        self, size: Size = None, dtype: DTypeLike = np.float64, method: str = "zig", out: Out = None
    ) -> Result:
        """Exponential values with mean 1.

        Parameters
        ----------
        size : int or tuple of ints, optional
            The result's shape. By default there is one value.
        dtype : dtype, optional
            float64 or float32.
        method : str, optional
            Both of NumPy's methods give the ziggurat's values.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.standard_exponential(size=1000)
        >>> print(values[999] == rng.at(999).standard_exponential())
        True
        """
        return self._source.draw(_STANDARD_EXPONENTIAL, (), size, dtype, out)

    def lognormal(
        self,
        mean: ArrayLike = 0.0,
        sigma: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Values whose logarithms are normal, centred on ``mean`` with standard deviation
        ``sigma``.

        Parameters
        ----------
        mean : float or array_like of floats, optional
            The mean of the logarithms.
        sigma : float or array_like of floats, optional
            Their standard deviation. It may be 0.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.lognormal(0.5, 0.25, size=1000)
        >>> print(values[999] == rng.at(999).lognormal(0.5, 0.25))
        True
        """
        return self._source.draw(_LOGNORMAL, (mean, sigma), size, dtype, out)

    def truncated_normal(
        self,
        loc: ArrayLike,
        scale: ArrayLike,
        low: ArrayLike,
        high: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Normal values, given that they lie from ``low`` to ``high``.

        Those are in the values' own units, not in deviations, and may be infinite.

        Parameters
        ----------
        loc : float or array_like of floats
            The mean before truncation.
        scale : float or array_like of floats
            The standard deviation before truncation.
        low : float or array_like of floats
            The least value.
        high : float or array_like of floats
            The greatest value.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.truncated_normal(10.0, 3.0, 0.0, 12.0, size=1000)
        >>> print(values[999] == rng.at(999).truncated_normal(10.0, 3.0, 0.0, 12.0))
        True
        """
        return self._source.draw(_TRUNCATED_NORMAL, (loc, scale, low, high), size, dtype, out)

    def gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Gamma values, whose mean is ``shape`` * ``scale``.

        Parameters
        ----------
        shape : float or array_like of floats
            Zero or positive.
        scale : float or array_like of floats, optional
            Zero or positive.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.gamma(2.5, 3.0, size=1000)
        >>> print(values[999] == rng.at(999).gamma(2.5, 3.0))
        True
        """
        return self._source.draw(_GAMMA, (shape, scale), size, dtype, out)

    def standard_gamma(
        self, shape: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Result:
        """Gamma values with scale 1.

        Parameters
        ----------
        shape : float or array_like of floats
            The mean, zero or positive.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.standard_gamma(2.5, size=1000)
        >>> print(values[999] == rng.at(999).standard_gamma(2.5))
        True
        """
        return self._source.draw(_STANDARD_GAMMA, (shape,), size, dtype, out)

    def chisquare(
        self, df: ArrayLike, size: Size = None, *, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Result:
        """Chi-squared values, which are those of ``gamma(df / 2, 2)``.

        Parameters
        ----------
        df : float or array_like of floats
            The degrees of freedom, which are positive.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.chisquare(3.0, size=1000)
        >>> print(values[999] == rng.at(999).chisquare(3.0))
        True
        """
        return self._source.draw(_CHISQUARE, (df,), size, dtype, out)

    def beta(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Beta values, whose mean is ``a`` / (``a`` + ``b``).

        Parameters
        ----------
        a : float or array_like of floats
            Positive. A larger one moves the values towards 1.
        b : float or array_like of floats
            Positive. A larger one moves them towards 0.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.beta(2.0, 5.0, size=1000)
        >>> print(values[999] == rng.at(999).beta(2.0, 5.0))
        True
        """
        return self._source.draw(_BETA, (a, b), size, dtype, out)

    def poisson(
        self,
        lam: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.int64,
        out: Out = None,
    ) -> Result:
        """Poisson counts.

        Parameters
        ----------
        lam : float or array_like of floats, optional
            The mean, from 0 to about 9.2e18.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            int64 or uint64.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.poisson(4.0, size=1000)
        >>> print(values[999] == rng.at(999).poisson(4.0))
        True
        """
        return self._source.draw(_POISSON, (lam,), size, dtype, out)

    def binomial(
        self,
        n: ArrayLike,
        p: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.int64,
        out: Out = None,
    ) -> Result:
        """The successes in ``n`` trials of probability ``p``.

        ``n`` is below 2^63.

        Parameters
        ----------
        n : int or array_like of ints
            The number of trials.
        p : float or array_like of floats
            The probability of a success, from 0 to 1.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            int64 or uint64.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> values = rng.binomial(100, 0.3, size=1000)
        >>> print(values[999] == rng.at(999).binomial(100, 0.3))
        True
        """
        return self._source.draw(_BINOMIAL, (n, p), size, dtype, out)


class Methods(FirstMethods[Result]):
    """NumPy's signatures, with ``dtype`` and ``out`` throughout. Each value takes one counter."""

    __slots__ = ()

    def standard_t(
        self, df: ArrayLike, size: Size = None, *, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Result:
        """Values of Student's t, with ``df`` degrees of freedom.

        Parameters
        ----------
        df : float or array_like of floats
            The degrees of freedom, which are positive.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.standard_t(5.0, size=1000)
        >>> print(values[999] == rng.at(999).standard_t(5.0))
        True
        """
        return self._source.draw(_STANDARD_T, (df,), size, dtype, out)

    def standard_cauchy(
        self, size: Size = None, *, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Result:
        """Cauchy values with median 0, half of which are from -1 to 1.

        Parameters
        ----------
        size : int or tuple of ints, optional
            The result's shape. By default there is one value.
        dtype : dtype, optional
            float64 or float32.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.standard_cauchy(size=1000)
        >>> print(values[999] == rng.at(999).standard_cauchy())
        True
        """
        return self._source.draw(_STANDARD_CAUCHY, (), size, dtype, out)

    def laplace(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Laplace values, whose mean is ``loc``.

        Their mean distance from it is ``scale``.

        Parameters
        ----------
        loc : float or array_like of floats, optional
            The mean.
        scale : float or array_like of floats, optional
            Zero or positive.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.laplace(10.0, 3.0, size=1000)
        >>> print(values[999] == rng.at(999).laplace(10.0, 3.0))
        True
        """
        return self._source.draw(_LAPLACE, (loc, scale), size, dtype, out)

    def logistic(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Logistic values, whose mean is ``loc``, stretched by ``scale``.

        Parameters
        ----------
        loc : float or array_like of floats, optional
            The mean.
        scale : float or array_like of floats, optional
            Zero or positive.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.logistic(10.0, 3.0, size=1000)
        >>> print(values[999] == rng.at(999).logistic(10.0, 3.0))
        True
        """
        return self._source.draw(_LOGISTIC, (loc, scale), size, dtype, out)

    def gumbel(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Gumbel values, as of maxima, whose mode is ``loc``, stretched by ``scale``.

        Parameters
        ----------
        loc : float or array_like of floats, optional
            The mode.
        scale : float or array_like of floats, optional
            Zero or positive.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.gumbel(10.0, 3.0, size=1000)
        >>> print(values[999] == rng.at(999).gumbel(10.0, 3.0))
        True
        """
        return self._source.draw(_GUMBEL, (loc, scale), size, dtype, out)

    def weibull(
        self, a: ArrayLike, size: Size = None, *, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Result:
        """Weibull values: an exponential value to the power 1 / ``a``.

        Parameters
        ----------
        a : float or array_like of floats
            The shape. If it is 0, so are the values.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.weibull(1.5, size=1000)
        >>> print(values[999] == rng.at(999).weibull(1.5))
        True
        """
        return self._source.draw(_WEIBULL, (a,), size, dtype, out)

    def rayleigh(
        self,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Rayleigh values, which are Weibull values of shape 2, times ``scale`` * sqrt(2).

        Parameters
        ----------
        scale : float or array_like of floats, optional
            The mode, zero or positive.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.rayleigh(2.0, size=1000)
        >>> print(values[999] == rng.at(999).rayleigh(2.0))
        True
        """
        return self._source.draw(_RAYLEIGH, (scale,), size, dtype, out)

    def pareto(
        self, a: ArrayLike, size: Size = None, *, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Result:
        """Pareto values FROM 0, which is Lomax's law.

        Add 1 for the classical one.

        Parameters
        ----------
        a : float or array_like of floats
            The shape, which is positive. A smaller one gives a longer tail.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.pareto(3.0, size=1000)
        >>> print(values[999] == rng.at(999).pareto(3.0))
        True
        """
        return self._source.draw(_PARETO, (a,), size, dtype, out)

    def power(
        self, a: ArrayLike, size: Size = None, *, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Result:
        """Values from 0 to 1, whose density is ``a`` * x^(``a`` - 1).

        Parameters
        ----------
        a : float or array_like of floats
            Positive. A larger one moves the values towards 1.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.power(3.0, size=1000)
        >>> print(values[999] == rng.at(999).power(3.0))
        True
        """
        return self._source.draw(_POWER, (a,), size, dtype, out)

    def triangular(
        self,
        left: ArrayLike,
        mode: ArrayLike,
        right: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Values from ``left`` to ``right``, whose density is a triangle that peaks at ``mode``.

        Parameters
        ----------
        left : float or array_like of floats
            The least value.
        mode : float or array_like of floats
            From ``left`` to ``right``.
        right : float or array_like of floats
            The greatest value, which is above ``left``.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.triangular(-3.0, 10.0, 12.0, size=1000)
        >>> print(values[999] == rng.at(999).triangular(-3.0, 10.0, 12.0))
        True
        """
        return self._source.draw(_TRIANGULAR, (left, mode, right), size, dtype, out)

    def vonmises(
        self,
        mu: ArrayLike,
        kappa: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Angles from -pi to pi, about ``mu``.

        With a ``kappa`` of 0 they are uniform.

        Parameters
        ----------
        mu : float or array_like of floats
            The mean direction.
        kappa : float or array_like of floats
            The concentration, zero or positive.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.vonmises(0.5, 4.0, size=1000)
        >>> print(values[999] == rng.at(999).vonmises(0.5, 4.0))
        True
        """
        return self._source.draw(_VONMISES, (mu, kappa), size, dtype, out)

    def wald(
        self,
        mean: ArrayLike,
        scale: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Inverse Gaussian values, whose variance is ``mean``^3 / ``scale``.

        Parameters
        ----------
        mean : float or array_like of floats
            Positive.
        scale : float or array_like of floats
            The shape, which is positive.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.wald(3.0, 2.0, size=1000)
        >>> print(values[999] == rng.at(999).wald(3.0, 2.0))
        True
        """
        return self._source.draw(_WALD, (mean, scale), size, dtype, out)

    def f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Values of Fisher's F, with ``dfnum`` and ``dfden`` degrees of freedom.

        Parameters
        ----------
        dfnum : float or array_like of floats
            The numerator's degrees of freedom, which are positive.
        dfden : float or array_like of floats
            The denominator's.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.f(5.0, 20.0, size=1000)
        >>> print(values[999] == rng.at(999).f(5.0, 20.0))
        True
        """
        return self._source.draw(_F, (dfnum, dfden), size, dtype, out)

    def geometric(
        self, p: ArrayLike, size: Size = None, *, dtype: DTypeLike = np.int64, out: Out = None
    ) -> Result:
        """The trials up to and including the first success, so at least 1.

        A count that int64 does not hold is its largest.

        Parameters
        ----------
        p : float or array_like of floats
            The probability of a success, above 0 and at most 1.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            int64 or uint64.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.geometric(0.2, size=1000)
        >>> print(values[999] == rng.at(999).geometric(0.2))
        True
        """
        return self._source.draw(_GEOMETRIC, (p,), size, dtype, out)

    def negative_binomial(
        self,
        n: ArrayLike,
        p: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.int64,
        out: Out = None,
    ) -> Result:
        """The failures before ``n`` successes, in trials of probability ``p``.

        ``n`` need not be whole.

        Parameters
        ----------
        n : float or array_like of floats
            The number of successes, which is positive.
        p : float or array_like of floats
            The probability of a success, above 0 and at most 1.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            int64 or uint64.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.negative_binomial(5.0, 0.3, size=1000)
        >>> print(values[999] == rng.at(999).negative_binomial(5.0, 0.3))
        True
        """
        return self._source.draw(_NEGATIVE_BINOMIAL, (n, p), size, dtype, out)

    def hypergeometric(
        self,
        ngood: ArrayLike,
        nbad: ArrayLike,
        nsample: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.int64,
        out: Out = None,
    ) -> Result:
        """The good items in a sample without replacement.

        Parameters
        ----------
        ngood : int or array_like of ints
            How many items are good.
        nbad : int or array_like of ints
            How many are bad. The sum of the two is below 2^63.
        nsample : int or array_like of ints
            How many are drawn.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            int64 or uint64.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.hypergeometric(60, 40, 30, size=1000)
        >>> print(values[999] == rng.at(999).hypergeometric(60, 40, 30))
        True
        """
        return self._source.draw(_HYPERGEOMETRIC, (ngood, nbad, nsample), size, dtype, out)

    def zipf(
        self, a: ArrayLike, size: Size = None, *, dtype: DTypeLike = np.int64, out: Out = None
    ) -> Result:
        """Counts from 1 and below 2^63, of which k has a probability in proportion to k^-``a``.

        Parameters
        ----------
        a : float or array_like of floats
            Above 1.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            int64 or uint64.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.zipf(2.5, size=1000)
        >>> print(values[999] == rng.at(999).zipf(2.5))
        True
        """
        return self._source.draw(_ZIPF, (a,), size, dtype, out)

    def noncentral_chisquare(
        self,
        df: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Noncentral chi-squared values, whose mean is ``df`` + ``nonc``.

        Parameters
        ----------
        df : float or array_like of floats
            The degrees of freedom, which are positive.
        nonc : float or array_like of floats
            The noncentrality, zero or positive.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.noncentral_chisquare(3.0, 2.0, size=1000)
        >>> print(values[999] == rng.at(999).noncentral_chisquare(3.0, 2.0))
        True
        """
        return self._source.draw(_NONCENTRAL_CHISQUARE, (df, nonc), size, dtype, out)

    def noncentral_f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Values of the noncentral F.

        Parameters
        ----------
        dfnum : float or array_like of floats
            The numerator's degrees of freedom, which are positive.
        dfden : float or array_like of floats
            The denominator's.
        nonc : float or array_like of floats
            The numerator's noncentrality, zero or positive.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.noncentral_f(3.0, 20.0, 2.0, size=1000)
        >>> print(values[999] == rng.at(999).noncentral_f(3.0, 20.0, 2.0))
        True
        """
        return self._source.draw(_NONCENTRAL_F, (dfnum, dfden, nonc), size, dtype, out)

    def logseries(
        self, p: ArrayLike, size: Size = None, *, dtype: DTypeLike = np.int64, out: Out = None
    ) -> Result:
        """Counts from 1, of which k has a probability in proportion to ``p``^k / k.

        Parameters
        ----------
        p : float or array_like of floats
            At least 0, and below 1.
        size : int or tuple of ints, optional
            The result's shape. By default it is the one that the parameters broadcast to.
        dtype : dtype, optional
            int64 or uint64.
        out : ndarray, optional
            A contiguous array of that type, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> values = rng.logseries(0.6, size=1000)
        >>> print(values[999] == rng.at(999).logseries(0.6))
        True
        """
        return self._source.draw(_LOGSERIES, (p,), size, dtype, out)
