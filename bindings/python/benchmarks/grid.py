"""Single calls of every form and size in the second edition, beside the same calls of NumPy's generator."""

import itertools
import timeit
from typing import Any

import numpy as np
from timing import medians, summary, times

import squares_simd as sq

ROUNDS = 5
SECONDS_PER_SAMPLE = 0.002
SIZES = (1, 3, 10, 100, 10**4, 10**6)

#: Each is timed with no size, and with each of the sizes.
SIZED = [
    "random({})",
    "random({}, 'float32')",
    "standard_normal({})",
    "standard_normal({}, np.dtype('f4'))",
    "standard_exponential({})",
    "standard_gamma(0.5, {})",
    "normal(1.0, 2.0, {})",
    "normal(single, seven, {})",
    "uniform(-1, 1, {})",
    "uniform(1, 1, {})",
    "exponential(2.0, {})",
    "lognormal(0.0, 0.5, {})",
    "gamma(2.5, 2.0, {})",
    "gamma(0.0, 1.0, {})",
    "chisquare(3, {})",
    "beta(2.0, 5.0, {})",
    "poisson(0.5, {})",
    "poisson(100.0, {})",
    "binomial(seven, 0.3, {})",
    "binomial(1000, 0.3, {})",
    "integers(1000, size={})",
    "integers(0, 200, {}, np.uint8)",
    "integers(-5, seven, {}, 'int32', True)",
    "integers(2, size={}, dtype=bool)",
    "integers(2**64, size={}, dtype=np.uint64)",
    "choice(1000, {})",
    "choice(words, {})",
    "choice(10**7, {}, replace=False)",
    "choice(256, {}, p=fixed_p)",
    "standard_t(5.0, {})",
    "standard_cauchy({})",
    "laplace(1.0, 2.0, {})",
    "logistic(1.0, 2.0, {})",
    "gumbel(1.0, 2.0, {})",
    "weibull(1.5, {})",
    "weibull(0.0, {})",
    "rayleigh(2.0, {})",
    "pareto(3.0, {})",
    "power(2.5, {})",
    "triangular(0.0, 1.0, 3.0, {})",
    "vonmises(0.5, 4.0, {})",
    "wald(3.0, 2.0, {})",
    "f(5.0, 20.0, {})",
    "geometric(0.5, {})",
    "geometric(0.01, {})",
    "negative_binomial(5, 0.3, {})",
    "hypergeometric(6, 7, 5, {})",
    "hypergeometric(600, 400, 300, {})",
    "zipf(2.5, {})",
    "noncentral_chisquare(3.0, 2.0, {})",
    "noncentral_chisquare(0.5, 20.0, {})",
    "noncentral_f(3.0, 20.0, 2.0, {})",
    "logseries(0.6, {})",
    "logseries(0.99, {})",
    "normal(np.nan, 1.0, {})",
    "exponential(np.inf, {})",
    "multinomial(1, four_p, {})",
    "multinomial(100, four_p, {})",
    "dirichlet([0.5, 1.0, 2.0, 5.0], {})",
    "multivariate_normal(four_p, four_cov, {})",
    "multivariate_hypergeometric([30, 10, 50, 20], 40, {})",
]
#: Each is timed with inputs of each of the sizes.
OF_ARRAYS = [
    "random(out=out)",
    "standard_normal(out=fortran)",
    "normal(size=(1, n))",
    "normal(x, x)",
    "normal(strided, counts)",
    "normal(column, row)",
    "uniform(-1.0, x)",
    "exponential(x)",
    "lognormal(0.0, p)",
    "gamma(x, 2.0)",
    "chisquare(x)",
    "beta(x, 2.0)",
    "poisson(x)",
    "poisson(counts)",
    "binomial(1, p)",
    "binomial(counts, p)",
    "integers(counts)",
    "integers(0, counts, dtype=np.int16)",
    "choice(x)",
    "choice(n, p=next(changing_p))",
    "permutation(n)",
    "permutation(x)",
    "shuffle(out)",
    "shuffle(small)",
    "shuffle(table)",
    "shuffle(listed)",
    "bytes(n)",
    "normal(with_land, 1.0)",
    "exponential(with_infinities)",
    "standard_t(x)",
    "laplace(x, x)",
    "weibull(x)",
    "rayleigh(x)",
    "power(x)",
    "triangular(0.0, p, 1.0)",
    "vonmises(x, x)",
    "wald(x, 2.0)",
    "f(x, 5.0)",
    "geometric(p)",
    "negative_binomial(x, 0.3)",
    "hypergeometric(counts, 100, counts)",
    "zipf(above_1)",
    "noncentral_chisquare(x, x)",
    "logseries(p)",
    "multinomial(1, rows_of_p)",
    "multinomial(counts, rows_of_p)",
    "multinomial(1, wide_p)",
    "multinomial(10 * n, wide_p)",
    "dirichlet(x)",
    "multivariate_hypergeometric(counts, n)",
    "multivariate_normal(row[:100], identity, 100)",
    "choice(n, 1, False, wide_p)",
    "choice(n, (n + 1) // 2, False, wide_p)",
    "permuted(x)",
    "permuted(table, axis=1)",
    "permuted(table, axis=0)",
]
#: Ours, and NumPy's nearest.
OTHERS = [
    ("sq.default_rng(1)", "np.random.default_rng(1)"),
    ("sq.default_rng([1, 2, 3])", "np.random.default_rng([1, 2, 3])"),
    ("sq.default_rng()", "np.random.default_rng()"),
    ("sq.default_rng(1, edition=2)", "np.random.default_rng(1)"),
    ("rng.unit_sphere(100)", "rng.normal(size=(100, 3))"),
    ("rng.child(7)", "rng.spawn(1)"),
    ("rng.child('kicks', 7).at(counts).normal()", "rng.normal(size=100)"),
    ("rng.child('kicks', 7).at(counts).poisson(x)", "rng.poisson(x)"),
    ("lazy[5, 7]", "rng.normal()"),
]


