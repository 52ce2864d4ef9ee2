"""Arguments, results and errors, against NumPy's own generator."""

import inspect
import pickle
from fractions import Fraction

import numpy as np
import pytest
from calls import CALLS, ROW_CALLS

import squares_simd as sq

nan, inf = np.nan, np.inf


def frozen(shape):
    array = np.zeros(shape)
    array.flags.writeable = False
    return array


# fmt: off
EXPRESSIONS = [
    "random()", "random(())", "random(0)", "random((2, 0, 3))", "random([2, 3])", "random(-1)",
    "random(np.int8(3))", "random(np.array([2, 3]))", "random(2.0)", "random('3')", "random(2**62)",
    "random(2**70)", "random(10**15)", "random((2**40, 2**40))", "random(dtype='f4')",
    "random(3, dtype=float)", "random(3, dtype=int)", "random(3, dtype='>f8')",
    "random(out=np.empty(()))", "random(out=np.empty((2, 3), order='F'))", "random(4, out=np.empty(3))",
    "random(out=np.empty(6)[::2])", "random(out=np.empty(3, 'f4'))", "random(out=np.empty(3, '>f8'))",
    "random(out=frozen(3))", "random(out=np.zeros(25, 'u1')[1:].view('f8'))", "random(out=np.empty(0))",
    "standard_normal(3, np.float32)", "standard_exponential(3, method='inv')", "standard_gamma(0, 3)",
    "standard_gamma([1, 2], dtype=np.float32)", "standard_gamma(-1)", "standard_gamma([1, 2], out=np.empty(3))",
    "normal()", "normal(1, 0)", "normal(True, np.float32(2))", "normal(np.array(1.0))", "normal([1.0])",
    "normal([[1], [2]], [1, 2, 3])", "normal([1, 2], size=(3, 2))", "normal([1, 2], size=3)",
    "normal([[1], [2]], size=2)", "normal([1, 2], [1, 2, 3])", "normal([], 1)", "normal([1, 2], size=(0, 2))",
    "normal(0, -1)", "normal(0, [1, -1])", "normal(0, -1, size=0)", "normal(1j)", "normal(np.array([1j]))",
    "normal(np.arange(6).reshape(2, 3).T)", "normal(np.ones(3, '>f8'))", "normal(10**400)",
    "uniform()", "uniform(1, 1)", "uniform([0, 1], 1)", "uniform(2, 1)", "uniform([0, 2], 1)", "uniform(0, inf)",
    "uniform(-1e308, 1e308)", "uniform(nan, 1)", "exponential(0, 2)", "exponential([0, 1])", "exponential(-1)",
    "lognormal(0, 0)", "lognormal(0, -1)", "gamma(1, 0)", "gamma([0, 1], [1, 0])", "gamma(0, -1)",
    "chisquare(1)", "chisquare([1, 2])", "chisquare(0)", "beta(1, [1, 2])", "beta(0, 1)",
    "poisson()", "poisson(0, 3)", "poisson([1, 20])", "poisson(9.1e18)", "poisson(1e19)", "poisson(-1)", "poisson(nan)",
    "binomial(5, 0.5)", "binomial(5, 1, 3)", "binomial([1, 200], 0.5)", "binomial(5.0, 0.5)", "binomial(-1, 0.5)",
    "binomial(5, 1.5)", "binomial(5, [0.5, nan])", "binomial(np.array([1.5]), 0.5)", "binomial(2**63, 0.5)",
    "integers(5)", "integers(5, size=3)", "integers(5, size=())", "integers(-5, -1, (2, 2), np.int8)",
    "integers(5, dtype=int)", "integers(5, dtype=np.uint16)", "integers(2, dtype=bool)", "integers(2, size=3, dtype=bool)",
    "integers(2, dtype=np.dtype(bool))", "integers(5, dtype=np.dtype(int))", "integers(2, dtype='?')",
    "integers(5, dtype='int')", "integers(np.array(5), dtype=int)", "integers(5, dtype=None)", "integers(5, dtype='>i8')",
    "chisquare(Fraction(5, 2))", "chisquare([Fraction(5, 2)])", "normal(Fraction(1, 3))", "normal(None)", "normal('1')",
    "choice(3, p=1.0)", "choice(2, p=[[0.5, 0.5]])", "choice(0, 0, p=[])", "choice([1, 2], (), p=[0.5, 0.5])",
    "integers(2, dtype=np.bool_)", "integers(3, dtype=bool)", "integers(5.0)", "integers(5, dtype=float)",
    "integers(0)", "integers(3, 3)", "integers(3, 3, endpoint=True)", "integers(0, 0, size=0)", "integers(3, 2, endpoint=True)",
    "integers(256, dtype='u1')", "integers(257, dtype='u1')", "integers(256, dtype='u1', endpoint=True)", "integers(-1, 5, dtype='u1')",
    "integers(-2**63, 2**63)", "integers(2**63 + 1)", "integers(2**64, dtype='u8')", "integers([0], [2**64], dtype='u8')",
    "integers([1, 2, 3])", "integers([[0], [1]], [2, 3, 4], dtype='i2')", "integers([0, 5], [3, 5])", "integers([1, 2], size=3)",
    "integers(np.array([256]), dtype='u1')", "integers(np.uint64(5))", "integers(np.int8([-128]), np.int8([-128]))",
    "choice(5)", "choice(5, ())", "choice(5, (2, 3))", "choice(0)", "choice(0, 0)", "choice([], 0)", "choice([])", "choice(-1)",
    "choice(2.5)", "choice(['a', 'b'])", "choice(['a', 'b'], ())", "choice([None, 1], 3)", "choice(np.ones((4, 3)))",
    "choice(np.ones((4, 3)), (2, 5), axis=-1)", "choice(np.ones((4, 3)), axis=2)", "choice(5, 5, False)", "choice(5, 6, False)",
    "choice(5, replace=False)", "choice(10**15, (2, 2), False)", "choice(5, -1)", "choice(5, 0, False)", "choice(3, p=[0, 1, 0])",
    "choice(3, 4, p=np.float32([0.1, 0.2, 0.7]))", "choice(3, 2, False, [0.1, 0.2, 0.7])", "choice(3, 2, False, [0, 1, 0])",
    "choice(3, p=[0.5, 0.5])", "choice(2, p=[0.5, 0.6])", "choice(2, p=[-1, 2])", "choice(2, p=[nan, 1])",
    "permutation(5)", "permutation(0)", "permutation(np.uint8(1))", "permutation([])", "permutation(np.ones((2, 3)), 1)",
    "permutation('abc')", "permutation(2.5)", "permutation([1, 2], 1)", "permutation(10**15)",
    "shuffle([1, 2])", "shuffle(np.ones((2, 3)), -1)", "shuffle(np.ones(0))", "shuffle((1, 2, 3, 4, 5, 6))", "shuffle(np.array(1))",
    "shuffle(frozen(3))", "shuffle([[1], [2]], 1)", "shuffle(np.ones(3), 1)",
    "bytes(5)", "multivariate_normal([0, 0], np.eye(2), 3)", "permuted([1, 2, 3])", "dirichlet([1, 2])", "standard_t(3)",
]
#: What the second edition has taken over.
LATER_EXPRESSIONS = [
    "standard_t(0)", "standard_t([1, 2], (3, 2))", "standard_cauchy()", "standard_cauchy(())", "laplace(0, -1)", "gumbel(0, 0)",
    "logistic([0, 1], [[1], [2]])", "weibull(0)", "weibull(-1)", "rayleigh()", "rayleigh([1, -1])", "pareto(0)", "power(0)",
    "triangular(0, 0, 1)", "triangular(1, 1, 1)", "triangular(0, 2, 1)", "vonmises(1e300, 1)", "vonmises(0, -1)", "wald(0, 1)",
    "f(1, 0)", "geometric(1)", "geometric(0)", "geometric(1e-30, 2)", "geometric(1.5)", "negative_binomial(1, 1)", "negative_binomial(0, 0.5)",
    "negative_binomial(2**62, 0.1)", "negative_binomial(2**62, 0.5)", "hypergeometric(0, 0, 0)", "hypergeometric(1, 1, 3)",
    "hypergeometric(-1, 5, 1)", "hypergeometric(5, 5, -1)", "hypergeometric([5, 6], 5, 3)", "zipf(1)", "zipf(1.0001)",
    "logseries(0)", "logseries(1)", "logseries([0.5, -1])", "noncentral_chisquare(1, 0)", "noncentral_chisquare(0, 1, 0)",
    "noncentral_f(1, 1, -1)", "noncentral_f([1, 2], 1, 1, (0, 2))",
    "multinomial(5, [1])", "multinomial(5, [])", "multinomial(5, 0.5)", "multinomial(0, [0.5, 0.5], ())", "multinomial(-1, [0.5, 0.5])",
    "multinomial([1, 2], [0.5, 0.5])", "multinomial([[1], [2]], np.full((3, 2), 0.5))", "multinomial([1, 2], [0.5, 0.5], 3)",
    "multinomial(5, [0.7, 0.7, 0])", "multinomial(5, [0.7, 0.7])", "multinomial(5, [0.5, 1.5])", "multinomial(5, [nan, 0.5])",
    "multinomial(5, [-0.5, 0.5])", "multinomial(5, [0.5, 0.5], 0)", "multinomial(5, np.empty((0, 2)))", "multinomial(5, [2, 0], 0)",
    "multinomial(5, [0.5, 0.5], 1.0)", "multinomial(np.array([1.5]), [1])",
    "dirichlet([1])", "dirichlet([])", "dirichlet([], 2)", "dirichlet([1, -1])", "dirichlet([0, 0], (2, 3))", "dirichlet([1, 2], 0)",
    "multivariate_normal([0], [[1]])", "multivariate_normal([0, 0], [[1]])", "multivariate_normal(0, 1)", "multivariate_normal([1j], [[1]])",
    "multivariate_normal([0], [[1]], method='qr')", "multivariate_normal([0], [[1]], check_valid='no')", "multivariate_normal([0], [[1]], 0)",
    "multivariate_normal([0, 0], [[1, 2], [2, 1]], check_valid='raise')", "multivariate_normal([0], [[-1]], method='cholesky')",
    "multivariate_normal([0], [[-1]], check_valid='raise', method='eigh')", "multivariate_normal(np.arange(4.0)[::2], np.eye(4)[::2, ::2], (2, 3))",
    "multivariate_hypergeometric([], 0, 2)", "multivariate_hypergeometric([], 1)", "multivariate_hypergeometric([3], 2)", "multivariate_hypergeometric(3, 2)",
    "multivariate_hypergeometric([3, -1], 1)", "multivariate_hypergeometric([3.0], 1)", "multivariate_hypergeometric([3], 1.0)",
    "multivariate_hypergeometric([2**62] * 2, 1)", "multivariate_hypergeometric([3], -1)", "multivariate_hypergeometric([3], 1, method='no')",
    "permuted([])", "permuted(np.ones((2, 0)), axis=0)", "permuted([1, 2], axis=1)", "permuted([1, 2], out=[0, 0])",
    "permuted([1, 2], out=np.zeros(3))", "permuted([1.5], out=np.zeros(1, int))", "permuted([1, 2], out=frozen(2))", "permuted([[None, 1]], axis=-1)",
    "choice(3, None, False, [0, 1, 0])", "choice(3, 0, False, [0, 1, 0])", "choice(3, 4, False, [0.2, 0.3, 0.5])", "choice(2, 1, False, [0.5, 0.6])",
    "choice(np.ones((2, 4)), (1, 2), False, [0.25] * 4, 1)", "choice(['a', 'b'], (), False, [0.5, 0.5])", "bytes(0)", "shuffle(5)",
]
# fmt: on


