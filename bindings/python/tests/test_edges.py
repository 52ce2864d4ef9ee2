"""Parameters that NumPy takes and Rust refuses."""

import numpy as np
import pytest
from calls import CALLS

import squares_simd as sq
from squares_simd import scalar

nan, inf = np.nan, np.inf
REAL_CALLS = [
    (method, parameters)
    for method, parameters in CALLS
    if parameters and method not in ("integers", "binomial", "hypergeometric", "truncated_normal")
]
PLACES = [(method, each, place) for method, each in REAL_CALLS for place in range(len(each))]


def second(**options):
    return sq.default_rng(1, edition=2, **options)


def kinds(rng, method, parameters):
    """The error, or which of the special numbers come, and any value that is the only one."""
    try:
        values = np.unique(getattr(rng, method)(*parameters, size=200))
    except (ValueError, OverflowError) as error:
        return type(error)
    return {str(x) if len(values) <= 2 or not np.isfinite(x) else "finite" for x in values}


def replaced(parameters, place, number):
    return (*parameters[:place], number, *parameters[place + 1 :])


@pytest.mark.skipif(np.lib.NumpyVersion(np.__version__) < "2.4.0", reason="some never return there")
@pytest.mark.parametrize(("method", "parameters", "place"), PLACES)
def test_a_parameter_that_is_not_finite_gives_what_numpy_gives(method, parameters, place):
    for number in (nan, inf, -inf):
        for form in (number, [number] * 200):
            odd = replaced(parameters, place, form)
            assert kinds(second(), method, odd) == kinds(np.random.default_rng(1), method, odd), odd


@pytest.mark.parametrize(("method", "parameters", "place"), PLACES)
def test_an_odd_element_leaves_the_others_as_they_would_be(method, parameters, place):
    key, is_odd = sq.Squares(1).key, (np.arange(5000) % 7 == 0) & (np.arange(5000) > 2500)
    for number in (nan, inf, 0.0, 1.7e308, 1e-300):
        odd = replaced(parameters, place, number)
        if isinstance(kinds(second(), method, odd), type):
            continue
        mixed = replaced(parameters, place, np.where(is_odd, number, parameters[place]))
        usual, alone = (getattr(second(), method)(*each, size=5000) for each in (parameters, odd))
        expected = np.where(is_odd, alone, usual)
        np.testing.assert_array_equal(getattr(second(), method)(*mixed), expected)
        np.testing.assert_array_equal(getattr(scalar, method)(key, 4998, *odd), expected[4998])
        backwards = replaced(parameters, place, mixed[place][::-1])
        by_id = getattr(sq.default_rng(1).at(np.arange(5000)[::-1]), method)(*backwards)
        np.testing.assert_array_equal(by_id, expected[::-1])


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize("method", ["normal", "laplace"])
def test_a_large_field_with_land_on_threads_and_into_out(method, dtype):
    sea = np.arange(300_000).reshape(600, 500) % 1300 > 400
    expected = np.where(sea, getattr(second(), method)(1, 2, sea.shape, dtype=dtype), nan)
    for out in (None, np.zeros(sea.shape, dtype, "F")):
        found = getattr(second(workers=2), method)(np.where(sea, 1, nan), 2, dtype=dtype, out=out)
        np.testing.assert_array_equal(found, expected)


def test_a_bad_parameter_among_odd_ones_is_named_and_nothing_moves():
    rng, out, scales = second(), np.zeros(5000), np.ones(5000)
    scales[[10, 4000, 4500]] = nan, -1, -2
    for given in (None, out):
        with pytest.raises(ValueError, match="`scale` must be zero or positive, at index 4000"):
            rng.normal(nan, scales, out=given)
        with pytest.raises(
            ValueError, match="`mode` must be from `left` to `right`, at index 4000"
        ):
            rng.triangular(0, scales, 2, out=given)
    assert rng.bit_generator.counter == 0 and not out.any()


def test_the_first_editions_eager_calls_still_refuse():
    with pytest.raises(ValueError, match="`loc`"):
        sq.default_rng(1).normal(nan)
    assert np.isnan(sq.default_rng(1).at(0).normal(nan))
    assert np.isnan(second().truncated_normal([nan, 0], 1, 0, inf)).tolist() == [True, False]


@pytest.mark.parametrize(
    ("method", "huge", "ordinary", "factor"),
    [
        ("normal", (0, 2.0**1023), (0, 1), 2.0**1023),
        ("exponential", (2.0**1023,), (1,), 2.0**1023),
        ("gamma", (2, 2.0**1022), (2, 1), 2.0**1022),
        ("rayleigh", (1.5 * 2.0**1023,), (1.5,), 2.0**1023),
        ("triangular", (-(2.0**1023), 0, 2.0**1023), (-1, 0, 1), 2.0**1023),
    ],
)
def test_values_that_may_overflow_are_the_ordinary_ones_scaled(method, huge, ordinary, factor):
    with np.errstate(over="ignore"):
        expected = getattr(second(), method)(*ordinary, size=500) * factor
    np.testing.assert_allclose(getattr(second(), method)(*huge, size=500), expected, rtol=1e-13)


def test_degenerate_parameters():
    rng = second()
    assert not rng.weibull(0, 9).any() and not rng.rayleigh(0, 9).any()
    assert rng.standard_gamma(1e308) == 1e308 and set(rng.lognormal(0, 1e308, 99)) == {0, inf}
    assert (rng.geometric(1e-30, 9) == 2**63 - 1).all()
    assert abs(np.median(rng.geometric(1e-18, 9999)) / (np.log(2) * 1e18) - 1) < 0.05
    assert abs(rng.negative_binomial(2.0**62, 0.5, 9999).std() / 2**31.5 - 1) < 0.03
    assert np.allclose(
        rng.vonmises(1e300, 1e12, 9),
        (np.fmod(1e300, 2 * np.pi) + np.pi) % (2 * np.pi) - np.pi,
        atol=1e-4,
    )
