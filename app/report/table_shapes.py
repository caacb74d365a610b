"""What is left out of a table, or put into it, for print."""

from collections.abc import Sequence
from dataclasses import replace

from app.content.blocks import Cell, Table
from app.content.matrix import Matrix
from resources.language import _


def only_columns(table: Table, kept: Sequence[int]) -> Table:
    return replace(
        table, headings=[table.headings[at] for at in kept], rows=[[row[at] for at in kept] for row in table.rows]
    )


def without_blank_columns(table: Table) -> Table:
    """They would only squeeze the rest. A table with nothing in it stays whole, to be filled in by hand."""
    kept = [at for at in range(len(table.headings)) if any(row[at].value != "" for row in table.rows)]
    return only_columns(table, kept) if kept else table


def with_ranks(matrix: Matrix) -> Table:
    """On paper a cell's colour may be lost, so its rank is written in it."""
    if not any(map(any, matrix.letters)):
        return matrix

    def ranked(cell: Cell, letter: str) -> Cell:
        return cell._replace(value=f"{letter} ({cell.value})" if cell.value else letter)

    rows = [[row[0], *map(ranked, row[1:], letters)] for row, letters in zip(matrix.rows, matrix.letters, strict=True)]
    note = _("A letter is the cell's rank, and the number in brackets counts its failures.")
    return replace(matrix, rows=rows, note=f"{note} {matrix.note}")


def shortened(table: Table, count: int) -> Table:
    rows = [
        [cell._replace(span=min(cell.span, count - at)) for cell in row] for at, row in enumerate(table.rows[:count])
    ]
    note = _("Only the first {count} rows are printed.").format(count=count)
    return replace(table, rows=rows, note=note)
