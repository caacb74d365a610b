"""A worksheet as CSV."""

from typing import Any

from app.export.export import Export, Setting
from app.export.formats.xlsx import is_grid, working_setting
from app.kinds.descriptor import Kind
from resources.language import N_

TITLE = N_("CSV table")
ONE_DOCUMENT = True


def accepts(kind: Kind[Any]) -> bool:
    return is_grid(kind)


def settings() -> list[Setting]:
    return [working_setting()]


def write(export: Export) -> bytes:
    from app.content.blocks import Table
    from app.export.delimited import csv_bytes
    from app.export.workbook.variants import without_working

    table = next(block for block in export.content(export.documents[0]) if isinstance(block, Table))
    return csv_bytes(without_working(table) if export.choices["working"] == "omit" else table)
