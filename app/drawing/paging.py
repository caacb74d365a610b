"""Splits a diagram over pages, so that no text is printed smaller than 7 pt.

Sizes are in the units of a drawing, 96 to the inch. A page's drawing may be a little larger than the
page: `page_scale` says by how much to shrink it.
"""

from typing import Any

from app.drawing.shapes import Drawing
from app.drawing.sheets import CAPTION_HEIGHT, captioned, least_scale
from app.drawing.tiles import tiles
from app.kinds.descriptor import CanvasKind
from models.project.project import Project
from models.project.records import Document


def pages(
    kind: CanvasKind[Any], project: Project, document: Document, result: Any, width: float, height: float
) -> list[Drawing]:
    """Several sheets are each captioned with their number, by which they refer to one another."""
    own = kind.pages(project, document, result, width, height)
    return own or drawing_pages(kind.drawing(project, document, result), width, height)


def drawing_pages(drawing: Drawing, width: float, height: float) -> list[Drawing]:
    """For any picture: itself if it fits, else numbered tiles."""
    scale = least_scale(drawing)
    if drawing.width * scale <= width and drawing.height * scale <= height:
        return [drawing]
    cut = tiles(drawing, width / scale, height / scale - CAPTION_HEIGHT)
    return [captioned(tile.drawing, at, len(cut), width / scale, tile.onward(1)) for at, tile in enumerate(cut, 1)]


def page_scale(drawing: Drawing, width: float, height: float) -> float:
    return min(1.0, width / drawing.width, height / drawing.height)
