"""What each edition is, and what keeps it."""

import copy
import pickle
from pathlib import Path

import numpy as np
import pytest
from calls import CALLS, FIRST_CALLS, ROW_CALLS
from outcomes import fingerprint

import squares_simd as sq


def frozen(name):
    lines = (Path(__file__).parent / name).read_text().splitlines()
    return [line.split(maxsplit=2) for line in lines if not line.startswith("#")]


def test_the_second_edition_inherits_no_method():
    cls = type(sq.default_rng(1, edition=2))
    for name in (name for name in dir(np.random.Generator) if not name.startswith("_")):
        assert getattr(cls, name) is not getattr(np.random.Generator, name), name


@pytest.mark.filterwarnings("ignore:the matrix subclass")
def test_the_releases_own_methods_keep_their_values_in_the_second_edition():
    for digest, counter, expression in frozen("released.txt"):
        found = fingerprint(sq.default_rng(1, counter=7, edition=2), expression)
        was_numpys = expression == "rng.choice(9, 4, False, [0.2] + [0.1] * 8)"
        assert (found == (digest, int(counter))) != was_numpys, expression


@pytest.mark.parametrize(("digest", "counter", "expression"), frozen("second-edition.txt"))
def test_what_only_python_has_keeps_its_values(digest, counter, expression):
    rng = sq.default_rng(1, counter=7, edition=2)
    assert fingerprint(rng, expression) == (digest, int(counter))


@pytest.mark.parametrize(("method", "parameters"), CALLS + ROW_CALLS)
def test_at_and_lazy_are_the_second_editions_in_both(method, parameters):
    first, second = sq.default_rng(1), sq.default_rng(1, edition=2)
    expected = getattr(second, method)(*parameters, size=50)
    assert np.array_equal(getattr(first.at(range(50)), method)(*parameters), expected)
    assert np.array_equal(getattr(first.lazy, method)(*parameters, size=50), expected)
    assert first.bit_generator.counter == second.bit_generator.counter == 50
    is_ours = method in {*dict(FIRST_CALLS), "unit_sphere"}
    eager = getattr(sq.default_rng(1), method)(*parameters, size=50)
    assert np.array_equal(eager, expected) or not is_ours


class Mine(sq.Generator):
    def laplace(self, *arguments):
        return -super().laplace(*arguments)


@pytest.mark.parametrize("edition", [1, 2])
@pytest.mark.parametrize("cls", [sq.Generator, Mine])
def test_children_copies_and_pickles_keep_the_edition(edition, cls):
    rng = cls(sq.Squares(1), workers=2, edition=edition)
    made = [rng, rng.child("a", 1), *rng.spawn(1), copy.copy(rng), copy.deepcopy(rng)]
    made += [pickle.loads(pickle.dumps(rng)), type(rng)(sq.Squares(2)), sq.default_rng(rng)]
    for each in made:
        assert each.edition == edition and isinstance(each, cls) and type(each) is type(rng)
        ours = each.at(each.bit_generator.counter).laplace() * (-1 if cls is Mine else 1)
        assert (each.laplace() == ours) == (edition == 2)
    assert sq.default_rng(rng, workers=3).edition == edition


def test_every_way_to_make_a_generator_takes_an_edition():
    first, key = sq.default_rng(1), sq.Squares(1).key
    for seed in (None, 1, [1, 2], np.random.SeedSequence(1), sq.Squares(1), first):
        assert sq.default_rng(seed).edition == 1 and sq.default_rng(seed, edition=2).edition == 2
    assert sq.default_rng(key=key, edition=2).edition == 2
    second = sq.default_rng(first, edition=2)
    assert second.bit_generator is first.bit_generator and first.edition == 1
    assert type(sq.default_rng(second, edition=1)) is sq.Generator
    for make in (sq.default_rng, sq.Generator):
        for bad, error in ((0, ValueError), (3, ValueError), ("2", TypeError), (2.0, TypeError)):
            with pytest.raises(error):
                make(1 if make is sq.default_rng else sq.Squares(1), edition=bad)


def test_only_a_pickle_of_the_second_edition_has_a_version_that_the_release_refuses():
    assert sq.default_rng(1).__reduce__()[2] == {"version": 1, "workers": 1}
    cls, _, state = sq.default_rng(1, edition=2).__reduce__()
    assert cls is sq.Generator and state == {"version": 2, "workers": 1, "edition": 2}
    with pytest.raises(ValueError, match="version 3"):
        sq.default_rng(1).__setstate__({**state, "version": 3})
