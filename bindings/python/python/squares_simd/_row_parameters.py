"""The parameters of rows that NumPy prepares, as the contiguous arrays that the native module takes."""

from __future__ import annotations

import warnings
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native

Floats = NDArray[np.float64]


def mean_and_factor(
    mean: ArrayLike, cov: ArrayLike, check_valid: str, tol: float, method: str
) -> tuple[Floats, Floats]:
    """The factor times its transpose is the covariance."""
    if method not in ("svd", "eigh", "cholesky"):
        raise ValueError("method must be one of 'svd', 'eigh' and 'cholesky'")
    centre, matrix = _reals(mean), _reals(cov)
    if centre.ndim != 1:
        raise ValueError("mean must be 1-dimensional")
    if matrix.shape != centre.shape * 2:
        raise ValueError(f"cov must be a square matrix with a row for each of {len(centre)} means")
    if method == "cholesky":
        return centre, np.ascontiguousarray(np.linalg.cholesky(matrix), np.float64)
    if check_valid not in ("warn", "raise", "ignore"):
        raise ValueError("check_valid must be 'warn', 'raise' or 'ignore'")

    is_valid: Any = check_valid == "ignore"
    if method == "svd":
        vectors, values, right = np.linalg.svd(matrix)
        # Only for such a matrix are the two sets of singular vectors the same.
        is_valid = (
            is_valid or (abs((right.T * values) @ right - matrix) <= tol * (1 + abs(matrix))).all()
        )
    else:
        values, vectors = np.linalg.eigh(matrix)
        is_valid = is_valid or not (values < -tol).any()
    if not is_valid:
        message = "covariance is not symmetric positive-semidefinite."
        if check_valid == "raise":
            raise ValueError(message)
        warnings.warn(message, RuntimeWarning, stacklevel=3)
    return centre, np.ascontiguousarray(vectors * np.sqrt(abs(values)))


def _reals(numbers: ArrayLike) -> Floats:
    array = _native.asarray(numbers, None)
    if array.dtype.kind == "c":
        raise TypeError("mean and cov must not be complex")
    return _native.asarray(array, "float64")


def colors_of(colors: ArrayLike) -> NDArray[np.int64]:
    """A copy, in which a count of 2**63 or more has become negative."""
    array = np.asarray(colors)
    if array.ndim != 1 or (array.size and array.dtype.kind not in "iu"):
        raise ValueError("colors must be a 1-dimensional sequence of integers below 2**63")
    return array.astype(np.int64)
