"""From an index into an array to the offsets of the elements that it picks.

An element's offset is the sum of its indexes times some strides, modulo 2**64. With a lazy array's
strides it gives a counter, and with a parameter's, which are 0 where that is broadcast, the place
of the element's own parameter.
"""

from __future__ import annotations

import operator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._bit_generator import COUNTERS
from ._types import Shape

#: An index that has been `expanded`.
Parts = tuple[Any, ...]

_PLAIN = frozenset((int, slice))
_BASIC = _PLAIN | {type(None), type(...)}


def expanded(index: Any, shape: Shape) -> Parts:
    """One integer, slice or array of integers for each axis, among parts that take no axis."""
    parts = index if isinstance(index, tuple) else (index,)
    if len(parts) == len(shape) and _PLAIN.issuperset(map(type, parts)):
        return parts
    parts = tuple(_normal(part) for part in parts)
    if sum(part is ... for part in parts) > 1:
        raise IndexError("an index can only have a single ellipsis ('...')")
    spare = len(shape) - sum(_axes_taken(part) for part in parts)
    if spare < 0:
        raise IndexError(f"too many indices for an array of {len(shape)} dimensions")

    whole: list[Any] = []
    axis = 0
    for part in parts:
        if part is ...:
            # It stays, because even for no axes it keeps lists of indexes apart.
            whole += [..., *[slice(None)] * spare]
            axis, spare = axis + spare, 0
        elif isinstance(part, np.ndarray) and part.dtype == np.bool_:
            if part.shape not in (shape[axis : axis + part.ndim], (0,)):
                raise IndexError(f"a mask of shape {part.shape} does not match axis {axis}")
            whole += part.nonzero()
        else:
            whole.append(part)
        axis += _axes_taken(part)
    return (*whole, *[slice(None)] * spare)


def is_basic(parts: Parts) -> bool:
    """Whether it picks a grid, as for a view."""
    return _BASIC.issuperset(map(type, parts))


def strides_of(own: Shape, ndim: int) -> Shape:
    """Of an array in C's order that is broadcast to ``ndim`` axes."""
    strides, stride = [], 1
    for length in reversed(own):
        strides.append(0 if length == 1 else stride % COUNTERS)
        stride *= length
    return (*[0] * (ndim - len(own)), *reversed(strides))


def grid(parts: Parts, shape: Shape, strides: Shape, first: int) -> tuple[int, Shape, Shape]:
    """The first offset, the shape and the strides of what a basic index picks."""
    lengths: Shape = ()
    steps: Shape = ()
    axis = 0
    for part in parts:
        if part is None:
            lengths, steps = (*lengths, 1), (*steps, 0)
        elif part is not ...:
            length, stride = shape[axis], strides[axis]
            if type(part) is slice:
                start, stop, step = part.indices(length)
                lengths += (max(0, -((start - stop) // step)),)
                steps += (step * stride % COUNTERS,)
            else:
                _require_within(part, axis, length)
                start = part % length
            first += start * stride
            axis += 1
    return first % COUNTERS, lengths, steps


def broadcast_index(parts: Parts, own: Shape, ndim: int) -> Parts:
    """For a basic index, the one that picks the same from a parameter, without expanding it."""
    lengths = iter((*[None] * (ndim - len(own)), *own))
    index: list[Any] = []
    for part in parts:
        if part is None:
            index.append(None)
        elif part is not ... and (length := next(lengths)) is not None:
            index.append(part if length != 1 else slice(None) if type(part) is slice else 0)
    return tuple(index)


def offsets(parts: Parts, shape: Shape, strides: Shape, first: int) -> NDArray[np.uint64]:
    """The offset of each element that any index picks."""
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
        axis = len(runs)
        length, stride = shape[axis], strides[axis]
        if isinstance(part, slice):
            start, stop, step = part.indices(length)
            first += start * stride
            runs.append((max(0, -((start - stop) // step)), step * stride))
            compact.append(slice(None))
            continue
        if isinstance(part, int):
            _require_within(part, axis, length)
            first += part % length * stride
        else:
            if lists_pick_any:
                _require_within(int(part.min()), axis, length)
                _require_within(int(part.max()), axis, length)
            along = part.astype(np.uint64) + (part < 0) * np.uint64(length % COUNTERS)
            along = along * np.uint64(stride)
            if listed is None:
                listed, listed_place, listed_axis = along, len(compact), axis
            else:
                listed = _added(listed, along)
        runs.append((1, 0))
        compact.append(0)

    if listed is not None:
        runs[listed_axis] = (listed.size, 0)
        compact[listed_place] = np.arange(listed.size).reshape(listed.shape)
    lengths = [length for length, _ in runs]
    if 0 in lengths or not lists_pick_any:
        # The other axes may be far too long to list.
        return np.empty(np.broadcast_to(np.False_, lengths)[tuple(compact)].shape, np.uint64)

    all_offsets = np.array(first % COUNTERS, dtype=np.uint64)
    for axis, (length, stride) in enumerate(runs):
        if listed is not None and axis == listed_axis:
            along = listed.reshape(-1)
        else:
            along = np.arange(length, dtype=np.uint64) * np.uint64(stride % COUNTERS)
        all_offsets = np.add.outer(all_offsets, along)
    picked: NDArray[np.uint64] = all_offsets[tuple(compact)]
    return picked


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


def _require_within(index: int, axis: int, length: int) -> None:
    if not -length <= index < length:
        raise IndexError(f"index {index} is out of bounds for axis {axis} with size {length}")


def _added(a: NDArray[np.uint64], b: NDArray[np.uint64]) -> NDArray[np.uint64]:
    try:
        return a + b
    except ValueError:
        raise IndexError(f"indexes of shapes {a.shape} and {b.shape} do not broadcast") from None
