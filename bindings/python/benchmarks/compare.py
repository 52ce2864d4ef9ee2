"""Times Squares beside NumPy and others, on one thread, in about two minutes.

pip install mkl_random randompack networkx numba scipy    # each is optional
python compare.py [grid] [programs] [compiled] [peers]    # all by default
"""

import sys

import compiled
import grid
import numpy as np
import peers
import programs

import squares_simd as sq

PARTS = {
    "grid": grid.main,
    "programs": programs.main,
    "compiled": compiled.main,
    "peers": peers.main,
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"there is no part {unknown.pop()}; the parts are {', '.join(PARTS)}")
    print(f"backend {sq.backend()}, NumPy {np.__version__}")
    for part in sys.argv[1:] or PARTS:
        print()
        PARTS[part]()
