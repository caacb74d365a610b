"""Whose numbers an event uses, and the formula that they make."""

from dataclasses import replace

from engine.quantification.domains import Unusable
from models.fault_tree.expressions import TIME, Value, apply
from models.fault_tree.records import MODEL_NUMBERS, CcfGroup, Event, EventModel, EventType, FailureData
from models.project.project import Project
from models.system.rates import mode_rate
from models.system.records import FailureMode

RATE_MODELS = (EventModel.RATE, EventModel.REPAIRABLE, EventModel.TESTED)


def group_of(project: Project, event: Event) -> CcfGroup | None:
    return None if event.type is EventType.HOUSE else project.find(CcfGroup, event.group)


def linked_rate(project: Project, event: Event) -> float | None:
    """The rate of the event's failure mode, α·λp, if it has a mode and the worksheet gives that."""
    mode = project.find(FailureMode, event.mode)
    return mode_rate(project, mode) if mode else None


def data_in_force(project: Project, event: Event) -> FailureData:
    """Its common-cause group; else the event with its failure mode's rate; else the event as it is."""
    if group := group_of(project, event):
        return group
    rate = linked_rate(project, event)
    if rate is None:
        return event
    return replace(event, rate=rate, model=event.model if event.model in RATE_MODELS else EventModel.RATE)


def numbers_of(data: FailureData) -> dict[str, Value | None]:
    """Those that its model reads, by field."""
    return {name: getattr(data, name) for name in MODEL_NUMBERS[data.model]}


def law_of(data: FailureData) -> Value:
    """The probability as a formula of time."""
    numbers = numbers_of(data)
    if data.model is EventModel.TESTED and data.first_test is None:
        numbers["first_test"] = data.test_interval
    known = [value for value in numbers.values() if value is not None]
    if len(known) < len(numbers):
        raise Unusable
    match data.model:
        case EventModel.RATE:
            return apply("exponential", *known, TIME)
        case EventModel.REPAIRABLE:
            return apply("glm", 0.0, *known, TIME)
        case EventModel.TESTED:
            return apply("periodic_test", *known, TIME)
        case EventModel.WEIBULL:
            return apply("weibull", *known, 0.0, TIME)
    return known[0]
