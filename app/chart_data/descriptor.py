"""What a kind of chart tells the editor that shows a table beside it."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import Any, TypeVar

from app.chart_data.columns import LABEL, Column, Sheet, is_number, rows_of, value_fault
from app.chart_data.entry import remove_rows, write_cells
from app.chart_data.shaping import Cells, Range
from app.content.blocks import Block
from app.content.chart import CategoryChart
from app.editing.edit import Edit
from app.kinds.commands import Command
from app.kinds.descriptor import Kind
from app.kinds.fields import Field, flag_field, text_field
from models.charts.records import DataChart
from models.project.problems import InputError, Place, Problem
from models.project.project import Project
from resources.language import _

C = TypeVar("C", bound=DataChart)


class ChartKind(Kind[C]):
    editor = "figure"
    has_picture = True

    @abstractmethod
    def columns(self, chart: C) -> list[Column]: ...

    @abstractmethod
    def understands(self, chart: C, found: Range) -> bool:
        """Whether it is plain what each of these columns of numbers is for."""

    @abstractmethod
    def emptied(self, edit: Edit, chart: C, found: Range) -> C:
        """Without the settings that only suit the rows which these replace."""

    @abstractmethod
    def widen(self, edit: Edit, chart: C, width: int, headings: Sequence[str]) -> C:
        """Make room for this many columns, the labels' included, and take their headings, if any are given."""

    @abstractmethod
    def chart(self, project: Project, chart: C, result: Any) -> tuple[CategoryChart, list[str]]:
        """The picture, and for each of its categories the id of the table's row."""

    def sheet(self, project: Project, chart: C, result: Any) -> Sheet:
        return Sheet(self.columns(chart), rows_of(project, chart.id))

    def pairings(self, first: str, second: str) -> dict[str, str]:
        """The ways to use two columns of these names together, each with the heading that the second then has."""
        return {}

    def needs_result(self, project: Project, chart: C) -> bool:
        return False

    def opening(self, project: Project, chart: C, key: str) -> Command | None:
        """What a double click on the category with this key does."""
        return None

    def content(self, project: Project, document: C, result: Any) -> list[Block]:
        return [self.chart(project, document, result)[0], *self.results(project, document, result)]

    def enter(self, edit: Edit, chart: C, top: int, left: int, cells: Cells, headings: Sequence[str] = ()) -> None:
        """What is typed or pasted."""
        used = (at for row in cells for at, cell in enumerate(row, 1) if cell != "")
        chart = self.widen(edit, chart, left + max(used, default=0), headings)
        write_cells(edit, chart.id, self.columns(chart)[left:], top, cells)

    def load(self, edit: Edit, chart: C, found: Range) -> None:
        """In place of the present rows."""
        if not any(is_number(cell) for row in found.rows for cell in row[1:]):
            raise InputError(_("No numbers were found. A column of labels is needed, with numbers on its right."))
        remove_rows(edit, rows_of(edit.project, chart.id))
        chart = self.widen(edit, self.emptied(edit, chart, found), found.width, found.headings)
        write_cells(edit, chart.id, self.columns(chart), 0, found.rows)

    def fill(self, edit: Edit, document: C, data: Any) -> None:
        cells = [[cell if isinstance(cell, str) else float(cell) for cell in row] for row in data]
        write_cells(edit, document.id, self.columns(document), 0, cells)

    def cell_problems(self, project: Project, chart: C) -> list[Problem]:
        columns = [column for column in self.columns(chart) if column.slot != LABEL]
        return [
            Problem(
                Place(chart.id, row.id, str(column.slot)), f"{row_title(number, row.label)}, {column.heading}", fault
            )
            for number, row in enumerate(rows_of(project, chart.id), 1)
            for column in columns
            if (fault := value_fault(row.value(column.slot)))
        ]


def row_title(number: int, label: str) -> str:
    title = _("Row {number}").format(number=number)
    return f"{title} ({label[:40]})" if label else title


def title_fields(chart: DataChart) -> list[Field]:
    return [
        text_field(chart, "title", _("Title, if not the name")),
        text_field(chart, "category_label", _("Label of the categories")),
        text_field(chart, "value_label", _("Label of the values")),
        flag_field(chart, "value_labels", _("Show the values")),
    ]
