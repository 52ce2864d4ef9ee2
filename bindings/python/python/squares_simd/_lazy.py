"""Arrays that compute only the values that are asked for."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _arguments, _native
from ._bit_generator import COUNTERS, VERSION, require_version
from ._indexing import select
from ._methods import Methods, Out, Size


class RandomArray:
    """A random array that takes no memory, from one of ``Generator.lazy``'s methods.

    Index it as a NumPy array. That computes only the values that are picked, and they equal those
    of the eager call. ``dask.array.from_array`` takes it, and gives those values for any chunks.
    """

    __module__ = "squares_simd"
    _state: dict[str, Any]

    def __init__(self) -> None:
        raise TypeError("a RandomArray comes from a method of Generator.lazy")

    @property
    def shape(self) -> tuple[int, ...]:
        """The length of each axis."""
        return tuple(self._state["shape"])

    @property
    def dtype(self) -> np.dtype[Any]:
        """The type of the values."""
        return np.dtype(str(self._state["dtype"]))

    @property
    def ndim(self) -> int:
        """The number of axes."""
        return len(self.shape)

    @property
    def size(self) -> int:
        """The number of values."""
        return math.prod(self.shape)

    def __len__(self) -> int:
        if not self.shape:
            raise TypeError("len() of unsized object")
        return self.shape[0]

    def __getitem__(self, index: Any) -> Any:
        state = self._state
        selection = select(index, self.shape, state["counter"])
        values = np.empty(selection.shape, self.dtype)
        _native.fill_rows(
            state["kind"],
            state["parameters"],
            _arguments.native_view(state["kind"], values),
            state["key"],
            selection.starts,
            selection.stride,
            _arguments.threads(state["workers"]),
        )
        return values[()] if selection.is_scalar else values

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        if copy is False:
            raise ValueError("a RandomArray has no memory to share")
        return np.asarray(self[...], dtype=dtype)

    def __getstate__(self) -> dict[str, Any]:
        return self._state

    def __setstate__(self, state: dict[str, Any]) -> None:
        require_version("RandomArray", state.get("version"))
        self._state = state

    def __repr__(self) -> str:
        return f"<RandomArray {self._state['kind']}, shape={self.shape}, dtype={self.dtype}>"


class Lazy(Methods[RandomArray]):
    """A generator's elementwise methods, for scalar parameters.

    Each takes the counters that the eager call would, and gives a `RandomArray`.
    """

    def __init__(self, stream: _native.Stream, workers: int) -> None:
        self._stream, self._workers = stream, workers

    def _draw(
        self, kind: str, parameters: tuple[Any, ...], size: Size, dtype: DTypeLike, out: Out
    ) -> RandomArray:
        if out is not None:
            raise TypeError("a lazy array has no out")
        if any(np.ndim(parameter) for parameter in parameters):
            raise TypeError("a lazy array's parameters must be scalars")
        request = _arguments.request(kind, parameters, size, dtype, None)
        shape, scalars = request.shape or (), request.native_parameters(())
        if math.prod(shape) >= COUNTERS:
            raise ValueError(f"an array of shape {shape} needs 2**64 counters or more")
        with _arguments.numpy_names(kind):
            nothing = _arguments.native_view(kind, np.empty(0, request.dtype))
            _native.fill(kind, scalars, nothing, self._stream, 1)

        array = RandomArray.__new__(RandomArray)
        array._state = {
            "version": VERSION,
            "kind": kind,
            "parameters": scalars,
            "dtype": request.dtype.name,
            "shape": shape,
            "key": self._stream.key,
            "counter": self._stream.reserve(math.prod(shape)),
            "workers": self._workers,
        }
        return array
