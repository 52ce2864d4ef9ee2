"""Arrays that compute only the values that are asked for."""

from __future__ import annotations

import functools
import math
from typing import Any, NoReturn, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _dask, _indexing, _native
from ._bit_generator import VERSION, require_version
from ._types import Shape, Whole

_method_named = functools.cache(_native.Method)


class RandomArray:
    """A random array that takes no memory, from one of ``Generator.lazy``'s methods.

    Index it as a NumPy array. That computes only the values that are picked, and they equal those
    of the eager call. It has no arithmetic and no comparisons: index it first, or use `to_dask`.

    Examples
    --------
    >>> huge = sq.default_rng(42).lazy.normal(size=(10**9, 10**9))
    >>> np.array_equal(huge[0, :5], sq.default_rng(42).normal(size=5))
    True
    """

    __module__ = "squares_simd"
    #: What is pickled. ``kind`` names a method, ``parameters`` are its arguments, and ``counter`` is
    #: that of the first element. A choice may also have ``weights`` and ``items``.
    _state: dict[str, Any]

    def __init__(self) -> None:
        raise TypeError("a RandomArray comes from a method of Generator.lazy")

    @property
    def shape(self) -> tuple[int, ...]:
        """The length of each axis."""
        return self._shape

    @property
    def dtype(self) -> np.dtype[Any]:
        """The type of the values."""
        return self._drawn_dtype if self._items is None else self._items.dtype

    @property
    def ndim(self) -> int:
        """The number of axes."""
        return len(self.shape)

    @property
    def size(self) -> int:
        """The number of values."""
        return math.prod(self.shape)

    def to_dask(self, chunks: Any = "auto") -> Any:
        """A Dask array of these values, whose tasks each get only their part of the parameters.

        Parameters
        ----------
        chunks : int, tuple or str, optional
            As for ``dask.array.from_array``. The values do not depend on them.
        """
        parameters = self._state["parameters"]
        bare = [None if place in self._arrays else each for place, each in enumerate(parameters)]
        recipe = made(RandomArray, **{**self._state, "parameters": tuple(bare)})
        arrays = {place: parameters[place] for place in self._arrays}
        is_large = "weights" in self._state or self._items is not None
        return _dask.blocks(recipe, is_large, arrays, chunks)

    def __len__(self) -> int:
        if not self.shape:
            raise TypeError("len() of unsized object")
        return self.shape[0]

    def __bool__(self) -> bool:
        if self.size != 1:
            raise ValueError(f"the truth value of an array of {self.size} values is ambiguous")
        return bool(self[...])

    def __eq__(self, other: object) -> NoReturn:
        raise TypeError("a RandomArray cannot be compared; index it first, as in array[...] == 0")

    __hash__ = object.__hash__

    def __getitem__(self, index: Any) -> Any:
        parts = _indexing.expanded(index, self._shape)
        parameters = self._state["parameters"]
        if not _indexing.is_basic(parts):
            return self._listed(parts, parameters)
        if self._arrays:
            # A bad index is to be refused in terms of this array's shape, and not a parameter's.
            _indexing.grid(parts, self._shape, self._strides, 0)
            parameters = list(parameters)
            for place in self._arrays:
                array = parameters[place]
                own = _indexing.broadcast_index(parts, array.shape, self.ndim)
                parameters[place] = np.asarray(array[own])
        values = self._grid(parts, tuple(parameters))
        return values if values.ndim or ... in parts else values[()]

    def _grid(self, parts: _indexing.Parts, parameters: tuple[Any, ...]) -> NDArray[Any]:
        """What a basic index picks, given the parameters of just that."""
        state = self._state
        first, shape, strides = _indexing.grid(parts, self._shape, self._strides, state["counter"])
        selection = _native.Selection.grid(state["key"], state["workers"], first, shape, strides)
        return self._values(selection, parameters, shape)

    def _listed(self, parts: _indexing.Parts, parameters: tuple[Any, ...]) -> NDArray[Any]:
        state, picked = self._state, list(parameters)
        counters = _indexing.offsets(parts, self._shape, self._strides, state["counter"])
        if not counters.size:
            return np.empty(counters.shape, self.dtype)
        for place in self._arrays:
            array = parameters[place]
            strides = _indexing.strides_of(array.shape, self.ndim)
            picked[place] = at_offsets(array, _indexing.offsets(parts, self._shape, strides, 0))
        selection = _native.Selection(state["key"], state["workers"], counters)
        return self._values(selection, tuple(picked), counters.shape)

    def _values(
        self, selection: _native.Selection, parameters: tuple[Any, ...], shape: Shape
    ) -> NDArray[Any]:
        values: NDArray[Any] = selection.draw(
            self._method, parameters, shape, self._drawn_dtype, None
        )
        if self._items is None:
            return values
        return self._items.take(values, out=np.empty(shape, self._items.dtype), mode="clip")

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        if copy is False:
            raise ValueError("a RandomArray has no memory to share")
        return np.asarray(self[...], dtype=dtype)

    def __getstate__(self) -> dict[str, Any]:
        return self._state

    def __setstate__(self, state: dict[str, Any]) -> None:
        require_version("RandomArray", state.get("version"))
        self._state = state
        self._shape: Shape = tuple(state["shape"])
        self._strides = _indexing.strides_of(self._shape, len(self._shape))
        self._drawn_dtype: np.dtype[Any] = np.dtype(state["dtype"])
        self._items: NDArray[Any] | None = state.get("items")
        self._method: _native.Method = (
            state["weights"]._method if "weights" in state else _method_named(state["kind"])
        )
        self._arrays = [
            place for place, each in enumerate(state["parameters"]) if getattr(each, "ndim", 0)
        ]

    def __repr__(self) -> str:
        return f"<RandomArray {self._state['kind']}, shape={self.shape}, dtype={self.dtype}>"


class RandomPermutation(RandomArray):
    """A shuffle of ``range(n)`` that takes no memory, from ``Generator.lazy.permutation``."""

    __module__ = "squares_simd"

    @overload
    def index(self, values: Whole) -> np.int64: ...
    @overload
    def index(self, values: ArrayLike) -> NDArray[np.int64]: ...
    def index(self, values: ArrayLike) -> Any:
        """Where values stand in the shuffle, which is its inverse.

        Parameters
        ----------
        values : int, range or array_like of ints
            From 0 to ``n - 1``, in any shape.

        Examples
        --------
        >>> order = sq.default_rng(42).lazy.permutation(10**12)
        >>> order.index(order[5:8]).tolist()
        [5, 6, 7]
        """
        state = self._state
        try:
            selection = _native.Selection(state["key"], state["workers"], values)
        except (TypeError, ValueError) as error:
            raise type(error)(str(error).replace("ids", "values")) from None
        positions = selection.positions(self.size, state["counter"])
        return positions if positions.ndim else positions[()]


def made(cls: type[RandomArray], /, **state: Any) -> Any:
    array = cls.__new__(cls)
    array.__setstate__({"version": VERSION, **state})
    return array


def at_offsets(array: Any, offsets: NDArray[np.uint64]) -> NDArray[Any]:
    """Reads just these elements of a NumPy array, a lazy array or a Dask array."""
    rest, index = offsets.reshape(-1), []
    for length in reversed(array.shape):
        rest, along = np.divmod(rest, np.uint64(length))
        index.append(along.astype(np.intp) if length <= np.iinfo(np.intp).max else along)
    picked = getattr(array, "vindex", array)[tuple(reversed(index))]
    return np.asarray(picked).reshape(offsets.shape)
