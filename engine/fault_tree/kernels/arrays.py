"""Flat arrays that interpreted and compiled kernels share. Small ones need no NumPy."""

from array import array
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from engine.fault_tree.stopwatch import loading

if TYPE_CHECKING:
    Ints = memoryview[int]
    Floats = memoryview[float]
else:
    Ints = Floats = memoryview

_LARGE = 1 << 20


def ints(values: Iterable[int]) -> Ints:
    return memoryview(array("i", values))


def floats(values: Iterable[float]) -> Floats:
    return memoryview(array("d", values))


def zeros(size: int, code: str = "i") -> Any:
    """Of 32-bit integers, or of the type that `array` knows by the code."""
    if size < _LARGE:
        return memoryview(array(code, [0]) * size)
    # NumPy asks the system for huge pages, and for none until they are touched.
    with loading():
        import numpy
    return numpy.zeros(size, code).data
