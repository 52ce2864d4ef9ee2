"""Lazy arrays whose last axis is a row, all of which comes from one counter.

An index picks some rows, which are computed whole, and then some of their components.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _dask, _indexing, _native
from ._random_array import RandomArray, at_offsets, made
from ._types import Shape

#: For each parameter that rows may have their own of, whether it has an axis for the components.
OWN_PARAMETERS = {"multinomial": (False, True), "dirichlet": (True,)}


class RandomRows(RandomArray):
    """A `RandomArray` from a method that gives rows."""

    def __getitem__(self, index: Any) -> Any:
        parts = _indexing.expanded(index, self._shape)
        if not _indexing.is_basic(parts):
            return self._listed(parts, self._state["parameters"])
        _indexing.grid(parts, self._shape, self._strides, 0)
        last = max(
            place for place, part in enumerate(parts) if part is not None and part is not ...
        )
        parameters = list(self._state["parameters"])
        for place in self._arrays:
            own = _indexing.broadcast_index(parts[:last], self._rows_of(place), self.ndim - 1)
            parameters[place] = np.asarray(parameters[place][own])
        rows = self._grid(parts[:last], tuple(parameters))
        values = rows[(..., *[part for part in parts[last:] if part is not ...])]
        if values.shape == rows.shape and parts[last] == slice(None):
            return rows
        return values.copy() if values.ndim or ... in parts else values[()]

    def to_dask(self, chunks: Any = "auto") -> Any:
        parameters = self._state["parameters"]
        bare = [None if place in self._arrays else each for place, each in enumerate(parameters)]
        recipe = made(RandomRows, **{**self._state, "parameters": tuple(bare)})
        arrays = {place: parameters[place] for place in self._arrays}
        return _dask.row_blocks(recipe, arrays, self._has_components, chunks)

    def _grid(self, parts: _indexing.Parts, parameters: tuple[Any, ...]) -> NDArray[Any]:
        """The rows that a basic index without the last axis picks, given their parameters."""
        state = self._state
        first, shape, strides = _indexing.grid(parts, self._shape, self._strides, state["counter"])
        selection = _native.Selection.grid(state["key"], state["workers"], first, shape, strides)
        return self._values(selection, parameters, shape)

    def _listed(self, parts: _indexing.Parts, parameters: tuple[Any, ...]) -> NDArray[Any]:
        state, picked, shape = self._state, list(parameters), self._shape
        components = _indexing.offsets(parts, shape, (*[0] * (self.ndim - 1), 1), 0)
        if not components.size:
            return np.empty(components.shape, self.dtype)
        counters = _indexing.offsets(parts, shape, self._strides, state["counter"])
        distinct, firsts, rows = np.unique(counters.ravel(), return_index=True, return_inverse=True)
        for place in self._arrays:
            strides = _indexing.strides_of(self._rows_of(place), self.ndim - 1)
            offsets = _indexing.offsets(parts, shape, (*strides, 0), 0).ravel()[firsts]
            if self._has_components[place]:
                offsets = offsets[:, None] if any(strides) else offsets[0]
                offsets = offsets * np.uint64(shape[-1]) + np.arange(shape[-1], dtype=np.uint64)
            picked[place] = at_offsets(parameters[place], offsets)
        selection = _native.Selection(state["key"], state["workers"], distinct)
        values = self._values(selection, tuple(picked), distinct.shape)
        chosen: NDArray[Any] = values[rows.reshape(components.shape), components]
        return chosen

    def _values(
        self, selection: _native.Selection, parameters: tuple[Any, ...], shape: Shape
    ) -> NDArray[Any]:
        return selection.draw_rows(self._method, parameters, shape, self._drawn_dtype, None)

    def _rows_of(self, place: int) -> Shape:
        """A parameter's shape, without its axis for the components."""
        shape: Shape = self._state["parameters"][place].shape
        return shape[:-1] if self._has_components[place] else shape

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._strides = (*_indexing.strides_of(self._shape[:-1], self.ndim - 1), 0)
        self._has_components = OWN_PARAMETERS.get(state["kind"], ())
        self._arrays = self._arrays if self._has_components else []
