"""Lazy arrays."""

import operator
import pickle
import random
import warnings

import numpy as np
import pytest
from calls import CALLS, varied
from outcomes import ramp

import squares_simd as sq


@pytest.mark.parametrize(("method", "parameters"), CALLS)
def test_a_lazy_call_equals_the_eager_one_and_takes_its_counters(method, parameters):
    lazy, eager = sq.default_rng(1, edition=2), sq.default_rng(1, edition=2)
    array = getattr(lazy.lazy, method)(*parameters, size=(7, 40))
    expected = getattr(eager, method)(*parameters, size=(7, 40))
    assert (array.shape, array.dtype, array.ndim, array.size) == ((7, 40), expected.dtype, 2, 280)
    assert np.array_equal(array, expected) and lazy.random() == eager.random()


def random_index(rng, shape):
    def part():
        length = rng.choice(shape or (1,))
        end = lambda: rng.choice([None, rng.randint(-length - 2, length + 2)])
        number = lambda: rng.randint(-min(shape or (1,)), min(shape or (1,)))
        mask = np.arange(length) % 3 == 0
        return rng.choice(
            [slice(end(), end(), rng.choice([None, 2, -1, -3, 100])), slice(None)] * 3
            + [number(), np.int8(number()), np.array(number()), None, ..., True, False, [], mask]
            + [
                [number(), number()],
                [[number()], [0], [-1]],
                np.uint8([0]),
                np.ones(shape[:2], bool),
            ]
        )

    return tuple(part() for _ in range(rng.randint(0, 4)))


@pytest.mark.parametrize("shape", [(), (100,), (3, 0), (5, 70), (4, 6, 40)])
@pytest.mark.filterwarnings("error:Out of bound:DeprecationWarning")  # Newer NumPy raises.
@pytest.mark.parametrize("has_arrays", [False, True])
def test_any_index_picks_what_numpy_would(shape, has_arrays):
    # One lacks the first axis, and the other is broadcast along the last.
    parameters = (ramp(shape[1:], 0, 9), ramp((*shape[:-1], 1)[: len(shape)], 1, 2))[
        : 2 * has_arrays
    ]
    lazy = sq.default_rng(1, counter=2**64 - 50).lazy.normal(*parameters, size=shape)
    eager = sq.default_rng(1, counter=2**64 - 50).normal(*parameters, size=shape)
    assert_indexes_alike(lazy, eager, 1500)


@pytest.mark.parametrize("size", [(), (30,), (3, 0), (4, 6)])
@pytest.mark.filterwarnings("error:Out of bound:DeprecationWarning")
@pytest.mark.parametrize("has_arrays", [False, True])
def test_any_index_picks_from_rows_what_numpy_would(size, has_arrays):
    n, pvals = 500, [0.1, 0.2, 0.3, 0.15, 0.25]
    if has_arrays:
        n, pvals = ramp((*size[:-1], 1)[: len(size)], 1, 900, int), ramp((*size[1:], 5), 0, 0.2)
    rng = sq.default_rng(1, counter=2**64 - 5, edition=2)
    lazy = sq.default_rng(1, counter=2**64 - 5).lazy.multinomial(n, pvals, size)
    assert_indexes_alike(lazy, rng.multinomial(n, pvals, size), 500)


def assert_indexes_alike(lazy, eager, count):
    rng = random.Random(1)
    for index in [random_index(rng, eager.shape) for _ in range(count)] + [
        0,
        -1,
        [0],
        1.5,
        "a",
        ...,
    ]:
        try:
            expected = eager[index]
        except (IndexError, DeprecationWarning):
            with pytest.raises(IndexError):
                lazy[index]
            continue
        found = lazy[index]
        assert type(found) is type(expected) and found.shape == expected.shape, index
        assert np.array_equal(found, expected), index


