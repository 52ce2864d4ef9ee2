# The types of a generator's results, which follow its arguments as NumPy's do.
#
# ``cargo xtask c --header`` writes this file from the table of distributions.

# As in NumPy's stubs, a call that could give one value is taken to.
# mypy: disable-error-code="overload-overlap, override"

from typing import Any, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._methods import Methods
from ._types import Float32, Float64, Int64, Out, Real, Size, UInt64, Whole

_Int = TypeVar("_Int", bound=np.integer[Any] | np.bool_)

class Overloads(Methods[Any]):
    @overload
    def random(self, size: None = None, dtype: DTypeLike = ..., out: None = None) -> float: ...
    @overload
    def random(
        self, size: Size = None, dtype: Float64 = ..., out: Out = None
    ) -> NDArray[np.float64]: ...
    @overload
    def random(
        self, size: Size = None, dtype: Float32 = ..., out: Out = None
    ) -> NDArray[np.float32]: ...
    @overload
    def random(
        self, size: Size = None, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def uniform(
        self,
        low: Real = 0.0,
        high: Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def uniform(
        self,
        low: ArrayLike = 0.0,
        high: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def uniform(
        self,
        low: ArrayLike = 0.0,
        high: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def uniform(
        self,
        low: ArrayLike = 0.0,
        high: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def integers(
        self,
        low: Whole,
        high: Whole | None = None,
        size: None = None,
        dtype: Int64 = ...,
        endpoint: bool = False,
        *,
        out: None = None,
    ) -> np.int64: ...
    @overload
    def integers(
        self,
        low: Whole,
        high: Whole | None = None,
        size: None = None,
        dtype: type[bool] = ...,
        endpoint: bool = False,
        *,
        out: None = None,
    ) -> bool: ...
    @overload
    def integers(
        self,
        low: Whole,
        high: Whole | None = None,
        size: None = None,
        dtype: type[int] = ...,
        endpoint: bool = False,
        *,
        out: None = None,
    ) -> int: ...
    @overload
    def integers(
        self,
        low: Whole,
        high: Whole | None = None,
        size: None = None,
        dtype: type[_Int] | np.dtype[_Int] = ...,
        endpoint: bool = False,
        *,
        out: None = None,
    ) -> _Int: ...
    @overload
    def integers(
        self,
        low: Whole,
        high: Whole | None = None,
        size: None = None,
        dtype: DTypeLike = ...,
        endpoint: bool = False,
        *,
        out: None = None,
    ) -> Any: ...
    @overload
    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size = None,
        dtype: Int64 = ...,
        endpoint: bool = False,
        *,
        out: Out = None,
    ) -> NDArray[np.int64]: ...
    @overload
    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size = None,
        dtype: type[bool] = ...,
        endpoint: bool = False,
        *,
        out: Out = None,
    ) -> NDArray[np.bool_]: ...
    @overload
    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size = None,
        dtype: type[int] = ...,
        endpoint: bool = False,
        *,
        out: Out = None,
    ) -> NDArray[np.int_]: ...
    @overload
    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size = None,
        dtype: type[_Int] | np.dtype[_Int] = ...,
        endpoint: bool = False,
        *,
        out: Out = None,
    ) -> NDArray[_Int]: ...
    @overload
    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size = None,
        dtype: DTypeLike = ...,
        endpoint: bool = False,
        *,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def normal(
        self,
        loc: Real = 0.0,
        scale: Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def normal(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def normal(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def normal(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def standard_normal(
        self, size: None = None, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def standard_normal(
        self, size: Size = None, dtype: Float64 = ..., out: Out = None
    ) -> NDArray[np.float64]: ...
    @overload
    def standard_normal(
        self, size: Size = None, dtype: Float32 = ..., out: Out = None
    ) -> NDArray[np.float32]: ...
    @overload
    def standard_normal(
        self, size: Size = None, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def exponential(
        self, scale: Real = 1.0, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def exponential(
        self, scale: ArrayLike = 1.0, size: Size = None, *, dtype: Float64 = ..., out: Out = None
    ) -> NDArray[np.float64]: ...
    @overload
    def exponential(
        self, scale: ArrayLike = 1.0, size: Size = None, *, dtype: Float32 = ..., out: Out = None
    ) -> NDArray[np.float32]: ...
    @overload
    def exponential(
        self, scale: ArrayLike = 1.0, size: Size = None, *, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def standard_exponential(
        self, size: None = None, dtype: DTypeLike = ..., method: str = "zig", out: None = None
    ) -> float: ...
    @overload
    def standard_exponential(
        self, size: Size = None, dtype: Float64 = ..., method: str = "zig", out: Out = None
    ) -> NDArray[np.float64]: ...
    @overload
    def standard_exponential(
        self, size: Size = None, dtype: Float32 = ..., method: str = "zig", out: Out = None
    ) -> NDArray[np.float32]: ...
    @overload
    def standard_exponential(
        self, size: Size = None, dtype: DTypeLike = ..., method: str = "zig", out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def lognormal(
        self,
        mean: Real = 0.0,
        sigma: Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def lognormal(
        self,
        mean: ArrayLike = 0.0,
        sigma: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def lognormal(
        self,
        mean: ArrayLike = 0.0,
        sigma: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def lognormal(
        self,
        mean: ArrayLike = 0.0,
        sigma: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def truncated_normal(
        self,
        loc: Real,
        scale: Real,
        low: Real,
        high: Real,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def truncated_normal(
        self,
        loc: ArrayLike,
        scale: ArrayLike,
        low: ArrayLike,
        high: ArrayLike,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def truncated_normal(
        self,
        loc: ArrayLike,
        scale: ArrayLike,
        low: ArrayLike,
        high: ArrayLike,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def truncated_normal(
        self,
        loc: ArrayLike,
        scale: ArrayLike,
        low: ArrayLike,
        high: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def gamma(
        self,
        shape: Real,
        scale: Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def standard_gamma(
        self, shape: Real, size: None = None, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def standard_gamma(
        self, shape: ArrayLike, size: Size = None, dtype: Float64 = ..., out: Out = None
    ) -> NDArray[np.float64]: ...
    @overload
    def standard_gamma(
        self, shape: ArrayLike, size: Size = None, dtype: Float32 = ..., out: Out = None
    ) -> NDArray[np.float32]: ...
    @overload
    def standard_gamma(
        self, shape: ArrayLike, size: Size = None, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def chisquare(
        self, df: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def chisquare(
        self, df: ArrayLike, size: Size = None, *, dtype: Float64 = ..., out: Out = None
    ) -> NDArray[np.float64]: ...
    @overload
    def chisquare(
        self, df: ArrayLike, size: Size = None, *, dtype: Float32 = ..., out: Out = None
    ) -> NDArray[np.float32]: ...
    @overload
    def chisquare(
        self, df: ArrayLike, size: Size = None, *, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def beta(
        self, a: Real, b: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def beta(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def beta(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def beta(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def poisson(
        self, lam: Real = 1.0, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> int: ...
    @overload
    def poisson(
        self, lam: ArrayLike = 1.0, size: Size = None, *, dtype: Int64 = ..., out: Out = None
    ) -> NDArray[np.int64]: ...
    @overload
    def poisson(
        self, lam: ArrayLike = 1.0, size: Size = None, *, dtype: UInt64 = ..., out: Out = None
    ) -> NDArray[np.uint64]: ...
    @overload
    def poisson(
        self, lam: ArrayLike = 1.0, size: Size = None, *, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def binomial(
        self, n: Whole, p: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> int: ...
    @overload
    def binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size = None, *, dtype: Int64 = ..., out: Out = None
    ) -> NDArray[np.int64]: ...
    @overload
    def binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size = None, *, dtype: UInt64 = ..., out: Out = None
    ) -> NDArray[np.uint64]: ...
    @overload
    def binomial(
        self,
        n: ArrayLike,
        p: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
