"""The second edition's `permuted`, weighted samples, and shuffles of any sequence."""

import itertools
import sys

import numpy as np
import pytest
from outcomes import ramp

import squares_simd as sq


def second(**options):
    return sq.default_rng(1, edition=2, **options)


def swapped(rng, items):
    for place, other in enumerate(rng.integers(np.arange(len(items)), endpoint=True)):
        items[place], items[other] = items[other], items[place]
    return items


def test_permuted_gives_every_order_equally_often():
    orders = second().permuted(np.tile([0, 1, 2, 3], (48_000, 1)), axis=1)
    _, counts = np.unique(orders @ [64, 16, 4, 1], return_counts=True)
    assert len(counts) == 24 and abs(counts - 2000).max() < 200


@pytest.mark.parametrize("shape", [(1,), (7, 1), (3, 4, 5), (900, 3), (2, 2500), (300, 40)])
@pytest.mark.parametrize("dtype", ["u1", "f4", "i8", "U5", object])
def test_permuted_gives_each_item_a_swap_with_an_earlier_one(shape, dtype):
    x = np.arange(np.prod(shape)).reshape(shape).astype(dtype)
    for axis in range(-1, x.ndim - 1):
        rng = second(counter=7)
        slices = np.moveaxis(x, axis, -1)
        each = [swapped(rng, one.copy()) for one in slices.reshape(-1, shape[axis])]
        expected = np.moveaxis(np.reshape(each, slices.shape), -1, axis)
        own, strided = x.copy(), x.repeat(2, 0)[::-2]
        for given, out in ((x, None), (np.asfortranarray(x), None), (x, strided), (own, own)):
            other = second(counter=7, workers=2)
            found = other.permuted(given, axis=axis, out=out)
            assert np.array_equal(found, expected) and (out is None or found is out)
            assert other.bit_generator.counter == rng.bit_generator.counter


def test_permuted_without_an_axis_is_one_shuffle_in_cs_order():
    x = np.arange(60).reshape(4, 15)
    expected = second().permutation(60).reshape(4, 15)
    for given, out in ((x, None), (np.asfortranarray(x), None), (x, np.zeros((15, 4)).T)):
        assert np.array_equal(second().permuted(given, out=out), expected)
    assert np.array_equal(x.ravel(), range(60))


def test_permuted_keeps_each_objects_references_and_threads_change_nothing():
    item = object()
    x = np.array([[item, None, 1]] * 5000)
    before = sys.getrefcount(item)
    second().permuted(x, axis=1, out=x)
    assert sys.getrefcount(item) == before
    x = np.arange(300_000).reshape(-1, 6)
    assert np.array_equal(second(workers=3).permuted(x, axis=1), second().permuted(x, axis=1))


def test_a_weighted_sample_draws_each_next_item_in_proportion_among_the_rest():
    rng, p, count = second(), np.array([0.5, 0.0, 0.3, 0.15, 0.05]), 20_000
    samples = np.array([rng.choice(5, 2, False, p) for _ in range(count)])
    assert rng.bit_generator.counter == count
    for a, b in itertools.product(range(5), repeat=2):
        expected = count * p[a] * p[b] / (1 - p[a]) * (a != b)
        assert abs((samples == (a, b)).all(1).sum() - expected) <= 4.5 * expected**0.5


def test_a_longer_weighted_sample_starts_with_a_shorter():
    weights = ramp(5000, 0, 1) ** 3
    p, positive = weights / weights.sum(), np.flatnonzero(weights)
    whole = second().choice(5000, len(positive), False, p)
    assert np.array_equal(np.sort(whole), positive)
    for size in (1, 2, 100, 3000):
        assert np.array_equal(second().choice(5000, size, False, p), whole[:size])
    assert second().choice(5000, None, False, sq.Weights(weights)) == whole[0]


def test_the_scale_of_the_weights_makes_no_difference():
    weights = np.arange(1.0, 200.0)
    expected = second().choice(199, 199, False, sq.Weights(weights))
    for scale in (2.0**-1074, 2.0**-1026, 2.0**1000):
        assert np.array_equal(
            second().choice(199, 199, False, sq.Weights(weights * scale)), expected
        )
    assert second().choice(3, 3, False, sq.Weights([5e-324, 1e308, 1])).tolist() == [1, 2, 0]


class Column:
    """It has a length and items, and is no Sequence."""

    def __init__(self, items):
        self.items = list(items)

    def __len__(self):
        return len(self.items)

    def __getitem__(self, index):
        return self.items[index]

    def __setitem__(self, index, item):
        self.items[index] = item


def test_anything_with_items_gets_the_permutations_order():
    column = Column(range(50))
    with pytest.warns(UserWarning, match="you are shuffling a 'Column' object") as caught:
        second().shuffle(column)
    assert column.items == second().permutation(50).tolist() and caught[0].filename == __file__
