"""Compiles kernels. The only module that imports numba."""

import inspect
import logging
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import numba
import numpy
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic, overload, register_jitable

from engine.fault_tree.kernels.apply import prefetch
from engine.fault_tree.kernels.runner import cache_folder

# Kernels allocate nothing, so they need no reference counts, which would cost more than their work.
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}

_known: set[Callable[..., Any]] = {prefetch}


def compiled(kernel: Callable[..., Any], arguments: Sequence[Any]) -> Callable[..., Any]:
    """Machine code for arguments of these types, from the cache if it is there."""
    _declare_callees(kernel)
    signature = tuple(numba.typeof(each) for each in _unwrapped(arguments))
    numba.config.CACHE_DIR = str(cache_folder())
    # A second try replaces a damaged cache; with no folder to write in, or a full disk, there is none.
    function = _cached(kernel, signature) or _cached(kernel, signature)
    function = function or numba.njit(signature, nogil=True, **_OPTIONS)(kernel)
    return lambda *given: function(*_unwrapped(given))


def _cached(kernel: Callable[..., Any], signature: tuple[Any, ...]) -> Any:
    try:
        return numba.njit(signature, cache=True, nogil=True, **_OPTIONS)(kernel)
    except Exception:
        logging.getLogger(__name__).info("The cache of compiled code cannot be used", exc_info=True)
    with suppress(OSError):
        for path in cache_folder().rglob(f"*.{kernel.__name__}-*.nb[ic]"):
            path.unlink()
    return None


def _unwrapped(arguments: Sequence[Any]) -> list[Any]:
    return [numpy.asarray(each) if isinstance(each, memoryview) else each for each in arguments]


def _declare_callees(function: Callable[..., Any]) -> None:
    """They must be in the kernel's own file, the only one whose changes numba's cache notices."""
    for name in function.__code__.co_names:
        callee = function.__globals__.get(name)
        if inspect.isfunction(callee) and callee not in _known:
            _known.add(callee)
            register_jitable(forceinline=True, **_OPTIONS)(callee)
            _declare_callees(callee)


def _prefetch_instruction(_typing: Any, values: Any, at: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        start = context.make_array(signature.args[0])(context, builder, arguments[0]).data
        address = builder.bitcast(builder.gep(start, [arguments[1]]), cgutils.voidptr_t)
        kind = ir.FunctionType(ir.VoidType(), [cgutils.voidptr_t, *[cgutils.int32_t] * 3])
        function = cgutils.get_or_insert_function(builder.module, kind, "llvm.prefetch.p0")
        for_reading, into_every_cache, as_data = map(cgutils.int32_t, (0, 3, 1))
        builder.call(function, [address, for_reading, into_every_cache, as_data])
        return context.get_dummy_value()

    return numba.void(values, numba.int64), generate


_instruction = intrinsic(_prefetch_instruction)
overload(prefetch, jit_options={"forceinline": True, **_OPTIONS}, strict=False)(
    lambda values, at: lambda values, at: _instruction(values, at)
)
