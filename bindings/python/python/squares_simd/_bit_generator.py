"""The bit generator: a key and a counter."""

from __future__ import annotations

import copy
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
#: Each takes a moment, and a longer chain of keys could meet itself.
_MOST_JUMPS = 1 << 24


def word(name: str, value: SupportsIndex) -> int:
    """The value, which must be a whole number that fits 64 bits."""
    number = operator.index(value)
    if not 0 <= number < COUNTERS:
        raise ValueError(f"{name} must be from 0 to 2**64 - 1, not {number}")
    return number


def require_version(what: str, version: object, latest: int = VERSION) -> None:
    if version not in range(1, latest + 1):
        raise ValueError(f"this {what} is of version {version!r}, and the latest here is {latest}")


def _checked_key(key: SupportsIndex | str) -> int:
    return _native.key_from_text(key if isinstance(key, str) else hex(word("key", key)))


def key_of(sequence: ISeedSequence) -> int:
    """A sequence that equals that of an integer below 2**64 gives that integer's key."""
    if not isinstance(sequence, SeedSequence):
        return _native.key_from_seed(int(sequence.generate_state(1, np.uint64)[0]))
    seed = None if sequence.spawn_key else _small_seed(sequence)
    if seed is None:
        # The halves of the same word, in less time.
        low, high = sequence.generate_state(2).tolist()
        seed = low | high << 32
    return _native.key_from_seed(seed)


def _small_seed(sequence: SeedSequence) -> int | None:
    entropy: Any = sequence.entropy
    if sequence.pool_size != 4:
        return None
    if type(entropy) is int:
        return entropy if entropy < COUNTERS else None
    if type(entropy) in (list, tuple) and all(type(x) is int and x < 1 << 32 for x in entropy):
        # These are the sequence's words, which it pads with zeros to the four of its pool.
        words: list[int] = [*entropy, 0, 0]
        return None if len(entropy) > 4 or any(words[2:]) else words[0] + (words[1] << 32)
    parts = np.ravel(np.array(entropy, dtype=object))[:2]
    if not all(isinstance(part, int | np.integer) for part in parts):
        return None
    seed = sum(int(part) << 32 * place for place, part in enumerate(parts))
    is_equal = seed < COUNTERS and np.array_equal(SeedSequence(seed).pool, sequence.pool)
    return seed if is_equal else None


def _plain(numbers: Any) -> Any:
    """As JSON holds them."""
    if isinstance(numbers, np.ndarray | np.generic):
        numbers = numbers.tolist()
    if isinstance(numbers, int | str):
        return numbers
    return [_plain(number) for number in numbers]


def _saved(sequence: object) -> dict[str, Any] | None:
    if not isinstance(sequence, SeedSequence):
        return None
    entropy = _plain(sequence.entropy)
    is_one_number = isinstance(entropy, list) and len(entropy) == 1 and isinstance(entropy[0], int)
    return {
        # A list of one number seeds as that number does, and so has its state.
        "entropy": entropy[0] if is_one_number else entropy,
        "spawn_key": _plain(sequence.spawn_key),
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
            key = key_of(sequence)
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

    @staticmethod
    def _around(source: _native.Source) -> Squares:
        """The bit generator that a source has stood in for."""
        stream, seed = source.stream, source.seed
        bits = Squares(key=stream.key) if seed is None else Squares(seed)
        bits._stream = stream
        stream.attach(bits.capsule)
        return bits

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
        """The key, the counter, and the seed sequence with its count of spawned children.

        It can be written as JSON. Setting it also rewinds `spawn`, which then gives the same
        children again.
        """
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
        self._stream.advance(operator.index(delta) % COUNTERS)
        return self

    def jumped(self, jumps: SupportsIndex = 1) -> Squares:
        """A new bit generator at the same counter of another key, as for one rank of many.

        A key has only ``2**64`` counters, so a jump goes to the next key of a chain, and the
        streams cannot overlap. Their children, and their values by id, differ too.

        Parameters
        ----------
        jumps : int, optional
            How far along the chain, from 0 to ``2**24``. ``Generator.child`` takes any index.

        Examples
        --------
        >>> bits = sq.Squares(42)
        >>> bits.jumped(2).key == bits.jumped().jumped().key != bits.key
        True
        """
        count = operator.index(jumps)
        if not 0 <= count <= _MOST_JUMPS:
            raise ValueError(f"jumps must be from 0 to 2**24, not {count}; child takes any index")
        if count == 0:
            return copy.deepcopy(self)
        return type(self)(key=_native.key_jumped(self.key, count), counter=self.counter)

    def spawn(self, n_children: int) -> list[Squares]:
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
