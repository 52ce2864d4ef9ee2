"""The generator."""

from __future__ import annotations

import math
import operator
from collections.abc import MutableSequence
from typing import Any, SupportsIndex

import numpy as np
from numpy.lib.array_utils import normalize_axis_index
from numpy.typing import ArrayLike, DTypeLike, NDArray

from . import _arguments, _native
from ._bit_generator import VERSION, Squares, require_version, word
from ._lazy import Lazy
from ._methods import Methods, Out, Size

_WHOLE = ("integers", *_arguments.COUNTS)


class Generator(Methods[Any], np.random.Generator):  # type: ignore[misc]
    """NumPy's ``Generator``, with its commonest methods on Squares' vector kernels.

    Their values do not depend on how calls are cut, on ``workers``, on the CPU or on NumPy's
    version. The other methods are NumPy's own.

    Parameters
    ----------
    bit_generator : Squares
        The key and the counter. Generators and threads may share one.
    workers : int, optional
        How many threads fill a large array. -1 is one for each core.
    """

    __module__ = "squares_simd"

    def __init__(self, bit_generator: Squares, *, workers: SupportsIndex = 1) -> None:
        if not isinstance(bit_generator, Squares):
            raise TypeError(f"bit_generator must be a Squares, not {type(bit_generator).__name__}")
        self._workers = _checked_workers(workers)
        np.random.Generator.__init__(self, bit_generator)
        self._stream = bit_generator._stream

    @property
    def lazy(self) -> Lazy:
        """The elementwise methods, giving a `RandomArray` that computes only what is indexed."""
        return Lazy(self._stream, self._workers)

    def child(self, index_or_name: SupportsIndex | str) -> Generator:
        """The generator at counter 0 of the key with this index or name below this one's.

        It depends on nothing but the key, so every call and every process gets the same child.
        """
        if isinstance(index_or_name, str):
            key = _native.key_named(self._stream.key, index_or_name)
        else:
            key = _native.key_child(self._stream.key, word("index", index_or_name))
        return type(self)(Squares(key=key), workers=self._workers)

    def spawn(self, n_children: int) -> list[Any]:
        """New generators on unrelated keys, which no earlier call has given."""
        children = self.bit_generator.spawn(n_children)
        return [type(self)(child, workers=self._workers) for child in children]  # type: ignore[arg-type]

    def choice(
        self,
        a: ArrayLike,
        size: Size = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
    ) -> Any:
        """Elements of ``a``, or of ``range(a)``, with probabilities ``p``.

        With replacement each takes one counter. Without, a uniform sample takes one in all, and
        always comes shuffled; a weighted one is by NumPy's method.
        """
        numpys: Any = np.random.Generator.choice
        if p is not None and not replace:
            return numpys(self, a, size, replace, p, axis, shuffle)
        # NumPy's own checks of `a`, `p` and `axis`, on a sample of nothing.
        numpys(self, a, 0, True, p, axis)
        items = np.asarray(a)
        population = operator.index(items.item()) if items.ndim == 0 else items.shape[axis]
        shape = () if size is None else _arguments.shape_of(size)
        count = math.prod(shape)
        if count and population <= 0:
            raise ValueError("a must be positive, or not empty, unless no samples are taken")
        if count > population and not replace:
            raise ValueError("Cannot take a larger sample than population when replace is False")

        if p is not None:
            chosen = np.empty(shape, np.intp)
            weights = np.require(p, np.float64, ["C", "A"])
            view = chosen.reshape(-1).view(np.uintp)
            _native.fill(
                "weighted", (weights,), view, self._stream, _arguments.threads(self._workers)
            )
        elif replace or not count:
            chosen = self.integers(population, size=shape)
        else:
            chosen = np.empty(shape, np.int64)
            key = _native.key_from_seed(int(self.integers(1 << 64, dtype=np.uint64)))
            self._fill_shuffled(population, _native.Stream(key, 0), chosen)

        if items.ndim == 0:
            return int(chosen) if size is None else chosen
        if size is None:
            return items.take(int(chosen), axis)
        return items.take(chosen.reshape(-1), axis).reshape(_in_place_of(items.shape, axis, shape))

    def permutation(self, x: ArrayLike, axis: int = 0) -> Any:
        """A shuffle of ``range(x)``, or a copy of ``x`` shuffled along an axis.

        A shuffle of ``n`` takes the next ``n`` counters that start at a multiple of ``n``.
        """
        if isinstance(x, int | np.integer):
            order = np.empty(max(int(x), 0), np.int64)
            if order.size:
                first = self._stream.reserve_aligned(order.size)
                self._fill_shuffled(order.size, _native.Stream(self._stream.key, first), order)
            return order
        items = np.asanyarray(x)
        axis = normalize_axis_index(axis, items.ndim)
        return items.take(self.permutation(items.shape[axis]), axis)

    def shuffle(self, x: Any, axis: int = 0) -> None:
        """Puts an array or a list in the order that `permutation` would give."""
        if isinstance(x, np.ndarray) and x.ndim and x.flags.writeable:
            x[...] = self.permutation(x, axis)
        elif isinstance(x, MutableSequence) and axis == 0:
            for place, item in enumerate([x[index] for index in self.permutation(len(x)).tolist()]):
                x[place] = item
        elif isinstance(x, tuple | str | bytes | range):
            raise TypeError(f"a {type(x).__name__} cannot be shuffled in place")
        else:
            np.random.Generator.shuffle(self, x, axis)

    def _fill_shuffled(self, n: int, stream: _native.Stream, out: NDArray[np.int64]) -> None:
        view = _arguments.native_view("permutation", out)
        _native.fill("permutation", (n,), view, stream, _arguments.threads(self._workers))

    def _draw(
        self, kind: str, parameters: tuple[Any, ...], size: Size, dtype: DTypeLike, out: Out
    ) -> Any:
        is_whole = kind in _WHOLE
        # A call would be a tenth of a scalar's time.
        workers = self._workers if self._workers > 0 else _arguments.threads(self._workers)
        is_single = dtype is np.float32 and not is_whole
        if (dtype is np.int64 and out is None) if is_whole else (dtype is np.float64 or is_single):
            itemsize = 4 if is_single else 8
            result = _native.quick(kind, parameters, size, itemsize, out, self._stream, workers)
            if result is not None:
                if not is_whole:
                    return result
                if size is None:
                    return np.int64(result) if kind == "integers" else result
                return result.view(np.int64)

        request = _arguments.request(kind, parameters, size, dtype, out)
        shape = request.shape or ()
        is_direct = out is not None and out.flags.c_contiguous
        values = out if out is not None and is_direct else np.empty(shape, request.dtype)
        # Even for no values, the parameters are checked.
        own = np.broadcast_shapes(*(array.shape for array in request.parameters))
        flat = request.native_parameters(shape if values.size else own)
        with _arguments.numpy_names(kind):
            view = _arguments.native_view(kind, values)
            _native.fill(kind, flat, view, self._stream, workers)

        if out is not None:
            if not is_direct:
                out[...] = values
            return out
        if request.shape is not None:
            return values
        return values[()] if kind == "integers" and dtype not in (int, bool) else values.item()

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.bit_generator,), {"version": VERSION, "workers": self._workers}

    def __setstate__(self, state: dict[str, Any]) -> None:  # type: ignore[override]
        require_version("Generator", state.get("version"))
        self._workers = _checked_workers(state["workers"])


