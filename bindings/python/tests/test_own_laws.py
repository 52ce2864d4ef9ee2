"""The laws that Python defines, against SciPy's distribution functions."""

import numpy as np
import pytest

import squares_simd as sq

COUNT = 200_000
#: Kolmogorov's distance, which a true law passes once in a million times.
FAR = 2.7 / COUNT**0.5


@pytest.fixture
def stats():
    return pytest.importorskip("scipy.stats")


def second():
    return sq.default_rng(1, edition=2)


def distance(values, cdf):
    """The largest gap between the two distribution functions, at some of the values."""
    ordered = np.sort(values)
    points = np.unique(ordered[:: len(values) // 200])
    # Values that have left the floats say nothing.
    points = points[(abs(points) > 1e-300) & (abs(points) < 1e300)]
    assert len(points)
    return abs(np.searchsorted(ordered, points, "right") / len(values) - cdf(points)).max()


@pytest.mark.parametrize(
    ("method", "parameters", "law"),
    [
        ("rayleigh", (2.5,), "rayleigh(scale=2.5)"),
        *[("pareto", (a,), f"lomax({a})") for a in (0.05, 3, 1e18)],
        *[("power", (a,), f"powerlaw({a})") for a in (0.01, 1, 1e6)],
        *[
            ("noncentral_chisquare", each, f"ncx2{each}")
            for each in [(3, 2), (0.01, 0.5), (0.5, 30), (1, 1e-3), (1.5, 1e5), (1e4, 300)]
        ],
        ("noncentral_chisquare", (3, 0), "chi2(3)"),
        ("noncentral_chisquare", (0.5, 1e20), "norm(1e20, 2e10)"),
        *[
            ("noncentral_f", each, f"ncf{each}")
            for each in [(3, 7, 2), (0.26, 0.5, 1), (0.24, 5, 1), (4, 0.24, 9), (300, 200, 500)]
        ],
        ("noncentral_f", (0.004, 0.002, 0), "f(0.004, 0.002)"),
        *[("logseries", (p,), f"logser({p})") for p in (0.05, 0.6, 0.9, 0.999)],
    ],
)
def test_the_values_fit(stats, method, parameters, law):
    values = getattr(second(), method)(*parameters, size=COUNT)
    assert not np.isnan(values).any()
    cdf = eval(f"stats.{law}").cdf
    if parameters == (0.004, 0.002, 0):
        # SciPy's loses the upper tail, which is the lower one of the reciprocal.
        below = cdf
        cdf = lambda x: np.where(x < 1, below(x), 1 - stats.f(0.002, 0.004).cdf(1 / x))
    assert distance(values, cdf) < FAR


def test_a_log_series_at_its_ends():
    special = pytest.importorskip("scipy.special")
    assert (second().logseries([0, 1e-300], (500, 2)) == 1).all()
    # Beyond k, the sum is an exponential integral.
    values, gap = second().logseries(1 - 2.0**-53, COUNT), 2.0**-53
    for k in (1e3, 1e9, 1e15, 2e16):
        assert abs((values > k).mean() - special.exp1(k * gap) / -np.log(gap)) < FAR


@pytest.mark.parametrize("method", ["noncentral_chisquare", "noncentral_f"])
def test_a_fill_has_the_definitions_values_at_any_degrees(method):
    degrees = np.resize([0.01, 0.24, 0.26, 1.5, 2.5, 80], 600)
    degrees[-2:] = 5e-324, 1.7e308
    rest = (degrees[::-1], 1.5) if method == "noncentral_f" else (1.5,)
    values, key = getattr(second(), method)(degrees, *rest), sq.Squares(1).key
    for counter, each in enumerate(np.broadcast(degrees, *rest)):
        assert values[counter] == getattr(sq.scalar, method)(key, counter, *each)


def test_the_tiniest_degrees_give_no_nan():
    values = second().noncentral_f(1e-307, 3e-307, 0, COUNT)
    assert set(values.tolist()) == {0, np.inf} and abs((values == 0).mean() - 0.75) < FAR


def test_each_colour_and_their_sums_are_hypergeometric(stats):
    colors = np.array([300, 0, 7, 2000, 45])
    rows = second().multivariate_hypergeometric(colors, 900, COUNT)
    assert (rows.sum(1) == 900).all() and (rows <= colors).all()
    for some in ([0], [2], [3], [4], [0, 4], [2, 3]):
        law = stats.hypergeom(colors.sum(), colors[some].sum(), 900)
        assert distance(rows[:, some].sum(1), law.cdf) < FAR


@pytest.mark.parametrize("method", ["svd", "eigh", "cholesky"])
@pytest.mark.parametrize("width", [1, 3, 9])
def test_any_sum_of_a_multivariate_normal_is_normal(stats, method, width):
    root, mean = np.random.default_rng(1).normal(size=(width, width)), np.arange(width)
    rows = second().multivariate_normal(mean, root @ root.T, COUNT, method=method)
    for weights in (*np.eye(width)[[0, -1]], np.ones(width), np.cos(mean)):
        law = stats.norm(mean @ weights, np.linalg.norm(weights @ root))
        assert distance(rows @ weights, law.cdf) < FAR
    # Nor do neighbouring rows share their normals.
    assert abs(np.corrcoef(rows[:-1, -1], rows[1:, 0])[0, 1]) < 2 * FAR
