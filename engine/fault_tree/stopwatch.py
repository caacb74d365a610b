"""Times an analysis, less the one-off loading of libraries and compiled code."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

_loading = threading.RLock()
"""Also makes a second thread wait for what the first is loading."""
_loaded_for = 0.0


@contextmanager
def loading() -> Iterator[None]:
    """Stops every stopwatch meanwhile."""
    global _loaded_for
    with _loading:
        started, before = time.perf_counter(), _loaded_for
        try:
            yield
        finally:
            _loaded_for = before + time.perf_counter() - started


class Stopwatch:
    def __init__(self) -> None:
        self._started = time.perf_counter() - _loaded_for

    @property
    def seconds(self) -> float:
        return time.perf_counter() - _loaded_for - self._started
