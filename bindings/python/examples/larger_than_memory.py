"""Counts the tail of an array that need not fit in memory, with one result for any chunks.

python larger_than_memory.py [GIGABYTES]    # 64 by default
"""

import math
import sys

import squares_simd as sq

COLUMNS = 125_000  # A megabyte of float64.


def main(gigabytes: float) -> None:
    noise = sq.default_rng(2026).lazy.normal(size=(round(gigabytes * 1000), COLUMNS))
    # Counts add up the same in any order, which floats would not.
    counts = [
        int((noise.to_dask(chunks) > 4.0).sum().compute())
        for chunks in ((32, COLUMNS), (1000, 5000))
    ]
    expected = noise.size * math.erfc(4.0 / math.sqrt(2.0)) / 2.0
    print(f"of {noise.size:,} normals, {counts[0]:,} exceed 4; {expected:,.0f} are expected")
    assert counts[0] == counts[1]
    assert abs(counts[0] - expected) < 5.0 * math.sqrt(expected)


if __name__ == "__main__":
    main(float(sys.argv[1]) if sys.argv[1:] else 64.0)
