"""The table's columns. Each cell is an inspector's field, so it is checked as it would be there."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from app.editing.edit import Edit
from app.editing.holding import documents_holding
from app.fault_tree.editing import set_code
from app.fault_tree.names import EVENT_TYPES
from app.kinds.fields import Field, choice_field, text_field
from app.quantification.editing import set_life
from app.quantification.names import EVENT_MODELS, NUMBER_LABELS
from app.quantification.value_fields import Slot, value_field
from engine.fault_tree.snapshot import event_fault, event_probability
from engine.quantification.failure_data import RATE_MODELS, data_in_force, group_of, linked_rate
from models.fault_tree.graph import title_of
from models.fault_tree.records import MODEL_NUMBERS, Event, EventModel, EventType
from models.notation.numbers import format_number
from models.project.problems import InputError
from models.project.project import Project
from resources.language import N_, _


class Column(NamedTuple):
    key: str
    heading: str
    """Untranslated."""
    width: int
    """In characters."""
    cell: Callable[[Project, Event], Field]
    numeric: bool = False
    calculated: bool = False


def _code(_project: Project, event: Event) -> Field:
    return Field("name", "", event.name, lambda edit, code: set_code(edit, event, code))


def _number(name: str, project: Project, event: Event) -> Field:
    """Blank where the event's model does not read it; typing there changes the model to one that does."""
    data = data_in_force(project, event)
    read = name in MODEL_NUMBERS[data.model] and event.type is not EventType.HOUSE
    model = data.model if read else next(each for each, names in MODEL_NUMBERS.items() if name in names)
    field = value_field(Slot(project, data, name))

    def enter(edit: Edit, text: str) -> None:
        if not read and not text.strip():
            return
        if event.type is EventType.HOUSE or (
            _is_linked(project, event) and (name == "rate" or model not in RATE_MODELS)
        ):
            # It refuses, and says why.
            set_life(edit, event)
        assert field.apply
        field.apply(edit, text)
        edit.update(data, model=model)

    return replace(field, apply=enter) if read else Field(name, field.label, apply=enter)


def _is_linked(project: Project, event: Event) -> bool:
    return not group_of(project, event) and linked_rate(project, event) is not None


def _model(project: Project, event: Event) -> Field:
    if event.type is EventType.HOUSE:
        return Field("model", "")
    models = RATE_MODELS if _is_linked(project, event) else tuple(EventModel)
    return choice_field(data_in_force(project, event), "model", "", {each: _(EVENT_MODELS[each]) for each in models})


def _type(_project: Project, event: Event) -> Field:
    return choice_field(event, "type", "", {key: _(name) for key, name in EVENT_TYPES.items()})


def _outcome(project: Project, event: Event) -> Field:
    if event.type is EventType.HOUSE:
        return Field("outcome", "", _("true") if event.occurs else _("false"))
    return Field("outcome", "", format_number(event_probability(project, event)), fault=event_fault(project, event))


def _documents(project: Project, event: Event) -> Field:
    return Field("uses", "", "; ".join(document.name for document in documents_holding(project, [event.id])))


def _number_column(name: str) -> Column:
    return Column(name, NUMBER_LABELS[name], 15, partial(_number, name), numeric=True)


COLUMNS = [
    Column("name", N_("Code"), 9, _code),
    Column("label", N_("Description"), 44, lambda _project, event: text_field(event, "label", "")),
    _number_column("probability"),
    _number_column("rate"),
    Column(
        "source", N_("Data source"), 18, lambda project, event: text_field(data_in_force(project, event), "source", "")
    ),
    Column("outcome", N_("Probability at the mission time"), 16, _outcome, numeric=True, calculated=True),
    Column("model", N_("Model"), 28, _model),
    Column("uses", N_("Used in"), 30, _documents, calculated=True),
    Column("type", N_("Type"), 23, _type),
    *map(_number_column, ("repair_rate", "test_interval", "scale", "shape")),
]


def shown(field: Field) -> str:
    return field.options.get(field.value, field.value)


def enter(edit: Edit, id: str, column: Column, text: str) -> None:
    """A refusal names the event and the column."""
    event, text = edit.project.get(Event, id), text.strip()
    field = column.cell(edit.project, event)
    if text == shown(field):
        return
    try:
        if field.apply is None:
            raise InputError(_("this cell cannot be changed"))
        field.apply(edit, _option(field, text) if field.options else text)
    except InputError as error:
        raise InputError(f"{title_of(event)}, {_(column.heading)}: {error}") from None


def _option(field: Field, text: str) -> str:
    for value, label in field.options.items():
        if text.casefold() in (value, label.casefold()):
            return value
    message = _("“{text}” is not one of: {options}")
    raise InputError(message.format(text=text[:40], options=", ".join(field.options.values())))
