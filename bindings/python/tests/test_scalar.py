"""One value, in plain Python and under Numba."""

import math
import os
import subprocess
import sys

import numpy as np
import pytest
from calls import CALLS, FIRST_CALLS

import squares_simd as sq
from squares_simd import scalar

RNG = sq.default_rng(1)
KEY = RNG.bit_generator.key
IDS = np.array([*range(3000), 2**63, 2**64 - 1], np.uint64)
#: NumPy's conventions, and the defaults.
SPECIAL = [
    ("uniform", (1, 1)),
    ("gamma", (0.0, 2.0)),
    ("integers", (9,)),
    ("normal", ()),
    ("gamma", (np.float32(0.3),)),
]
EDGES = [
    ("exponential", (np.inf,)),
    ("weibull", (0.0,)),
    ("vonmises", (1e300, 2.0)),
    ("rayleigh", (1.5e308,)),
]
BAD = [
    ("normal", (0.0, -1.0)),
    ("uniform", (0.0, np.inf)),
    ("gamma", (np.nan, 1.0)),
    ("chisquare", (0.0,)),
    ("poisson", (9.22337203e18,)),
    ("binomial", (-1, 0.5)),
    ("integers", (5, 5)),
    ("power", (-1.0,)),
    ("logseries", (1.0,)),
]


@pytest.fixture
def numba():
    return pytest.importorskip("numba")


def is_bad(value):
    return math.isnan(value) if isinstance(value, float) else value == -1


def test_every_method_has_its_function():
    assert set(scalar.__all__) == {name for name, _ in CALLS} | {"child"}


@pytest.mark.parametrize(("method", "parameters"), CALLS + SPECIAL + EDGES)
def test_a_plain_function_gives_the_value_at_its_counter(method, parameters):
    expected = getattr(RNG.at(IDS[-20:]), method)(*parameters).tolist()
    found = [getattr(scalar, method)(KEY, id, *parameters) for id in IDS[-20:]]
    assert found == expected and type(found[0]) is type(expected[0])


def test_plain_functions_answer_bad_arguments_as_compiled_ones_do():
    assert all(is_bad(getattr(scalar, method)(KEY, 0, *parameters)) for method, parameters in BAD)
    assert scalar.random(KEY, -1) == scalar.random(KEY, 2**64 - 1)
    assert scalar.child(KEY, 7) == RNG.child(7).bit_generator.key
    for call in (
        "random(1.0, 0)",
        "random(KEY, 0.0)",
        "binomial(KEY, 0, 5.0, 1)",
        "child(KEY, 1.0)",
    ):
        with pytest.raises(TypeError):
            eval(f"scalar.{call}")
    with pytest.raises(TypeError, match="loc"):
        scalar.normal(KEY, 0, [1.0])


def compiled(numba, calls, **options):
    """One function for all the calls, because each compilation takes seconds."""
    lines = [
        f"out[{row}, i] = scalar.{method}(key, ids[i], *arguments[{row}])"
        if parameters
        else f"out[{row}, i] = scalar.{method}(key, ids[i])"
        for row, (method, parameters) in enumerate(calls)
    ]
    names = {
        "scalar": scalar,
        "prange": numba.prange,
        "arguments": tuple(each for _, each in calls),
    }
    source = "def fill(key, ids, out):\n for i in prange(len(ids)):\n  " + "\n  ".join(lines)
    exec(source, names)  # noqa: S102
    out = np.zeros((len(calls), len(IDS)))
    numba.njit(**options)(names["fill"])(KEY, IDS, out)
    return out


def test_compiled_functions_give_the_same_values_in_parallel_and_with_fast_math(numba):
    rows = compiled(numba, FIRST_CALLS + SPECIAL + BAD, parallel=True, fastmath=True)
    for (method, parameters), row in zip(FIRST_CALLS + SPECIAL, rows, strict=False):
        assert np.array_equal(row, getattr(RNG.at(IDS), method)(*parameters)), method
    for (method, _), row in zip(BAD, rows[-len(BAD) :], strict=True):
        assert (
            np.isnan(row).all()
            if method not in ("poisson", "binomial", "integers", "logseries")
            else (row == -1).all()
        ), method


def test_the_other_compiled_functions_give_the_same_values(numba):
    # A parallel loop would take far longer to compile.
    calls = CALLS[len(FIRST_CALLS) :] + EDGES
    for (method, parameters), row in zip(calls, compiled(numba, calls), strict=True):
        assert np.array_equal(row, getattr(RNG.at(IDS), method)(*parameters)), method


def test_compiled_keywords_children_and_signed_counters(numba):
    @numba.njit
    def some(key):
        key = scalar.child(key, 7)
        return scalar.normal(key, -1, scale=2), scalar.integers(key, 3, -6, 6, endpoint=True), key

    child = RNG.child(7)
    expected = child.at(2**64 - 1).normal(scale=2), child.at(3).integers(-6, 6, endpoint=True)
    assert some(KEY) == (*expected, child.bit_generator.key)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        ("scalar.normal(1.0, x)", "key must be an integer"),
        ("scalar.normal(x, np.uint64(1) + x / 1)", "counter must be an integer"),
        ("scalar.child(x, 1.5)", "index must be an integer"),
        ("scalar.binomial(x, x, 1.5, 0.5)", "n must be an integer"),
    ],
)
def test_a_float_for_an_integer_is_a_typing_error(numba, call, cause):
    with pytest.raises(numba.TypingError, match=cause):
        numba.njit(eval(f"lambda x: {call}"))(1)


CACHED = """
import sys
from squares_simd import scalar
assert "numba" not in sys.modules
import numba

@numba.njit(cache=True)
def draw(key):
    return scalar.gamma(scalar.child(key, 1), 2, 0.5)

print(draw(int(sys.argv[1])), sum(draw.stats.cache_hits.values()))
"""


def test_cached_code_runs_in_a_new_process(numba, tmp_path):
    (tmp_path / "cached.py").write_text(CACHED)
    command = [sys.executable, tmp_path / "cached.py", str(KEY)]
    environment = {**os.environ, "NUMBA_CACHE_DIR": str(tmp_path)}
    for hits in (0, 1):
        printed = subprocess.check_output(command, env=environment, text=True)
        assert printed.split() == [str(RNG.child(1).at(2).gamma(0.5)), str(hits)]
