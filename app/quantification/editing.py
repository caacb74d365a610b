"""Sets the numbers of events, parameters and groups, keeping their links to parameters true."""

from collections.abc import Iterator
from typing import Any, TypeVar

from app.editing.edit import Edit
from engine.quantification.failure_data import RATE_MODELS, data_in_force, group_of, linked_rate
from models.fault_tree.expressions import Value, parameter, parameter_names
from models.fault_tree.formula_text import parse_value
from models.fault_tree.graph import title_of
from models.fault_tree.records import NUMBERS, Event, EventModel, EventType, Parameter, Quantified
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _

Q = TypeVar("Q", bound=Quantified)

FORMULA_FIELDS = (*NUMBERS, "value", "factors")


def read_value(project: Project, text: str) -> Value | None:
    """What was typed: a number, a parameter's name or a formula. A blank is unknown."""
    text = text.strip()
    if not text:
        return None
    if any(each.name == text for each in project.all(Parameter)):
        return parameter(text)
    return parse_value(text)


def formulas_of(record: Quantified) -> Iterator[Value | None]:
    for name in FORMULA_FIELDS:
        held = getattr(record, name, None)
        yield from held if isinstance(held, tuple) else (held,)


def set_values(edit: Edit, record: Q, **values: Any) -> Q:
    """As `edit.update`, for fields that may hold formulas."""
    project, known = edit.project, edit.project.get(type(record), record.id)
    already = {name for value in formulas_of(known) for name in parameter_names(value)}
    record = edit.update(record, **values)
    names = dict.fromkeys(name for value in formulas_of(record) for name in parameter_names(value))
    ids = {each.name: each.id for each in project.all(Parameter)} if names else {}
    ids |= {project.get(Parameter, id).name: id for id in record.parameters}
    if missing := [name for name in names if name not in ids and name not in already]:
        raise InputError(_("“{text}” is neither a number nor a parameter").format(text=missing[0][:40]))
    record = edit.update(record, parameters=tuple(ids[name] for name in names if name in ids))
    if isinstance(record, Parameter) and record.id in parameters_behind(project, record):
        raise InputError(_("the parameter “{name}” depends on itself").format(name=record.name))
    return record


def parameters_behind(project: Project, *records: Quantified) -> list[str]:
    """The ids of the parameters that the records use, directly or through others."""
    found = dict.fromkeys(id for record in records for id in record.parameters)
    waiting = list(found)
    while waiting:
        fresh = [id for id in project.get(Parameter, waiting.pop()).parameters if id not in found]
        found |= dict.fromkeys(fresh)
        waiting += fresh
    return list(found)


def set_life(
    edit: Edit,
    event: Event,
    *,
    rate: Value | None = None,
    scale: Value | None = None,
    shape: Value | None = None,
    source: str | None = None,
) -> None:
    """Give an event a failure rate, or a Weibull scale and shape. Repair and tests stay when it gets a rate.

    A member of a common-cause group passes them to its group.
    """
    event = edit.project.get(Event, event.id)
    if event.type is EventType.HOUSE:
        raise InputError(_("{event} is a house event, which has no failure data").format(event=title_of(event)))
    if not group_of(edit.project, event) and linked_rate(edit.project, event) is not None:
        message = _("{event} takes its rate from its failure mode; change it in the worksheet, or remove the link")
        raise InputError(message.format(event=title_of(event)))
    data = data_in_force(edit.project, event)
    if scale is None and shape is None:
        set_values(edit, data, model=data.model if data.model in RATE_MODELS else EventModel.RATE, rate=rate)
    else:
        set_values(edit, data, model=EventModel.WEIBULL, scale=scale, shape=shape)
    if source is not None:
        edit.update(data, source=source)
