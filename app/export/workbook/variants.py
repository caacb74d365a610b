"""A table without its merged cells, or without some of its columns."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from app.content.blocks import Cell, Table

_REFERENCE = re.compile(r"\{(\d+)")


def unmerged(table: Table) -> Table:
    """Each row repeats what spans it, so that rows can be sorted and filtered."""
    rows: list[Sequence[Cell]] = []
    for cells in table.rows:
        own = (cell if cell.span else rows[-1][column] for column, cell in enumerate(cells))
        rows.append([cell if cell.span == 1 else cell._replace(span=1) for cell in own])
    return replace(table, rows=rows)


def without_working(table: Table) -> Table:
    """A formula that needs a column that is left out gives way to its value."""
    kept = [column for column, heading in enumerate(table.headings) if not heading.working]
    places = {str(old): new for new, old in enumerate(kept)}

    @cache
    def moved(formula: str) -> str:
        if not places.keys() >= set(_REFERENCE.findall(formula)):
            return ""
        return _REFERENCE.sub(lambda match: f"{{{places[match[1]]}", formula)

    rows = [[cells[column] for column in kept] for cells in table.rows]
    rows = [[cell._replace(formula=moved(cell.formula)) if cell.formula else cell for cell in cells] for cells in rows]
    return replace(table, headings=[table.headings[column] for column in kept], rows=rows)
