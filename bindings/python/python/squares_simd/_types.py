"""The types of arguments."""

from collections.abc import Sequence
from typing import Any, Literal, Protocol, SupportsIndex, TypeAlias, TypeVar

import numpy as np
from numpy.typing import DTypeLike, NDArray

from ._native import Method

Shape: TypeAlias = tuple[int, ...]
Size: TypeAlias = SupportsIndex | Sequence[SupportsIndex] | None
Out: TypeAlias = NDArray[Any] | None
Whole: TypeAlias = int | np.integer[Any]
Real: TypeAlias = float | np.floating[Any] | np.integer[Any] | np.bool_

Float32: TypeAlias = (
    type[np.float32] | np.dtype[np.float32] | Literal["float32", "f4", "single", "f"]
)
Float64: TypeAlias = (
    type[float] | np.dtype[np.float64] | Literal["float64", "f8", "double", "float", "d"]
)
Int64: TypeAlias = type[np.int64] | np.dtype[np.int64] | Literal["int64", "i8"]
UInt64: TypeAlias = type[np.uint64] | np.dtype[np.uint64] | Literal["uint64", "u8"]


_Result_co = TypeVar("_Result_co", covariant=True)


class Source(Protocol[_Result_co]):
    """Decides a call's counters, and when its values are computed."""

    def draw(
        self, method: Method, parameters: tuple[Any, ...], size: Size, dtype: DTypeLike, out: Out
    ) -> _Result_co: ...


class RowSource(Protocol[_Result_co]):
    """A `Source` for methods that give a row for each counter."""

    def draw_rows(
        self, method: Method, parameters: tuple[Any, ...], size: Size, dtype: DTypeLike, out: Out
    ) -> _Result_co: ...
