"""Choices that change a fault tree's picture and never its numbers."""

from enum import StrEnum

from models.project.record import Record, owner, record


class Shading(StrEnum):
    """The importance measure that events are shaded by."""

    NONE = "none"
    FUSSELL_VESELY = "fussell_vesely"
    CRITICALITY = "criticality"
    BIRNBAUM = "birnbaum"
    RAW = "raw"


@record("gate_page")
class GatePage(Record):
    """The gate's branch is drawn apart, behind a transfer symbol, in every tree that uses it."""

    gate: str = owner("gate")


@record("tree_marks")
class TreeMarks(Record):
    tree: str = owner("fault_tree")
    shading: Shading = Shading.NONE
    single_points: bool = True
