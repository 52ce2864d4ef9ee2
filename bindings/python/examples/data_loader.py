"""A sharded, resumable data loader. Its whole state is a seed, an epoch and a step."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

import squares_simd as sq

BATCH = 96


def order_of(samples: int, epoch: int) -> sq.RandomPermutation:
    return sq.default_rng(2026).child("order", epoch).lazy.permutation(samples)


def batches(
    samples: int, epoch: int, rank: int = 0, ranks: int = 1, first_step: int = 0
) -> Iterator[NDArray[np.int64]]:
    """The indexes of one rank's share of each batch. Nothing before `first_step` is computed."""
    order = order_of(samples, epoch)
    for start in range(first_step * BATCH, samples, BATCH):
        yield order[start + rank : start + BATCH : ranks]


def main() -> None:
    alone = list(batches(1000, epoch=0))
    assert sorted(np.concatenate(alone)) == list(range(1000))
    assert not np.array_equal(alone[0], next(batches(1000, epoch=1)))

    # Resumed at step 4, on three ranks, the batches are the same.
    shards = [batches(1000, 0, rank, ranks=3, first_step=4) for rank in range(3)]
    for batch, *shares in zip(alone[4:], *shards, strict=True):
        assert sorted(np.concatenate(shares)) == sorted(batch)

    # A trillion samples take no more memory, and the inverse says when one is seen.
    step = int(order_of(10**12, epoch=0).index(123_456_789)) // BATCH
    assert 123_456_789 in next(batches(10**12, 0, first_step=step))
    print(f"of 10**12 samples, number 123,456,789 is seen at step {step:,}")


if __name__ == "__main__":
    main()
