"""Methods that give a row for each counter."""

import pickle

import numpy as np
import pytest
from calls import ROW_CALLS
from outcomes import ramp

import squares_simd as sq

nan, inf = np.nan, np.inf
each_call = pytest.mark.parametrize(("method", "parameters"), ROW_CALLS)


def second(**options):
    return sq.default_rng(1, edition=2, **options)


@each_call
def test_cuts_forms_and_workers_make_no_difference(method, parameters):
    whole = getattr(second(counter=2**64 - 100, workers=3), method)(*parameters, size=70_000)
    rng, width = second(counter=2**64 - 100), whole.shape[-1]
    draw = getattr(rng, method)
    parts = [draw(*parameters, size=size) for size in (None, 0, 1, (), (2, 3), 30, 50_000)]
    parts.append(draw(*parameters, out=np.empty((5, 7, width), whole.dtype)))
    pieces = np.concatenate([part.reshape(-1, width) for part in parts])
    assert np.array_equal(pieces, whole[: len(pieces)])
    assert rng.bit_generator.counter == len(pieces) - 100


@each_call
def test_ids_and_lazy_arrays_pick_rows(method, parameters):
    whole = getattr(second(), method)(*parameters, size=(1024, 3))
    for ids in (ramp(2000, 0, 1024, int), range(900, 5, -37), 5, []):
        at = getattr(sq.default_rng(1).at(ids), method)
        picked = np.array(ids, int)
        assert np.array_equal(at(*parameters), whole.reshape(3072, -1)[picked])
        assert np.array_equal(at(*parameters, size=(*picked.shape, 3)), whole[picked])
    lazy = getattr(sq.default_rng(1).lazy, method)(*parameters, size=(10**15, 3))
    lazy = pickle.loads(pickle.dumps(lazy))
    assert lazy.shape == (10**15, *whole.shape[1:]) and lazy.dtype == whole.dtype
    for index in (np.s_[:1024:5], np.s_[7, 1, 1], np.s_[[9, 3], :, [1, 0]]):
        assert np.array_equal(lazy[index], whole[index])


@each_call
def test_the_other_type_has_the_same_values(method, parameters):
    usual = getattr(second(), method)(*parameters, size=9000)
    dtype = np.float32 if usual.dtype.kind == "f" else np.uint64
    other = getattr(second(), method)(*parameters, size=9000, dtype=dtype)
    assert other.dtype == dtype and np.allclose(other, usual, rtol=1e-6, atol=1e-30)


