"""Making lazy arrays."""

from __future__ import annotations

import math
import operator
import re
import warnings
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _choice, _native
from ._bit_generator import COUNTERS
from ._dask import is_dask_array
from ._methods import Methods
from ._random_array import RandomArray, RandomPermutation, made
from ._random_rows import OWN_PARAMETERS, RandomRows
from ._rows import RowMethods
from ._types import Out, Shape, Size


class Lazy(Methods[RandomArray], RowMethods[RandomArray]):
    """A generator's distributions, with ``choice`` and ``permutation``.

    Each takes the counters that the eager call would, and gives a `RandomArray`. A parameter may be
    a NumPy array, a memory map, a Dask array or a lazy array. It is not copied, and is read and
    checked only where the result is indexed.
    """

    __slots__ = ("_source",)
    _source: _Deferred

    def __init__(self, source: _native.Source) -> None:
        self._source = _Deferred(source)

    def permutation(self, x: SupportsIndex) -> RandomPermutation:
        """A shuffle of ``range(x)``, any slice of which is a shard, and which has its inverse.

        Parameters
        ----------
        x : int
            How many items there are, up to ``2**63``.

        Examples
        --------
        >>> order = sq.default_rng(42).lazy.permutation(1000)
        >>> np.array_equal(order[500:], sq.default_rng(42).permutation(1000)[500:])
        True
        """
        n = max(operator.index(x), 0)
        if n > 1 << 63:
            raise ValueError("at most 2**63 items can be shuffled")
        state = self._source.reserved((n,), is_aligned=True)
        order: RandomPermutation = made(RandomPermutation, **_shuffle_of(n), **state)
        return order

    def choice(
        self,
        a: ArrayLike,
        size: Size = None,
        replace: bool = True,
        p: ArrayLike | _choice.Weights | None = None,
    ) -> RandomArray:
        """Items of a 1-D ``a``, or of ``range(a)``. The parameters are those of `Generator.choice`.

        Examples
        --------
        >>> picks = sq.default_rng(42).lazy.choice(3, 10**15, p=[0.5, 0.0, 0.5])
        >>> sorted(set(picks[-100:].tolist()))
        [0, 2]
        """
        population, items = _choice.population_of(a, size, 0)
        if items is not None and items.ndim != 1:
            raise ValueError("a lazy choice takes an integer or a 1-D array; choose indexes")
        shape, source = _shape_of([], size), self._source
        count = math.prod(shape)
        if not replace and p is not None:
            raise ValueError("a weighted sample without replacement cannot be lazy")
        if not replace and count > population:
            raise ValueError("Cannot take a larger sample than population when replace is False")
        if count and population > 1 << 63:
            raise ValueError("a must be at most 2**63")

        state: dict[str, Any]
        if p is not None:
            weights = _choice.as_weights(_choice.weighted(p, population))
            state = {"kind": "choice", "parameters": (), "dtype": "intp", "weights": weights}
            state |= source.reserved(shape)
        elif replace or not count:
            state = {"kind": "integers", "parameters": (0, population, False), "dtype": "int64"}
            state |= source.reserved(shape)
        else:
            # As in the eager call, the next word seeds the key of a shuffle.
            word = source.eager.draw(_choice.INTEGERS, (0, COUNTERS, False), None, np.uint64, None)
            state = {**_shuffle_of(population), "shape": shape, "workers": source.eager.workers}
            state |= {"key": _native.key_from_seed(int(word)), "counter": 0}
        chosen: RandomArray = made(RandomArray, **state, items=items)
        return chosen


