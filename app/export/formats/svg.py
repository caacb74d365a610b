"""SVG pictures."""

from typing import Any

from app.content.chart import Chart
from app.export.export import Export
from app.kinds.descriptor import Kind
from resources.language import N_

TITLE = N_("SVG picture")
ONE_DOCUMENT = True


def accepts(kind: Kind[Any]) -> bool:
    return kind.has_picture


def write(export: Export) -> bytes:
    from app.drawing.output import svg_bytes
    from app.export.pictures import titled_picture

    picture = titled_picture(export)
    if isinstance(picture, Chart):
        from app.charts.rendering import chart_bytes

        return chart_bytes(picture, "svg")
    return svg_bytes(picture.drawing, picture.title)
