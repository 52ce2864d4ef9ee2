"""Squares as NumPy and its neighbours see it."""

import copy
import gc
import inspect
import json
import pickle

import numpy as np
import pytest

import squares_simd as sq

KEY = 0xA681E2C5C82B41DF  # Key::from_seed(42)


def test_seeds_are_those_of_numpy_and_keys_those_of_rust():
    same = [42, np.uint8(42), [42], (42, 0), np.array([42]), np.random.SeedSequence(42)]
    assert {sq.Squares(seed).key for seed in same} == {KEY}
    assert sq.Squares([1, 2]).key == sq.Squares(1 + (2 << 32)).key
    others = [None, None, 2**64, 2**64 + 42, [42, 0, 2], [], np.random.SeedSequence(42).spawn(1)[0]]
    assert len({sq.Squares(seed).key for seed in others} | {KEY}) == len(others) + 1
    assert sq.Squares(key=f"{KEY:#x}ULL").key == KEY


@pytest.mark.parametrize(
    ("arguments", "error", "cause"),
    [
        ({"seed": -1}, ValueError, "negative"),
        ({"seed": 1.5}, TypeError, "int"),
        ({"key": 42}, ValueError, "weak key.*as seed"),
        ({"key": 2**64}, ValueError, "key must be"),
        ({"seed": 1, "key": KEY}, ValueError, "not both"),
        ({"counter": -1}, ValueError, "counter must be"),
    ],
)
def test_bad_arguments_name_their_cause(arguments, error, cause):
    with pytest.raises(error, match=cause):
        sq.Squares(**arguments)


def test_words_and_doubles_equal_randomgens():
    randomgen = pytest.importorskip("randomgen")
    for counter in (0, 1000, 2**64 - 3):
        ours, theirs = (kind(key=KEY, counter=counter) for kind in (sq.Squares, randomgen.Squares))
        assert np.array_equal(ours.random_raw(9), theirs.random_raw(9))
        doubles = [np.random.Generator(bits).random(9) for bits in (ours, theirs)]
        assert np.array_equal(*doubles)


def test_each_word_takes_one_counter_and_the_counter_wraps():
    bits = sq.Squares(42, counter=1000)
    assert bits.random_raw() == 9893001764953800723
    assert bits.advance(-1) is bits
    assert bits.ctypes.next_uint32(bits.ctypes.state) == 9893001764953800723 >> 32
    assert bits.advance(2**64 - 1001).counter == 0
    assert np.array_equal(np.random.Generator(bits).random(5), sq.default_rng(42).random(5))


def test_generators_follow_a_new_state_and_a_second_init():
    bits = sq.Squares(1)
    generators = np.random.Generator(bits), sq.Generator(bits)
    first = sq.default_rng(42).random()
    for rng in generators:
        bits.state = sq.Squares(42).state
        assert rng.random() == first
        bits.__init__(42)
        assert rng.random() == first


def test_a_bad_state_changes_nothing():
    bits, good = sq.Squares(1), sq.Squares(2).state
    before = bits.state
    weak, partial = {"key": 2, "counter": 0}, {"key": KEY}
    for change in ({"version": 2}, {"bit_generator": "PCG64"}, {"state": weak}, {"state": partial}):
        with pytest.raises(ValueError):
            bits.state = good | change
    assert bits.state == before


def through_state(bits):
    other = sq.Squares()
    other.state = bits.state
    return other


@pytest.mark.parametrize(
    "again",
    [copy.copy, copy.deepcopy, lambda bits: pickle.loads(pickle.dumps(bits)), through_state],
)
@pytest.mark.parametrize("origin", [{"seed": 5}, {"seed": None}, {"seed": [1, 2, 3]}, {"key": KEY}])
def test_copies_keep_the_place_and_the_count_of_children(again, origin):
    bits = sq.Squares(**origin, counter=77)
    bits.spawn(2)
    other = again(bits)
    assert type(other) is sq.Squares
    assert (other.random_raw(), other.spawn(1)[0].key) == (bits.random_raw(), bits.spawn(1)[0].key)


