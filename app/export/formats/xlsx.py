"""Excel workbooks."""

import gc
from typing import Any

from app.export.export import Export, Setting
from app.kinds.descriptor import Kind
from resources.language import N_, _

TITLE = N_("Excel workbook")


def accepts(kind: Kind[Any]) -> bool:
    return kind.has_content


def is_grid(kind: Kind[Any]) -> bool:
    return kind.editor == "grid"


def settings() -> list[Setting]:
    cells = {"merged": _("Merged, as on the form"), "unmerged": _("Unmerged, with a filter for sorting")}
    return [Setting("cells", _("Cells"), cells, is_grid), working_setting()]


def working_setting() -> Setting:
    return Setting("working", _("Working columns"), {"keep": _("Keep"), "omit": _("Leave out")}, is_grid)


def write(export: Export) -> bytes:
    from app.export.workbook.writer import workbook_bytes

    # A large workbook is a million small objects, all alive until the end: searching them for garbage is a sixth
    # of the time.
    collecting = gc.isenabled()
    gc.disable()
    try:
        return workbook_bytes(export)
    finally:
        if collecting:
            gc.enable()
