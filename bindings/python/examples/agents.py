"""A model in which what happens to an agent does not depend on which other agents are there.

Each agent's id is its counter, and each purpose and step has a key of its own. So agents can be
reordered, added, removed or spread over machines, and each one's history stays the same.
"""

import numpy as np
from numpy.typing import NDArray

import squares_simd as sq

AGENT = np.dtype([("id", "u8"), ("frailty", "f8"), ("position", "f8", 2), ("meals", "i8")])
STEPS = 50


def survivors(ids: NDArray[np.uint64]) -> NDArray[np.void]:
    root = sq.default_rng(2026, edition=2)
    agents = np.zeros(len(ids), AGENT)
    agents["id"] = ids
    agents["frailty"] = root.child("frailty").at(ids).beta(1, 99)
    for step in range(STEPS):
        # Two draws at one key and id are views of one word, so no two purposes share a key.
        moves, meals, deaths = (
            root.child(purpose, step).at(agents["id"]) for purpose in ("moves", "meals", "deaths")
        )
        agents["position"] += moves.normal(size=(len(agents), 2))
        agents["meals"] += meals.poisson(3 / (1 + np.abs(agents["position"]).sum(axis=1)))
        agents = agents[deaths.random() >= agents["frailty"]]
    return np.sort(agents, order="id")


def main() -> None:
    ids = np.arange(10_000, dtype=np.uint64)
    everyone = survivors(ids)
    print(
        f"{len(everyone):,} of {len(ids):,} survive, with {everyone['meals'].mean():.1f} meals each"
    )
    # A frailty that is beta(1, 99) survives n steps with probability 99 / (99 + n).
    assert abs(len(everyone) / len(ids) - 99 / (99 + STEPS)) < 0.02

    reordered = survivors(sq.default_rng(1).permutation(ids))
    with_newcomers = survivors(np.concatenate([ids + np.uint64(10**15), ids]))
    every_third = survivors(ids[::3])
    assert np.array_equal(reordered, everyone)
    assert np.array_equal(with_newcomers[: len(everyone)], everyone)
    assert np.array_equal(every_third, everyone[everyone["id"] % 3 == 0])


if __name__ == "__main__":
    main()
