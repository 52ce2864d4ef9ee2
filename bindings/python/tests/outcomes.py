"""Runs a call that is written as text, with short names for arguments of many forms."""

import collections
import hashlib
from fractions import Fraction

import numpy as np


def shuffled(rng, x, axis=0):
    rng.shuffle(x, axis)
    return x


def ramp(shape, low, high, dtype=np.float64):
    """Numbers from low to high, out of order, by arithmetic that is exact."""
    count = int(np.prod(shape))
    fractions = np.arange(count) * 389 % 1024 / 1024
    return (low + fractions * (high - low)).astype(dtype).reshape(shape)


def misaligned(array):
    moved = np.zeros(array.nbytes + 1, np.uint8)[1:].view(array.dtype).reshape(array.shape)
    moved[...] = array
    return moved


NAMES = {
    "np": np,
    "inf": np.inf,
    "nan": np.nan,
    "Fraction": Fraction,
    "deque": collections.deque,
    "misaligned": misaligned,
    "ramp": ramp,
    "shuffled": shuffled,
}


def fingerprint(rng, expression):
    """A digest of the result's type, shape and bits, and the counter after it."""
    result = eval(expression, {**NAMES, "rng": rng})
    array = np.ma.filled(result, 0) if np.ma.isMA(result) else np.asarray(result)
    is_number = array.dtype.kind in "biuf"
    bits = array.astype(array.dtype.newbyteorder("<")).tobytes() if is_number else b""
    kind = type(result).__name__ if not isinstance(result, np.generic) else "NumPy's"
    text = f"{kind} {array.dtype.name} {array.shape} {'' if is_number else array.tolist()}"
    return hashlib.sha256(text.encode() + bits).hexdigest()[:12], rng.bit_generator.counter