def outcome(rng, expression):
    try:
        result = eval(f"rng.{expression}", {**globals(), "rng": rng, "Fraction": Fraction})
    except Exception as error:  # noqa: BLE001
        return type(error)
    return type(result), np.shape(result), getattr(result, "dtype", None)


@pytest.mark.parametrize(
    ("edition", "expression"),
    [(1, each) for each in EXPRESSIONS] + [(2, each) for each in EXPRESSIONS + LATER_EXPRESSIONS],
)
def test_the_result_or_the_error_is_of_numpys_type(edition, expression):
    rng = sq.default_rng(1, edition=edition)
    found = outcome(rng, expression)
    assert found == outcome(np.random.default_rng(1), expression)
    assert isinstance(found, tuple) or rng.bit_generator.counter == 0


@pytest.mark.parametrize(
    "method",
    [name for name in dict(CALLS + ROW_CALLS) if hasattr(np.random.Generator, name)]
    + ["choice", "shuffle", "bytes"],
)
def test_signatures_begin_as_numpys(method):
    documented = getattr(np.random.Generator, method).__doc__.strip().split("\n\n")[0]
    documented = " ".join(documented.split())
    theirs = inspect.signature(eval(f"lambda {documented[len(method) + 1 : -1]}: 0")).parameters
    ours = inspect.signature(getattr(sq.default_rng(edition=2), method))
    found = [(name, part.default) for name, part in ours.parameters.items()]
    assert found[: len(theirs)] == [(name, part.default) for name, part in theirs.items()]


