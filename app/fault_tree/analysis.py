"""A fault tree's job and problems."""

import math
from collections.abc import Iterator

from app.background.job import Job
from app.fault_tree.names import has_default_code
from app.kinds.descriptor import Options
from engine.fault_tree.snapshot import gate_fault, logic_of, quantities_of
from engine.quantification.common_cause import members_of
from engine.quantification.domains import Unusable
from engine.quantification.failure_data import RATE_MODELS, group_of, linked_rate
from engine.quantification.outcomes import Plan
from engine.quantification.quantifier import Quantifier
from engine.quantification.quantities import Quantities
from engine.quantification.schedules import count_tests
from engine.quantification.study import study
from models.fault_tree.graph import below, title_of
from models.fault_tree.records import Event, EventType, FaultTree, Gate
from models.project.problems import Place, Problem, Severity
from models.project.project import Project
from resources.language import _

_LIGHT_EVENTS, _LIGHT_GATES, _LIGHT_TRIALS, _LIGHT_TESTS = 50, 500, 10_000, 1000


def tree_job(project: Project, tree: FaultTree, options: Options) -> Job | None:
    logic = logic_of(project, tree.top)
    if logic is None:
        return None
    quantities, memory = quantities_of(project, logic), project.settings.memory_budget
    plan = _own_plan(tree, quantities, memory) if options.from_document else _asked_plan(options, memory)
    heavy = (
        len(quantities.events) > _LIGHT_EVENTS
        or len(logic.gates) > _LIGHT_GATES
        or max(plan.trials, plan.cut_sets) > _LIGHT_TRIALS
        or (plan.over_time and count_tests(quantities) > _LIGHT_TESTS)
    )
    return Job(study, (logic, quantities, plan), heavy)


def _own_plan(tree: FaultTree, quantities: Quantities, memory: int) -> Plan:
    return Plan(
        cut_sets=tree.cut_sets,
        max_order=tree.max_order,
        min_probability=tree.min_probability or 0.0,
        importance=tree.importance,
        gate_probabilities=tree.gate_probabilities,
        memory=memory,
        over_time=tree.over_time and quantities.varies_in_time,
        trials=tree.trials if quantities.uncertain else 0,
        seed=tree.seed,
        partial=True,
    )


def _asked_plan(options: Options, memory: int) -> Plan:
    return Plan(
        cut_sets=options.cut_sets,
        max_order=options.max_order,
        min_probability=options.min_probability,
        importance=options.importance,
        gate_probabilities=options.gate_probabilities,
        memory=memory,
        over_time=options.over_time,
        trials=options.trials,
        seed=options.seed,
    )


def tree_problems(project: Project, tree: FaultTree) -> list[Problem]:
    problems, quantifier, nodes = [], Quantifier(project), list(below(project, tree.top))
    for node in nodes:
        if isinstance(node, Gate):
            causes = [(fault, Severity.ERROR)] if (fault := gate_fault(node)) else []
        else:
            causes = [] if node.type is EventType.HOUSE else list(_event_problems(project, quantifier, node))
        problems += [Problem(Place(tree.id, node.id), title_of(node), *cause) for cause in causes]
    return [*problems, *_namesakes(tree, [node for node in nodes if isinstance(node, Event)])]


def _namesakes(tree: FaultTree, events: list[Event]) -> Iterator[Problem]:
    """One event drawn as two gives a wrong number. One with its own code, mode or group is meant to be apart."""

    def is_distinct(event: Event) -> bool:
        return bool(event.mode or event.group or not has_default_code(event))

    first: dict[str, Event] = {}
    for event in sorted(events, key=is_distinct, reverse=True):
        other = first.setdefault(event.label.casefold(), event)
        if event.label and other is not event and not is_distinct(event):
            cause = _(
                "{code} has the same description, but they count as two events. "
                "Tell them apart, or replace this one with “Use an existing event”"
            )
            yield Problem(Place(tree.id, event.id), title_of(event), cause.format(code=other.name), Severity.WARNING)


def _event_problems(project: Project, quantifier: Quantifier, event: Event) -> Iterator[tuple[str, Severity]]:
    group = group_of(project, event)
    try:
        quantifier.probability(event)
    except Unusable as error:
        if str(error):
            yield str(error), Severity.ERROR
        elif group:
            cause = _(
                "its common-cause group “{name}” lacks data or factors, so the top event's probability is unknown"
            )
            yield cause.format(name=group.name), Severity.WARNING
        else:
            yield _("no probability, so that of the top event is unknown"), Severity.WARNING
        return
    if group is None:
        return
    if len(members_of(project, group)) < 2:
        yield _("the only member of the common-cause group “{name}”").format(name=group.name), Severity.WARNING
    if (rate := linked_rate(project, event)) is not None:
        used = quantifier.number(group, "rate", group.rate) if group.model in RATE_MODELS else math.nan
        if not math.isclose(used, rate):
            cause = _("the data of its common-cause group “{name}” is used, and differs from its failure mode's rate")
            yield cause.format(name=group.name), Severity.WARNING
