"""The generator, in its two editions.

An edition is a class, and not a test in each method, so that neither pays for the other. The first
inherits many methods from NumPy, and the second overrides those.
"""

from __future__ import annotations

import builtins
import functools
import operator
import sys
from collections.abc import MutableSequence
from typing import TYPE_CHECKING, Any, Literal, SupportsIndex, TypeVar, cast, overload

import numpy as np
from numpy.lib.array_utils import normalize_axis_index
from numpy.typing import ArrayLike, NDArray

from . import _choice, _native, _shuffle
from ._at import At
from ._bit_generator import COUNTERS, VERSION, Squares, key_of, require_version, word
from ._choice import Weights
from ._lazy import Lazy
from ._rows import FirstRowMethods, RowMethods
from ._types import Size, Whole

if TYPE_CHECKING:
    from typing_extensions import Self

    from ._overloads import FirstOverloads as FirstMethods
    from ._overloads import Overloads as Methods
else:
    from ._methods import FirstMethods, Methods

_Item = TypeVar("_Item", bound=np.generic)
_NumPys: Any = np.random.Generator
_INTEGERS = (int, np.integer)
_ALL_32_BITS = (0, 1 << 32, False)
_PLAIN_SEEDS = (*_INTEGERS, type(None), list, tuple)
_SHARED: Any = (np.random.BitGenerator, np.random.Generator, np.random.RandomState)
#: Of a pickle of the second edition. A release that has only the first must refuse it.
_VERSION_WITH_EDITION = 2


