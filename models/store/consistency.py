"""What must hold of records for a project to be stored and shown."""

from collections.abc import Iterable
from graphlib import CycleError, TopologicalSorter

import msgspec

from models.project.project import Project
from models.project.record import ANY_TABLE, Record, Reference, record_types, references

_NESTING = ("inputs", "parent")


def holds(project: Project, reference: Reference, target: str) -> bool:
    return target in project and reference.table in (ANY_TABLE, project[target].table)


def is_consistent(project: Project) -> bool:
    whole = all(holds(project, *pair) for each in project for pair in each.targets())
    return whole and not record_in_cycle(project)


def record_in_cycle(project: Project) -> str:
    """A record that contains itself, if there is one."""
    nesting = (cls for cls in record_types().values() if any(by.field in _NESTING for by in references(cls)))
    graph = {
        each.id: [target for by, target in each.targets() if by.field in _NESTING]
        for cls in nesting
        for each in project.all(cls)
    }
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return str(error.args[1][0])
    return ""


def check_storable(project: Project, records: Iterable[Record]) -> None:
    """An edit that left a project unable to be saved, or to be read back, would cost all the work since."""
    for each in records:
        if msgspec.json.decode(msgspec.json.encode(each), type=type(each)) != each:
            raise ValueError(f"would not read back: {each!r}")
        if not all(holds(project, *pair) for pair in each.targets()):
            raise ValueError(f"refers to nothing: {each!r}")
