"""Whole programs, which differ only in their generator. Each does a fixed amount of work."""

import functools
import importlib.util
import timeit
from collections.abc import Callable

import numpy as np
from timing import medians, summary, times

import squares_simd as sq

ROUNDS = 15
Generator = np.random.Generator


def sir(rng: Generator) -> None:
    state = np.array([99_000, 1000, 0])
    for _ in range(5000):
        infected = rng.binomial(state[0], 0.003 * state[1] / 100_000)
        recovered = rng.binomial(state[1], 0.001)
        state += (-infected, infected - recovered, recovered)


def replay_buffer(rng: Generator) -> None:
    observations = np.zeros((100_000, 8), np.float32)
    for _ in range(1000):
        observations[rng.choice(len(observations), 32, replace=False)].sum()


def metropolis(rng: Generator) -> None:
    position, steps, energy = np.zeros(3), np.array([0.5, 1.0, 2.0]), 0.0
    for _ in range(2000):
        proposal = rng.normal(position, steps)
        proposed = float(proposal @ proposal) / 2
        if rng.random() < np.exp(energy - proposed):
            position, energy = proposal, proposed


def barabasi_albert_graph(rng: Generator) -> None:
    import networkx

    networkx.barabasi_albert_graph(2000, 3, seed=rng)


def differential_evolution(rng: Generator) -> None:
    import scipy.optimize

    scipy.optimize.differential_evolution(
        lambda x: x @ x, [(-5, 5)] * 4, maxiter=15, tol=0, polish=False, seed=rng
    )


def permutation_test(rng: Generator) -> None:
    import scipy.stats

    scipy.stats.permutation_test(
        (np.arange(20.0), np.arange(25.0)),
        lambda a, b, axis: a.mean(axis) - b.mean(axis),
        vectorized=True,
        random_state=rng,
    )


#: A name, the package that it needs, and the program.
PROGRAMS: list[tuple[str, str, Callable[[Generator], None]]] = [
    ("an SIR model with its state in an integer array", "numpy", sir),
    ("sampling a replay buffer", "numpy", replay_buffer),
    ("Metropolis in three dimensions", "numpy", metropolis),
    ("NetworkX's `barabasi_albert_graph`", "networkx", barabasi_albert_graph),
    ("SciPy's `differential_evolution`", "scipy", differential_evolution),
    ("SciPy's `permutation_test`", "scipy", permutation_test),
]


def main() -> None:
    print("| ms per run | Squares | NumPy | against NumPy |\n|---|--:|--:|--:|")
    rows = []
    for name, package, program in PROGRAMS:
        if not importlib.util.find_spec(package):
            print(f"| {name} | needs {package} | | |")
            continue
        generators = sq.default_rng(1), np.random.default_rng(1)
        timers = [timeit.Timer(functools.partial(program, rng)) for rng in generators]
        ours, numpys = medians(timers, ROUNDS, 0.01)
        rows.append((name, numpys / ours))
        print(f"| {name} | {ours * 1e3:.1f} | {numpys * 1e3:.1f} | {times(numpys / ours)} |")
    print(f"\n{summary('Programs', rows)}")
