"""The methods that give a row for each counter, which a generator, its ``at`` and its ``lazy`` share."""

from __future__ import annotations

import operator
from typing import Generic, Literal, SupportsIndex, TypeVar

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _row_parameters
from ._native import Method
from ._types import Out, RowSource, Size

Rows = TypeVar("Rows")

_MULTINOMIAL = Method("multinomial")
_DIRICHLET = Method("dirichlet")
_UNIT_SPHERE = Method("unit_sphere")
_NORMAL = Method("multivariate_normal")
_HYPERGEOMETRIC = Method("multivariate_hypergeometric")


class FirstRowMethods(Generic[Rows]):
    """Those that NumPy lacks, and that the first edition therefore has too."""

    __slots__ = ()
    _source: RowSource[Rows]

    def unit_sphere(
        self, size: Size = None, *, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Rows:
        """Directions in space: rows of three, spread evenly over the sphere of radius 1.

        Parameters
        ----------
        size : int or tuple of ints, optional
            The result's shape, without its last axis. By default there is one row.
        dtype : dtype, optional
            float64 or float32.
        out : ndarray, optional
            An array of that type in C's order, to fill.

        Examples
        --------
        >>> directions = sq.default_rng(42).unit_sphere(1000)
        >>> directions.shape, np.allclose(np.linalg.norm(directions, axis=-1), 1)
        ((1000, 3), True)
        """
        return self._source.draw_rows(_UNIT_SPHERE, (), size, dtype, out)


class RowMethods(FirstRowMethods[Rows]):
    """NumPy's signatures, with ``dtype`` and ``out`` throughout. Each row takes one counter."""

    __slots__ = ()

    def multinomial(
        self,
        n: ArrayLike,
        pvals: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.int64,
        out: Out = None,
    ) -> Rows:
        """How many of ``n`` trials have each outcome.

        Parameters
        ----------
        n : int or array_like of ints
            The number of trials, for all rows or for each.
        pvals : array_like of floats
            The outcomes' probabilities, along the last axis. Further axes give each row its own.
            The last is whatever the others leave, unless all sum to within 1e-12 of 1.
        size : int or tuple of ints, optional
            The result's shape, without its last axis. By default the parameters decide it.
        dtype : dtype, optional
            int64 or uint64.
        out : ndarray, optional
            An array of that type in C's order, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> rng.multinomial([1, 7], [[0, 1, 0], [0, 0, 1]]).tolist()
        [[0, 1, 0], [0, 0, 7]]
        """
        return self._source.draw_rows(_MULTINOMIAL, (n, pvals), size, dtype, out)

    def dirichlet(
        self, alpha: ArrayLike, size: Size = None, *, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Rows:
        """Shares that sum to 1, whose means are in proportion to ``alpha``.

        Parameters
        ----------
        alpha : array_like of floats
            The shapes, zero or positive, along the last axis. Further axes give each row its own.
        size : int or tuple of ints, optional
            The result's shape, without its last axis. By default ``alpha`` decides it.
        dtype : dtype, optional
            float64, or float32, which rounds the parameters too.
        out : ndarray, optional
            An array of that type in C's order, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> shares = rng.dirichlet([1.0, 2.0, 5.0], 1000)
        >>> np.array_equal(shares[999], rng.at(999).dirichlet([1.0, 2.0, 5.0]))
        True
        """
        return self._source.draw_rows(_DIRICHLET, (alpha,), size, dtype, out)

    def multivariate_normal(
        self,
        mean: ArrayLike,
        cov: ArrayLike,
        size: Size = None,
        check_valid: Literal["warn", "raise", "ignore"] = "warn",
        tol: float = 1e-8,
        *,
        method: Literal["svd", "eigh", "cholesky"] = "svd",
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Rows:
        """``mean`` plus a factor of ``cov`` times a row of standard normals.

        The factor is from ``numpy.linalg``, so the values' last bits follow LAPACK. So do the signs
        of its columns, and their choice where eigenvalues are equal, except with ``"cholesky"``.

        Parameters
        ----------
        mean : 1-D array_like of floats
            The mean of each component.
        cov : 2-D array_like of floats
            The covariances: a symmetric, positive semidefinite matrix.
        size : int or tuple of ints, optional
            The result's shape, without its last axis. By default there is one row.
        check_valid : {"warn", "raise", "ignore"}, optional
            What to do if ``cov`` is not such a matrix.
        tol : float, optional
            The tolerance of that check.
        method : {"svd", "eigh", "cholesky"}, optional
            The factorisation. The last is the fastest, and needs a positive definite ``cov``.
        dtype : dtype, optional
            float64, or float32, which rounds the values.
        out : ndarray, optional
            An array of that type in C's order, to fill.

        Examples
        --------
        >>> rng, cov = sq.default_rng(42, edition=2), [[2, 1], [1, 2]]
        >>> points = rng.multivariate_normal([0, 5], cov, 1000)
        >>> np.array_equal(points[999], rng.at(999).multivariate_normal([0, 5], cov))
        True
        """
        parameters = _row_parameters.mean_and_factor(mean, cov, check_valid, tol, method)
        return self._source.draw_rows(_NORMAL, parameters, size, dtype, out)

    def multivariate_hypergeometric(
        self,
        colors: ArrayLike,
        nsample: SupportsIndex,
        size: Size = None,
        method: Literal["marginals", "count"] = "marginals",
        *,
        dtype: DTypeLike = np.int64,
        out: Out = None,
    ) -> Rows:
        """How many items of each colour are in a sample without replacement.

        Parameters
        ----------
        colors : 1-D array_like of ints
            How many there are of each. Their sum is below ``2**63``.
        nsample : int
            How many are drawn.
        size : int or tuple of ints, optional
            The result's shape, without its last axis. By default there is one row.
        method : {"marginals", "count"}, optional
            Both of NumPy's methods give the same values.
        dtype : dtype, optional
            int64 or uint64.
        out : ndarray, optional
            An array of that type in C's order, to fill.

        Examples
        --------
        >>> rng = sq.default_rng(42, edition=2)
        >>> rng.multivariate_hypergeometric([16, 8, 4], 6, 3).sum(axis=-1).tolist()
        [6, 6, 6]
        """
        if method not in ("marginals", "count"):
            raise ValueError('method must be "count" or "marginals"')
        try:
            parameters = (_row_parameters.colors_of(colors), operator.index(nsample))
        except TypeError:
            raise ValueError(f"nsample must be an integer, not {nsample!r}") from None
        return self._source.draw_rows(_HYPERGEOMETRIC, parameters, size, dtype, out)
