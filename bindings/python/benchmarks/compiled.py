"""One value at a time in a Numba loop, beside Numba's own np.random."""

import functools
import importlib.util
import timeit
from typing import Any

import numpy as np
from timing import medians, summary, times

import squares_simd as sq

ROUNDS = 11
VALUES = 20_000
#: Our function, Numba's, and their arguments, which are not constants to the compiler.
ROWS: list[tuple[str, str, tuple[float, ...]]] = [
    ("random", "random", ()),
    ("uniform", "uniform", (-3.0, 7.0)),
    ("integers", "randint", (0, 1000)),
    ("normal", "normal", (1.0, 2.0)),
    ("exponential", "exponential", (2.0,)),
    ("lognormal", "lognormal", (0.0, 0.5)),
    ("gamma", "gamma", (2.5, 1.0)),
    ("gamma", "gamma", (0.5, 1.0)),
    ("chisquare", "chisquare", (3.0,)),
    ("beta", "beta", (2.0, 5.0)),
    ("poisson", "poisson", (0.5,)),
    ("poisson", "poisson", (4.0,)),
    ("poisson", "poisson", (100.0,)),
    ("binomial", "binomial", (1, 0.3)),
    ("binomial", "binomial", (100, 0.3)),
    ("standard_t", "standard_t", (5.0,)),
    ("standard_cauchy", "standard_cauchy", ()),
    ("laplace", "laplace", (1.0, 2.0)),
    ("logistic", "logistic", (1.0, 2.0)),
    ("gumbel", "gumbel", (1.0, 2.0)),
    ("weibull", "weibull", (1.5,)),
    ("rayleigh", "rayleigh", (2.0,)),
    ("pareto", "pareto", (3.0,)),
    ("power", "power", (2.5,)),
    ("triangular", "triangular", (0.0, 1.0, 3.0)),
    ("vonmises", "vonmises", (0.5, 4.0)),
    ("wald", "wald", (3.0, 2.0)),
    ("f", "f", (5.0, 20.0)),
    ("geometric", "geometric", (0.2,)),
    ("negative_binomial", "negative_binomial", (5, 0.3)),
    ("hypergeometric", "hypergeometric", (600, 400, 300)),
    ("zipf", "zipf", (2.5,)),
    ("noncentral_chisquare", "noncentral_chisquare", (3.0, 2.0)),
    ("logseries", "logseries", (0.6,)),
]
LOOP = """
def fill(key, out, {arguments}):
    for i in range(len(out)):
        out[i] = {call}{arguments})
"""


@functools.cache
def loop(call: str, count: int) -> Any:
    import numba

    names: dict[str, Any] = {"np": np, "scalar": sq.scalar}
    exec(LOOP.format(call=call, arguments=", ".join("abc"[:count])), names)  # noqa: S102
    return numba.njit(names["fill"])


def main() -> None:
    if not importlib.util.find_spec("numba"):
        print("The compiled loops need numba.")
        return
    key, out, rows = sq.default_rng(1).bit_generator.key, np.empty(VALUES), []
    print("| ns per value, under Numba | Squares | Numba | against Numba |\n|---|--:|--:|--:|")
    for name, numbas_name, arguments in ROWS:
        calls = f"scalar.{name}(key, i, ", f"np.random.{numbas_name}("
        fills = [
            functools.partial(loop(call, len(arguments)), key, out, *arguments) for call in calls
        ]
        ours, numbas = medians([timeit.Timer(fill) for fill in fills], ROUNDS, 0.003)
        label = f"`{name}({', '.join(map(str, arguments))})`"
        rows.append((label, numbas / ours))
        cells = [f"{seconds / VALUES * 1e9:.1f}" for seconds in (ours, numbas)]
        print(f"| {label} | {' | '.join(cells)} | {times(numbas / ours)} |", flush=True)
    print(f"\n{summary('Compiled loops', rows)}")
