"""A calculation, ready to run anywhere."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from engine.progress import Progress, no_progress


@dataclass(frozen=True)
class Job:
    """A module-level function that takes `progress`, and immutable arguments.

    Equal jobs give equal results, so a result is current for as long as its job equals the document's.
    """

    function: Callable[..., Any]
    arguments: tuple[Any, ...]
    heavy: bool = False
    """May take long or much memory, and so runs in a child process that can be ended."""

    def run(self, progress: Progress = no_progress) -> Any:
        return self.function(*self.arguments, progress=progress)
