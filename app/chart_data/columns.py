"""What a chart's table shows, and how its cells are read."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.charts.pareto import LARGEST
from models.charts.records import ChartRow, Value
from models.notation.numbers import parse_number
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _

LABEL = -1


class Column(NamedTuple):
    heading: str
    slot: int = LABEL
    """Which of a row's values it holds."""


class Sheet(NamedTuple):
    columns: Sequence[Column]
    rows: Sequence[ChartRow]
    editable: bool = True
    """Not while the rows follow another document."""


def rows_of(project: Project, chart: str) -> list[ChartRow]:
    return project.children(ChartRow, "chart", chart)


def read_value(cell: Value) -> Value:
    if not isinstance(cell, str):
        return cell
    try:
        return parse_number(cell)
    except InputError:
        return cell.strip()


def is_number(cell: Value) -> bool:
    return not isinstance(read_value(cell), str)


def value_fault(value: Value) -> str:
    if isinstance(value, str):
        return value and _("“{text}” is not a number").format(text=value[:40])
    if value < 0:
        return _("a negative value cannot be plotted")
    return "" if value <= LARGEST else _("the number is too large")


def sound(value: Value) -> float | None:
    """The number, if it can be plotted."""
    return None if isinstance(value, str) or not 0 <= value <= LARGEST else value