def test_no_child_is_its_parent_or_another_child():
    roots = [sq.default_rng(42), sq.default_rng(KEY), sq.default_rng(key=0x548C9DECBCE65297)]
    family = list(roots)
    for parent in roots + [roots[0].child("a"), *roots[0].spawn(1)]:
        family += parent.spawn(3) + parent.spawn(3) + [parent.child(step) for step in (0, 1, "0")]
    assert len({rng.bit_generator.key for rng in family}) == len(family)
    # Frozen in Rust.
    assert roots[0].child(0).bit_generator.key == 15395974130385592915
    assert roots[0].child("kicks").bit_generator.key == 1857363821167131799


def test_random_state_draws_and_restores():
    legacy = np.random.RandomState(sq.Squares(1))
    legacy.standard_normal()
    state, copied = legacy.get_state(legacy=False), pickle.loads(pickle.dumps(legacy))
    values = legacy.standard_normal(5)
    legacy.set_state(state)
    assert np.array_equal(legacy.standard_normal(5), values)
    assert np.array_equal(copied.standard_normal(5), values)


def test_scipy():
    stats = pytest.importorskip("scipy.stats")
    values = stats.norm.rvs(size=5, random_state=sq.default_rng(1))
    assert np.array_equal(values, sq.default_rng(1).normal(size=5))
    points = [stats.qmc.Sobol(2, seed=sq.default_rng(key=KEY)).random(4) for _ in range(2)]
    assert np.array_equal(*points)
    assert (
        stats.kstest(stats.t.rvs(4, size=9999, random_state=sq.default_rng(1)), "t", (4,))[1] > 0.01
    )


def test_scikit_learn():
    split = pytest.importorskip("sklearn.model_selection").train_test_split
    parts = [split(range(50), random_state=np.random.RandomState(sq.Squares(s))) for s in (1, 1, 2)]
    assert parts[0] == parts[1] != parts[2]


def test_numba_runs_the_bit_generator_and_refuses_our_generator():
    numba = pytest.importorskip("numba")
    normals = numba.njit(lambda rng: rng.normal(0.0, 1.0, 5))
    with pytest.raises(Exception, match="numpy.random.Generator\\(rng.bit_generator\\)"):
        normals(sq.default_rng(1))
    compiled, plain = (np.random.Generator(sq.Squares(1)) for _ in range(2))
    assert np.array_equal(normals(compiled), plain.normal(size=5))
    assert compiled.bit_generator.counter == plain.bit_generator.counter
    with pytest.raises(Exception, match="numpy.random.Generator\\(rng.bit_generator\\)"):
        normals(sq.default_rng(1))


def test_dask_array_random():
    da = pytest.importorskip("dask.array")
    arrays = [da.random.default_rng(sq.Squares(key=KEY)).normal(size=400, chunks=100) for _ in "ab"]
    first, second = (array.compute() for array in arrays)
    assert np.array_equal(first, second) and len(set(first)) == 400


def test_every_method_of_dasks_generator():
    da = pytest.importorskip("dask.array")
    special = {
        "choice": (9,),
        "integers": (9,),
        "hypergeometric": (5, 6, 3),
        "multinomial": (5, [0.5, 0.5]),
        "multivariate_hypergeometric": ([5, 6], 3),
        "triangular": (0, 1, 2),
        "zipf": (2.0,),
        "binomial": (5, 0.5),
    }

    def outcome(bits, name):
        method = getattr(da.random.default_rng(bits), name)
        parameters = inspect.signature(method).parameters.values()
        needed = [
            0.5 for each in parameters if each.default is each.empty and each.name != "kwargs"
        ]
        if name == "permutation":
            return sorted(method(9).compute().tolist())
        # Dask cannot join the chunks of this one, for any bit generator.
        chunks = 6 if name == "multivariate_hypergeometric" else 3
        values = method(*special.get(name, needed), size=6, chunks=chunks).compute()
        return values.shape, values.dtype

    names = [name for name in dir(da.random.Generator) if not name.startswith("_")]
    assert len(names) > 30
    for name in names:
        assert outcome(sq.Squares(7), name) == outcome(np.random.PCG64(7), name), name


