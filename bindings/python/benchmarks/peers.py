"""Large fills beside NumPy, and beside MKL and Randompack if they are installed."""

import contextlib
import os
import timeit
from typing import Any

import numpy as np
from timing import medians, times

import squares_simd as sq

ROUNDS = 21
SECONDS_PER_SAMPLE = 0.005
CONTENDERS = ("Squares", "NumPy", "MKL", "Randompack")

#: A name, the values in one call, NumPy's call, MKL's forms of it, and Randompack's.
ROWS: list[tuple[str, int, str, list[str], str]] = [
    ("random, a million", 10**6, "random(n)", ["random_sample(n)"], "unif(n)"),
    ("normal, a million", 10**6, "normal(size=n)", ["standard_normal(n)"], "normal(n)"),
    ("integers, a million", 10**6, "integers(1000, size=n)", ["randint(0, 1000, n, np.int64)"], "int(0, 999, size=n, dtype=np.int64)"),
    ("normal", 20_000, "normal(size=n)", ["standard_normal(n)", "standard_normal(n, 'BoxMuller2')"], "normal(n)"),
    ("lognormal", 20_000, "lognormal(size=n)", ["lognormal(size=n)", "lognormal(size=n, method='BoxMuller')"], "lognormal(n)"),
    ("gamma 2.5", 20_000, "gamma(2.5, size=n)", ["gamma(2.5, size=n)"], "gamma(n, shape=2.5)"),
    ("gamma 0.5", 20_000, "gamma(0.5, size=n)", ["gamma(0.5, size=n)"], "gamma(n, shape=0.5)"),
    ("beta 2, 5", 20_000, "beta(2.0, 5.0, n)", ["beta(2.0, 5.0, n)"], "beta(n, a=2.0, b=5.0)"),
    ("poisson 4", 20_000, "poisson(4.0, n)", ["poisson(4.0, n)", "poisson(4.0, n, 'PTPE')"], ""),
    ("poisson 100", 20_000, "poisson(100.0, n)", ["poisson(100.0, n)", "poisson(100.0, n, 'PTPE')"], ""),
    ("poisson, means from 0.1 to 1,000", 20_000, "poisson(means)", ["poisson(means)"], ""),
    ("binomial 100, 0.3", 20_000, "binomial(100, 0.3, n)", ["binomial(100, 0.3, n)"], ""),
    ("binomial, parameters for each", 20_000, "binomial(trials, chances)", ["binomial(trials32, chances)"], ""),
    ("Student's t 5", 20_000, "standard_t(5.0, n)", ["standard_t(5.0, n)"], "t(n, nu=5.0)"),
    ("Cauchy", 20_000, "standard_cauchy(n)", ["standard_cauchy(n)"], ""),
    ("Laplace", 20_000, "laplace(size=n)", ["laplace(size=n)"], ""),
    ("logistic", 20_000, "logistic(size=n)", ["logistic(size=n)"], ""),
    ("Gumbel", 20_000, "gumbel(size=n)", ["gumbel(size=n)"], "gumbel(n)"),
    ("Weibull 1.5", 20_000, "weibull(1.5, n)", ["weibull(1.5, n)"], "weibull(n, shape=1.5)"),
    ("Rayleigh", 20_000, "rayleigh(2.0, n)", ["rayleigh(2.0, n)"], ""),
    ("Pareto 3", 20_000, "pareto(3.0, n)", ["pareto(3.0, n)"], "pareto(n, xm=1.0, alpha=3.0)"),
    ("power 2.5", 20_000, "power(2.5, n)", ["power(2.5, n)"], ""),
    ("triangular", 20_000, "triangular(0.0, 1.0, 3.0, n)", ["triangular(0.0, 1.0, 3.0, n)"], ""),
    ("von Mises 4", 20_000, "vonmises(0.5, 4.0, n)", ["vonmises(0.5, 4.0, n)"], ""),
    ("inverse Gaussian 3, 2", 20_000, "wald(3.0, 2.0, n)", ["wald(3.0, 2.0, n)"], ""),
    ("F 5, 20", 20_000, "f(5.0, 20.0, n)", ["f(5.0, 20.0, n)"], "f(n, nu1=5.0, nu2=20.0)"),
    ("geometric 0.2", 20_000, "geometric(0.2, n)", ["geometric(0.2, n)"], ""),
    ("negative binomial 5, 0.3", 20_000, "negative_binomial(5, 0.3, n)", ["negative_binomial(5, 0.3, n)"], ""),
    ("hypergeometric 600, 400, 300", 20_000, "hypergeometric(600, 400, 300, n)", ["hypergeometric(600, 400, 300, n)"], ""),
    ("Zeta 2.5", 20_000, "zipf(2.5, n)", ["zipf(2.5, n)"], ""),
    ("noncentral chi-squared 3, 2", 20_000, "noncentral_chisquare(3.0, 2.0, n)", ["noncentral_chisquare(3.0, 2.0, n)"], ""),
    ("noncentral F 3, 20, 2", 20_000, "noncentral_f(3.0, 20.0, 2.0, n)", ["noncentral_f(3.0, 20.0, 2.0, n)"], ""),
    ("log-series 0.6", 20_000, "logseries(0.6, n)", ["logseries(0.6, n)"], ""),
    ("multinomial of 4, 100 trials", 20_000, "multinomial(100, p[4], n // 4)", ["multinomial(100, p[4], n // 4)"], ""),
    ("multinomial of 1,000, 10,000 trials", 20_000, "multinomial(10_000, p[1000], n // 1000)", ["multinomial(10_000, p[1000], n // 1000)"], ""),
    ("multinomial of 4, one trial, a p for each row", 20_000, "multinomial(1, rows_of_p)", [], ""),
    ("Dirichlet of 4", 20_000, "dirichlet(alpha[4], n // 4)", ["dirichlet(alpha[4], n // 4)"], ""),
    # mkl_random 1.5 drops a reference to the width in each call, which crashes Python for a wide one.
    ("Dirichlet of 1,000", 20_000, "dirichlet(alpha[1000], n // 1000)", [], ""),
    ("choice among 256 weights", 20_000, "choice(256, n, p=weights)", ["choice(256, n, p=weights)"], ""),
    ("permutation of 10^7", 10**7, "permutation(n)", ["permutation(n)"], "perm(n)"),
    ("`normal(1.0, 2.0)`, per call", 1, "normal(1.0, 2.0)", [], ""),
    ("`random(30)`, per call", 1, "random(30)", [], ""),
]  # fmt: skip


