"""A library that was linked with -ffast-math makes its whole thread flush subnormals to zero."""

import shutil
import subprocess
import sys

import pytest

PROGRAM = """
import ctypes, sys
import numpy as np
import squares_simd as sq

tiny, small = np.full(40, 1e-310), np.full(40, 1e-42)
singles, halves, objects = small.astype(">f4"), np.full(40, 1e-7, "f2"), small.astype(object)
native, single, weights = small.astype("f4"), np.float32(1e-42), np.array([1e-310, 3e-310])
lazy = sq.default_rng(1).lazy.exponential(small, dtype="f4")
KEY, word, real = sq.Squares(1).key, ctypes.c_uint64, ctypes.c_double
# What Numba calls.
address = dict(sq._native.scalar_addresses())["gamma"]
compiled_gamma = ctypes.CFUNCTYPE(real, word, word, real, real)(address)
CALLS = [
    "rng.gamma(0.001, size=5000)",
    "[rng.gamma(0.001) for _ in range(500)]",
    "sq.default_rng(1, workers=2).gamma(0.001, size=140_000)",
    "rng.at(range(5000)).gamma(0.001)",
    "rng.lazy.gamma(0.001, size=5000)[::2]",
    "[sq.scalar.gamma(KEY, counter, 0.001) for counter in range(500)]",
    "[compiled_gamma(KEY, counter, 0.001, 1.0) for counter in range(500)]",
    "rng.uniform(0, tiny)",
    "rng.chisquare(0.002, 5000)",
    # Casts of parameters and of results, by us and by NumPy.
    "rng.exponential(1e-42, dtype='f4')",
    "rng.exponential(small, dtype='f4')",
    "rng.exponential(native)",
    "rng.exponential(single)",
    "rng.exponential([single, single])",
    "rng.exponential(singles)",
    "rng.exponential(halves)",
    "rng.exponential(objects, dtype='f4')",
    "lazy[3:]",
    "lazy[[3, 4]]",
    "rng.lazy.exponential([single, single])[:]",
    "rng.lazy.exponential([single, tiny[0]])[:]",
    "rng.at(range(500)).dirichlet([0.001, 0.002, 1])",
    "rng.at(range(500)).noncentral_chisquare(0.002, 0.001)",
    "rng.at(range(40)).normal([np.nan, 0] * 20, tiny)",
    "sq.default_rng(1, edition=2).choice(2, 2, False, sq.Weights(weights))",
    "rng.choice(2, 50, p=sq.Weights(weights))",
]

def outcomes():
    run = lambda call: eval(call, {**globals(), "rng": sq.default_rng(1)})
    return [np.asarray(run(call)).tobytes() for call in CALLS]

def is_flushing():
    return not (tiny * 0.5).view(np.uint64).any()

before = outcomes()
assert not is_flushing()
ctypes.CDLL(sys.argv[1])
assert is_flushing()
changed = [call for call, old, new in zip(CALLS, before, outcomes()) if old != new]
assert not changed, changed
assert is_flushing(), "the caller's mode was not put back"
"""


@pytest.mark.skipif(sys.platform != "linux" or not shutil.which("gcc"), reason="it needs GCC")
def test_values_do_not_change_once_a_fast_math_library_is_loaded(tmp_path):
    (tmp_path / "fast.c").write_text("double twice(double x) { return 2 * x; }")
    # From version 13 on, GCC no longer adds this to a shared library by itself.
    start_up = subprocess.check_output(["gcc", "-print-file-name=crtfastmath.o"], text=True).strip()
    build = ["gcc", "-shared", "-fPIC", "-ffast-math", "fast.c", start_up, "-o", "fast.so"]
    subprocess.run(build, cwd=tmp_path, check=True)
    subprocess.run([sys.executable, "-c", PROGRAM, tmp_path / "fast.so"], check=True)