def test_numpys_special_cases_have_numpys_values():
    rng = sq.default_rng(1)
    assert rng.uniform([1, 0], [1, 0], (99, 2)).tolist() == [[1, 0]] * 99
    assert not rng.gamma([0, 2, 0], [2, 0, 0], (99, 3), dtype=np.float32).any()
    assert set(rng.integers([254], [256], 99, np.uint8).tolist()) == {254, 255}
    assert set(rng.integers(2, size=99, dtype=bool).tolist()) == {False, True}


@pytest.mark.parametrize(
    ("expression", "cause"),
    [
        ("normal(0, [1, 1, -1], out=out)", "`scale` must be zero or positive, at index 2"),
        ("normal(nan, out=out)", "`loc` must be finite"),
        ("normal(0, 1e308, out=out)", "`scale` .* from `loc`"),
        ("lognormal(800, out=out)", "`mean`"),
        ("beta(1, [1, inf, 1], out=out)", "`b` .* index 1"),
        ("truncated_normal(0, 1, 2, 2, out=out)", "`high`"),
        ("exponential([1, -1, 1], out=out)", "`scale` must be zero or positive, at index 1"),
        ("chisquare([1, 0, 1], out=out)", "`df` must be positive and finite, at index 1"),
        ("binomial([1, -1], 0.5)", "`n` must be zero or positive.* index 1"),
        ("poisson([1, 1e19])", "`lam` .* index 1"),
        ("integers([5, 300], dtype='u1')", "high is out of bounds for uint8, at index 1"),
        ("normal(np.ma.masked, out=out)", "masked"),
        ("normal(np.ma.array(1.0, mask=True), out=out)", "masked"),
        ("binomial(np.ma.array(1, mask=True), 0.5)", "masked"),
        ("integers(np.ma.masked, 5)", "masked"),
        ("lazy.normal(np.ma.masked, size=3)", "masked"),
    ],
)
def test_a_bad_parameter_is_named_and_nothing_moves(expression, cause):
    rng, out = sq.default_rng(1), np.zeros(3)
    with pytest.raises(ValueError, match=cause):
        eval(f"rng.{expression}")
    assert rng.bit_generator.counter == 0 and not out.any()


