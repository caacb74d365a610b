"""A bow-tie's numbers. Threats and barriers are taken to be independent of each other."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, reduce
from typing import NamedTuple

from engine.event_tree.chance import UNKNOWN, Chance, Houses, of_failure, of_logic, of_number, product, total
from engine.event_tree.forks import fork_chances, with_conditions
from engine.event_tree.systems import Systems
from engine.fault_tree.analysis import Request
from engine.progress import Progress, no_progress
from models.bow_tie.lines import barriers_of, barriers_on, consequences_of, threats_of
from models.bow_tie.records import Barrier, Consequence, Threat
from models.event_tree.paths import conditions_of, fork_of, path_to
from models.event_tree.records import Basis, Branch, Effect, FunctionalEvent
from models.project.project import Project
from resources.language import _


class Line(NamedTuple):
    head: str
    barriers: tuple[str, ...]


@dataclass(frozen=True)
class Structure:
    threats: tuple[Line, ...]
    consequences: tuple[Line, ...]
    chances: Mapping[str, Chance]
    """By threat, consequence and barrier."""


@dataclass(frozen=True)
class Frequencies:
    top: float | None
    own: Mapping[str, float | None]
    """A threat's frequency, a barrier's probability of failing, a consequence's conditional probability."""
    through: Mapping[str, float | None]
    """What a threat adds to the top event, and how often a consequence comes about."""


def structure_of(project: Project, bow_tie: str) -> Structure:
    threats, consequences = threats_of(project, bow_tie), consequences_of(project, bow_tie)
    chances = {barrier.id: of_failure(project, barrier) for barrier in barriers_of(project, bow_tie)}
    chances |= {threat.id: threat_chance(project, threat) for threat in threats}
    chances |= {each.id: consequence_chance(project, each) for each in consequences}

    def line(head: Threat | Consequence) -> Line:
        return Line(head.id, tuple(barrier.id for barrier in barriers_on(project, head.id)))

    return Structure(tuple(map(line, threats)), tuple(map(line, consequences)), chances)


def threat_chance(project: Project, threat: Threat) -> Chance:
    demands = UNKNOWN if threat.frequency is None or threat.frequency < 0 else Chance(threat.frequency)
    return demands.times(of_logic(project, threat.logic)) if threat.linked else demands


def linked_end(project: Project, consequence: Consequence) -> Branch | None:
    """None once the path is gone, or has been made to go on or to end in something else."""
    end = project.find(Branch, consequence.sequence)
    return end if end and (end.transfer or end.outcome == consequence.outcome) else None


def stray_barrier(project: Project, consequence: Consequence) -> Barrier | None:
    """A column's barrier that stands on the line, though the path does not take that column's failure as it is."""
    end = project.find(Branch, consequence.sequence)
    taken = failing_columns(project, end) if end else []
    for barrier in barriers_on(project, consequence.id) if end else ():
        columns = (each for each in project.users(FunctionalEvent, barrier.id) if end and each.tree == end.tree)
        if any(column not in taken for column in columns):
            return barrier
    return None


def failing_columns(project: Project, end: Branch) -> list[FunctionalEvent]:
    """Those on the path that a barrier can stand for. None can once a house event has been set."""
    columns = []
    for branch in path_to(project, end):
        if any(each.effect is Effect.SETS for each in conditions_of(project, branch.id)):
            break
        if branch.basis is Basis.COLUMN and branch.column:
            columns.append(project.get(FunctionalEvent, branch.column))
    return columns


def consequence_chance(project: Project, consequence: Consequence) -> Chance:
    """From an event tree, it is the whole path but for the failures that the line shows as barriers."""
    if not consequence.linked:
        return of_number(consequence.probability)
    end = linked_end(project, consequence)
    if end is None or stray_barrier(project, consequence):
        return UNKNOWN
    shown = {barrier.id for barrier in barriers_on(project, consequence.id)}
    houses: Houses = ()
    chances = []
    for branch in path_to(project, end):
        fork, column = fork_of(project, branch.parent), project.find(FunctionalEvent, branch.column)
        is_barrier = branch.basis is Basis.COLUMN and column and column.barrier in shown
        own = Chance() if is_barrier else fork_chances(project, fork)[fork.index(branch)]
        chance, houses = with_conditions(project, branch, own, houses)
        chances.append(chance)
    return reduce(Chance.times, chances)


def analyze_bow_tie(structure: Structure, systems: Systems, progress: Progress = no_progress) -> Frequencies:
    @cache
    def value(chance: Chance) -> float | None:
        if not chance.literals:
            return chance.factor
        progress(_("Solving the linked fault trees"), None)
        solved = systems.solve(chance.literals, Request(cut_sets=0))
        return product([chance.factor, solved.probability if solved else None])

    own = {id: value(chance) for id, chance in structure.chances.items()}

    def along(line: Line) -> float | None:
        return product(own[id] for id in (line.head, *line.barriers))

    through = {line.head: along(line) for line in structure.threats}
    top = total(through.values()) if through else None
    through |= {line.head: product([top, along(line)]) for line in structure.consequences}
    return Frequencies(top, own, through)
