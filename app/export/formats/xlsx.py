"""Excel workbooks."""

from typing import Any

from app.export.export import Export
from app.kinds.descriptor import Kind
from resources.language import N_

TITLE = N_("Excel workbook")


def accepts(kind: Kind[Any]) -> bool:
    return kind.has_content


def write(export: Export) -> bytes:
    from app.export.workbook import workbook_bytes

    return workbook_bytes(export)
