"""For mypy alone: the types of results."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from typing_extensions import assert_type

import squares_simd as sq

rng, means = sq.default_rng(1), np.ones(3, np.float32)
numpys: np.random.Generator = rng

assert_type(rng.bit_generator.counter, int)
assert_type(rng.bit_generator.jumped(), sq.Squares)
assert_type(rng.spawn(1)[0].child("a", 1), sq.Generator)

assert_type(rng.random(), float)
assert_type(rng.normal(1, np.float32(2)), float)
assert_type(rng.random(3), NDArray[np.float64])
assert_type(rng.normal([1.0, 2.0]), NDArray[np.float64])
assert_type(rng.random((2, 3), np.float32), NDArray[np.float32])
assert_type(rng.gamma(2, size=3, dtype="float32"), NDArray[np.float32])
assert_type(rng.poisson(4), int)
assert_type(rng.binomial(5, [0.1, 0.2]), NDArray[np.int64])
assert_type(rng.integers(5), np.int64)
assert_type(rng.integers(5, dtype=np.uint8), np.uint8)
assert_type(rng.integers(2, dtype=bool), bool)
assert_type(rng.integers(1, 7, 3), NDArray[np.int64])
assert_type(rng.integers(1, 7, 3, np.int16), NDArray[np.int16])
assert_type(rng.choice(5), int)
assert_type(rng.choice(2, 3, p=sq.Weights([1, 2])), NDArray[np.int64])
assert_type(rng.permutation(5), NDArray[np.int64])
assert_type(rng.permutation(means), NDArray[np.float32])
assert_type(rng.laplace(), float)

assert_type(sq.scalar.poisson(1, 2, 3.0), int)
assert_type(rng.at([1, 2]).normal(), NDArray[Any])
assert_type(rng.lazy.normal(size=3), sq.RandomArray)
assert_type(rng.lazy.permutation(5).index([1]), NDArray[np.int64])

second = sq.default_rng(1, edition=2).child("a")
first: sq.Generator = second
assert_type(second.laplace(), float)
assert_type(second.wald(1, 2, 3, dtype=np.float32), NDArray[np.float32])
assert_type(second.zipf([2, 3]), NDArray[np.int64])
assert_type(second.dirichlet([1, 2]), NDArray[Any])
assert_type(rng.at(1).multinomial(1, [1]), NDArray[Any])
assert_type(rng.lazy.unit_sphere(3), sq.RandomArray)