def test_a_huge_array_computes_only_what_is_asked_and_pickles_small():
    rng = sq.default_rng(1, workers=2)
    huge = rng.lazy.normal(size=(10**9, 10**9))
    assert rng.bit_generator.counter == 10**18 and len(pickle.dumps(huge)) < 300
    last_row = sq.default_rng(1, counter=10**18 - 300_000).normal(size=300_000)
    assert np.array_equal(huge[-1, -300_000:], last_row)
    assert np.array_equal(huge[-1, ::-1_000][:9], last_row[::-1000][:9])
    assert huge[[0, -1], [5, -1]][1] == pickle.loads(pickle.dumps(huge))[-1, -1] == last_row[-1]
    assert huge[:: 10**8, :: 10**8].shape == (10, 10)
    with pytest.raises((MemoryError, ValueError)):
        np.asarray(huge)


def test_what_cannot_be_lazy_is_refused_and_takes_no_counters():
    rng = sq.default_rng(1)
    for expression, error, cause in [
        ("normal([0, 1], size=3)", ValueError, "broadcast"),
        ("normal([0, 1], -1)", ValueError, "`scale`"),
        ("normal(np.array([1j, 2]))", TypeError, "real numbers"),
        ("binomial(np.ones(2), 0.5)", TypeError, "integers"),
        ("normal([0, 1], dtype=int)", TypeError, "dtype"),
        ("normal(out=np.empty(2))", TypeError, "out"),
        ("choice(3, 2, p=[0.5, 0.5, 0.5])", ValueError, "sum to 1"),
        ("choice(3, 2, False, [0.5, 0.5, 0])", ValueError, "weighted"),
        ("choice(3, 4, False)", ValueError, "larger sample"),
        ("choice(0, 4)", ValueError, "positive"),
        ("choice(2**63 + 1, 4)", ValueError, "at most"),
        ("choice(np.ones((2, 2)), 4)", ValueError, "1-D"),
        ("permutation(2**63 + 1)", ValueError, "at most"),
        ("permutation([1, 2])", TypeError, "integer"),
    ]:
        with pytest.raises(error, match=cause):
            eval(f"rng.lazy.{expression}")
    with pytest.raises(ValueError, match="`scale`"):
        rng.lazy.normal(0, -1, size=2)
    with pytest.raises(ValueError, match="counters"):
        rng.lazy.random((2**32, 2**32))
    assert rng.bit_generator.counter == 0


@pytest.mark.parametrize(("method", "parameters"), [call for call in CALLS if call[1]])
def test_array_parameters_broadcast_as_in_the_eager_call(method, parameters):
    first, *rest = parameters
    arrays = [varied(first, np.arange(7)[:, None]), *[[each] * 40 for each in rest]]
    lazy, eager = sq.default_rng(1, edition=2), sq.default_rng(1, edition=2)
    for size in (None, (2, 7, 40)):
        array = pickle.loads(pickle.dumps(getattr(lazy.lazy, method)(*arrays, size=size)))
        expected = getattr(eager, method)(*arrays, size=size)
        assert array.dtype == expected.dtype and np.array_equal(array, expected)
        assert np.array_equal(array[..., [5, 1], ::-3], expected[..., [5, 1], ::-3])
    assert lazy.random() == eager.random()


def test_parameters_are_read_only_where_they_are_indexed(tmp_path):
    rates = np.memmap(tmp_path / "rates", np.float32, "w+", shape=(300, 200))
    rates[:] = np.nan
    rates[100:200] = 5
    counts = sq.default_rng(1).lazy.poisson(rates, size=(10**12, 300, 200))
    expected = sq.default_rng(1).poisson(5, size=(2, 300, 200))
    for index in (np.s_[1, 100:200], np.s_[:2, [150, 100], 7], np.s_[0, 199, 0]):
        assert np.array_equal(counts[index], expected[index])
    with pytest.raises(ValueError, match="`lam`"):
        counts[0, 99]
    # A 1, which stands in for an array that is not read, would be above this upper end.
    assert sq.default_rng(1).lazy.uniform([-2, -1], 0)[1] < 0


