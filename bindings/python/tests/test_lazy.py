"""Lazy arrays, alone and under Dask."""

import os
import pickle
import random
import signal

import numpy as np
import pytest
from calls import CALLS

import squares_simd as sq


@pytest.mark.parametrize(("method", "parameters"), CALLS)
def test_a_lazy_call_equals_the_eager_one_and_takes_its_counters(method, parameters):
    lazy, eager = sq.default_rng(1), sq.default_rng(1)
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
def test_any_index_picks_what_numpy_would(shape):
    lazy = sq.default_rng(1, counter=2**64 - 50).lazy.normal(size=shape)
    eager = sq.default_rng(1, counter=2**64 - 50).normal(size=shape)
    rng = random.Random(1)
    for index in [random_index(rng, shape) for _ in range(3000)] + [0, -1, [0], 1.5, "a", ...]:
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
    with pytest.raises(TypeError, match="scalars"):
        rng.lazy.normal([0, 1], size=2)
    with pytest.raises(ValueError, match="`scale`"):
        rng.lazy.normal(0, -1, size=2)
    with pytest.raises(ValueError, match="counters"):
        rng.lazy.random((2**32, 2**32))
    assert rng.bit_generator.counter == 0


@pytest.fixture(scope="module")
def client():
    distributed = pytest.importorskip("distributed")
    options = {"host": "127.0.0.1", "dashboard_address": None, "threads_per_worker": 1}
    with (
        distributed.LocalCluster(n_workers=2, processes=True, **options) as cluster,
        distributed.Client(cluster) as client,
    ):
        yield client


@pytest.mark.parametrize("chunks", [-1, (50, 300), (200, 7), (33, 71), ((1, 199), (299, 1))])
def test_a_cluster_gives_the_same_values_for_any_chunks(client, chunks):
    import dask.array as da

    lazy = sq.default_rng(1).lazy.gamma(0.7, size=(200, 300))
    expected = sq.default_rng(1).gamma(0.7, size=(200, 300))
    assert np.array_equal(da.from_array(lazy, chunks=chunks).compute(), expected)


def test_a_cluster_gives_them_too_when_a_worker_is_killed_part_way(client, tmp_path):
    import dask.array as da

    def kill_this_worker_once(block, block_id=None):
        if block_id == (7, 0) and not (tmp_path / "killed").exists():
            (tmp_path / "killed").write_text(str(os.getpid()))
            os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))
        return block

    array = da.from_array(sq.default_rng(1).lazy.poisson(30, size=(160, 100)), chunks=(10, 100))
    values = array.map_blocks(kill_this_worker_once, dtype=array.dtype).compute()
    assert int((tmp_path / "killed").read_text()) not in client.run(os.getpid).values()
    assert np.array_equal(values, sq.default_rng(1).poisson(30, size=(160, 100)))
