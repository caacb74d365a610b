"""What one analysis may use: memory, the processor's cores and the user's attention."""

import os
from collections.abc import Callable, Sequence
from typing import TypeVar

from engine.fault_tree.kernels.runner import Runner
from engine.progress import Progress
from models.project.problems import InputError
from resources.language import _

Item = TypeVar("Item")
Result = TypeVar("Result")


class OverBudget(InputError):
    """The diagrams need more memory than they are allowed."""


class Resources:
    def __init__(self, megabytes: int, runner: Runner, progress: Progress) -> None:
        self.runner, self._progress, self._megabytes = runner, progress, megabytes
        self.memory = megabytes << 20
        """The bytes that are still free."""
        self._stage = self._advice = ""

    def begin(self, stage: str, advice: str) -> None:
        """The advice says what to do if this stage runs out of memory, other than allow it more."""
        self._stage, self._advice = stage, advice
        self.report(None)

    def report(self, share: float | None) -> None:
        self._progress(self._stage, share)

    def require(self, size: float) -> None:
        if size > self.memory:
            raise self.over_budget()

    def hold(self, size: int) -> None:
        self.require(size)
        self.memory -= size

    def over_budget(self) -> OverBudget:
        template = _(
            "The analysis needs more than its memory budget of {size} MB. "
            "Raise it in the fault tree's properties (--memory on the command line), or {advice}."
        )
        return OverBudget(template.format(size=self._megabytes, advice=self._advice))


def side_by_side(work: Callable[[Item], Result], items: Sequence[Item], worthwhile: bool) -> list[Result]:
    """Compiled kernels release the interpreter's lock, so threads run them on every core."""
    cores = min(len(items), os.cpu_count() or 1)
    if not worthwhile or cores < 2:
        return [work(item) for item in items]

    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(cores) as pool:
        return list(pool.map(work, items))