class Generator(FirstMethods, FirstRowMethods[NDArray[Any]], np.random.Generator):  # type: ignore[misc]
    """NumPy's ``Generator``, with its methods on Squares' vector kernels.

    Their values do not depend on how calls are cut, on ``workers``, on the CPU or on NumPy's
    version.

    Parameters
    ----------
    bit_generator : Squares
        The key and the counter. Generators and threads may share one.
    workers : int, optional
        How many threads fill a large array. -1 is one for each core.
    edition : {1, 2}, optional
        In 2, every method is ours, and takes all that NumPy's does. In 1, which is the default so
        that older programs keep their values, only the commonest are, and the rest are NumPy's.
    """

    __module__ = "squares_simd"
    __slots__ = ("__dict__", "__weakref__", "_source")
    _source: _native.Source
    #: Of a class of the second edition: the class of the first that it stands for.
    _first_class: type[Generator] | None = None

    def __init__(
        self, bit_generator: Squares, *, workers: SupportsIndex = 1, edition: int | None = None
    ) -> None:
        if not isinstance(bit_generator, Squares):
            raise TypeError(f"bit_generator must be a Squares, not {type(bit_generator).__name__}")
        self._set_source(bit_generator, workers, self.edition if edition is None else edition)
        _NumPys.__init__(self, bit_generator)
        self._bits = bit_generator

    def _set_source(self, bits: Squares, workers: SupportsIndex, edition: int) -> None:
        edition = _checked_edition(edition)
        self._source = _native.Source(bits._stream, _checked_workers(workers), edition)
        if edition != self.edition:
            self.__class__ = self._first_class or _second_class(cast(type, type(self)))

    @property
    def edition(self) -> int:
        """1 or 2. Children, copies and pickles keep it."""
        return 1 if self._first_class is None else 2

    @property
    def bit_generator(self) -> Squares:
        """The `Squares` that holds the key and the counter."""
        # It takes far longer to make than a child does, and is seldom used. So `child` and
        # `default_rng` leave it until now, and the source has stood in for it.
        if "_bits" not in self.__dict__:
            # Of threads that get here together, all must end with the same one.
            _NumPys.__init__(self, self.__dict__.setdefault("_bits", Squares._around(self._source)))
        return self._bits

    #: SciPy reads NumPy's private name.
    _bit_generator = bit_generator

    @property
    def lazy(self) -> Lazy:
        """The second edition's methods, giving a `RandomArray` that computes only what is indexed."""
        return Lazy(self._source)

    @overload
    def at(self, ids: Whole) -> At[Any]: ...
    @overload
    def at(self, ids: ArrayLike) -> At[NDArray[Any]]: ...
    def at(self, ids: ArrayLike) -> At[Any]:
        """The second edition's distributions and ``choice``, giving the values at the counters ``ids``.

        The generator's own counter is neither read nor moved. So two draws at one key and id are
        views of one word, and NOT INDEPENDENT: take a `child` for each purpose and each step.

        Parameters
        ----------
        ids : int, range or array_like of ints
            From 0 to ``2**64 - 1``, in any shape. A method's ``size`` is this shape by default, and
            must start with it. Further axes give each id a row: ``size=(len(ids), 3)`` gives the
            rows ``ids`` of a draw of shape ``(N, 3)`` from counter 0. An array may be used where it
            lies, so do not change it between ``at`` and the draw.

        Examples
        --------
        >>> root, ids, step = sq.default_rng(42), np.array([12, 7, 10**15]), 0
        >>> kicks = root.child("kicks", step).at(ids).normal(size=(3, 2))
        >>> births = root.child("births", step).at(ids).poisson([0.5, 2.0, 1.5])
        >>> print(births[1] == root.child("births", step).at(7).poisson(2.0))
        True
        """
        return At(self._source.at(ids))

    def child(self, index_or_name: SupportsIndex | str, *further: SupportsIndex | str) -> Self:
        """The generator at counter 0 of the key with this index or name below this one's.

        It depends on nothing but the key, so every call and every process gets the same child.

        Parameters
        ----------
        index_or_name : int or str
            An index from 0 to ``2**64 - 1``, or any name.
        *further : int or str
            More steps down: ``child("kicks", 3)`` is ``child("kicks").child(3)``.

        Examples
        --------
        >>> root = sq.default_rng(42)
        >>> root.child("kicks", 3).random() == root.child("kicks").child(3).random()
        True
        """
        source = self._source.child(index_or_name, further)
        cls = type(self)
        if cls is Generator or cls is Generator2:
            return source.generator(cls)
        return cls(Squares._around(source), workers=source.workers)

    def spawn(self, n_children: int) -> list[Self]:  # type: ignore[override]
        """New generators on unrelated keys, which no earlier call has given.

        Parameters
        ----------
        n_children : int
            How many. The count so far is part of ``bit_generator.state``.

        Examples
        --------
        >>> first, second = sq.default_rng(42).spawn(2)
        >>> first.random() == second.random()
        False
        """
        children = self.bit_generator.spawn(n_children)
        return [type(self)(child, workers=self._source.workers) for child in children]

    @overload
    def choice(
        self,
        a: Whole,
        size: None = None,
        replace: bool = True,
        p: ArrayLike | Weights | None = None,
        axis: int = 0,
        shuffle: bool = True,
    ) -> int: ...
    @overload
    def choice(
        self,
        a: Whole,
        size: Size = None,
        replace: bool = True,
        p: ArrayLike | Weights | None = None,
        axis: int = 0,
        shuffle: bool = True,
    ) -> NDArray[np.int64]: ...
    @overload
    def choice(
        self,
        a: ArrayLike,
        size: None = None,
        replace: bool = True,
        p: ArrayLike | Weights | None = None,
        axis: int = 0,
        shuffle: bool = True,
    ) -> Any: ...
    @overload
    def choice(
        self,
        a: ArrayLike,
        size: Size = None,
        replace: bool = True,
        p: ArrayLike | Weights | None = None,
        axis: int = 0,
        shuffle: bool = True,
    ) -> NDArray[Any]: ...
    def choice(
        self,
        a: ArrayLike,
        size: Size = None,
        replace: bool = True,
        p: ArrayLike | Weights | None = None,
        axis: int = 0,
        shuffle: bool = True,
    ) -> Any:
        """Items of ``a``, or of ``range(a)``, with probabilities ``p``.

        Parameters
        ----------
        a : int or array_like
            The items, or how many there are.
        size : int or tuple of ints, optional
            The shape of the sample. The default is one item.
        replace : bool, optional
            With replacement, each item takes one counter. Without, a sample takes one in all, and a
            longer one starts with a shorter. In edition 1 a weighted one is by NumPy's method.
        p : 1-D array_like of floats, or Weights, optional
            A probability for each item. The default is the same for all.
        axis : int, optional
            The axis of ``a`` along which the items lie.
        shuffle : bool, optional
            It has no effect: a sample always comes in a random order.

        Examples
        --------
        >>> rng = sq.default_rng(42)
        >>> rng.choice(["heads", "tails", "edge"], 2, p=[0, 1, 0]).tolist()
        ['tails', 'tails']
        >>> len(set(rng.choice(10**12, 1000, replace=False)))
        1000
        """
        if replace:
            return _choice.with_replacement(self._source, a, size, p, axis)
        if p is not None and self._first_class:
            return _choice.weighted_sample(self._source, a, size, p, axis)
        if p is not None:
            p = _choice.as_probabilities(p) if isinstance(p, Weights) else p
            return _NumPys.choice(self, a, size, replace, p, axis, shuffle)
        population, items = _choice.population_of(a, size, axis)
        chosen = self._source.sample(population, () if size is None else size)
        return _choice.taken(items, chosen.item() if size is None else chosen, axis)

    @overload  # type: ignore[override]
    def permutation(self, x: Whole, axis: int = 0) -> NDArray[np.int64]: ...
    @overload
    def permutation(self, x: NDArray[_Item], axis: int = 0) -> NDArray[_Item]: ...
    @overload
    def permutation(self, x: ArrayLike, axis: int = 0) -> NDArray[Any]: ...
    def permutation(self, x: ArrayLike, axis: int = 0) -> NDArray[Any]:
        """A shuffle of ``range(x)``, or a shuffled copy of ``x``.

        A shuffle of ``n`` takes the next ``n`` counters that start at a multiple of ``n``.

        Parameters
        ----------
        x : int or array_like
            The items, or how many there are.
        axis : int, optional
            The axis of ``x`` along which the items lie.

        Examples
        --------
        >>> sq.default_rng(42).permutation(5).tolist()
        [0, 2, 1, 4, 3]
        """
        if isinstance(x, _INTEGERS):
            return self._source.permutation(x)
        items = np.asanyarray(x)
        axis = normalize_axis_index(axis, items.ndim)
        return items.take(self._source.permutation(items.shape[axis]), axis)

    def shuffle(self, x: Any, axis: int = 0) -> None:
        """Puts an array or a list in the order that `permutation` would give.

        An array takes one copy of itself at most, and a memory map only a bit for each row.

        Parameters
        ----------
        x : ndarray or MutableSequence
            Anything else, such as a pandas Series, is shuffled by NumPy's method in edition 1.
        axis : int, optional
            The axis of an array along which the items lie.

        Examples
        --------
        >>> cards = [0, 1, 2, 3, 4]
        >>> sq.default_rng(42).shuffle(cards)
        >>> cards
        [0, 2, 1, 4, 3]
        """
        if self._source.shuffle_plain(x, axis):
            return
        if isinstance(x, np.ndarray) and x.ndim and x.flags.writeable:
            _shuffle.shuffle_array(self._source, x, axis)
        elif isinstance(x, MutableSequence) and axis == 0:
            _shuffle.shuffle_items(self._source, x)
        elif isinstance(x, tuple | str | bytes | range):
            raise TypeError(f"a {type(x).__name__} cannot be shuffled in place")
        elif self._first_class:
            _shuffle.shuffle_other(self._source, x, axis)
        else:
            _NumPys.shuffle(self, x, axis)

    def __reduce__(self) -> tuple[Any, ...]:
        state = {"version": VERSION, "workers": self._source.workers}
        if self._first_class:
            state |= {"version": _VERSION_WITH_EDITION, "edition": self.edition}
        return self._first_class or type(self), (self.bit_generator,), state

    def __setstate__(self, state: dict[str, Any]) -> None:  # type: ignore[override]
        require_version("Generator", state.get("version"), _VERSION_WITH_EDITION)
        self._set_source(self.bit_generator, state["workers"], state.get("edition", 1))


