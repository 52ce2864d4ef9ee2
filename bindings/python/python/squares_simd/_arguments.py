"""From NumPy's many forms of arguments to the one that the native module takes."""

from __future__ import annotations

import contextlib
import operator
import os
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import DTypeLike, NDArray

Shape = tuple[int, ...]
Arrays = list[NDArray[Any]]

COUNTS = ("poisson", "binomial")
#: NumPy's limit, which keeps the counts within int64.
_LARGEST_MEAN = 9.223372006484771e18
#: What the native module's errors call each parameter, and what NumPy does.
_NAMES = {
    "normal": {"mean": "loc", "std_dev": "scale"},
    "truncated_normal": {"mean": "loc", "std_dev": "scale"},
    "exponential": {"mean": "scale"},
    "lognormal": {"mu": "mean"},
    "beta": {"alpha": "a", "beta": "b"},
    "poisson": {"mean": "lam"},
}


class Request(NamedTuple):
    """A call of an elementwise method."""

    kind: str
    #: Arrays, which broadcast to the shape.
    parameters: Arrays
    dtype: np.dtype[Any]
    #: None for a scalar.
    shape: Shape | None

    def native_parameters(self, shape: Shape) -> tuple[Any, ...]:
        """A number for each parameter that all values share, and otherwise one for each value."""
        flat = tuple(
            array.item()
            if array.size == 1
            else np.require(np.broadcast_to(array, shape), requirements=["C", "A"]).reshape(-1)
            for array in self.parameters
        )
        return (*flat, True) if self.kind == "integers" else flat


def request(
    kind: str, parameters: tuple[Any, ...], size: Any, dtype: DTypeLike, out: object
) -> Request:
    """Checks all that the native module does not."""
    element = _element(kind, dtype)
    shape = None if size is None else shape_of(size)
    if out is not None:
        shape = _checked_out(out, element, shape).shape
    if kind == "integers" and shape is not None and 0 in shape:
        # NumPy does not look at the bounds of no values.
        parameters = (0, 1, False)
    arrays = _converted(kind, parameters, element)
    together = np.broadcast_shapes(*(array.shape for array in arrays))
    if shape is None:
        shape = together or None
    elif together and np.broadcast_shapes(together, shape) != shape:
        raise ValueError(f"the parameters' shape {together} does not broadcast to {shape}")
    if isinstance(out, np.ndarray):
        arrays = [array.copy() if np.may_share_memory(array, out) else array for array in arrays]
    return Request(kind, arrays, element, shape)


def shape_of(size: Any) -> Shape:
    try:
        shape: Shape = (operator.index(size),)
    except TypeError:
        shape = tuple(operator.index(length) for length in size)
    if any(length < 0 for length in shape):
        raise ValueError("negative dimensions are not allowed")
    return shape


def native_view(kind: str, values: NDArray[Any]) -> NDArray[Any]:
    """A contiguous array, flat and as the type that the native module writes."""
    flat = np.asarray(values).reshape(-1)
    if values.dtype == np.bool_:
        return flat.view(np.uint8)
    return flat.view(np.uint64) if kind in (*COUNTS, "permutation") else flat


@contextlib.contextmanager
def numpy_names(kind: str) -> Iterator[None]:
    """Makes the native module's errors name the parameters as the caller knows them."""
    try:
        yield
    except ValueError as error:
        message = str(error)
        for native, ours in _NAMES.get(kind, {}).items():
            message = message.replace(f"`{native}`", f"`{ours}`")
        raise ValueError(message) from None


def _element(kind: str, dtype: DTypeLike) -> np.dtype[Any]:
    element = np.dtype(dtype)
    if kind == "integers":
        if element.kind in "iu" and not element.isnative:
            raise ValueError("dtype must be in the machine's byte order")
        is_supported = element.kind in "biu"
    else:
        supported = (np.int64, np.uint64) if kind in COUNTS else (np.float64, np.float32)
        is_supported = element in supported
    if not is_supported:
        raise TypeError(f"Unsupported dtype {element!r} for {kind}")
    return element


