"""When documents come in from another project, their outcomes go onto this project's matrix."""

from collections.abc import Sequence

from app.editing.edit import Edit
from models.project.project import Project
from models.project.record import Record
from models.risk_matrix.records import Category, FrequencyBand, Outcome


def needed(source: Project, record: Record) -> list[str]:
    whole: list[Record] = [*source.all(Category), *source.all(FrequencyBand)]
    return [each.id for each in whole] if isinstance(record, Category) else []


def settle(edit: Edit, source: Project, copies: Sequence[Record]) -> None:
    """A project with no matrix takes theirs. Another keeps its own, and gains only the categories that it lacks."""
    copied = {each.id for each in copies}
    if all(band.id in copied for band in edit.project.all(FrequencyBand)):
        return
    own = {each.name.casefold(): each.id for each in edit.project.all(Category) if each.id not in copied}
    for copy in copies:
        if isinstance(copy, Category) and copy.name.casefold() in own:
            edit.merge(copy.id, own[copy.name.casefold()])
        elif isinstance(copy, Category | FrequencyBand) and not edit.project.users(Outcome, copy.id):
            edit.delete(copy.id)