class _Deferred:
    """Takes a call's counters, and keeps its arguments for later."""

    __slots__ = ("eager",)

    def __init__(self, eager: _native.Source) -> None:
        self.eager = eager

    def draw(
        self,
        method: _native.Method,
        parameters: tuple[Any, ...],
        size: Size,
        dtype: DTypeLike,
        out: Out,
    ) -> Any:
        if out is not None:
            raise TypeError("a lazy array has no out")
        pairs = zip(parameters, method.parameters, strict=False)
        kept = [_kept(parameter, wanted) for parameter, (_, wanted) in pairs]
        shape = _shape_of([getattr(parameter, "shape", ()) for parameter in kept], size)
        # What follows the parameters is a flag.
        parameters = (*map(_unexpanded, kept), *map(bool, parameters[len(kept) :]))
        _check(method, parameters, dtype, 0 in shape)
        state = {"kind": method.name, "parameters": parameters, "dtype": np.dtype(dtype).name}
        return made(RandomArray, **state, **self.reserved(shape, stacklevel=4))

    def draw_rows(
        self,
        method: _native.Method,
        parameters: tuple[Any, ...],
        size: Size,
        dtype: DTypeLike,
        out: Out,
    ) -> Any:
        if out is not None:
            raise TypeError("a lazy array has no out")
        kept, trial, shapes = list(parameters), list(parameters), []
        for place, has_components in enumerate(OWN_PARAMETERS.get(method.name, ())):
            array = _kept(parameters[place], "float64" if has_components else "int64")
            shape = getattr(array, "shape", ())
            shapes.append(shape[:-1] if has_components else shape)
            kept[place] = trial[place] = array
            # An ordinary row stands in for the rows that are not to be read yet.
            if has_components and shape and (shapes[-1] or not isinstance(array, np.ndarray)):
                trial[place] = np.zeros(shape[-1], array.dtype)
            elif shapes[-1]:
                trial[place] = np.ones(1, array.dtype)
        no_rows = _native.Selection(0, 1, range(0))
        width = no_rows.draw_rows(method, tuple(trial), None, dtype, None).shape[-1]
        rows = _shape_of(shapes, size)
        state = {"kind": method.name, "parameters": tuple(kept), "dtype": np.dtype(dtype).name}
        state |= self.reserved(rows, stacklevel=4) | {"shape": (*rows, width)}
        return made(RandomRows, **state)

    def reserved(
        self, shape: Shape, *, is_aligned: bool = False, stacklevel: int = 3
    ) -> dict[str, Any]:
        """Takes the counters, and gives the part of a lazy array's state that says where it is."""
        stream = self.eager.stream
        counter, repeats = stream.reserve(math.prod(shape), is_aligned)
        if repeats:
            warnings.warn(
                "this generator's lazy arrays have used up its 2**64 counters, so this one repeats "
                "values of an earlier one; give each very large array a child of its own",
                RuntimeWarning,
                stacklevel=stacklevel,
            )
        return {
            "shape": shape,
            "key": stream.key,
            "counter": counter,
            "workers": self.eager.workers,
        }


def _shuffle_of(n: int) -> dict[str, Any]:
    # As a uint64, 2**63 is a length too. An empty array is checked like any other.
    return {
        "kind": "permutation",
        "parameters": (np.array(max(n, 1), np.uint64),),
        "dtype": "int64",
    }


def _shape_of(shapes: list[Shape], size: Size) -> Shape:
    shape = _native.result_shape(shapes, size)
    if math.prod(shape) >= COUNTERS:
        raise ValueError(f"an array of shape {shape} needs 2**64 counters or more")
    return shape


def _kept(parameter: Any, wanted: str) -> Any:
    """A number, or an array that can be indexed as NumPy's is."""
    if isinstance(parameter, RandomArray) or is_dask_array(parameter):
        return parameter if parameter.ndim else np.asarray(parameter)
    if isinstance(parameter, np.ndarray):
        return np.asarray(parameter) if parameter.ndim else parameter.copy()
    if isinstance(parameter, int | float | np.generic):
        return parameter
    array = _native.asarray(parameter, None)
    if array.ndim == 0:
        return parameter
    return array if array.dtype.kind in "biu" else _native.asarray(parameter, wanted)


def _unexpanded(parameter: Any) -> Any:
    """A pickle would expand an axis that is broadcast already."""
    if isinstance(parameter, np.ndarray) and 0 in parameter.strides:
        return parameter[tuple(slice(None if stride else 1) for stride in parameter.strides)]
    return parameter


def _check(
    method: _native.Method, parameters: tuple[Any, ...], dtype: DTypeLike, is_empty: bool
) -> None:
    """Refuses what can be seen to be bad without reading an array, for which a 1 stands in."""
    pairs = zip(parameters, method.parameters, strict=False)
    unread = {name for parameter, (name, _) in pairs if getattr(parameter, "ndim", 0)}
    trial = [np.ones(1, each.dtype) if getattr(each, "ndim", 0) else each for each in parameters]
    try:
        _native.Selection(0, 1, range(not is_empty)).draw(method, tuple(trial), None, dtype, None)
    except ValueError as error:
        if unread.isdisjoint(re.findall(r"\w+", str(error))):
            raise
