"""What the functions of `scalar` are in plain Python. `_numba` gives each a compiled form."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

import numpy as np

from . import _native
from ._bit_generator import COUNTERS
from ._types import Whole

_Value = TypeVar("_Value", int, float)


class Function(NamedTuple):
    name: str
    plain: Callable[..., Any]
    #: Of the arguments after the key, each with whether it is an integer.
    parameters: list[tuple[str, bool]]
    #: The native function's further arguments.
    fixed: tuple[float, ...]
    result: str


def child(key: Whole, index: Whole) -> int:
    """The key with this index below ``key``, which is that of ``Generator.child``."""
    return _child(key, index)


def _child(key: Whole, index: Whole) -> int:
    source = _native.Source(_native.Stream(_word(key), 0), 1, 2)
    return source.child(_word(index), ()).stream.key


FUNCTIONS = [Function("child", _child, [("index", True)], (), "uint64")]


def one_value(name: str, result: type[_Value], *fixed: float) -> Callable[..., _Value]:
    """The function of a key, a counter and all of a method's parameters."""
    method = _native.Method(name)
    parameters: list[tuple[str, bool]] = [
        (parameter, wanted != "float64") for parameter, wanted in method.parameters
    ]
    if name == "integers":
        parameters.append(("endpoint", True))
    dtype, bad = (np.float64, math.nan) if result is float else (np.int64, -1)

    def plain(key: Whole, counter: Whole, *arguments: Any) -> _Value:
        for argument, (parameter, is_whole) in zip(arguments, parameters, strict=True):
            if not isinstance(argument, _WHOLE if is_whole else _REAL):
                raise TypeError(wrong_type(parameter, is_whole, type(argument).__name__))
            if is_whole and not -(1 << 63) <= int(argument) < 1 << 63:
                raise OverflowError(f"{parameter} must fit int64")
        selection = _native.Selection(_word(key), 1, _word(counter))
        try:
            return result(selection.draw(method, arguments, None, dtype, None))
        except (ValueError, OverflowError):
            # A bad SQUARES_BACKEND is no bad parameter.
            _native.backend()
            return result(bad)

    FUNCTIONS.append(Function(name, plain, [("counter", True), *parameters], fixed, dtype.__name__))
    return plain


_WHOLE = (int, np.integer, np.bool_)
_REAL = (*_WHOLE, float, np.floating)


def wrong_type(parameter: str, is_whole: bool, found: object) -> str:
    return f"{parameter} must be {'an integer' if is_whole else 'a real number'}, not {found}"


def _word(number: Whole) -> int:
    """A negative number wraps, as it does when compiled code converts it."""
    whole = operator.index(number)
    if not -(1 << 63) <= whole < COUNTERS:
        raise OverflowError(f"a key, a counter or an index must fit 64 bits, and {whole} does not")
    return whole % COUNTERS
