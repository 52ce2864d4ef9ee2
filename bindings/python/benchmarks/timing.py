"""Timing contenders side by side."""

import statistics
import timeit
from collections.abc import Iterable, Sequence


def medians(timers: Sequence[timeit.Timer], rounds: int, seconds_per_sample: float) -> list[float]:
    """Seconds per call of each. All are timed in turn, round by round."""
    calls = [_calls_per_sample(timer, seconds_per_sample) for timer in timers]
    samples = [
        [timer.timeit(count) / count for timer, count in zip(timers, calls, strict=True)]
        for _ in range(rounds)
    ]
    return [statistics.median(each) for each in zip(*samples, strict=True)]


def _calls_per_sample(timer: timeit.Timer, seconds: float) -> int:
    timer.timeit(1)
    count = 1
    while (taken := timer.timeit(count)) < seconds / 4:
        count *= 4
    return max(1, round(count * seconds / taken))


def times(ratio: float) -> str:
    """Rounded down."""
    return f"{int(100 * ratio) / 100:.2f}x"


def summary(what: str, ratios: Iterable[tuple[str, float]]) -> str:
    rows = sorted(ratios, key=lambda row: row[1])
    mean = statistics.geometric_mean(ratio for _, ratio in rows)
    (name, worst), slower = rows[0], sum(ratio < 1 for _, ratio in rows)
    return (
        f"{what}: geometric mean {times(mean)}; worst {times(worst)}, {name}; "
        f"{slower} of {len(rows)} are slower"
    )