@pytest.mark.parametrize(
    "seed",
    [
        [42, np.int64(3)],
        (np.uint8(1),),
        range(3),
        np.uint64(2**63),
        np.array([1, 2**40]),
        np.random.SeedSequence(5, spawn_key=(np.int64(1),)),
    ],
)
def test_the_state_is_json(seed):
    bits, other = sq.Squares(seed), sq.Squares()
    other.state = json.loads(json.dumps(bits.state))
    assert other.state == bits.state and other.spawn(1)[0].key == bits.spawn(1)[0].key


def test_a_list_of_one_seed_has_the_state_of_that_seed():
    for seed in (1, 2**70):
        assert sq.Squares([seed]).state == sq.Squares(seed).state
    assert sq.Squares(np.array([1])).state == sq.Squares(1).state


def test_every_form_of_a_seed_gives_one_key():
    """Plain lists have a short cut, which arrays do not take."""
    for words in ([], [0], [5, 6], [5, 6, 0, 0], [5, 6, 0, 0, 0], [5, 0, 1], [2**32 - 1] * 2):
        keys = set()
        for size in (4, 8):
            forms = [words, tuple(words), np.array(words, np.uint32)]
            keys |= {sq.Squares(np.random.SeedSequence(form, pool_size=size)).key for form in forms}
        assert len(keys) == 2


def test_jumps_add_up_and_lead_to_unrelated_streams():
    bits = sq.Squares(42, counter=5)
    ranks = [bits.jumped(rank) for rank in range(100)]
    assert ranks[0].state == bits.state and ranks[0] is not bits and bits.counter == 5
    assert bits.jumped().jumped(6).state == ranks[7].state
    assert ranks[1].key == 0x83C9AED7895C472D
    for values_of in (
        lambda rng: rng.random(),
        lambda rng: rng.child(0).random(),
        lambda rng: rng.at(0).random(),
        lambda rng: rng.spawn(1)[0].random(),
    ):
        assert len({values_of(sq.Generator(rank)) for rank in ranks}) == 100
    for jumps in (-1, 2**24 + 1):
        with pytest.raises(ValueError, match="jumps"):
            bits.jumped(jumps)


def test_a_bit_generator_that_is_made_late_is_the_one_that_was_in_use():
    child_key = sq.default_rng(42).child(3).bit_generator.key
    for rng, bits in (
        (sq.default_rng(42), sq.Squares(42)),
        (sq.default_rng(42).child(3), sq.Squares(key=child_key)),
    ):
        early = sq.Generator(bits)
        gc.collect()
        assert rng.laplace() == early.laplace() and rng.normal() == early.normal()
        assert str(rng) == str(early) and rng._bit_generator is rng.bit_generator
        assert rng.bit_generator.state == bits.state
        assert rng.bit_generator.random_raw() == bits.random_raw()
        rng.bit_generator.counter = bits.counter = 99
        assert rng.laplace() == early.laplace() and rng.normal() == early.normal()


def test_child_takes_several_steps_and_keeps_a_subclass():
    class Mine(sq.Generator):
        pass

    root = Mine(sq.Squares(42))
    child = root.child("kicks", np.uint8(3), 2**64 - 1)
    assert type(child) is Mine
    assert child.random() == sq.default_rng(42).child("kicks").child(3).child(2**64 - 1).random()
    for step, error in ((-1, ValueError), (2**64, ValueError), (1.0, TypeError), (b"a", TypeError)):
        with pytest.raises(error):
            root.child("kicks", step)
