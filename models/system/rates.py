"""How often a failure mode occurs."""

from models.project.project import Project
from models.system.records import FailureMode, Function, Item


def item_of(project: Project, mode: FailureMode) -> Item:
    return project.get(Item, project.get(Function, mode.function).item)


def apportioned_rate(project: Project, mode: FailureMode) -> float | None:
    """α·λp; None while either is unknown or impossible."""
    rate = item_of(project, mode).rate
    if rate is None or mode.ratio is None or rate < 0 or not 0 <= mode.ratio <= 1:
        return None
    return mode.ratio * rate


def mode_rate(project: Project, mode: FailureMode) -> float | None:
    """Failures an hour: the mode's own rate if it has one, or else α·λp."""
    if mode.rate is None:
        return apportioned_rate(project, mode)
    return mode.rate if mode.rate >= 0 else None
