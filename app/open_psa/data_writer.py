"""Writes events, parameters and common-cause groups."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from lxml import etree

from app.open_psa.annotations import CLIPPED, FLAVOR, FLAVORS, NAME, SOURCE, UNIT, annotate
from app.open_psa.clipping import clipped
from app.open_psa.expressions import UNITS, write_expression
from app.open_psa.identifiers import Identifiers
from app.open_psa.xml import Element
from app.quantification.editing import parameters_behind
from engine.quantification.common_cause import factor_levels, factors_of, joint_sizes, members_of
from engine.quantification.domains import Unusable
from engine.quantification.failure_data import RATE_MODELS, data_in_force, group_of, law_of, numbers_of
from engine.quantification.quantifier import Quantifier
from models.fault_tree.expressions import Value
from models.fault_tree.graph import title_of
from models.fault_tree.records import CcfGroup, Event, EventModel, EventType, FailureData, Parameter, Quantified
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _


class DataWriter:
    def __init__(self, project: Project, identifier: Callable[[str], str]) -> None:
        """`identifier` names a gate or an event by its id."""
        self._project, self._identifier, self._quantifier = project, identifier, Quantifier(project)
        self._parameter_names = Identifiers(each.name for each in project.all(Parameter))
        self._group_names = Identifiers(each.name for each in project.all(CcfGroup))
        self._used: list[Parameter] = []

    def write(self, root: Element, events: Sequence[Event]) -> None:
        data, groups = etree.Element("model-data"), {}
        for event in events:
            group = group_of(self._project, event)
            if group and len(members_of(self._project, group)) > 1:
                groups[group.id] = group
            else:
                self._event(data, event)
        for group in groups.values():
            self._group(root, group)
        for id in dict.fromkeys([*(each.id for each in self._used), *parameters_behind(self._project, *self._used)]):
            self._parameter(data, self._project.get(Parameter, id))
        if len(data):
            root.append(data)

    def _event(self, parent: Element, event: Event) -> None:
        if event.type is EventType.HOUSE:
            element = etree.SubElement(parent, "define-house-event", name=self._identifier(event.id))
            annotate(element, event.name, event.label)
            etree.SubElement(element, "constant", value=str(event.occurs).lower())
            return
        element = etree.SubElement(parent, "define-basic-event", name=self._identifier(event.id))
        known = self._is_known(event)
        data, attributes = self._clipped(data_in_force(self._project, event)) if known else (event, {})
        annotate(
            element, event.name, event.label, {FLAVOR: FLAVORS.get(event.type, ""), SOURCE: data.source} | attributes
        )
        if known:
            self._expression(element, data, law_of(data))

    def _is_known(self, event: Event) -> bool:
        try:
            self._quantifier.probability(event)
        except Unusable as error:
            if str(error):
                raise InputError(f"{title_of(event)}: {error}") from None
            return False
        return True

    def _clipped(self, data: FailureData) -> tuple[FailureData, dict[str, str]]:
        if data.model in RATE_MODELS and data.rate == 0:
            # SCRAM takes a rate of 0 in this law alone, and under any of them the event never occurs.
            data = replace(data, model=EventModel.RATE)
        safe = {name: clipped(self._project, data, name, value) for name, value in numbers_of(data).items()}
        changed = [name for name, value in safe.items() if value != getattr(data, name)]
        return replace(data, **safe), {CLIPPED: " ".join(changed)}  # type: ignore[arg-type]

    def _group(self, root: Element, group: CcfGroup) -> None:
        members = members_of(self._project, group)
        if not self._is_known(members[0]):
            message = _(
                "the format cannot hold the common-cause group “{name}” until its data and factors are filled in"
            )
            raise InputError(message.format(name=group.name))
        name = self._group_names.of(group.id, group.name)
        element = etree.SubElement(root, "define-CCF-group", name=name, model=str(group.ccf_model))
        data, attributes = self._clipped(group)
        for member in members:
            name = self._identifier(member.id)
            own = {NAME: member.name if member.name != name else "", "label": member.label}
            attributes |= {
                f"{key}-{name}": text for key, text in (own | {FLAVOR: FLAVORS.get(member.type, "")}).items()
            }
        annotate(element, group.name, group.label, {SOURCE: group.source} | attributes)
        listed = etree.SubElement(element, "members")
        for member in members:
            etree.SubElement(listed, "basic-event", name=self._identifier(member.id))
        self._expression(etree.SubElement(element, "distribution"), group, law_of(data))
        self._factors(etree.SubElement(element, "factors"), group, len(members))

    def _factors(self, parent: Element, group: CcfGroup, size: int) -> None:
        highest = max(joint_sizes(group, size), default=2)
        for level, factor in zip(factor_levels(group.ccf_model, size), factors_of(group, size), strict=True):
            if level <= highest and (value := clipped(self._project, group, "factors", factor)) is not None:
                self._expression(etree.SubElement(parent, "factor", level=str(level)), group, value)

    def _parameter(self, parent: Element, record: Parameter) -> None:
        element = etree.SubElement(parent, "define-parameter", name=self._parameter_names.of(record.id, record.name))
        if record.unit in UNITS:
            element.set("unit", record.unit)
        unit = "" if record.unit in UNITS else record.unit
        annotate(element, record.name, record.label, {SOURCE: record.source, UNIT: unit})
        if record.value is not None:
            self._expression(element, record, record.value)

    def _expression(self, parent: Element, record: Quantified, value: Value) -> None:
        named = {each.name: each for id in record.parameters if (each := self._project.find(Parameter, id))}

        def identifier(name: str) -> str:
            self._used.append(named[name])
            return self._parameter_names.of(named[name].id, name)

        write_expression(parent, value, identifier)