def _in_place_of(shape: tuple[int, ...], axis: int, inner: tuple[int, ...]) -> tuple[int, ...]:
    axis %= len(shape)
    return (*shape[:axis], *inner, *shape[axis + 1 :])


def _checked_workers(workers: SupportsIndex) -> int:
    count = operator.index(workers)
    if count != -1 and not 1 <= count <= 1 << 16:
        raise ValueError(f"workers must be from 1 to 65536, or -1 for all cores, not {count}")
    return count


def default_rng(
    seed: Any = None,
    *,
    key: SupportsIndex | str | None = None,
    counter: SupportsIndex = 0,
    workers: SupportsIndex = 1,
) -> Generator:
    """A `Generator` on `Squares`, in place of ``numpy.random.default_rng``.

    Parameters
    ----------
    seed : None, int, array_like[int], SeedSequence, Squares or Generator, optional
        As for `Squares`. A bit generator or a generator on Squares is shared, as NumPy's are.
    key, counter : optional
        As for `Squares`.
    workers : int, optional
        As for `Generator`.
    """
    source = seed.bit_generator if isinstance(seed, np.random.Generator) else seed
    if not isinstance(source, np.random.BitGenerator | np.random.RandomState):
        return Generator(Squares(seed, key=key, counter=counter), workers=workers)
    if not isinstance(source, Squares):
        raise TypeError(
            f"seed is a {type(source).__name__}, not Squares; give a seed drawn from it"
        )
    if key is not None or counter != 0:
        raise ValueError("a generator has its own key and counter")
    return (
        seed if isinstance(seed, Generator) and workers == 1 else Generator(source, workers=workers)
    )
