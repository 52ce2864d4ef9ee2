"""Lazy arrays under Dask, on a cluster of this machine's."""

import os
import pickle
import signal

import numpy as np
import pytest
from outcomes import ramp

import squares_simd as sq

dask = pytest.importorskip("dask")
da = pytest.importorskip("dask.array")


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
    lazy = sq.default_rng(1).lazy.gamma(0.7, size=(200, 300))
    expected = sq.default_rng(1).gamma(0.7, size=(200, 300))
    assert np.array_equal(da.from_array(lazy, chunks=chunks).compute(), expected)
    assert np.array_equal(lazy.to_dask(chunks).compute(), expected)


@pytest.mark.parametrize("chunks", ["auto", (1, 70, 110)])
def test_a_cluster_takes_parameters_of_every_kind(client, chunks, tmp_path):
    trials, root = ramp((200, 300), 0, 99, np.int32), sq.default_rng(1)
    trials.tofile(tmp_path / "trials")
    mapped = np.memmap(tmp_path / "trials", np.int32, "r", shape=trials.shape)
    chances = root.child("chances").lazy.random((200, 1))
    for n, p in [
        (mapped, chances),
        (da.from_array(trials, (33, 90)), chances.to_dask(64)),
        (trials[0].tolist(), 0.5),
    ]:
        lazy = root.child(0).lazy.binomial(n, p, (2, 200, 300))
        expected = root.child(0).binomial(np.asarray(n), np.asarray(p), (2, 200, 300))
        array = lazy.to_dask(chunks)
        assert array.dtype == expected.dtype and np.array_equal(array.compute(), expected)
        for index in (np.s_[1, 5:90:7, None, -3], np.s_[:, [7, 150], [3, 299]]):
            assert np.array_equal(lazy[index], expected[index])


def test_a_cluster_takes_choices_permutations_and_a_single_value(client):
    lazy = sq.default_rng(1).lazy
    for array in (
        lazy.choice(list("abc"), 90, p=[0.2, 0.3, 0.5]),
        lazy.permutation(90),
        lazy.random(),
    ):
        assert np.array_equal(array.to_dask(40).compute(), array)


def test_each_task_is_shipped_only_its_own_part():
    rates = ramp((800, 500), 0, 9)
    array = sq.default_rng(1).lazy.poisson(rates).to_dask((100, 250))
    block = array.blocks[3, 1]
    graph = block.__dask_graph__().cull(set(dask.core.flatten(block.__dask_keys__())))
    assert rates.nbytes / 16 < len(pickle.dumps(dict(graph))) < rates.nbytes / 15


def test_a_dask_parameter_is_computed_only_where_it_is_needed():
    def rates(block_id=None):
        assert block_id == (3,)
        return np.full(10, 4.0)

    parameter = da.map_blocks(rates, chunks=((10,) * 9,), meta=np.empty(0))
    lazy, expected = sq.default_rng(1).lazy.poisson(parameter), sq.default_rng(1).poisson(4, 90)
    with dask.config.set(scheduler="synchronous"):
        assert np.array_equal(lazy[32:38], expected[32:38]) and lazy[[35]] == expected[35]
        assert np.array_equal(lazy.to_dask(5)[30:40].compute(), expected[30:40])


def test_a_cluster_gives_them_too_when_a_worker_is_killed_part_way(client, tmp_path):
    def kill_this_worker_once(block, block_id=None):
        if block_id == (7, 0) and not (tmp_path / "killed").exists():
            (tmp_path / "killed").write_text(str(os.getpid()))
            os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))
        return block

    array = da.from_array(sq.default_rng(1).lazy.poisson(30, size=(160, 100)), chunks=(10, 100))
    values = array.map_blocks(kill_this_worker_once, dtype=array.dtype).compute()
    assert int((tmp_path / "killed").read_text()) not in client.run(os.getpid).values()
    assert np.array_equal(values, sq.default_rng(1).poisson(30, size=(160, 100)))


@pytest.mark.parametrize(("method", "parameter"), [("normal", 1.0), ("dirichlet", [1.0, 2.0])])
def test_arrays_of_one_distribution_stay_apart_in_one_graph(method, parameter):
    lazy = sq.default_rng(1).lazy
    a, b = (getattr(lazy, method)(parameter, size=4) for _ in range(2))
    assert np.array_equal((a.to_dask() - b.to_dask()).compute(), a[:] - b[:])
    nested = lazy.normal(a, 1.0)
    assert np.array_equal(nested.to_dask().compute(), nested[:])
