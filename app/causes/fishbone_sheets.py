"""Prints a fishbone too large for a page as several whole ones, each with some of its categories."""

from collections.abc import Sequence

from app.causes.fishbone import lay_out_fishbone
from app.causes.fishbone_plan import best_plan, fishbone_labels
from app.causes.labels import SIZE
from app.causes.layouts import headed
from app.drawing.shapes import Drawing
from app.drawing.sheets import CAPTION_HEIGHT, SMALLEST_PRINT, captioned
from models.causes.records import Ishikawa
from models.causes.tree import FactorTree
from models.project.project import Project


def fishbone_sheets(project: Project, diagram: Ishikawa, width: float, height: float) -> list[Drawing] | None:
    """None where even one cause with its sub-causes is too large, and the picture has to be cut."""
    tree = FactorTree(project, diagram.id)
    labels, scale = fishbone_labels(project, tree), SMALLEST_PRINT / SIZE
    width, height = width / scale, height / scale

    def drawn(branches: Sequence[str], room: float = height - CAPTION_HEIGHT) -> Drawing | None:
        part = tree.pruned(set(branches))
        drawing = headed(lay_out_fishbone(part, labels, best_plan(part, labels, width / height)), diagram)
        return drawing if drawing.width <= width and drawing.height <= room else None

    categories = [[cause.id for cause in tree.children[each.id]] or [each.id] for each in tree.children[tree.root.id]]
    if whole := drawn([id for branches in categories for id in branches], height):
        return [whole]
    pieces = [piece for each in categories for piece in ([each] if drawn(each) else [[id] for id in each])]
    sheets: list[Drawing] = []
    taken: list[str] = []
    for piece in pieces:
        if taken and (fuller := drawn(taken + piece)):
            taken, sheets[-1] = taken + piece, fuller
        elif alone := drawn(piece):
            taken, sheets = piece, [*sheets, alone]
        else:
            return None
    centred = (sheet.moved((width - sheet.width) / 2, 0) for sheet in sheets)
    return [captioned(sheet, number, len(sheets), width) for number, sheet in enumerate(centred, 1)] or None