class Generator2(Methods, RowMethods[NDArray[Any]], Generator):  # type: ignore[misc]
    """A `Generator` of the second edition, all of whose methods are ours."""

    __slots__ = ()
    _first_class = Generator

    def permuted(
        self, x: ArrayLike, *, axis: int | None = None, out: NDArray[Any] | None = None
    ) -> NDArray[Any]:
        """A copy of ``x``, each of whose slices along an axis has a shuffle of its own.

        Each item takes one counter, a slice at a time in C's order.

        Parameters
        ----------
        x : array_like
            The items.
        axis : int, optional
            By default all the items are shuffled together, in C's order, as `shuffle` would.
        out : ndarray, optional
            An array of the same shape, to fill. It may be ``x``.

        Examples
        --------
        >>> hands = sq.default_rng(42, edition=2).permuted([range(5)] * 2, axis=1)
        >>> hands.sum(axis=1).tolist(), np.array_equal(hands[0], hands[1])
        ([10, 10], False)
        """
        return _shuffle.permuted(self._source, x, axis, out)

    def bytes(self, length: SupportsIndex) -> builtins.bytes:
        """Random bytes. They take a counter for each four, and at least one.

        Parameters
        ----------
        length : int
            How many.

        Examples
        --------
        >>> sq.default_rng(42, edition=2).bytes(10) == sq.default_rng(42).bytes(12)[:10]
        True
        """
        count = operator.index(length)
        size = (count + 3) // 4 if count > 0 else count or 1
        words = self._source.draw(_choice.INTEGERS, _ALL_32_BITS, size, np.uint32, None)
        data: builtins.bytes = (words.byteswap() if sys.byteorder == "big" else words).tobytes()
        return data[:count]


