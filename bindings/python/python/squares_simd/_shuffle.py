"""Shuffling in place."""

from __future__ import annotations

import mmap
from typing import Any

import numpy as np
from numpy.lib.array_utils import normalize_axis_index
from numpy.typing import NDArray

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


def _is_mapped(x: object) -> bool:
    """Such an array may be larger than memory."""
    while isinstance(x, np.ndarray | memoryview):
        x = x.obj if isinstance(x, memoryview) else x.base
    return isinstance(x, mmap.mmap)
