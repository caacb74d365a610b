"""What is wrong with a bow-tie, each at its place."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from app.bow_tie.names import codes_of, head_title
from app.linking.logic import Finding, failure_findings, frequency_fault, logic_findings, logic_title, probability_fault
from app.risk_matrix.fields import damage_fault, lacking_damage
from engine.bow_tie.analysis import consequence_chance, linked_end, stray_barrier
from models.bow_tie.lines import (
    Head,
    activities_of,
    barriers_of,
    barriers_on,
    consequences_of,
    heads_of,
    placements_on,
    threats_of,
)
from models.bow_tie.records import Barrier, BowTie, Consequence, EscalationFactor, Threat
from models.fault_tree.graph import below, title_of
from models.fault_tree.records import Event, EventType, Gate, Operator
from models.project.problems import Place, Problem, Severity
from models.project.project import Project
from models.risk_matrix.records import Outcome
from resources.language import _


def is_quantified(project: Project, bow_tie: str) -> bool:
    """Numbers are optional: none is missed until some have been given."""
    threats, barriers = threats_of(project, bow_tie), barriers_of(project, bow_tie)
    if any(each.frequency is not None or each.linked for each in threats):
        return True
    return any(each.probability is not None or each.linked for each in barriers)


def bow_tie_problems(project: Project, bow_tie: BowTie) -> list[Problem]:
    quantified, codes = is_quantified(project, bow_tie.id), codes_of(project, bow_tie.id)
    found: list[tuple[str, str, Finding]] = []
    seen: set[str] = set()
    for head in heads_of(project, bow_tie.id):
        found += ((head.id, head_title(project, head), each) for each in _head_findings(project, head, quantified))
        for placement in placements_on(project, head.id):
            barrier = project.get(Barrier, placement.barrier)
            if quantified and barrier.id not in seen and not isinstance(head, EscalationFactor):
                seen.add(barrier.id)
                title = f"{codes[barrier.id]} {barrier.name}".strip()
                found += ((placement.id, title, each) for each in failure_findings(project, barrier))
    found += _dependences(project, bow_tie)
    found += _missing_damage(project, bow_tie)
    for activity in activities_of(project, bow_tie.id):
        if not activity.barriers:
            title = f"{codes[activity.id]} {activity.name}".strip()
            found.append((activity.id, title, (_("the activity is tied to no barrier"), Severity.WARNING)))
    return [Problem(Place(bow_tie.id, id), where, *finding) for id, where, finding in dict.fromkeys(found)]


def lacks_barrier(project: Project, head: Head) -> bool:
    """An event tree brings its harmless sequences along, and those need none."""
    harmless = isinstance(head, Consequence) and head.linked and project.get(Outcome, head.outcome).damage == 0
    return not harmless and not placements_on(project, head.id)


def _head_findings(project: Project, head: Head, quantified: bool) -> Iterator[Finding]:
    if lacks_barrier(project, head):
        yield _("no barrier stands on this line"), Severity.WARNING
    if isinstance(head, Threat):
        yield from _threat_findings(project, head, quantified)
    elif isinstance(head, Consequence):
        yield from _consequence_findings(project, head, quantified)


def _threat_findings(project: Project, threat: Threat, quantified: bool) -> Iterator[Finding]:
    if fault := frequency_fault(threat.frequency):
        yield fault, Severity.ERROR
    elif threat.frequency is None and quantified:
        yield _("no frequency, so that of the top event is unknown"), Severity.WARNING
    if threat.linked:
        yield from logic_findings(project, threat.logic)
    if gate := joint_gate(project, threat):
        cause = _("{gate} needs events together, which a bow-tie cannot show; it stands within this one threat")
        yield cause.format(gate=title_of(gate)), Severity.WARNING


def joint_gate(project: Project, threat: Threat) -> Gate | None:
    """The first gate behind a threat that is not an OR of its inputs."""
    nodes = below(project, threat.logic) if threat.logic and project.find(Gate, threat.logic) else ()
    gates = (node for node in nodes if isinstance(node, Gate) and len(node.inputs) > 1)
    return next((gate for gate in gates if gate.operator is not Operator.OR), None)


def _consequence_findings(project: Project, consequence: Consequence, quantified: bool) -> Iterator[Finding]:
    if fault := damage_fault(project.get(Outcome, consequence.outcome)):
        yield fault, Severity.ERROR
    if not consequence.linked:
        if fault := probability_fault(consequence.probability):
            yield fault, Severity.ERROR
        elif consequence.probability is None and quantified:
            yield _("no probability, so its frequency is unknown"), Severity.WARNING
    elif linked_end(project, consequence) is None:
        yield _("its event-tree sequence is gone or ends elsewhere; link it again or type a number"), Severity.ERROR
    elif stray := stray_barrier(project, consequence):
        cause = _("its event-tree sequence no longer fails as “{barrier}” does; take that barrier off this line")
        yield cause.format(barrier=stray.name), Severity.ERROR
    elif consequence_chance(project, consequence).factor is None:
        yield _("its event-tree sequence lacks a probability"), Severity.WARNING


def _missing_damage(project: Project, bow_tie: BowTie) -> Iterator[tuple[str, str, Finding]]:
    consequences = consequences_of(project, bow_tie.id)
    lacking = {each.id for each in lacking_damage([project.get(Outcome, each.outcome) for each in consequences])}
    cause = _("no damage, so the total risk is unknown; type 0 if there is none")
    for each in consequences:
        if each.outcome in lacking:
            yield each.id, head_title(project, each), (cause, Severity.WARNING)


def _dependences(project: Project, bow_tie: BowTie) -> Iterator[tuple[str, str, Finding]]:
    """The product along a path from a threat to a consequence holds only for independent factors."""
    threats, consequences = threats_of(project, bow_tie.id), consequences_of(project, bow_tie.id)
    holders: list[Threat | Barrier] = [*threats, *barriers_of(project, bow_tie.id)]
    behind = {each.id: _events_behind(project, each.logic) for each in holders}
    for each in consequences:
        literals = consequence_chance(project, each).literals
        behind[each.id] = {id for literal in literals for id in _events_behind(project, literal.node)}
    for threat in threats:
        for ending in [_factors(project, each) for each in consequences] or [[]]:
            for first, second in combinations(_factors(project, threat) + ending, 2):
                if cause := _dependence(project, first, second, behind[first.record] & behind[second.record]):
                    yield second.place, second.name, (cause, Severity.WARNING)


class _Factor(NamedTuple):
    place: str
    record: str
    name: str


def _factors(project: Project, head: Head) -> list[_Factor]:
    placed = zip(placements_on(project, head.id), barriers_on(project, head.id), strict=True)
    barriers = [_Factor(placement.id, barrier.id, barrier.name or _("Barrier")) for placement, barrier in placed]
    return [_Factor(head.id, head.id, head_title(project, head)), *barriers]


def _dependence(project: Project, first: _Factor, second: _Factor, shared: set[str]) -> str:
    if first.record == second.record:
        return _("the barrier stands twice on a path from a threat to a consequence, so the frequency is too low")
    if not shared:
        return ""
    names = ", ".join(sorted(logic_title(project, id, brief=True) for id in shared)[:5])
    cause = _("it shares {events} with “{other}”, but the numbers take them to be independent")
    return cause.format(events=names, other=first.name)


def _events_behind(project: Project, logic: str | None) -> set[str]:
    nodes = below(project, logic) if logic and isinstance(project[logic], Gate | Event) else ()
    return {node.id for node in nodes if isinstance(node, Event) and node.type is not EventType.HOUSE}
