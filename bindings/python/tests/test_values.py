"""The values are Rust's, however the work is cut."""

import copy
import doctest
import multiprocessing
import pickle
import re
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from calls import CALLS

import squares_simd as sq

ROOT = Path(__file__).parents[3]
each_call = pytest.mark.parametrize(("method", "parameters"), CALLS)
WEIGHTS = ((np.arange(256) * 37 + 5) % 101) ** 2.0

#: By the names of their cases in Rust's catalogue.
FROZEN = {
    "standard f64": lambda rng, n: rng.random(n),
    "standard f32": lambda rng, n: rng.random(n, np.float32),
    "standard u64": lambda rng, n: rng.integers(2**64, size=n, dtype=np.uint64),
    "uniform u8 below 200": lambda rng, n: rng.integers(200, size=n, dtype=np.uint8),
    "uniform i16": lambda rng, n: rng.integers(-1000, 1000, n, np.int16),
    "uniform i32, a die": lambda rng, n: rng.integers(1, 6, n, endpoint=True),
    "uniform f64": lambda rng, n: rng.uniform(-3, 7, n),
    "normal f32": lambda rng, n: rng.standard_normal(n, np.float32),
    "normal f64, scaled": lambda rng, n: rng.normal(10, 3, n),
    "exponential f64": lambda rng, n: rng.standard_exponential(n),
    "exponential f64, by its mean": lambda rng, n: rng.exponential(0.3, n),
    "lognormal f32": lambda rng, n: rng.lognormal(size=n, dtype=np.float32),
    "truncated normal up to -0.41": lambda rng, n: rng.truncated_normal(5, 2, -np.inf, 4.18, n),
    "gamma 0.5": lambda rng, n: rng.standard_gamma(0.5, n),
    "gamma 2.5": lambda rng, n: rng.chisquare(5, n) / 2,
    "gamma 0.999": lambda rng, n: rng.gamma(0.999, 7, n),
    "beta 2, 5": lambda rng, n: rng.beta(2, 5, n),
    "poisson 10^16": lambda rng, n: rng.poisson(1e16, n),
    "binomial 101, 0.9": lambda rng, n: rng.binomial(101, 0.9, n),
    "weighted 256": lambda rng, n: rng.choice(256, n, p=WEIGHTS / WEIGHTS.sum()),
    "permutation 300": lambda rng, n: np.concatenate(
        [rng.permutation(300) for _ in range(n // 300)]
    ),
}


@pytest.mark.parametrize("case", FROZEN)
def test_values_have_rusts_frozen_digests(case):
    catalogue = (ROOT / "squares-catalogue/src/list.rs").read_text()
    frozen = re.search(rf'"{re.escape(case)}":.*\n.*(0x\w{{16}});', catalogue)[1]
    values = FROZEN[case](sq.default_rng(key=0x548C9DECBCE65297), 150_000)
    digest = 0
    for bits in (
        values.view(f"u{values.itemsize}") if values.dtype.kind == "f" else values
    ).tolist():
        product = ((digest ^ bits) * 0x9E3779B97F4A7C15) % 2**64
        digest = (product << 29 | product >> 35) % 2**64
    assert digest == int(frozen, 16)


@each_call
def test_cuts_forms_and_workers_make_no_difference(method, parameters):
    start = 2**64 - 1000
    whole = getattr(sq.default_rng(1, counter=start, workers=3), method)(*parameters, size=300_000)
    rng = sq.default_rng(1, counter=start)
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

    def interrupt_once_begun():
        while not out[0]:
            pass
        signal.raise_signal(signal.SIGINT)

    thread = threading.Thread(target=interrupt_once_begun)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        thread.start()
        sq.default_rng(1).beta(0.5, 0.5, dtype=np.float32, out=out)
        thread.join()
    signal.signal(signal.SIGINT, previous)
    assert out[0] and not out[-1000:].any()


@pytest.mark.parametrize("again", [copy.deepcopy, lambda rng: pickle.loads(pickle.dumps(rng))])
def test_copies_and_children_are_our_generators(again):
    rng = sq.default_rng(1, workers=2)
    rng.normal(size=3), rng.spawn(1)
    other = again(rng)
    assert other.normal() == rng.normal() and other.spawn(1)[0].normal() == rng.spawn(1)[0].normal()
    for made in (other, copy.copy(rng), rng.spawn(1)[0], rng.child(0)):
        assert type(made) is sq.Generator and made.__reduce__()[2]["workers"] == 2


def test_a_pickle_of_version_1_loads():
    """It is of `rng = default_rng(42, workers=2)`, after `rng.spawn(2)`, and the lazy array here."""
    rng, lazy = pickle.loads((Path(__file__).parent / "version-1.pickle").read_bytes())
    fresh = sq.default_rng(42)
    fresh.spawn(2)
    assert np.array_equal(lazy, fresh.normal(1.0, 2.0, (3, 4), dtype=np.float32))
    assert type(rng) is sq.Generator and rng.normal() == fresh.normal()
    assert (
        rng.spawn(1)[0].bit_generator.key
        == fresh.spawn(1)[0].bit_generator.key
        == 0x463D5A8EB6E1A327
    )


@pytest.mark.parametrize(
    ("page", "needs"),
    [
        ("README.md", "numpy"),
        ("bindings/python/README.md", "numpy"),
        ("docs/python.md", "dask.array"),
        ("docs/streams.md", "randomgen"),
    ],
)
def test_the_manuals_examples_run(page, needs):
    pytest.importorskip(needs)
    examples = re.findall(
        r"```python\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL
    )
    assert examples
    exec("\n".join(examples), {})  # noqa: S102


def test_the_packages_own_example_runs():
    failed, attempted = doctest.testmod(sq)
    assert attempted and not failed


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
