"""Walks a bow-tie."""

from collections.abc import Iterator

from models.bow_tie.records import Activity, Barrier, Consequence, EscalationFactor, Placement, Threat
from models.project.project import Project
from models.risk_matrix.records import Outcome

Head = Threat | Consequence | EscalationFactor
"""What a line of barriers starts from, or ends in."""


def threats_of(project: Project, bow_tie: str) -> list[Threat]:
    return project.children(Threat, "bow_tie", bow_tie)


def consequences_of(project: Project, bow_tie: str) -> list[Consequence]:
    return project.children(Consequence, "bow_tie", bow_tie)


def activities_of(project: Project, bow_tie: str) -> list[Activity]:
    return project.children(Activity, "bow_tie", bow_tie)


def placements_on(project: Project, line: str) -> list[Placement]:
    return project.children(Placement, "line", line)


def barriers_on(project: Project, line: str) -> list[Barrier]:
    return [project.get(Barrier, placement.barrier) for placement in placements_on(project, line)]


def factors_of(project: Project, placement: str) -> list[EscalationFactor]:
    return project.children(EscalationFactor, "placement", placement)


def heads_of(project: Project, bow_tie: str) -> Iterator[Head]:
    """In reading order: each threat or consequence, then the escalation factors of its barriers."""
    heads: list[Head] = [*threats_of(project, bow_tie), *consequences_of(project, bow_tie)]
    for head in heads:
        yield head
        for placement in placements_on(project, head.id):
            yield from factors_of(project, placement.id)


def barriers_of(project: Project, bow_tie: str) -> list[Barrier]:
    """Once each, in reading order, which also numbers them."""
    found = {each.id: each for head in heads_of(project, bow_tie) for each in barriers_on(project, head.id)}
    return list(found.values())


def name_of(project: Project, head: Head) -> str:
    return project.get(Outcome, head.outcome).name if isinstance(head, Consequence) else head.name
