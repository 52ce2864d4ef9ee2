"""A NumPy generator on Widynski's Squares.

Each value depends only on a key and a counter: not on the CPU, the threads, or how an array is cut
into calls or chunks. Squares is not cryptographic.

>>> import squares_simd as sq
>>> rng = sq.default_rng(42)
>>> rng.normal(size=(1000, 1000)).shape
(1000, 1000)
"""

from . import random as random
from ._bit_generator import Squares
from ._generator import Generator, default_rng
from ._lazy import RandomArray
from ._native import backend

__all__ = ["Generator", "RandomArray", "Squares", "backend", "default_rng"]
