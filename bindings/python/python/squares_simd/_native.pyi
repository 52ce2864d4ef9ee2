from typing import Any, final

import numpy as np
from numpy.typing import NDArray

__all__ = [
    "Stream",
    "backend",
    "fill",
    "fill_rows",
    "key_child",
    "key_from_seed",
    "key_from_text",
    "key_named",
    "quick",
]

@final
class Stream:
    def __new__(cls, key: int, counter: int) -> Stream: ...
    @property
    def key(self) -> int: ...
    @property
    def counter(self) -> int: ...
    def seek(self, key: int, counter: int) -> None: ...
    def reserve(self, count: int) -> int: ...
    def reserve_aligned(self, count: int) -> int: ...
    def attach(self, capsule: object) -> None: ...

def backend() -> str: ...
def fill(
    kind: str, parameters: tuple[Any, ...], out: NDArray[Any], stream: Stream, workers: int
) -> None: ...
def fill_rows(
    kind: str,
    parameters: tuple[Any, ...],
    out: NDArray[Any],
    key: int,
    starts: NDArray[np.uint64],
    stride: int,
    workers: int,
) -> None: ...
def quick(
    kind: str,
    parameters: tuple[Any, ...],
    size: object,
    itemsize: int,
    out: object,
    stream: Stream,
    workers: int,
) -> Any: ...
def key_child(key: int, index: int) -> int: ...
def key_from_seed(seed: int) -> int: ...
def key_from_text(text: str) -> int: ...
def key_named(key: int, name: str) -> int: ...
