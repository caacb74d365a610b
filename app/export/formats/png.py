"""PNG pictures."""

from typing import Any

from app.content.chart import Chart
from app.export.export import Export, Setting
from app.kinds.descriptor import Kind
from models.project.problems import InputError
from resources.language import N_, _

TITLE = N_("PNG picture")
ONE_DOCUMENT = True
_DPI = (300, 96, 150, 200, 600)
_LEGIBLE_DPI = 48


def accepts(kind: Kind[Any]) -> bool:
    return kind.has_picture


def settings() -> list[Setting]:
    return [Setting("dpi", _("Resolution"), {str(dpi): _("{dpi} dots an inch").format(dpi=dpi) for dpi in _DPI})]


def write(export: Export) -> bytes:
    from app.drawing.output import finest_dpi, png_bytes
    from app.export.pictures import titled_picture

    picture, dpi = titled_picture(export), int(export.choices.get("dpi", _DPI[0]))
    if isinstance(picture, Chart):
        from app.charts.rendering import chart_bytes

        return chart_bytes(picture, "png", dpi=dpi)
    if finest_dpi(picture.drawing) < _LEGIBLE_DPI:
        raise InputError(
            _("“{name}” is too large to be read in one PNG. Export it to PDF or SVG.").format(name=picture.title)
        )
    return png_bytes(picture.drawing, dpi)