@functools.cache
def _second_class(first: type) -> Any:
    """A subclass of the caller's keeps its own methods, and gets the second edition's under them."""
    if first is Generator:
        return Generator2
    members = {"__slots__": (), "__module__": first.__module__, "_first_class": first}
    metaclass: Any = type(first)
    return metaclass(first.__name__, (first, Generator2), members)


def _checked_edition(edition: SupportsIndex) -> int:
    number = operator.index(edition)
    if number not in (1, 2):
        raise ValueError(f"edition must be 1 or 2, not {number}")
    return number


def _checked_workers(workers: SupportsIndex) -> int:
    count = operator.index(workers)
    if count != -1 and not 1 <= count <= 1 << 16:
        raise ValueError(f"workers must be from 1 to 65536, or -1 for all cores, not {count}")
    return count


@overload
def default_rng(
    seed: Any = None,
    *,
    key: SupportsIndex | str | None = None,
    counter: SupportsIndex = 0,
    workers: SupportsIndex = 1,
    edition: Literal[2],
) -> Generator2: ...
@overload
def default_rng(
    seed: Any = None,
    *,
    key: SupportsIndex | str | None = None,
    counter: SupportsIndex = 0,
    workers: SupportsIndex = 1,
    edition: int | None = None,
) -> Generator: ...
def default_rng(
    seed: Any = None,
    *,
    key: SupportsIndex | str | None = None,
    counter: SupportsIndex = 0,
    workers: SupportsIndex = 1,
    edition: int | None = None,
) -> Generator:
    """A `Generator` on `Squares`, in place of ``numpy.random.default_rng``.

    Parameters
    ----------
    seed : None, int, array_like[int], SeedSequence, Squares, Generator or RandomState, optional
        As for `Squares`. A bit generator or a generator on Squares is shared, as NumPy's are.
    key, counter : optional
        As for `Squares`.
    workers : int, optional
        As for `Generator`.
    edition : {1, 2}, optional
        As for `Generator`. New programs should ask for 2. The default is 1, or that of a generator
        which is given as the seed.

    Examples
    --------
    >>> sq.default_rng(42, counter=1000).random()
    0.536300700298292
    """
    if not isinstance(seed, _SHARED):
        if key is not None or not isinstance(seed, _PLAIN_SEEDS):
            bits = Squares(seed, key=key, counter=counter)
            return Generator(bits, workers=workers, edition=edition)
        if isinstance(seed, _INTEGERS) and 0 <= seed < COUNTERS:
            key = _native.key_from_seed(int(seed))
        else:
            seed = np.random.SeedSequence(seed)
            key = key_of(seed)
        stream = _native.Stream(key, word("counter", counter))
        edition = 1 if edition is None else _checked_edition(edition)
        eager = _native.Source(stream, _checked_workers(workers), edition, seed)
        return eager.generator(Generator if edition == 1 else Generator2)
    source = seed if isinstance(seed, np.random.BitGenerator) else seed._bit_generator
    if not isinstance(source, Squares):
        raise TypeError(
            f"seed is a {type(source).__name__}, not Squares; give a seed drawn from it"
        )
    if key is not None or counter != 0:
        raise ValueError("a generator has its own key and counter")
    if isinstance(seed, Generator) and edition in (None, seed.edition):
        if workers == 1:
            return seed
        edition = seed.edition
    return Generator(source, workers=workers, edition=edition)
