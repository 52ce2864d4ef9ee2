"""What a call takes beyond its result. Each is measured in a process of its own, by the most memory
that it could map, so that Rust's allocations count as well as NumPy's.
"""

import subprocess
import sys

import numpy as np
import pytest
from interrupts import interrupted_once_written

import squares_simd as sq

MEGABYTE = 1 << 20
PROGRAM = """
import re, sys
import numpy as np
import squares_simd as sq

def mapped(field):
    with open("/proc/self/status") as status:
        return int(re.search(field + r":\\s*(\\d+)", status.read())[1]) << 10

rng, path = sq.default_rng(1), sys.argv[1]
{setup}
# It raises what is mapped to the peak so far, so that any more shows.
ballast = np.empty(mapped("VmPeak") - mapped("VmSize"), np.uint8)
before = mapped("VmSize")
{call}
print(mapped("VmPeak") - before)
"""
MAPPED = "x = np.memmap(path, np.uint8, 'w+', shape=(1 << 20, 8))"


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
@pytest.mark.parametrize(
    ("setup", "call", "megabytes"),
    [
        ("x = np.ones(1024)", "rng.normal(x[:, None], x)", 8),
        ("x = np.ones((1024, 1024), np.int8)", "rng.normal(x.T, dtype='f4')", 4),
        ("x = np.broadcast_to(np.ones(1024, '>f2'), (1024, 1024))", "rng.normal(x)", 8),
        ("x = np.full(1 << 20, 9, np.uint8)", "rng.integers(x, dtype='u1')", 1),
        ("x = np.ones((1024, 1024), order='F')", "rng.normal(out=x)", 0),
        ("x = np.arange(1 << 19)", "rng.at(x).normal(size=(1 << 19, 2))", 8),
        ("x = np.ones(4 << 20, np.uint8)", "rng.shuffle(x)", 4),
        ("x = np.ma.array(np.ones(4 << 20, np.uint8), mask=False)", "rng.shuffle(x)", 4),
        ("x = np.ones((1024, 1024))", "rng.shuffle(x, 1)", 0),
        (MAPPED, "rng.shuffle(x)", 0),
        (MAPPED, "rng.shuffle(np.asarray(x).view(np.int64)[:, 0])", 0),
        (MAPPED, "rng.lazy.poisson(x)[::4096]", 0),
    ],
)
def test_a_call_takes_no_more_than(setup, call, megabytes, tmp_path):
    command = [sys.executable, "-c", PROGRAM.format(setup=setup, call=call), tmp_path / "map"]
    taken = int(subprocess.run(command, capture_output=True, check=True).stdout)
    assert (megabytes - 1) * MEGABYTE < taken < (megabytes + 2) * MEGABYTE


@pytest.mark.parametrize("shape", [(1,), (50,), (9000,), (5000, 3), (7, 5000)])
def test_a_memory_map_is_shuffled_as_any_array_is(shape, tmp_path):
    values = np.arange(np.prod(shape), dtype=np.int32).reshape(shape)
    for axis in range(len(shape)):
        values.tofile(tmp_path / "map")
        sq.default_rng(1).shuffle(np.memmap(tmp_path / "map", np.int32, "r+", shape=shape), axis)
        expected = sq.default_rng(1).permutation(values, axis)
        assert np.array_equal(np.fromfile(tmp_path / "map", np.int32), expected.ravel())


@pytest.mark.parametrize("is_mapped", [False, True])
def test_ctrl_c_loses_no_row_of_a_shuffle(is_mapped, tmp_path):
    n = 1 << 23
    rows = np.memmap(tmp_path / "map", np.int32, "w+", shape=n) if is_mapped else np.empty(n, "i4")
    rows[:] = np.arange(n)
    with interrupted_once_written(rows):
        sq.default_rng(1).shuffle(rows)
    assert np.array_equal(np.sort(rows), np.arange(n))
