"""The user's choice of marks on a tree, and the bands of shading by importance."""

from typing import Any

from app.editing.edit import Edit
from models.fault_tree.records import FaultTree
from models.notation.numbers import format_number
from models.project.project import Project
from models.tree_drawing.records import Shading, TreeMarks
from resources.language import N_

SHADINGS = {
    Shading.NONE: N_("No shading"),
    Shading.FUSSELL_VESELY: N_("Fussell–Vesely importance"),
    Shading.CRITICALITY: N_("Criticality importance"),
    Shading.BIRNBAUM: N_("Birnbaum importance"),
    Shading.RAW: N_("Risk achievement worth (RAW)"),
}
_ABBREVIATIONS = {Shading.FUSSELL_VESELY: "FV", Shading.CRITICALITY: "CI", Shading.BIRNBAUM: "BI", Shading.RAW: "RAW"}


def importance_text(shading: Shading, importance: float | None = None) -> str:
    """After the measure's letters, since a bare number beside an event reads as its probability."""
    digits = 3 if importance and 0.99 < abs(importance) < 1 else 2
    return _ABBREVIATIONS[shading] + ("" if importance is None else f" {format_number(importance, digits)}")


def marks_of(project: Project, tree: FaultTree) -> TreeMarks:
    return next(iter(project.users(TreeMarks, tree.id)), None) or TreeMarks(tree=tree.id)


def set_marks(edit: Edit, tree: FaultTree, **values: Any) -> None:
    edit.update(edit.add(marks_of(edit.project, tree)), **values)


def bands(shading: Shading) -> list[tuple[float, str]]:
    """Each lower bound with its fill, highest first. The fills differ in lightness, so they print in grey."""
    bounds = (100.0, 10.0, 2.0) if shading is Shading.RAW else (0.5, 0.1, 0.01)
    return list(zip(bounds, ("shade_3", "shade_2", "shade_1"), strict=True))


def band_fill(shading: Shading, importance: float) -> str:
    """By size: under NOT logic an importance can be negative."""
    return next((fill for bound, fill in bands(shading) if abs(importance) >= bound), "fill")
