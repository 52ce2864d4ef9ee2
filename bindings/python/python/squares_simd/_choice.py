"""What ``choice`` is made of, for a generator, its ``at`` and its ``lazy``."""

from __future__ import annotations

import operator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._types import Size, Source

INTEGERS = _native.Method("integers")


class Weights:
    """A table for ``choice``'s ``p``, which is built once. A draw then takes constant time.

    Parameters
    ----------
    p : 1-D array_like of floats
        The weights, which are copied. They are finite and not negative, and may have any sum.

    Examples
    --------
    >>> table = sq.Weights([0.25, 0.0, 0.75])
    >>> first = sq.default_rng(42).choice(3, 1000, p=table)
    >>> np.array_equal(first, sq.default_rng(42).choice(3, 1000, p=[0.25, 0.0, 0.75]))
    True
    """

    __module__ = "squares_simd"
    __slots__ = ("_method",)

    def __init__(self, p: ArrayLike) -> None:
        self._method = _native.weighted(p)

    def __len__(self) -> int:
        return self._method.weight_count

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._method.weights(),)

    def __repr__(self) -> str:
        return f"<Weights of {len(self)} items>"


def weighted(p: ArrayLike | Weights, population: int) -> _native.Method:
    """The method that draws indexes with these probabilities."""
    if not isinstance(p, Weights):
        return _native.probabilities(p, population)
    if p._method.weight_count != population:
        raise ValueError("a and p must have same size")
    return p._method


def as_weights(method: _native.Method) -> Weights:
    weights = Weights.__new__(Weights)
    weights._method = method
    return weights


def as_probabilities(table: Weights) -> NDArray[np.float64]:
    """Weights that sum to 1 already are left as they are, so as to give the same values."""
    p = table._method.weights()
    if p.max() > 1 or abs(p.sum() - 1) > 1e-8:
        p /= p.max()
        p /= p.sum()
    return p


def population_of(a: ArrayLike, size: Size, axis: int) -> tuple[int, NDArray[Any] | None]:
    """How many items there are, and the items, unless they are ``range(a)``."""
    if type(a) is int:
        population, items = a, None
    elif (items := np.asarray(a)).ndim:
        population = items.shape[axis]
    else:
        try:
            population, items = operator.index(items.item()), None
        except TypeError:
            raise ValueError(f"a must be a sequence or an integer, not {type(a)}") from None
    if population <= 0 and 0 not in _native.result_shape((), size):
        raise ValueError("a must be positive, or not empty, unless no samples are taken")
    return population, items


def with_replacement(
    source: Source[Any], a: ArrayLike, size: Size, p: ArrayLike | Weights | None, axis: int
) -> Any:
    population, items = population_of(a, size, axis)
    if p is None:
        chosen = source.draw(INTEGERS, (0, population, False), size, np.int64, None)
    else:
        chosen = source.draw(weighted(p, population), (), size, np.intp, None)
    return taken(items, chosen, axis)


def weighted_sample(
    source: _native.Source, a: ArrayLike, size: Size, p: ArrayLike | Weights, axis: int
) -> Any:
    population, items = population_of(a, size, axis)
    weights = weighted(p, population) if isinstance(p, Weights) else p
    chosen = source.weighted_sample(weights, population, () if size is None else size)
    return taken(items, chosen.item() if size is None else chosen, axis)


def taken(items: NDArray[Any] | None, chosen: Any, axis: int) -> Any:
    """The items at an index, or at an array of them."""
    if type(chosen) is not np.ndarray:
        if items is None:
            return int(chosen)
        return items[chosen] if items.ndim == 1 else items.take(chosen, axis)
    if items is None:
        return chosen
    if chosen.ndim == 0 and items.ndim == 1:
        return items[chosen.item(), ...].copy()
    return items.take(chosen, axis)
