"""The project's parameters and common-cause groups, as the window lists them and exports print them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic

from app.content.blocks import Cell, CellValue, Heading, Table
from app.editing.edit import Edit
from app.kinds.fields import Field
from app.quantification.editing import Q, parameters_behind
from app.quantification.fields import data_text, factor_symbol, group_fields, parameter_fields
from app.quantification.groups import delete_group, new_group
from app.quantification.names import CCF_MODELS
from app.quantification.parameters import delete_parameter, new_parameter
from app.quantification.value_fields import Slot
from engine.fault_tree.snapshot import event_probability
from engine.quantification.common_cause import factor_levels, factors_of, members_of
from engine.quantification.failure_data import data_in_force
from models.fault_tree.expressions import Expression
from models.fault_tree.formula_text import value_text
from models.fault_tree.graph import below
from models.fault_tree.records import CcfGroup, Event, EventType, Parameter, Quantified
from models.notation.numbers import UNKNOWN
from models.project.project import Project
from resources.language import N_, _


def _by_name(records: Iterable[Q]) -> list[Q]:
    return sorted(records, key=lambda each: (each.name.casefold(), each.id))


def parameter_table(project: Project, parameters: Iterable[Parameter]) -> Table:
    texts = (_("Name"), _("Value"), _("Given as"), _("Used by"), _("Description"), _("Data source"))
    rows, listed = [], _by_name(parameters)
    for each in listed:
        number, fault = Slot(project, each, "value").outcome()
        formula = value_text(each.value) if isinstance(each.value, Expression) else ""
        users = ", ".join(sorted(user.name for user in project.users(Quantified, each.id)))
        value = Cell(number, "mistake" if fault else "")
        rows.append([Cell(each.name), value, *map(Cell, (formula, users, each.label, each.source))])
    headings = list(map(Heading, texts, (18, 14, 28, 28, 36, 30)))
    return Table(_("Parameters"), headings, rows, [(each.id,) for each in listed])


def group_table(project: Project, groups: Iterable[CcfGroup]) -> Table:
    texts = (_("Name"), _("Members"), _("Model"), _("Factors"), _("Failure data"), _("Data source"))
    rows, listed = [], _by_name(groups)
    for group in listed:
        members, model = members_of(project, group), group.ccf_model
        levels = zip(factor_levels(model, len(members)), factors_of(group, len(members)), strict=True)
        factors = "; ".join(f"{factor_symbol(model, level)} = {value_text(x) or UNKNOWN}" for level, x in levels)
        names = ", ".join(member.name for member in members)
        rows.append(list(map(Cell, (group.name, names, _(CCF_MODELS[model]), factors, data_text(group), group.source))))
    headings = list(map(Heading, texts, (16, 26, 22, 26, 50, 30)))
    return Table(_("Common-cause groups"), headings, rows, [(each.id,) for each in listed])


def _event_table(project: Project, events: Iterable[Event]) -> Table:
    texts = (_("Code"), _("Description"), _("Probability"), _("Failure data"), _("Data source"))
    rows = []
    for event in events:
        data = data_in_force(project, event)
        values: list[CellValue]
        if event.type is EventType.HOUSE:
            values = [_("true") if event.occurs else _("false"), _("House event"), ""]
        elif isinstance(data, CcfGroup):
            values = [event_probability(project, event), _("Group {name}").format(name=data.name), data.source]
        else:
            values = [event_probability(project, event), data_text(data), data.source]
        rows.append([Cell(value) for value in (event.name, event.label, *values)])
    return Table(_("Events"), list(map(Heading, texts, (14, 40, 14, 50, 30))), rows)


def tables_behind(project: Project, top: str) -> Sequence[Table]:
    """The events, parameters and groups that a tree's numbers rest on, where it has any."""
    events = [node for node in below(project, top) if isinstance(node, Event)]
    data = [data_in_force(project, event) for event in events]
    parameters = [project.get(Parameter, id) for id in parameters_behind(project, *data)]
    groups = {each.id: each for each in data if isinstance(each, CcfGroup)}
    tables = _event_table(project, events), parameter_table(project, parameters), group_table(project, groups.values())
    return [table for table in tables if table.rows]


@dataclass(frozen=True)
class Listing(Generic[Q]):
    """Its texts are untranslated."""

    record: type[Q]
    table: Callable[[Project, Iterable[Q]], Table]
    fields: Callable[[Project, Q], list[Field]]
    create: Callable[[Edit], Q]
    delete: Callable[[Edit, Q], None]
    create_label: str
    hint: str
    deletion_warning: str


PARAMETERS = Listing(
    Parameter,
    parameter_table,
    parameter_fields,
    new_parameter,
    delete_parameter,
    N_("New parameter"),
    N_("A parameter is a number that several events share. Type its name wherever an event takes a number."),
    N_("Delete “{name}”? These use it, and those numbers of theirs will become unknown:\n\n{uses}"),
)

GROUPS = Listing(
    CcfGroup,
    group_table,
    group_fields,
    new_group,
    delete_group,
    N_("New group"),
    N_("The members of a group are alike and can fail together. They all use the group's failure data."),
    N_("Delete “{name}”? Its members will fail independently:\n\n{uses}"),
)
