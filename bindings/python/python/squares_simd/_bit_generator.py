"""The bit generator: a key and a counter."""

from __future__ import annotations

import operator
from collections.abc import Mapping
from typing import Any, SupportsIndex

import numpy as np
from numpy.random import BitGenerator, SeedSequence
from numpy.random.bit_generator import ISeedSequence

from . import _native

COUNTERS = 1 << 64
#: Of ``state``, and so of pickles. Every later release reads every earlier version.
VERSION = 1
#: Keeps the children that a key spawns apart from those of the seed with the same number.
_FROM_KEY = 0x6B6579


def word(name: str, value: SupportsIndex) -> int:
    """The value, which must be a whole number that fits 64 bits."""
    number = operator.index(value)
    if not 0 <= number < COUNTERS:
        raise ValueError(f"{name} must be from 0 to 2**64 - 1, not {number}")
    return number


def require_version(what: str, version: object) -> None:
    if version != VERSION:
        raise ValueError(f"this {what} is of version {version!r}, and only {VERSION} is known here")


def _checked_key(key: SupportsIndex | str) -> int:
    return _native.key_from_text(key if isinstance(key, str) else hex(word("key", key)))


def _key_of(sequence: ISeedSequence) -> int:
    """A sequence that equals that of an integer below 2**64 gives that integer's key."""
    if isinstance(sequence, SeedSequence) and not sequence.spawn_key:
        parts = np.ravel(np.array(sequence.entropy, dtype=object))[:2]
        if all(isinstance(part, int | np.integer) for part in parts):
            seed = sum(int(part) << 32 * place for place, part in enumerate(parts))
            if seed < COUNTERS and np.array_equal(SeedSequence(seed).pool, sequence.pool):
                return _native.key_from_seed(seed)
    return _native.key_from_seed(int(sequence.generate_state(1, np.uint64)[0]))


def _saved(sequence: object) -> dict[str, Any] | None:
    if not isinstance(sequence, SeedSequence):
        return None
    entropy = sequence.entropy
    return {
        "entropy": entropy.tolist() if isinstance(entropy, np.ndarray | np.integer) else entropy,
        "spawn_key": list(sequence.spawn_key),
        "pool_size": sequence.pool_size,
        "n_children_spawned": sequence.n_children_spawned,
    }


class Squares(BitGenerator):
    """Widynski's Squares, as a NumPy bit generator.

    Each 64-bit word, 32-bit word and double takes one counter.

    Parameters
    ----------
    seed : None, int, array_like[int] or SeedSequence, optional
        As for NumPy's bit generators. An integer below ``2**64`` gives the key that
        ``Key::from_seed`` does in Rust. With neither a seed nor a key, the system gives a seed.
    key : int or str, optional
        A key from elsewhere, in place of a seed. A weak key is refused.
    counter : int, optional
        The counter of the first value.
    """

    __module__ = "squares_simd"
    _stream: _native.Stream

    def __init__(
        self,
        seed: Any = None,
        *,
        key: SupportsIndex | str | None = None,
        counter: SupportsIndex = 0,
    ) -> None:
        counter = word("counter", counter)
        if key is None:
            sequence = seed if isinstance(seed, ISeedSequence) else SeedSequence(seed)
            key = _key_of(sequence)
        elif seed is None:
            key = _checked_key(key)
            # Dask and SciPy make children from the sequence alone.
            sequence = SeedSequence(key, spawn_key=(_FROM_KEY,))
        else:
            raise ValueError("give a seed or a key, not both")
        super().__init__(sequence)  # type: ignore[arg-type]
        # Generators point into the stream, so even a second __init__ must keep it.
        self.__dict__.setdefault("_stream", _native.Stream(key, counter)).seek(key, counter)
        self._stream.attach(self.capsule)

    @property
    def key(self) -> int:
        """The key, which names this stream of ``2**64`` values."""
        return self._stream.key

    @property
    def counter(self) -> int:
        """The counter that the next value will use. It can be set."""
        return self._stream.counter

    @counter.setter
    def counter(self, value: SupportsIndex) -> None:
        self._stream.seek(self.key, word("counter", value))

    @property
    def state(self) -> dict[str, Any]:
        """The key, the counter, and the seed sequence with its count of spawned children."""
        return {
            "bit_generator": "Squares",
            "version": VERSION,
            "state": {"key": self.key, "counter": self.counter},
            "seed_seq": _saved(self.seed_seq),
        }

    @state.setter
    def state(self, value: Mapping[str, Any]) -> None:
        if not isinstance(value, Mapping):
            raise TypeError("state must be a dict")
        if value.get("bit_generator") != "Squares":
            raise ValueError("state must be for a Squares bit generator")
        require_version("state", value.get("version"))
        try:
            key, counter = value["state"]["key"], value["state"]["counter"]
            saved = value["seed_seq"]
        except KeyError as error:
            raise ValueError(f"state has no {error}") from None
        key, counter = _checked_key(key), word("counter", counter)
        if saved is not None and saved != _saved(self.seed_seq):
            # Only NumPy can replace the sequence. It then sets the state again.
            rest = ({**value, "seed_seq": None}, SeedSequence(**saved))
            BitGenerator.__setstate__(self, rest)  # type: ignore[attr-defined]
        self._stream.seek(key, counter)

    def advance(self, delta: SupportsIndex) -> Squares:
        """Skips ``delta`` values, or goes back if it is negative, and returns ``self``."""
        self._stream.reserve(operator.index(delta) % COUNTERS)
        return self

    def spawn(self, n_children: int) -> list[Any]:
        """New bit generators on unrelated keys, which no earlier call has given."""
        with self.lock:
            return super().spawn(n_children)

    def __reduce__(self) -> tuple[Any, ...]:
        state = self.state
        return type(self), (0 if state["seed_seq"] else self.seed_seq,), state

    def __setstate__(self, state: Mapping[str, Any]) -> None:
        self.state = state

    def __repr__(self) -> str:
        return f"Squares(key={self.key:#018x}, counter={self.counter})"