@pytest.mark.parametrize("width", [1, 4, 700])
def test_each_row_has_its_own_parameters(width):
    rows = 40_000 // width
    alpha, n = ramp((rows, width), 0.25, 4), ramp(rows, 0, 60, int)
    p = alpha / alpha.sum(1, keepdims=True)
    shares, counts = second().dirichlet(alpha), second(workers=2).multinomial(n, p)
    for row in range(0, rows, rows // 20):
        assert np.array_equal(shares[row], second(counter=row).dirichlet(alpha[row]))
        assert np.array_equal(counts[row], second(counter=row).multinomial(n[row], p[row]))
    assert np.array_equal(counts.sum(1), n)
    assert np.array_equal(second().multinomial(n.astype("i2"), np.asfortranarray(p)), counts)
    assert np.array_equal(second().dirichlet(alpha.astype("f4")), shares)
    assert np.array_equal(second().dirichlet(alpha, out=alpha), shares)
    crossed = second().multinomial(n[:5, None], p[:7])
    assert np.array_equal(crossed[4, 6], second(counter=34).multinomial(n[4], p[6]))


@pytest.mark.parametrize(
    ("given", "meant"),
    [([0.25, 0.25, 0], [0.25, 0.25, 0.5]), ([0.5, 1], [0.5, 0.5]), ([0.5, 0.4999], [0.5, 0.5])],
)
def test_the_last_probability_is_what_the_others_leave(given, meant):
    expected = second().multinomial(10**9, meant, 50)
    for form in (given, [given, meant] * 25):
        assert np.array_equal(second().multinomial(10**9, form, 50), expected)


def test_rounding_leaves_nothing_to_a_last_probability_of_zero():
    for p in ([0.1] * 10 + [0], [0.5, 0.5 - 1e-13, 0], [0.5, 0.5 + 1e-13, 0], [1e-6] * 10**6 + [0]):
        counts = second().multinomial(2**62, p)
        assert counts[-1] == 0 and counts.sum() == 2**62


def test_odd_shapes_of_a_dirichlet_give_numpys_rows_and_leave_the_others():
    odd = [[0, 0, 0], [1, nan, 1], [1, inf, 1], [1e308, 0, 1e308]]
    expected = [[0, 0, 0], [nan] * 3, [0, nan, 0], [0.5, 0, 0.5]]
    alpha, rows = np.ones((5000, 3)), second().dirichlet([1, 1, 1], 5000)
    alpha[3000:3004], rows[3000:3004] = odd, expected
    np.testing.assert_array_equal(second().dirichlet(alpha), rows)
    for shapes, row in zip(odd, expected, strict=True):
        np.testing.assert_array_equal(second().dirichlet(shapes, 2), [row] * 2)


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("multinomial(5, bad, out=out.view(np.int64))", "`pvals` must be from 0 to 1, at row 9000"),
        ("multinomial(np.sign(bad[:, 1]).astype(int), [0.5, 0.5])", "`n` .* at row 9000"),
        ("multinomial(5, [0.7, 0.7, 0])", r"sum\(pvals\[:-1\]\) > 1"),
        ("dirichlet(bad)", "`alpha` must be zero or positive, at row 9000"),
        ("dirichlet(bad, out=out)", "`alpha` must be zero or positive, at row 9000"),
        ("dirichlet([1, 2, 3], out=out)", "out must"),
        ("dirichlet([1, 2], out=np.zeros((3, 2), order='F'))", "out must"),
        ("lazy.dirichlet([1, -2], 5)", "`alpha`"),
        ("lazy.multinomial(-1, np.ones((3, 1)))", "`n`"),
        ("lazy.multivariate_hypergeometric([1, 2], 4, 5)", "nsample"),
    ],
)
def test_a_bad_parameter_is_named_and_nothing_moves(expression, cause):
    rng, out, bad = second(), np.zeros((10_000, 2)), np.full((10_000, 2), 0.5)
    bad[9000, 1] = -1
    with pytest.raises(ValueError, match=cause):
        eval(f"rng.{expression}")
    assert rng.bit_generator.counter == 0 and not out.any()


def test_a_bad_covariance_warns_at_the_callers_line():
    with pytest.warns(RuntimeWarning, match="positive-semidefinite") as caught:
        second().multivariate_normal([0, 0], [[1, 2], [2, 1]])
    assert caught[0].filename == __file__


@pytest.mark.parametrize("chunks", ["auto", (7, 2, 3), (40, 1, 1)])
def test_dask_gives_the_same_rows_for_any_chunks(chunks):
    da = pytest.importorskip("dask.array")
    n, p = ramp((40, 1), 1, 99, int), ramp((5, 4), 0, 0.3)
    expected, lazy = second().multinomial(n, p), lambda: sq.default_rng(1).lazy
    for forms in ((n, p), (da.from_array(n, 9), da.from_array(p, 2))):
        array = lazy().multinomial(*forms)
        assert np.array_equal(array.to_dask(chunks).compute(), expected)
        assert np.array_equal(array[[3, 30], 1:], expected[[3, 30], 1:])
    for method, parameters in ROW_CALLS:
        array = getattr(lazy(), method)(*parameters, size=(40, 5))
        assert np.array_equal(array.to_dask(chunks).compute(), array), method