def test_a_lazy_array_can_be_a_parameter():
    rates = sq.default_rng(1).child("rates").lazy.gamma(2.0, size=(10**9, 10**9))
    counts = sq.default_rng(1).lazy.poisson(rates)
    expected = sq.default_rng(1, counter=5 * 10**9).poisson(rates[5, :50])
    assert np.array_equal(counts[5, :50], expected)
    assert np.array_equal(counts[[5, 5], [9, 2]], expected[[9, 2]])


def test_a_permutation_is_the_eager_one_and_has_its_inverse():
    lazy, eager = sq.default_rng(1, counter=7), sq.default_rng(1, counter=7)
    for n in (0, 1, 50, 50, 9000):
        order, expected = pickle.loads(pickle.dumps(lazy.lazy.permutation(n))), eager.permutation(n)
        assert order.dtype == expected.dtype and np.array_equal(order, expected)
        assert np.array_equal(order.index(range(n)), np.argsort(expected))
        assert lazy.bit_generator.counter == eager.bit_generator.counter
    order = lazy.lazy.permutation(10**12)
    places = np.array([[0, 10**12 - 1], [5, 5]])
    assert np.array_equal(order.index(order[places]), places) and order.index(order[3]) == 3
    for value, error in ((10**12, ValueError), ([0, -1], ValueError), (0.5, TypeError)):
        with pytest.raises(error, match="value"):
            order.index(value)


@pytest.mark.parametrize(
    "call",
    [
        "choice(9, (4, 50))",
        "choice(3, 50, p=[0.2, 0.3, 0.5])",
        "choice(['a', 'bc', 'd'], (4, 50), p=sq.Weights([1, 2, 3]))",
        "choice(10**15, (4, 50), False)",
        "choice([1.5, 2.5, 3.5], 2, False)",
    ],
)
def test_a_choice_is_the_eager_one(call):
    lazy, eager = sq.default_rng(1, counter=7), sq.default_rng(1, counter=7)
    array, expected = pickle.loads(pickle.dumps(eval(f"lazy.lazy.{call}"))), eval(f"eager.{call}")
    assert array.dtype == expected.dtype and np.array_equal(array, expected)
    for index in (-1, [1, 0], (0,) * array.ndim):
        assert np.array_equal(array[index], expected[index])
    assert lazy.random() == eager.random()


def test_it_is_not_silently_compared_or_taken_for_true():
    rng = sq.default_rng(1)
    lazy = rng.lazy.poisson(0, size=5)
    for compare in (operator.eq, operator.ne, operator.lt, operator.ge):
        for operands in ((lazy, 0), (0, lazy), (lazy, lazy)):
            with pytest.raises(TypeError):
                compare(*operands)
    for ambiguous in (lazy, rng.lazy.random(0)):
        with pytest.raises(ValueError, match="ambiguous"):
            bool(ambiguous)
    assert not rng.lazy.poisson(0, size=1) and not rng.lazy.poisson(0) and rng.lazy.random((1, 1))
    assert {lazy: 1}[lazy]


def test_an_index_that_picks_nothing_takes_no_memory():
    huge = sq.default_rng(1).lazy.normal(size=(10**12, 10**5))
    assert huge[:, []].shape == (10**12, 0) and huge[[]].shape == (0, 10**5)
    assert huge[:, np.zeros(10**5, bool)].shape == (10**12, 0) and huge[False].size == 0
    assert sq.default_rng(1).lazy.normal(size=(10**12, 5, 5))[:, [1], :0].shape == (10**12, 1, 0)


def test_using_up_the_counters_warns():
    rng = sq.default_rng(1, counter=2**63 + 5)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        first, *_ = [rng.lazy.random(2**62) for _ in range(4)]
        rng.lazy.random(0), rng.child(0).lazy.random(2**62)
    with pytest.warns(RuntimeWarning, match="used up") as caught:
        fifth, *_ = rng.lazy.random(2**62), rng.lazy.permutation(5), rng.lazy.choice(5, 5)
    assert fifth[9] == first[9]
    assert [warning.filename for warning in caught] == [__file__] * 3
    # To go back is to ask for the same values.
    rng.bit_generator.counter = 0
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        rng.lazy.random(2**62)
