"""What the release gave, it gives for good."""

import pickle
from pathlib import Path

import numpy as np
import pytest
from calls import FIRST_CALLS
from outcomes import fingerprint

import squares_simd as sq

HERE = Path(__file__).parent
LINES = (HERE / "released.txt").read_text().splitlines()


@pytest.mark.filterwarnings("ignore:the matrix subclass")
@pytest.mark.parametrize("line", [line for line in LINES if not line.startswith("#")])
def test_our_methods_give_the_releases_values_and_take_its_counters(line):
    digest, counter, expression = line.split(maxsplit=2)
    assert fingerprint(sq.default_rng(1, counter=7), expression) == (digest, int(counter))


class NumPysOnOurWords(np.random.Generator):
    """NumPy's code. Some of it calls these methods, and so gets ours."""

    def ours(name):
        return lambda self, *args, **kwargs: getattr(sq.Generator(self.bit_generator), name)(
            *args, **kwargs
        )

    random, integers, shuffle = ours("random"), ours("integers"), ours("shuffle")
    standard_normal = ours("standard_normal")


INHERITED = {
    "bytes": ["(0)", "(13)"],
    "dirichlet": ["([1, 2, 3], 5)", "([0.01, 0.02], 5)"],
    "f": ["(3, 4)", "([3, 9], 4, (5, 2))"],
    "geometric": ["(0.5)", "([0.01, 0.9], (5, 2))"],
    "gumbel": ["()", "([0, 1], 2, (5, 2))"],
    "hypergeometric": ["(5, 6, 3)", "([50, 500], 60, 30, (5, 2))"],
    "laplace": ["()", "([0, 1], 2, (5, 2))"],
    "logistic": ["()", "([0, 1], 2, (5, 2))"],
    "logseries": ["(0.5)", "([0.1, 0.99], (5, 2))"],
    "multinomial": ["(9, [0.2, 0.8])", "([1, 500], [0.2, 0.3, 0.5], (5, 2))"],
    "multivariate_hypergeometric": ["([5, 6, 7], 9, 4)", "([5, 6, 7], 9, 4, 'count')"],
    "multivariate_normal": ["([0, 1], [[2, 1], [1, 2]], 5)"],
    "negative_binomial": ["(3, 0.5)", "([3, 90], 0.1, (5, 2))"],
    "noncentral_chisquare": ["(3, 2)", "([0.5, 9], 2, (5, 2))"],
    "noncentral_f": ["(3, 4, 2)", "([0.5, 9], 4, 2, (5, 2))"],
    "pareto": ["(3)", "([1, 9], (5, 2))"],
    "permuted": ["(range(9))", "(np.arange(12).reshape(3, 4), axis=1)"],
    "power": ["(3)", "([1, 9], (5, 2))"],
    "rayleigh": ["()", "([1, 9], (5, 2))"],
    "standard_cauchy": ["()", "(9)"],
    "standard_t": ["(3)", "([1, 9], (5, 2))"],
    "triangular": ["(0, 1, 3)", "([-1, 0], 1, 3, (5, 2))"],
    "vonmises": ["(0, 2)", "([0, 1], 20, (5, 2))"],
    "wald": ["(1, 2)", "([1, 9], 2, (5, 2))"],
    "weibull": ["(3)", "([1, 9], (5, 2))"],
    "zipf": ["(3)", "([1.5, 9], (5, 2))"],
    "choice": ["(9, 4, False, [0.2] + [0.1] * 8)"],
}


def test_every_method_of_numpys_is_either_ours_or_inherited():
    ours = {name for name, _ in FIRST_CALLS} | {"permutation", "shuffle", "spawn", "bit_generator"}
    numpys = {name for name in dir(np.random.Generator) if not name.startswith("_")}
    assert numpys - ours == set(INHERITED)


@pytest.mark.parametrize("call", [name + each for name, all in INHERITED.items() for each in all])
def test_inherited_methods_are_numpys_own_on_our_words(call):
    # These three get their bit generators at different times.
    for rng in (sq.default_rng(1), sq.Generator(sq.Squares(1)), sq.default_rng(1).child(0)):
        found = fingerprint(rng, f"rng.{call}")
        numpys = NumPysOnOurWords(sq.Squares(key=rng.bit_generator.key))
        assert found == fingerprint(numpys, f"rng.{call}")


def test_a_pickle_of_version_1_loads():
    """It is of `rng = default_rng(42, workers=2)`, after `rng.spawn(2)`, and the lazy array here."""
    rng, lazy = pickle.loads((HERE / "version-1.pickle").read_bytes())
    fresh = sq.default_rng(42)
    fresh.spawn(2)
    assert np.array_equal(lazy, fresh.normal(1.0, 2.0, (3, 4), dtype=np.float32))
    assert type(rng) is sq.Generator and rng.normal() == fresh.normal()
    assert (
        rng.spawn(1)[0].bit_generator.key
        == fresh.spawn(1)[0].bit_generator.key
        == 0x463D5A8EB6E1A327
    )


def test_the_releases_lazy_arrays_of_every_kind_load():
    """The pickle maps calls to what they gave on `default_rng(1, counter=7).lazy`."""
    arrays = pickle.loads((HERE / "version-1-lazy.pickle").read_bytes())
    assert len(arrays) > len(FIRST_CALLS)
    for call, lazy in arrays.items():
        expected = eval(f"sq.default_rng(1, counter=7).{call}")
        assert lazy.dtype == expected.dtype and np.array_equal(lazy, expected), call
        assert np.array_equal(lazy[[2, 0], 1:], expected[[2, 0], 1:]), call
