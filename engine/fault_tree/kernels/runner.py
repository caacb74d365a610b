"""Decides whether a kernel is interpreted or compiled. Both give the same bits."""

import gc
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from engine.fault_tree.stopwatch import loading

SMALL_TREE = 50
"""A tree of up to this many events does not wait for numba."""

# Microseconds of interpreting that are better than a wait for numba.
_SMALL_TREE_PATIENCE = 20_000_000
_UNCOMPILED_PATIENCE = 1_000_000
_TRIALS_PATIENCE = 250_000
_PATIENCE = 30_000
_TRIFLE = 300

Result = TypeVar("Result")

_compiled: dict[Callable[..., Any], Callable[..., Any]] = {}


class Runner:
    """Interprets kernels until its patience, in microseconds, runs out."""

    def __init__(self, patience: float) -> None:
        self._patience = patience

    @classmethod
    def for_tree(cls, events: int, for_trials: bool) -> "Runner":
        if events <= SMALL_TREE:
            return cls(_SMALL_TREE_PATIENCE)
        if not _compiled and not any(cache_folder().rglob("*.nbi")):
            return cls(_UNCOMPILED_PATIENCE)
        return cls(_TRIALS_PATIENCE if for_trials else _PATIENCE)

    def interprets(self, kernel: Callable[..., Any], cost: float) -> bool:
        return kernel not in _compiled and cost <= max(self._patience, _TRIFLE)

    def charge(self, cost: float) -> None:
        self._patience -= cost

    def run(self, kernel: Callable[..., Result], cost: float, *arguments: Any) -> Result:
        """The cost is about how many microseconds the interpreter would take."""
        if self.interprets(kernel, cost):
            self.charge(cost)
            return kernel(*arguments)
        return run_compiled(kernel, *arguments)


def is_compiled(kernel: Callable[..., Any]) -> bool:
    return kernel in _compiled


def run_compiled(kernel: Callable[..., Result], *arguments: Any) -> Result:
    if kernel not in _compiled:
        with loading(), _no_collections():
            from engine.fault_tree.kernels.compiler import compiled

            if kernel not in _compiled:
                _compiled[kernel] = compiled(kernel, arguments)
    result: Result = _compiled[kernel](*arguments)
    return result


@contextmanager
def _no_collections() -> Iterator[None]:
    """numba makes a great many objects that live for good; looking through them for garbage only costs time."""
    enabled, first = gc.isenabled(), not _compiled
    gc.disable()
    try:
        yield
    finally:
        if first:
            gc.freeze()
        if enabled:
            gc.enable()


@cache
def cache_folder() -> Path:
    """Beside the kernels, as for bytecode; among the user's own files if they are read-only or frozen."""
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):
        return Path(chosen)
    beside = Path(__file__).parent / "__pycache__"
    if not getattr(sys, "frozen", False) and _can_write(beside):
        return beside

    from models.store.folders import state_folder

    return state_folder() / "kernels"


def _can_write(folder: Path) -> bool:
    # Only a trial tells: on Windows, os.access knows nothing of permissions.
    trial = folder / f"{os.getpid()}.tmp"
    try:
        folder.mkdir(exist_ok=True)
        trial.touch()
        trial.unlink()
    except OSError:
        return False
    return True
