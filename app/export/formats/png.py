"""PNG pictures."""

from typing import Any

from app.export.export import Export
from app.kinds.descriptor import CanvasKind, Kind
from resources.language import N_

TITLE = N_("PNG picture")
ONE_DOCUMENT = True


def accepts(kind: Kind[Any]) -> bool:
    return isinstance(kind, CanvasKind)


def write(export: Export) -> bytes:
    from app.drawing.output import png_bytes
    from app.export.pictures import titled_picture

    picture = titled_picture(export)
    return png_bytes(picture.drawing)