def generators() -> dict[str, list[Any]]:
    found: dict[str, list[Any]] = {
        "Squares": [sq.default_rng(1, edition=2)],
        "NumPy": [np.random.default_rng(1)],
    }
    os.environ["MKL_NUM_THREADS"] = "1"
    with contextlib.suppress(ImportError):
        import mkl_random

        found["MKL"] = [mkl_random.MKLRandomState(1, brng=name) for name in ("ARS5", "SFMT19937")]
    with contextlib.suppress(ImportError):
        import randompack

        found["Randompack"] = [randompack.Rng()]
    return found


def fastest(timers: list[tuple[str, timeit.Timer]]) -> dict[str, float]:
    """Seconds per call of each contender's fastest form."""
    best: dict[str, float] = {}
    all_seconds = medians([timer for _, timer in timers], ROUNDS, SECONDS_PER_SAMPLE)
    for (name, _), seconds in zip(timers, all_seconds, strict=True):
        best[name] = min(best.get(name, np.inf), seconds)
    return best


def main() -> None:
    rng, present = np.random.default_rng(1), generators()
    trials = (1000 ** rng.random(20_000)).astype(np.int64)
    inputs = {
        "np": np,
        "means": rng.uniform(0.1, 1000, 20_000),
        "trials": trials,
        "trials32": trials.astype(np.int32),
        "chances": rng.random(20_000),
        "weights": rng.dirichlet(np.ones(256)),
        "p": {width: rng.dirichlet(np.full(width, 5)) for width in (4, 1000)},
        "rows_of_p": rng.dirichlet(np.ones(4), 5000),
        "alpha": {width: np.resize([0.5, 1.0, 2.0, 5.0], width) for width in (4, 1000)},
    }
    print(f"| ns per value | {' | '.join(CONTENDERS)} | against NumPy | against the fastest |")
    print("|---|" + "--:|" * 6)
    for name, n, call, mkl, randompack in ROWS:
        forms = dict(zip(CONTENDERS, ([call], [call], mkl, [randompack]), strict=True))
        timers = [
            (contender, timeit.Timer(f"rng.{form}", globals={**inputs, "rng": generator, "n": n}))
            for contender, each in present.items()
            for generator in each
            for form in filter(None, forms[contender])
        ]
        best = fastest(timers)
        cells = [f"{best[who] / n * 1e9:.1f}" if who in best else "" for who in CONTENDERS]
        ours = best.pop("Squares")
        ratios = [times(seconds / ours) for seconds in (best["NumPy"], min(best.values()))]
        print(f"| {' | '.join([name, *cells, *ratios])} |", flush=True)