def _checked_out(out: object, element: np.dtype[Any], shape: Shape | None) -> NDArray[Any]:
    if not isinstance(out, np.ndarray):
        raise TypeError(f"out must be an array, not {type(out).__name__}")
    if not (out.flags.forc and out.flags.behaved and out.dtype.isnative):
        raise ValueError(
            "out must be contiguous, writable, aligned and in the machine's byte order"
        )
    if out.dtype != element:
        raise TypeError(f"out has the type {out.dtype}, but dtype is {element}")
    if shape is not None and shape != out.shape:
        raise ValueError("size must match out.shape when used together")
    return out


def _converted(kind: str, parameters: tuple[Any, ...], element: np.dtype[Any]) -> Arrays:
    if kind == "integers":
        low, high, endpoint = parameters
        return _inclusive_bounds(low, high, endpoint, element)
    if kind == "binomial":
        trials = _safely(parameters[0], np.int64)
        if (trials < 0).any():
            raise ValueError("`n` must be zero or positive")
        return [trials.view(np.uint64), _safely(parameters[1], np.float64)]

    arrays = [_safely(parameter, np.float64) for parameter in parameters]
    if kind == "poisson":
        if (arrays[0] > _LARGEST_MEAN).any():
            raise ValueError("`lam` is too large: the counts must fit int64")
        return arrays
    with np.errstate(over="ignore", invalid="ignore"):
        arrays = [array.astype(element, copy=False) for array in arrays]
        if kind == "uniform":
            low, high = arrays
            if not np.isfinite(high - low).all():
                raise OverflowError("high - low must be finite")
            # A range of one float gives just that float, as NumPy's empty range does.
            if (is_empty := low == high).any():
                return [low, np.where(is_empty, np.nextafter(low, np.inf, dtype=element), high)]
    if kind == "gamma":
        shape, scale = arrays
        # NumPy gives zeros for these, as the smallest shape does.
        if (is_zero := ((shape == 0) & (scale >= 0)) | ((scale == 0) & (shape >= 0))).any():
            tiny, one = np.finfo(element).smallest_subnormal, element.type(1)
            return [np.where(is_zero, tiny, shape), np.where(is_zero, one, scale)]
    return arrays


def _safely(parameter: Any, element: type[np.generic]) -> NDArray[Any]:
    """As NumPy converts a parameter: arrays only without loss, and other things as they go."""
    if isinstance(parameter, np.ndarray):
        return np.asarray(parameter).astype(element, casting="safe", copy=False)
    if parameter is None or isinstance(parameter, str | bytes):
        raise TypeError(f"a parameter must be a number or an array, not {parameter!r}")
    return np.asarray(parameter, dtype=element)


def _inclusive_bounds(low: Any, high: Any, endpoint: Any, element: np.dtype[Any]) -> Arrays:
    native = np.dtype(np.uint8) if element == np.bool_ else element
    least, most = (0, 1) if element == np.bool_ else (np.iinfo(native).min, np.iinfo(native).max)
    low, high, gap = _whole(low), _whole(high), 0 if endpoint else 1
    if low.size and not (int(low.min()) >= least and int(low.max()) <= most):
        raise ValueError(f"low is out of bounds for {element}")
    if high.size and int(high.max()) - gap > most:
        raise ValueError(f"high is out of bounds for {element}")
    if not high.size or int(high.min()) - gap >= least:
        # The subtraction wraps back an end that is one past the type's largest.
        wrapped = np.asarray(high % (1 << 64) if high.dtype == object else high).astype(np.uint64)
        bounds = [low.astype(native), np.subtract(wrapped, gap, dtype=np.uint64).astype(native)]
        if (bounds[0] <= bounds[1]).all():
            return bounds
    raise ValueError("low > high" if endpoint else "low >= high")


def _whole(bound: Any) -> NDArray[Any]:
    """An array of NumPy's integers, or of Python's where those would not hold it."""
    array = np.asarray(bound)
    if array.dtype.kind in "iub":
        return array
    exact = np.asarray(bound, dtype=object)
    return np.array([int(number) for number in exact.flat], dtype=object).reshape(exact.shape)


def threads(workers: int) -> int:
    """How many threads ``workers`` stands for, in this process."""
    if workers != -1:
        return workers
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
