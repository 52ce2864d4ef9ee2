"""The values are the same, however the work is cut."""

import copy
import multiprocessing
import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from calls import CALLS
from interrupts import interrupted_once_written
from outcomes import ramp

import squares_simd as sq

each_call = pytest.mark.parametrize(("method", "parameters"), CALLS)


@each_call
def test_cuts_forms_and_workers_make_no_difference(method, parameters):
    start = 2**64 - 1000
    whole = getattr(sq.default_rng(1, edition=2, counter=start, workers=3), method)(
        *parameters, size=300_000
    )
    rng = sq.default_rng(1, edition=2, counter=start)
    draw = getattr(rng, method)
    parts = [draw(*parameters, size=size) for size in (None, 0, 1, (), (2, 3), 30, 9000)]
    parts.append(draw(*parameters, out=np.empty((5, 7), whole.dtype, order="F")))
    if parameters:
        parts.append(draw(*[np.full(200_000, parameter) for parameter in parameters]))
        parts.append(draw(np.full((50, 1), parameters[0]), *parameters[1:], size=(3, 50, 4)))
    pieces = np.concatenate([np.ravel(part) for part in parts])
    assert np.array_equal(pieces, whole[: len(pieces)])
    assert rng.bit_generator.counter == len(pieces) - 1000


def test_each_value_has_its_own_parameters():
    means = np.geomspace(0.01, 1e4, 200_000)[np.arange(200_000) * 7919 % 200_000]
    counts = sq.default_rng(1, workers=-1).poisson(means)
    for index in range(0, 200_000, 997):
        assert counts[index] == sq.default_rng(1, counter=index).poisson(means[index])


def test_out_may_be_a_parameter():
    values = np.arange(20_000.0)
    expected = sq.default_rng(1).normal(values)
    assert sq.default_rng(1).normal(values, out=values) is values
    assert np.array_equal(values, expected)


def test_threads_that_share_a_generator_share_no_value():
    rng = sq.default_rng(1)
    draws = [rng.random, np.random.Generator(rng.bit_generator).random]
    with ThreadPoolExecutor(4) as pool:
        parts = pool.map(lambda task: draws[task % 2](10 if task % 3 else 50_000), range(60))
        values = np.concatenate(list(parts))
    assert np.array_equal(np.sort(values), np.sort(sq.default_rng(1).random(len(values))))


def large_sum():
    return sq.default_rng(1, workers=2).normal(size=1_000_000).sum()


@pytest.mark.skipif("fork" not in multiprocessing.get_all_start_methods(), reason="no fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_threads_work_after_a_fork():
    expected = large_sum()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(large_sum).get(timeout=120) == expected


def test_a_long_fill_lets_other_threads_run_and_answers_ctrl_c():
    out = np.zeros(1 << 28, np.float32)
    with interrupted_once_written(out):
        sq.default_rng(1).beta(0.5, 0.5, dtype=np.float32, out=out)
    assert out[0] and not out[-1000:].any()


@pytest.mark.parametrize("again", [copy.deepcopy, lambda rng: pickle.loads(pickle.dumps(rng))])
def test_copies_and_children_are_our_generators(again):
    rng = sq.default_rng(1, workers=2)
    rng.normal(size=3), rng.spawn(1)
    other = again(rng)
    assert other.normal() == rng.normal() and other.spawn(1)[0].normal() == rng.spawn(1)[0].normal()
    for made in (other, copy.copy(rng), rng.spawn(1)[0], rng.child(0)):
        assert type(made) is sq.Generator and made.__reduce__()[2]["workers"] == 2


def test_a_usable_out_is_filled_in_cs_order_and_an_unusable_one_takes_no_counters():
    expected = sq.default_rng(1).normal(size=(300, 100))
    for order in "CF":
        out = np.zeros((300, 100), order=order)
        assert sq.default_rng(1).normal(out=out) is out and np.array_equal(out, expected)
    rng, read_only = sq.default_rng(1), np.zeros(20_000)
    read_only.flags.writeable = False
    misaligned = np.zeros(160_001, np.uint8)[1:].view(np.float64)
    for out in (read_only, misaligned, np.zeros(20_000, ">f8"), np.zeros(40_000)[::2]):
        with pytest.raises(ValueError, match="out must be"):
            rng.normal(out=out)
        assert not out.any() and rng.bit_generator.counter == 0


def test_a_bad_parameter_far_into_a_fill_is_found_and_loses_nothing():
    scales = np.ones((600, 500))
    scales[[400, 590], 7] = -1
    for order in (None, "C", "F"):
        rng, out = (
            sq.default_rng(1, counter=5, workers=3),
            order and np.zeros((600, 500), order=order),
        )
        with pytest.raises(ValueError, match="`scale` .*, at index 200007"):
            rng.normal(0, scales, out=out)
        assert rng.bit_generator.counter == 5 and not np.any(out)


def test_out_may_overlap_a_parameter_in_any_way():
    for overlapping in (lambda x: x[::-1], lambda x: x[:1], lambda x: x.view(np.int64)):
        values = np.arange(1.0, 20_001.0)
        expected = sq.default_rng(1).normal(overlapping(values.copy()), size=20_000)
        assert np.array_equal(sq.default_rng(1).normal(overlapping(values), out=values), expected)


@pytest.mark.parametrize("shape", [(3, 5000), (5000, 3), (4, 300, 5), (300, 1, 2, 7)])
def test_an_out_in_fortrans_order_gets_the_same_values(shape):
    for means in (2.0, ramp(shape, 0, 50), ramp(shape[-1], 0, 50), ramp(shape[::-1], 0, 50).T):
        out = np.zeros(shape, np.int64, "F")
        sq.default_rng(1).poisson(means, out=out)
        assert np.array_equal(out, sq.default_rng(1).poisson(means, shape))