def inputs(n: int) -> dict[str, Any]:
    rng, columns = np.random.default_rng(1), max(1, round(n**0.5))
    x = 0.1 * 100 ** rng.random(n)
    return {
        "np": np,
        "sq": sq,
        "n": n,
        "x": x,
        "p": rng.random(n),
        "counts": rng.integers(1, 100, n),
        "strided": x.repeat(2)[::2],
        "column": x[: n // columns, None],
        "row": x[:columns],
        "out": x.copy(),
        "fortran": np.zeros((n // columns, columns), order="F"),
        "small": np.zeros(n, np.uint8),
        # NumPy takes a microsecond for a row.
        "table": np.zeros((max(1, n // 10), min(n, 10))),
        "listed": list(range(n)),
        "single": np.float32(1),
        "seven": np.int64(7),
        "words": ["north", "east", "south", "west"],
        "fixed_p": rng.dirichlet(np.ones(256)),
        "with_land": np.where(rng.random(n) < 0.3, np.nan, x),
        "with_infinities": np.where(rng.random(n) < 0.01, np.inf, x),
        "above_1": 1 + x,
        "four_p": np.array([0.1, 0.2, 0.3, 0.4]),
        "four_cov": np.eye(4) + 0.5,
        "identity": np.eye(min(columns, 100)),
        "rows_of_p": rng.dirichlet(np.ones(4), n),
        "wide_p": rng.dirichlet(np.ones(n)),
        # A table must be built for each call.
        "changing_p": itertools.cycle(rng.dirichlet(np.ones(n), 2)),
        "lazy": sq.default_rng(1).lazy.normal(size=(10, 10)),
    }


def seconds(ours: str, numpys: str, names: dict[str, Any]) -> list[float]:
    contenders = (ours, sq.default_rng(1, edition=2)), (numpys, np.random.default_rng(1))
    timers = [timeit.Timer(call, globals={**names, "rng": rng}) for call, rng in contenders]
    return medians(timers, ROUNDS, SECONDS_PER_SAMPLE)


def main() -> None:
    names = {n: inputs(n) for n in SIZES}
    rows: list[tuple[str, int, float]] = []
    print(f"| speed over NumPy's, by size | none | {' | '.join(f'{n:,}' for n in SIZES)} |")
    print("|---|" + "--:|" * (1 + len(SIZES)))
    for form in SIZED + OF_ARRAYS:
        cells = [] if form in SIZED else [""]
        for n in (None, *SIZES) if form in SIZED else SIZES:
            call = f"rng.{form.format(n)}"
            ours, numpys = seconds(call, call, names[n or 1])
            rows.append((f"`{form.format('n')}` with n = {n}", n or 1, numpys / ours))
            cells.append(times(numpys / ours))
        print(f"| `{form.format('n')}` | {' | '.join(cells)} |", flush=True)
    print(f"\n{summary('All calls', [(name, ratio) for name, _, ratio in rows])}")
    print(summary("Up to 100 values", [(name, ratio) for name, n, ratio in rows if n <= 100]))

    print("\n| with 100 ids | ns | NumPy's nearest | ns | speed over it |\n|---|--:|---|--:|--:|")
    for call, nearest in OTHERS:
        ours, numpys = seconds(call, nearest, names[100])
        cells = [f"`{call}`", f"{ours * 1e9:.0f}", f"`{nearest}`", f"{numpys * 1e9:.0f}"]
        print(f"| {' | '.join(cells)} | {times(numpys / ours)} |", flush=True)
