"""Numba's entry point."""

from typing import NoReturn


def refuse_generator() -> None:
    """Numba would compile NumPy's algorithms for our Generator, and silently give other values."""
    from numba.core.errors import TypingError
    from numba.extending import typeof_impl

    from ._generator import Generator

    def refuse(value: object, context: object) -> NoReturn:
        raise TypingError(
            "Numba cannot run squares_simd.Generator's methods; "
            "pass numpy.random.Generator(rng.bit_generator), which has NumPy's"
        )

    typeof_impl.register(Generator, refuse)
