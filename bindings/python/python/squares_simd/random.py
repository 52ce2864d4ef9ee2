"""Where ``dask.array.random`` looks for the generator that goes with a bit generator."""

from ._generator import default_rng

__all__ = ["default_rng"]
