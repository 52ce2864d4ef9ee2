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
_POISSON = Method("poisson")
_BINOMIAL = Method("binomial")


class Methods(Generic[Result]):
    """NumPy's signatures, with ``dtype`` and ``out`` throughout. Each value takes one counter."""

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
