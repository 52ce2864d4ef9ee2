"""From a lazy array to a Dask array. Dask is imported only here, and only when it is used."""

from __future__ import annotations

import itertools
import uuid
from typing import Any

import numpy as np
from numpy.typing import NDArray

Chunks = tuple[tuple[int, ...], ...]


def is_dask_array(thing: object) -> bool:
    """Not xarray's arrays, nor Dask's frames, which index in other ways."""
    return hasattr(thing, "__dask_graph__") and hasattr(thing, "vindex")


def _unique(kind: str) -> str:
    """Dask takes two arrays of one name for the same array."""
    return f"{kind}-{uuid.uuid4().hex}"


def blocks(recipe: Any, is_large: bool, arrays: dict[int, Any], chunks: Any) -> Any:
    """``recipe`` is the lazy array without its ``arrays``, which are given by their places."""
    import dask
    import dask.array as da

    # It takes no memory, and tells Dask how many blocks there are.
    template = da.empty(recipe.shape, dtype=recipe.dtype, chunks=chunks)
    return da.map_blocks(
        _block,
        template,
        # A table of weights goes to each worker once, and not with each task.
        dask.delayed(recipe, traverse=False) if is_large else recipe,
        tuple(arrays),
        *[_cut(array, template.chunks) for array in arrays.values()],
        name=_unique(recipe._state["kind"]),
        chunks=template.chunks,
        meta=np.empty((0,) * recipe.ndim, recipe.dtype),
    )


def _block(
    template: object, recipe: Any, places: tuple[int, ...], *parts: Any, block_info: Any = None
) -> NDArray[Any]:
    parameters = list(recipe._state["parameters"])
    for place, part in zip(places, parts, strict=True):
        parameters[place] = part
    index = tuple(slice(*ends) for ends in block_info[None]["array-location"])
    values: NDArray[Any] = recipe._grid(index, tuple(parameters))
    return values


def row_blocks(
    recipe: Any, arrays: dict[int, Any], has_components: tuple[bool, ...], chunks: Any
) -> Any:
    """`blocks` for rows, which each task computes whole."""
    import dask
    import dask.array as da

    asked = da.empty(recipe.shape, dtype=recipe.dtype, chunks=chunks).chunks
    whole = (*asked[:-1], recipe.shape[-1:])
    return da.map_blocks(
        _row_block,
        da.empty(recipe.shape, dtype=recipe.dtype, chunks=whole),
        dask.delayed(recipe, traverse=False),
        tuple(arrays),
        *[
            _cut(array, whole) if has_components[place] else _cut(array, whole[:-1])[..., None]
            for place, array in arrays.items()
        ],
        name=_unique(recipe._state["kind"]),
        chunks=whole,
        meta=np.empty((0,) * recipe.ndim, recipe.dtype),
    ).rechunk(asked)


def _row_block(
    template: object, recipe: Any, places: tuple[int, ...], *parts: Any, block_info: Any = None
) -> NDArray[Any]:
    parameters = list(recipe._state["parameters"])
    for place, part in zip(places, parts, strict=True):
        parameters[place] = part if recipe._has_components[place] else part[..., 0]
    index = tuple(slice(*ends) for ends in block_info[None]["array-location"][:-1])
    values: NDArray[Any] = recipe._grid(index, tuple(parameters))
    return values


def _cut(array: Any, chunks: Chunks) -> Any:
    """A parameter in the result's chunks, but for the axes along which it is broadcast."""
    import dask.array as da

    shared = zip(array.shape, chunks[len(chunks) - array.ndim :], strict=True)
    own = tuple((1,) if length == 1 else along for length, along in shared)
    if is_dask_array(array):
        return array.rechunk(own)
    if not isinstance(array, np.ndarray):
        return array.to_dask(own)

    # dask.array.from_array would copy and hash the whole of it. These are views.
    name = _unique("parameter")
    slices = [
        [slice(*ends) for ends in itertools.pairwise(itertools.accumulate(along, initial=0))]
        for along in own
    ]
    ids = itertools.product([name], *[range(len(along)) for along in own])
    views = {key: array[index] for key, index in zip(ids, itertools.product(*slices), strict=True)}
    return da.Array(views, name, own, dtype=array.dtype)
