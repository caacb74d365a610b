"""What goes with parameters and common-cause groups into another project."""

from collections.abc import Sequence

from app.editing.edit import Edit
from app.quantification.parameters import rename_parameter, unused_name
from engine.quantification.common_cause import members_of
from models.fault_tree.records import CcfGroup, Parameter
from models.project.project import Project
from models.project.record import Record


def needed(source: Project, record: Record) -> list[str]:
    """A group's size enters its probabilities, so it takes all its members."""
    return [member.id for member in members_of(source, record)] if isinstance(record, CcfGroup) else []


def settle(edit: Edit, source: Project, copies: Sequence[Record]) -> None:
    """A name that is taken gets a number: the same name in two projects need not be the same value."""
    arrived = {each.id for each in copies}
    for cls in (Parameter, CcfGroup):
        ours = {each.name for each in edit.project.all(cls) if each.id not in arrived}
        for record in copies:
            if isinstance(record, Parameter | CcfGroup) and isinstance(record, cls) and record.name in ours:
                _rename(edit, record, unused_name(edit.project, cls, f"{record.name}_"))


def _rename(edit: Edit, record: Parameter | CcfGroup, name: str) -> None:
    if isinstance(record, Parameter):
        rename_parameter(edit, record, name)
    else:
        edit.update(record, name=name)
