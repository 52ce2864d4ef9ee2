"""The elementwise methods, which a generator and its ``lazy`` share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Generic, SupportsIndex, TypeVar

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

Result = TypeVar("Result")
Size = SupportsIndex | Sequence[SupportsIndex] | None
Out = NDArray[Any] | None


class Methods(Generic[Result]):
    """NumPy's signatures, with ``dtype`` and ``out`` throughout.

    Element ``i`` of a result, in C order, uses counter ``counter + i``.
    """

    def _draw(
        self, kind: str, parameters: tuple[Any, ...], size: Size, dtype: DTypeLike, out: Out
    ) -> Result:
        raise NotImplementedError

    def random(self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None) -> Result:
        """Floats in [0, 1)."""
        return self._draw("random", (), size, dtype, out)

    def standard_normal(
        self, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Result:
        """Normal values with mean 0 and standard deviation 1."""
        return self._draw("normal", (0.0, 1.0), size, dtype, out)

    def standard_gamma(
        self, shape: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Result:
        """Gamma values with scale 1."""
        return self._draw("gamma", (shape, 1.0), size, dtype, out)

    def normal(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Normal values with mean ``loc`` and standard deviation ``scale``."""
        return self._draw("normal", (loc, scale), size, dtype, out)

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

        The ends are in the values' units, not in deviations as SciPy's are, and may be infinite.
        """
        return self._draw("truncated_normal", (loc, scale, low, high), size, dtype, out)

    def uniform(
        self,
        low: ArrayLike = 0.0,
        high: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Floats from ``low`` up to ``high``, which is given only if the two are equal."""
        return self._draw("uniform", (low, high), size, dtype, out)

    def exponential(
        self,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Exponential values with mean ``scale``."""
        return self._draw("exponential", (scale,), size, dtype, out)

    def lognormal(
        self,
        mean: ArrayLike = 0.0,
        sigma: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Values whose logarithms are normal, with this ``mean`` and deviation ``sigma``."""
        return self._draw("lognormal", (mean, sigma), size, dtype, out)

    def gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Gamma values, whose mean is ``shape * scale``."""
        return self._draw("gamma", (shape, scale), size, dtype, out)

    def beta(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Out = None,
    ) -> Result:
        """Beta values, whose mean is ``a / (a + b)``."""
        return self._draw("beta", (a, b), size, dtype, out)

    def poisson(
        self,
        lam: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.int64,
        out: Out = None,
    ) -> Result:
        """Poisson counts with mean ``lam``."""
        return self._draw("poisson", (lam,), size, dtype, out)

    def binomial(
        self,
        n: ArrayLike,
        p: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.int64,
        out: Out = None,
    ) -> Result:
        """How many of ``n`` trials succeed, each with probability ``p``."""
        return self._draw("binomial", (n, p), size, dtype, out)

    def standard_exponential(
        self, size: Size = None, dtype: DTypeLike = np.float64, method: str = "zig", out: Out = None
    ) -> Result:
        """Exponential values with mean 1. Both of NumPy's methods give the ziggurat's values."""
        return self._draw("exponential", (1.0,), size, dtype, out)

    def chisquare(
        self, df: ArrayLike, size: Size = None, *, dtype: DTypeLike = np.float64, out: Out = None
    ) -> Result:
        """Chi-squared values: those of ``gamma(df / 2, 2)``."""
        if not np.all(np.greater(df, 0) & np.isfinite(df)):
            raise ValueError("`df` must be positive and finite")
        return self._draw("gamma", (np.divide(df, 2.0, dtype=np.float64), 2.0), size, dtype, out)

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
        """Integers from ``low`` up to ``high``, or with one bound from 0 up to that.

        ``endpoint`` includes the upper bound. A range gives the same numbers in every ``dtype``.
        """
        bounds = (0, low, endpoint) if high is None else (low, high, endpoint)
        return self._draw("integers", bounds, size, dtype, out)
