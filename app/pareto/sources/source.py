"""What a kind of document offers to a Pareto chart."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, Generic, NamedTuple

from app.background.job import Job
from app.kinds.descriptor import D
from engine.charts.pareto import Bar
from models.charts.records import Pareto
from models.project.project import Project


class Data(NamedTuple):
    bars: Sequence[Bar] = ()
    note: str = ""
    """What the bars leave out, or why there are none."""


class Source(ABC, Generic[D]):
    record: type[D]
    has_after = False
    calculated = False
    """Its data comes from a job's result."""

    @abstractmethod
    def measures(self, project: Project, document: D) -> dict[str, str]:
        """Each with its label; none where the document has nothing to rank."""

    @abstractmethod
    def groups(self, measure: str) -> dict[str, str]:
        """What one bar can stand for. The first is the default."""

    @abstractmethod
    def data(self, project: Project, document: D, chart: Pareto, result: Any) -> Data: ...

    @abstractmethod
    def finer(self, project: Project, chart: Pareto, key: str) -> dict[str, str] | None:
        """The fields that differ in a chart of the parts of one bar; None if it has no parts."""

    def job(self, project: Project, document: D, measure: str) -> Job | None:
        return None
