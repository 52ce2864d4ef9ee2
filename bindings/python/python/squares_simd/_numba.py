"""Numba's entry point. Numba calls it before it first compiles, so we never import Numba first."""

from typing import Any, NoReturn

from . import _native, scalar
from ._generator import Generator
from ._one_value import FUNCTIONS, Function, wrong_type


def register() -> None:
    from numba.extending import register_jitable, typeof_impl

    typeof_impl.register(Generator, _refuse_generator)
    addresses = dict(_native.scalar_addresses())
    for function in FUNCTIONS:
        _compile_as_native(function, addresses[function.name])
    for name in scalar.__all__:
        register_jitable(getattr(scalar, name))


def _refuse_generator(value: object, context: object) -> NoReturn:
    """Numba would compile NumPy's algorithms for our Generator, and silently give other values."""
    from numba.core.errors import TypingError

    raise TypingError(
        "Numba cannot run squares_simd.Generator's methods; use squares_simd.scalar, or "
        "pass numpy.random.Generator(rng.bit_generator), which has NumPy's"
    )


def _compile_as_native(function: Function, address: int) -> None:
    from llvmlite.binding import add_symbol
    from numba.core import types
    from numba.core.errors import TypingError
    from numba.extending import overload

    # Cached code finds a symbol again in a new process, which it would not an address.
    symbol, fixed = f"squares_simd_{function.name}", function.fixed
    add_symbol(symbol, address)
    parameters = [("key", True), *function.parameters]
    taken = [types.uint64 if is_whole else types.float64 for _, is_whole in parameters]
    signature = getattr(types, function.result)(*taken, *[types.float64] * len(fixed))
    native = types.ExternalFunction(symbol, signature)

    def compiled(*arguments: Any) -> Any:
        return native(*(arguments + fixed))

    def typed(*arguments: Any) -> Any:
        # The native function would silently take a float for a counter, and Numba makes one of the
        # sum of an int64 and a uint64.
        for argument, (parameter, is_whole) in zip(arguments, parameters, strict=True):
            kinds = (types.Integer, types.Boolean, *([] if is_whole else [types.Float]))
            if not isinstance(argument, kinds):
                raise TypingError(wrong_type(parameter, is_whole, argument))
        return compiled

    overload(function.plain)(typed)
