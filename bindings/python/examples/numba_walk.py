"""Random walks in a Numba loop, with one result on any number of threads, equal to `at`'s."""

import numba
import numpy as np
from numpy.typing import NDArray

import squares_simd as sq
from squares_simd import scalar

STEPS = 20


def walk(key: int, ids: NDArray[np.int64], spreads: NDArray[np.float64]) -> NDArray[np.float64]:
    positions = np.zeros(len(ids))
    for step in range(STEPS):
        step_key = scalar.child(key, step)
        for i in numba.prange(len(ids)):
            positions[i] += scalar.normal(step_key, ids[i], 0.0, spreads[i])
    return positions


def main() -> None:
    root, ids = sq.default_rng(2026), np.arange(100_000)
    spreads = root.child("spreads").at(ids).uniform(0.5, 1.5)

    expected = np.zeros(len(ids))
    for step in range(STEPS):
        expected += root.child("kicks", step).at(ids).normal(0.0, spreads)

    compiled = numba.njit(parallel=True, fastmath=True)(walk)
    for threads in sorted({1, min(2, numba.get_num_threads()), numba.get_num_threads()}):
        numba.set_num_threads(threads)
        positions = compiled(np.uint64(root.child("kicks").bit_generator.key), ids, spreads)
        assert np.array_equal(positions, expected)
        print(f"on {threads} thread(s), the variance is {positions.var():.6f}")


if __name__ == "__main__":
    main()
