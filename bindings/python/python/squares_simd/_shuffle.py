"""Shuffling in place."""

from __future__ import annotations

import mmap
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.lib.array_utils import normalize_axis_index
from numpy.typing import ArrayLike, NDArray

from . import _native


def shuffle_array(source: _native.Source, x: NDArray[Any], axis: int) -> None:
    axis = normalize_axis_index(axis, x.ndim)
    if type(x).__setitem__ is np.ndarray.__setitem__:
        arrays: tuple[Any, ...] = (x,)
    elif isinstance(x, np.ma.MaskedArray) and not x.hardmask:
        arrays = (x.data,) if x.mask is np.ma.nomask else (x.data, x.mask)
    else:
        # Its assignment may do more than move memory.
        x[...] = x.take(source.permutation(x.shape[axis]), axis)
        return
    source.shuffle(arrays, axis, not _is_mapped(x))


def shuffle_items(source: _native.Source, x: Any) -> None:
    for place, item in enumerate([x[index] for index in source.permutation(len(x)).tolist()]):
        x[place] = item


def shuffle_other(source: _native.Source, x: Any, axis: int) -> None:
    """What is neither a writable array nor a mutable sequence along its one axis."""
    len(x)
    if isinstance(x, np.ndarray):
        raise ValueError("array is read-only")  # noqa: TRY004
    if axis != 0:
        raise NotImplementedError("only an ndarray can be shuffled along another axis than 0")
    if not isinstance(x, Sequence):
        warnings.warn(
            f"you are shuffling a '{type(x).__name__}' object, which is not a Sequence; if its "
            "items are views of its memory, some will be lost and others repeated",
            UserWarning,
            stacklevel=3,
        )
    shuffle_items(source, x)


def permuted(source: _native.Source, x: ArrayLike, axis: int | None, out: Any) -> NDArray[Any]:
    items = np.asarray(x)
    if axis is not None:
        axis = normalize_axis_index(axis, items.ndim)
    if out is None:
        out = items.copy("C" if axis is None else "K")
    elif not isinstance(out, np.ndarray):
        raise TypeError("out must be a numpy array")
    elif out.shape != items.shape:
        raise ValueError("out must have the same shape as x")
    elif not out.flags.writeable:
        raise ValueError("out is read-only")
    elif out is not items:
        np.copyto(out, items, casting="safe")

    result: NDArray[Any] = out
    if axis is not None:
        source.shuffle_slices(result, axis)
    elif result.ndim == 1 or result.flags.c_contiguous:
        source.shuffle((np.asarray(result).reshape(-1),), 0, True)
    else:
        flat = np.asarray(result).flatten()
        source.shuffle((flat,), 0, True)
        np.copyto(result, flat.reshape(result.shape))
    return result


def _is_mapped(x: object) -> bool:
    """Such an array may be larger than memory."""
    while isinstance(x, np.ndarray | memoryview):
        x = x.obj if isinstance(x, memoryview) else x.base
    return isinstance(x, mmap.mmap)
