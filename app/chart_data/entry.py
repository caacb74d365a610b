"""Writes cells into a chart's rows."""

import re
from collections.abc import Sequence
from dataclasses import replace

from app.chart_data.columns import LABEL, Column, read_value, rows_of
from app.chart_data.shaping import Cells, as_label
from app.editing.edit import Edit
from app.editing.ordering import position_at
from models.charts.records import ChartRow, Value
from models.project.problems import InputError
from resources.language import _

MOST_ROWS = 20_000
_OTHER = re.compile(
    r"(others?|misc|miscellaneous)( (causes|defects|failures|faults|reasons))?"
    r"|(прочие|прочее|другие|другое|остальн[ыо]е)( .*)?"
)


def is_other(label: str) -> bool:
    return bool(_OTHER.fullmatch(label.casefold().rstrip(".")))


def write_cells(edit: Edit, chart: str, columns: Sequence[Column], top: int, cells: Cells) -> None:
    """`columns` start at the cells' left edge. Rows are added as needed, but not for blanks."""
    if top + len(cells) > MOST_ROWS:
        raise InputError(_("A chart holds at most {most} rows.").format(most=MOST_ROWS))
    if any(cell != "" for line in cells for cell in line[len(columns) :]):
        raise InputError(_("These cells do not fit: the table has no more columns on the right."))
    rows = rows_of(edit.project, chart)
    for at, line in enumerate(cells, top):
        if at >= len(rows) and all(cell == "" for cell in line):
            continue
        if at >= len(rows):
            rows.append(ChartRow(chart=chart, position=position_at(edit, rows, len(rows))))
        row = rows[min(at, len(rows) - 1)]
        for column, cell in zip(columns, line, strict=False):
            row = _with_cell(row, column.slot, cell)
        edit.add(row)


def _with_cell(row: ChartRow, slot: int, cell: Value) -> ChartRow:
    if slot == LABEL:
        label = as_label(cell)
        return replace(row, label=label, other=is_other(label) if is_other(label) != is_other(row.label) else row.other)
    values = [row.value(at) for at in range(max(slot + 1, len(row.values)))]
    values[slot] = read_value(cell)
    while values and values[-1] == "":
        values.pop()
    return replace(row, values=tuple(values))


def insert_row(edit: Edit, chart: str, index: int) -> None:
    edit.add(ChartRow(chart=chart, position=position_at(edit, rows_of(edit.project, chart), index)))


def remove_rows(edit: Edit, rows: Sequence[ChartRow]) -> None:
    for row in rows:
        edit.delete(row.id)