def test_shuffles_are_the_permutation_and_each_is_new():
    rng, start = sq.default_rng(1, counter=7), sq.default_rng(1, counter=7)
    order = start.permutation(50)
    assert sorted(order) == list(range(50)) and start.bit_generator.counter == 100
    assert not np.array_equal(order, start.permutation(50))

    table = np.arange(150).reshape(3, 50)
    masked = np.ma.masked_less(np.arange(50), 9)
    for items, axis in ((list(range(50)), 0), (table.copy(), 1), (table.T, 0), (masked, 0)):
        expected = np.ma.take(np.ma.array(items), order, axis).tolist()
        rng.bit_generator.counter = 7
        rng.shuffle(items, axis)
        assert np.ma.array(items).tolist() == expected
    assert sorted(sq.default_rng(1, counter=2**64 - 3).permutation(7)) == list(range(7))


def test_a_sample_without_replacement_is_even_and_has_no_repeats():
    rng = sq.default_rng(1)
    samples = np.array([rng.choice(6, 3, replace=False) for _ in range(3000)])
    assert all(len(set(sample)) == 3 for sample in samples.tolist())
    assert all(abs(np.bincount(column) - 500).max() < 80 for column in samples.T)


def test_default_rng_shares_what_is_on_squares_and_refuses_the_rest():
    rng = sq.default_rng(1)
    assert sq.default_rng(rng) is rng and np.random.default_rng(rng) is rng
    for holder in (lambda bits: bits, np.random.Generator, np.random.RandomState):
        assert sq.default_rng(holder(rng.bit_generator)).bit_generator is rng.bit_generator
    with pytest.raises(TypeError, match="MT19937"):
        sq.default_rng(np.random.RandomState(1))
    for make in (sq.default_rng, sq.Generator):
        with pytest.raises(TypeError, match="PCG64"):
            make(np.random.PCG64())
    with pytest.raises(ValueError, match="workers"):
        sq.default_rng(workers=0)


