"""Values by id."""

from __future__ import annotations

from typing import Any

from numpy.typing import ArrayLike, NDArray

from . import _choice, _native
from ._methods import Methods, Result
from ._rows import RowMethods
from ._types import Size


class At(Methods[Result], RowMethods[NDArray[Any]]):
    """A generator's methods at some counters, from `Generator.at`.

    Two draws at one key and id are views of one word, and so are not independent. Take a ``child``
    for each purpose.
    """

    __slots__ = ("_source",)
    _source: _native.Selection

    def __init__(self, selection: _native.Selection) -> None:
        self._source = selection

    def choice(
        self,
        a: ArrayLike,
        size: Size = None,
        replace: bool = True,
        p: ArrayLike | _choice.Weights | None = None,
        axis: int = 0,
        shuffle: bool = True,
    ) -> Result:
        """An item for each id. The parameters are those of `Generator.choice`.

        Examples
        --------
        >>> moves = sq.default_rng(42).child("moves").at([7, 3, 7]).choice(list("NESW"))
        >>> print(moves.shape, moves[0] == moves[2])
        (3,) True
        """
        if not replace:
            raise ValueError("a sample without replacement has no value for each id")
        chosen: Result = _choice.with_replacement(self._source, a, size, p, axis)
        return chosen
