# The types of a generator's results, which follow its arguments as NumPy's do.
#
# ``cargo xtask c --header`` writes this file from the table of distributions.

# As in NumPy's stubs, a call that could give one value is taken to.
# mypy: disable-error-code="overload-overlap, override"

from typing import Any, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._methods import FirstMethods
from ._types import Float32, Float64, Int64, Out, Real, Size, UInt64, Whole

_Int = TypeVar("_Int", bound=np.integer[Any] | np.bool_)

class FirstOverloads(FirstMethods[Any]):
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

class Overloads(FirstOverloads):
    @overload
    def standard_t(
        self, df: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def standard_t(
        self, df: ArrayLike, size: Size = None, *, dtype: Float64 = ..., out: Out = None
    ) -> NDArray[np.float64]: ...
    @overload
    def standard_t(
        self, df: ArrayLike, size: Size = None, *, dtype: Float32 = ..., out: Out = None
    ) -> NDArray[np.float32]: ...
    @overload
    def standard_t(
        self, df: ArrayLike, size: Size = None, *, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def standard_cauchy(
        self, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def standard_cauchy(
        self, size: Size = None, *, dtype: Float64 = ..., out: Out = None
    ) -> NDArray[np.float64]: ...
    @overload
    def standard_cauchy(
        self, size: Size = None, *, dtype: Float32 = ..., out: Out = None
    ) -> NDArray[np.float32]: ...
    @overload
    def standard_cauchy(
        self, size: Size = None, *, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def laplace(
        self,
        loc: Real = 0.0,
        scale: Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def laplace(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def laplace(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def laplace(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def logistic(
        self,
        loc: Real = 0.0,
        scale: Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def logistic(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def logistic(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def logistic(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def gumbel(
        self,
        loc: Real = 0.0,
        scale: Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def gumbel(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def gumbel(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def gumbel(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def weibull(
        self, a: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def weibull(
        self, a: ArrayLike, size: Size = None, *, dtype: Float64 = ..., out: Out = None
    ) -> NDArray[np.float64]: ...
    @overload
    def weibull(
        self, a: ArrayLike, size: Size = None, *, dtype: Float32 = ..., out: Out = None
    ) -> NDArray[np.float32]: ...
    @overload
    def weibull(
        self, a: ArrayLike, size: Size = None, *, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def rayleigh(
        self, scale: Real = 1.0, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def rayleigh(
        self, scale: ArrayLike = 1.0, size: Size = None, *, dtype: Float64 = ..., out: Out = None
    ) -> NDArray[np.float64]: ...
    @overload
    def rayleigh(
        self, scale: ArrayLike = 1.0, size: Size = None, *, dtype: Float32 = ..., out: Out = None
    ) -> NDArray[np.float32]: ...
    @overload
    def rayleigh(
        self, scale: ArrayLike = 1.0, size: Size = None, *, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def pareto(
        self, a: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def pareto(
        self, a: ArrayLike, size: Size = None, *, dtype: Float64 = ..., out: Out = None
    ) -> NDArray[np.float64]: ...
    @overload
    def pareto(
        self, a: ArrayLike, size: Size = None, *, dtype: Float32 = ..., out: Out = None
    ) -> NDArray[np.float32]: ...
    @overload
    def pareto(
        self, a: ArrayLike, size: Size = None, *, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def power(
        self, a: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def power(
        self, a: ArrayLike, size: Size = None, *, dtype: Float64 = ..., out: Out = None
    ) -> NDArray[np.float64]: ...
    @overload
    def power(
        self, a: ArrayLike, size: Size = None, *, dtype: Float32 = ..., out: Out = None
    ) -> NDArray[np.float32]: ...
    @overload
    def power(
        self, a: ArrayLike, size: Size = None, *, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def triangular(
        self,
        left: Real,
        mode: Real,
        right: Real,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def triangular(
        self,
        left: ArrayLike,
        mode: ArrayLike,
        right: ArrayLike,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def triangular(
        self,
        left: ArrayLike,
        mode: ArrayLike,
        right: ArrayLike,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def triangular(
        self,
        left: ArrayLike,
        mode: ArrayLike,
        right: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def vonmises(
        self, mu: Real, kappa: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def vonmises(
        self,
        mu: ArrayLike,
        kappa: ArrayLike,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def vonmises(
        self,
        mu: ArrayLike,
        kappa: ArrayLike,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def vonmises(
        self,
        mu: ArrayLike,
        kappa: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def wald(
        self,
        mean: Real,
        scale: Real,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def wald(
        self,
        mean: ArrayLike,
        scale: ArrayLike,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def wald(
        self,
        mean: ArrayLike,
        scale: ArrayLike,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def wald(
        self,
        mean: ArrayLike,
        scale: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def f(
        self,
        dfnum: Real,
        dfden: Real,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def geometric(
        self, p: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> int: ...
    @overload
    def geometric(
        self, p: ArrayLike, size: Size = None, *, dtype: Int64 = ..., out: Out = None
    ) -> NDArray[np.int64]: ...
    @overload
    def geometric(
        self, p: ArrayLike, size: Size = None, *, dtype: UInt64 = ..., out: Out = None
    ) -> NDArray[np.uint64]: ...
    @overload
    def geometric(
        self, p: ArrayLike, size: Size = None, *, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def negative_binomial(
        self, n: Real, p: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> int: ...
    @overload
    def negative_binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size = None, *, dtype: Int64 = ..., out: Out = None
    ) -> NDArray[np.int64]: ...
    @overload
    def negative_binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size = None, *, dtype: UInt64 = ..., out: Out = None
    ) -> NDArray[np.uint64]: ...
    @overload
    def negative_binomial(
        self,
        n: ArrayLike,
        p: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def hypergeometric(
        self,
        ngood: Whole,
        nbad: Whole,
        nsample: Whole,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> int: ...
    @overload
    def hypergeometric(
        self,
        ngood: ArrayLike,
        nbad: ArrayLike,
        nsample: ArrayLike,
        size: Size = None,
        *,
        dtype: Int64 = ...,
        out: Out = None,
    ) -> NDArray[np.int64]: ...
    @overload
    def hypergeometric(
        self,
        ngood: ArrayLike,
        nbad: ArrayLike,
        nsample: ArrayLike,
        size: Size = None,
        *,
        dtype: UInt64 = ...,
        out: Out = None,
    ) -> NDArray[np.uint64]: ...
    @overload
    def hypergeometric(
        self,
        ngood: ArrayLike,
        nbad: ArrayLike,
        nsample: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def zipf(
        self, a: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> int: ...
    @overload
    def zipf(
        self, a: ArrayLike, size: Size = None, *, dtype: Int64 = ..., out: Out = None
    ) -> NDArray[np.int64]: ...
    @overload
    def zipf(
        self, a: ArrayLike, size: Size = None, *, dtype: UInt64 = ..., out: Out = None
    ) -> NDArray[np.uint64]: ...
    @overload
    def zipf(
        self, a: ArrayLike, size: Size = None, *, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
    @overload
    def noncentral_chisquare(
        self, df: Real, nonc: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def noncentral_chisquare(
        self,
        df: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def noncentral_chisquare(
        self,
        df: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def noncentral_chisquare(
        self,
        df: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def noncentral_f(
        self,
        dfnum: Real,
        dfden: Real,
        nonc: Real,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def noncentral_f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: Float64 = ...,
        out: Out = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def noncentral_f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: Float32 = ...,
        out: Out = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def noncentral_f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = ...,
        out: Out = None,
    ) -> NDArray[Any]: ...
    @overload
    def logseries(
        self, p: Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> int: ...
    @overload
    def logseries(
        self, p: ArrayLike, size: Size = None, *, dtype: Int64 = ..., out: Out = None
    ) -> NDArray[np.int64]: ...
    @overload
    def logseries(
        self, p: ArrayLike, size: Size = None, *, dtype: UInt64 = ..., out: Out = None
    ) -> NDArray[np.uint64]: ...
    @overload
    def logseries(
        self, p: ArrayLike, size: Size = None, *, dtype: DTypeLike = ..., out: Out = None
    ) -> NDArray[Any]: ...
