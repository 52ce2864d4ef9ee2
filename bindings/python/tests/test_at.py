"""Values by id."""

import numpy as np
import pytest
from calls import CALLS, varied
from outcomes import misaligned, ramp

import squares_simd as sq

CHOICES = [("choice", (9,)), ("choice", (["a", "b", "c"],))]
IDS = ramp(3000, 0, 1024, np.int64)


@pytest.mark.parametrize(("method", "parameters"), CALLS + CHOICES)
@pytest.mark.parametrize("row", [(), (1,), (3,), (2, 150), (0,)])
def test_an_id_gets_its_element_or_its_row_of_a_draw_from_counter_zero(method, parameters, row):
    whole = getattr(sq.default_rng(1, edition=2), method)(*parameters, size=(1024, *row))
    rng = sq.default_rng(1, edition=2, counter=77)
    for ids in (IDS[:40], IDS[:60].reshape(3, 20), range(900, 5, -37), 5, [], [8]):
        found = getattr(rng.at(ids), method)(*parameters, size=np.shape(ids) + row)
        assert found.dtype == whole.dtype and np.array_equal(found, whole[np.array(ids, int)])
    assert rng.bit_generator.counter == 77


@pytest.mark.parametrize(("method", "parameters"), [call for call in CALLS if call[1]])
def test_each_id_has_its_own_parameters(method, parameters):
    first, *rest = parameters
    for row, own in (((), (1024,)), ((3,), (1024, 1)), ((3,), (1024, 3)), ((300,), (1024, 1))):
        firsts = varied(first, ramp(own, 0, 9, int))
        whole = getattr(sq.default_rng(1, edition=2), method)(firsts, *rest, size=(1024, *row))
        for ids in (IDS[: 3000 // max(row, default=1)], range(1000, 0, -99), range(5, 50)):
            draw = getattr(sq.default_rng(1, edition=2).at(ids), method)
            assert np.array_equal(draw(firsts[ids], *rest, size=(len(ids), *row)), whole[ids])


def test_ids_of_every_form():
    rng, ids = sq.default_rng(1), ramp((4, 30), 0, 100, np.int64)
    expected = sq.default_rng(1).random(100)[ids]
    forms = [ids.astype(dtype) for dtype in ("u8", "i1", "u4", ">i8", object)]
    forms += [ids.tolist(), np.asfortranarray(ids), ids.repeat(2, 1)[:, ::2], misaligned(ids)]
    for form in forms:
        assert np.array_equal(rng.at(form).random(), expected)
    for one in (7, np.int8(7), np.array(7)):
        assert type(rng.at(one).random()) is float
        assert rng.at(one).random() == sq.default_rng(1, counter=7).random()
    last = sq.default_rng(1, counter=2**64 - 1).random(2)
    for form in ([2**64 - 1, 0], np.uint64([2**64 - 1, 0]), range(2**64 - 1, -1, 1 - 2**64)):
        assert np.array_equal(rng.at(form).random(), last)


def test_out_in_either_order_threads_and_weights():
    ids = ramp((300, 500), 0, 1024, np.int64)
    for row in ((), (2,)):
        expected = sq.default_rng(1).normal(size=(1024, *row))[ids]
        for order in "CF":
            out = np.zeros(expected.shape, order=order)
            assert sq.default_rng(1, workers=2).at(ids).normal(out=out) is out
            assert np.array_equal(out, expected)
    p = [0.2, 0.3, 0.5]
    for form in (p, sq.Weights(p)):
        found = sq.default_rng(1).at(IDS).choice(3, p=form)
        assert np.array_equal(found, sq.default_rng(1).choice(3, 1024, p=p)[IDS])


def test_out_may_hold_the_ids():
    out = np.zeros((3000, 2), np.int64)
    ids = out.reshape(-1)[:3000]
    ids[:] = IDS
    expected = sq.default_rng(1).at(IDS).poisson(50, (3000, 2))
    assert np.array_equal(sq.default_rng(1).at(ids).poisson(50, out=out), expected)


@pytest.mark.parametrize(
    ("expression", "error", "cause"),
    [
        ("at(-1)", ValueError, "negative"),
        ("at([1, -1])", ValueError, "negative"),
        ("at(np.int8([1, -1]))", ValueError, "negative"),
        ("at([2**63, -1])", ValueError, "negative"),
        ("at(range(-1, 5))", ValueError, "negative"),
        ("at([0, 2**64])", ValueError, "larger"),
        ("at(range(2**64 - 1, 2**64 + 1))", ValueError, "larger"),
        ("at(np.ma.masked_equal([1, 2], 1))", ValueError, "masked"),
        ("at(1.0)", TypeError, "integers"),
        ("at([1.0, 2.0])", TypeError, "integers"),
        ("at(np.ones(2))", TypeError, "integers"),
        ("at('1')", TypeError, "integers"),
        ("at(None)", TypeError, "integers"),
        ("at([True, False])", TypeError, "mask"),
        ("at([1, 2]).normal(size=3)", ValueError, "must start with"),
        ("at([1, 2]).normal(size=(3, 2))", ValueError, "must start with"),
        ("at([1, 2]).normal(out=np.empty(3))", ValueError, "must start with"),
        ("at([1, 2]).normal(np.ones((3, 2)))", ValueError, "broadcast"),
        ("at(1).normal([1, 2])", ValueError, "broadcast"),
        ("at([1, 2]).normal(0, [1, -1])", ValueError, "`scale`.* index 1"),
        ("at([0, 2**63]).normal(size=(2, 2))", ValueError, "beyond the 2\\*\\*64 counters"),
        ("at([1, 2]).choice(5, replace=False)", ValueError, "without replacement"),
    ],
)
def test_bad_arguments_name_their_cause(expression, error, cause):
    with pytest.raises(error, match=cause):
        eval(f"sq.default_rng(1).{expression}")


def test_the_last_row_that_fits():
    row = sq.default_rng(1).at([2**63 - 1]).random((1, 2))
    assert np.array_equal(row[0], sq.default_rng(1, counter=2**64 - 2).random(2))
