"""Codes that number themselves: 1.2 for an item, 122 or 1.2-2 for its mode, 1A1 in maintenance forms."""

from typing import TYPE_CHECKING

from engine.worksheet.numbering import Numbering, digits, letters, lineage
from models.project.project import Project
from models.system.records import Item
from models.worksheet.forms import Column, Level
from models.worksheet.records import Row

if TYPE_CHECKING:
    from app.worksheet.sheet import Sheet


def item_lineage(project: Project, item: str) -> list[str]:
    return lineage(item, lambda id: project.get(Item, id).parent)


def item_numbers(sheet: "Sheet") -> dict[str, tuple[int, ...]]:
    numbering, found = Numbering(), {}
    for item in dict.fromkeys(row.item for row in sheet.rows()):
        line = item_lineage(sheet.project, item)
        found[item] = tuple(map(numbering.number, [None, *line], line))
    return found


def automatic_code(sheet: "Sheet", row: Row, column: Column) -> str:
    """The column's `formula` is the style: item, item-mode, digits or 1A1."""
    if column.formula == "1A1":
        function, failure, mode = sheet.per_shape(_function_numbers)[row.id]
        depth = {Level.FUNCTION: 1, Level.FAILURE: 2}.get(column.level or Level.MODE, 3)
        return "".join((str(function), letters(failure), str(mode))[:depth])
    numbers = sheet.per_shape(item_numbers)[row.item]
    item = ".".join(map(str, numbers))
    if column.formula == "item":
        return item
    mode = sheet.per_item(_mode_numbers, row.item)[row.mode]
    return digits((*numbers, mode)) if column.formula == "digits" else f"{item}-{mode}"


def _mode_numbers(_sheet: "Sheet", rows: list[Row]) -> dict[str, int]:
    return {mode: number for number, mode in enumerate(dict.fromkeys(row.mode for row in rows), 1)}


def _function_numbers(sheet: "Sheet") -> dict[str, tuple[int, int, int]]:
    number = Numbering().number
    return {
        row.id: (
            number(None, row.function),
            number(row.function, row.failure),
            number((row.function, row.failure), row.mode),
        )
        for row in sheet.rows()
    }
