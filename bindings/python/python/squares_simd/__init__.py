"""A NumPy generator on Widynski's Squares.

In edition 2, each value depends only on a key and a counter: not on the CPU, the threads, or how an
array is cut into calls or chunks. Squares is not cryptographic.

>>> import squares_simd as sq
>>> rng = sq.default_rng(42, edition=2)
>>> rng.normal(size=(1000, 1000)).shape
(1000, 1000)
"""

# dask.array.random takes the package of a bit generator for an array library, and uses these two.
from numpy import arange as arange

from . import random as random
from . import scalar as scalar
from ._bit_generator import Squares
from ._choice import Weights
from ._generator import Generator, default_rng
from ._native import backend
from ._random_array import RandomArray, RandomPermutation

__all__ = [
    "Generator",
    "RandomArray",
    "RandomPermutation",
    "Squares",
    "Weights",
    "backend",
    "default_rng",
]
