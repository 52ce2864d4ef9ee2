"""From an index into an array to the counters of the elements that it picks."""

from __future__ import annotations

import math
import operator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._arguments import Shape
from ._bit_generator import COUNTERS

#: Shorter rows are quicker as a list of counters.
_SHORTEST_ROW = 32


class Selection(NamedTuple):
    """Rows of counters, each from one of ``starts`` on in steps of ``stride``."""

    shape: Shape
    starts: NDArray[np.uint64]
    stride: int
    is_scalar: bool


def select(index: Any, shape: Shape, first: int) -> Selection:
    """What NumPy would pick from an array of the counters from ``first`` on."""
    parts = _expanded(index if isinstance(index, tuple) else (index,), shape)
    strides = iter([math.prod(shape[axis + 1 :]) for axis in range(len(shape))])
    lengths = iter(enumerate(shape))
    # If they pick nothing, NumPy does not look at their bounds.
    lists_pick_any = all(part is not False and getattr(part, "size", 1) for part in parts)

    # The array shrinks to the elements that are picked. `compact` indexes that smaller array, and
    # so NumPy itself arranges the result. All lists of indexes fold into the first one's axis.
    compact: list[Any] = []
    runs: list[tuple[int, int]] = []
    listed: NDArray[np.uint64] | None = None
    listed_place = listed_axis = 0
    for part in parts:
        if part is None or part is ... or isinstance(part, bool):
            compact.append(part)
            continue
        (axis, length), stride = next(lengths), next(strides)
        if isinstance(part, slice):
            start, stop, step = part.indices(length)
            first += start * stride
            runs.append((max(0, -((start - stop) // step)), step * stride))
            compact.append(slice(None))
            continue
        if isinstance(part, int):
            first += _within(part, part, axis, length) % length * stride
        else:
            if lists_pick_any:
                _within(int(part.min()), int(part.max()), axis, length)
            offsets = part.astype(np.uint64) + (part < 0) * np.uint64(length % COUNTERS)
            offsets = offsets * np.uint64(stride % COUNTERS)
            if listed is None:
                listed, listed_place, listed_axis = offsets, len(compact), axis
            else:
                listed = _added(listed, offsets)
        runs.append((1, 0))
        compact.append(0)

    if listed is None:
        picked = np.broadcast_to(np.False_, [length for length, _ in runs])[tuple(compact)]
        stride = _take_row(runs) if picked.size else 0
        starts = _grid(first, [_steps(*run) for run in runs] if picked.size else [_steps(0, 0)])
        return Selection(picked.shape, starts.reshape(-1), stride % COUNTERS, np.isscalar(picked))
    axes = [_steps(*run) for run in runs]
    axes[listed_axis] = listed.reshape(-1)
    compact[listed_place] = np.arange(listed.size).reshape(listed.shape)
    counters = _grid(first, axes)[tuple(compact)]
    return Selection(counters.shape, np.ascontiguousarray(counters).reshape(-1), 0, False)


def _expanded(index: tuple[Any, ...], shape: Shape) -> list[Any]:
    """One integer, slice or array of integers for each axis, among parts that take no axis."""
    parts = [_normal(part) for part in index]
    if sum(part is ... for part in parts) > 1:
        raise IndexError("an index can only have a single ellipsis ('...')")
    spare = len(shape) - sum(_axes_taken(part) for part in parts)
    if spare < 0:
        raise IndexError(f"too many indices for an array of {len(shape)} dimensions")

    expanded: list[Any] = []
    axis = 0
    for part in parts:
        if part is ...:
            # It stays, because even for no axes it keeps lists of indexes apart.
            expanded += [..., *[slice(None)] * spare]
            axis, spare = axis + spare, 0
        elif isinstance(part, np.ndarray) and part.dtype == np.bool_:
            if part.shape not in (shape[axis : axis + part.ndim], (0,)):
                raise IndexError(f"a mask of shape {part.shape} does not match axis {axis}")
            expanded += part.nonzero()
        else:
            expanded.append(part)
        axis += _axes_taken(part)
    return expanded + [slice(None)] * spare


def _normal(part: Any) -> Any:
    if part is None or part is ... or isinstance(part, slice):
        return part
    if isinstance(part, int | np.integer) and not isinstance(part, bool):
        return operator.index(part)
    array = np.asarray(part)
    if array.size == 0 and not isinstance(part, np.ndarray):
        return array.astype(np.intp)
    if array.dtype.kind not in "biu":
        raise IndexError(
            "only integers, slices, ..., None, and arrays of integers or booleans index"
        )
    return array.item() if array.ndim == 0 else array


def _axes_taken(part: Any) -> int:
    if part is None or part is ... or isinstance(part, bool):
        return 0
    return part.ndim if isinstance(part, np.ndarray) and part.dtype == np.bool_ else 1


def _within(least: int, most: int, axis: int, length: int) -> int:
    for index in (least, most):
        if not -length <= index < length:
            raise IndexError(f"index {index} is out of bounds for axis {axis} with size {length}")
    return least


def _added(a: NDArray[np.uint64], b: NDArray[np.uint64]) -> NDArray[np.uint64]:
    try:
        return a + b
    except ValueError:
        raise IndexError(f"indexes of shapes {a.shape} and {b.shape} do not broadcast") from None


def _take_row(runs: list[tuple[int, int]]) -> int:
    """Removes the last axes that make one evenly spaced row, if it is long. Gives its stride."""
    rest, length, stride = [run for run in runs if run[0] != 1], 1, 0
    while rest and (length == 1 or rest[-1][1] == length * stride):
        count, step = rest.pop()
        length, stride = length * count, step if length == 1 else stride
    if rest and length < _SHORTEST_ROW:
        return 0
    runs[:] = rest
    return stride


def _steps(length: int, stride: int) -> NDArray[np.uint64]:
    return np.arange(length, dtype=np.uint64) * np.uint64(stride % COUNTERS)


def _grid(first: int, axes: list[NDArray[np.uint64]]) -> NDArray[np.uint64]:
    counters = np.array(first % COUNTERS, dtype=np.uint64)
    for offsets in axes:
        counters = np.add.outer(counters, offsets)
    return counters