@pytest.mark.parametrize(
    ("method", "parameters"), [call for call in CALLS if call[1] and call[0] != "hypergeometric"]
)
def test_fractions_and_arrays_of_objects_are_numbers_too(method, parameters):
    expected = getattr(sq.default_rng(1, edition=2), method)(*parameters, size=2)
    *rest, last = parameters
    exact = last if last == inf else Fraction(last)
    for form in (exact, [exact] * 2, np.array([exact] * 2, object)):
        assert np.array_equal(
            getattr(sq.default_rng(1, edition=2), method)(*rest, form, size=2), expected
        )


def test_every_result_owns_its_data():
    rng = sq.default_rng(1, edition=2)
    draws = [
        (getattr(source, method), parameters)
        for source in (rng, rng.at(range(4)))
        for method, parameters in [*CALLS, ("choice", (9,)), ("choice", ([1.5, 2.5],))]
    ]
    results = [draw(*parameters, size=size) for draw, parameters in draws for size in (4, (4, 3))]
    results += [
        rng.choice(9, 4, False),
        rng.choice([1, 2], (2, 2), p=[0.5, 0.5]),
        rng.choice([1], ()),
    ]
    results += [rng.permutation(5), rng.permutation([1, 2]), rng.lazy.poisson(size=9)[2:]]
    for result in results:
        assert result.flags.owndata
        result.resize(20, refcheck=False)


def test_weights_give_the_values_of_their_probabilities():
    p = np.array([0.125, 0.0, 0.5, 0.375])
    for table in (
        sq.Weights(p),
        sq.Weights([1, 0, 4, 3]),
        pickle.loads(pickle.dumps(sq.Weights(p))),
    ):
        assert len(table) == 4
        for arguments in ((4,), (4, 500), (list("abcd"), (5, 2)), (4, 3, False)):
            found = sq.default_rng(1).choice(*arguments, p=table)
            assert np.array_equal(found, sq.default_rng(1).choice(*arguments, p=p))
    with pytest.raises(ValueError, match="same size"):
        sq.default_rng(1).choice(5, p=table)
    for bad in ([], [0, 0], [1, -1], [1, nan], [1, inf], [[1.0]]):
        with pytest.raises(ValueError, match="weights|1-dimensional"):
            sq.Weights(bad)


def test_choice_sees_a_p_that_has_changed_in_place():
    rng, p = sq.default_rng(1), np.array([1.0, 0.0, 0.0])
    for certain in (0, 0, 2, 1):
        p[:] = np.arange(3) == certain
        assert rng.choice(3, 20, p=p).tolist() == [certain] * 20
