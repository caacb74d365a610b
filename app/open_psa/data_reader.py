"""Reads events, parameters and common-cause groups."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from app.open_psa.annotations import CLIPPED, FLAVOR, FLAVORS, NAME, SOURCE, UNIT, Annotations
from app.open_psa.definitions import Definition, Definitions, Path
from app.open_psa.expressions import read_expression
from app.open_psa.xml import (
    Element,
    attribute,
    body,
    only_child,
    optional_child,
    refusal,
    truth,
    unsupported,
    whole_number,
)
from engine.quantification.common_cause import factor_levels
from models.fault_tree.expressions import TIME, Expression, Value, parameter, parameter_names
from models.fault_tree.records import CcfGroup, CcfModel, Event, EventModel, EventType, Parameter
from resources.language import _

_TYPES = {flavor: type for type, flavor in FLAVORS.items()}
_NOT_HOURLY = ("years", "years-1", "fit")


class DataReader:
    def __init__(
        self, definitions: Definitions, annotations: Callable[[Definition], Annotations], warnings: list[str]
    ) -> None:
        self._definitions, self._annotations, self._warnings = definitions, annotations, warnings
        self._parameter_ids = {annotations(each).name: each.id for each in definitions.parameters.all}

    def expression(self, element: Element, path: Path = ()) -> Value:
        def named(reference: Element) -> Value:
            name = attribute(reference, "name")
            found = self._definitions.parameters.find(name, path)
            if found is None:
                raise refusal(reference, _("there is no parameter “{name}”").format(name=name))
            if (unit := reference.get("unit")) and unit != found.element.get("unit", unit):
                raise refusal(reference, _("“{name}” is defined in another unit").format(name=name))
            return parameter(self._annotations(found).name)

        return read_expression(element, named)

    def parameter_ids(self, values: Iterable[object]) -> tuple[str, ...]:
        names = (name for value in values if isinstance(value, Expression) for name in parameter_names(value))
        return tuple(dict.fromkeys(self._parameter_ids[name] for name in names))

    def parameter(self, definition: Definition) -> Parameter:
        element = definition.element
        value = self.expression(only_child(element), definition.path)
        unit = self._annotations(definition).attributes.pop(UNIT, element.get("unit", ""))
        if unit in _NOT_HOURLY:
            cause = _("“{name}” is in {unit}, which is not converted: rates count per hour and times in hours")
            self._warnings.append(str(refusal(element, cause.format(name=definition.name, unit=unit))))
        return Parameter(**self._identity(definition), value=value, unit=unit, parameters=self.parameter_ids([value]))

    def event(self, definition: Definition) -> Event:
        content, identity = optional_child(definition.element), self._identity(definition)
        if definition.type == "house-event":
            if content is not None and content.tag != "constant":
                raise unsupported(content)
            if content is None:
                cause = _("the house event “{name}” has no <constant>, so it is false")
                self._warnings.append(str(refusal(definition.element, cause.format(name=definition.name))))
            return Event(**identity, type=EventType.HOUSE, occurs=content is not None and truth(content))
        type = _TYPES.get(self._annotations(definition).attributes.pop(FLAVOR, ""), EventType.BASIC)
        data = {} if content is None else self._failure_data(definition, content)
        return Event(**identity, type=type, **data, parameters=self.parameter_ids(data.values()))

    def group(self, definition: Definition) -> CcfGroup:
        element, size = definition.element, len(self._definitions.members[definition.id])
        if attribute(element, "model") not in list(CcfModel):
            message = _("the common-cause model “{name}” is not supported")
            raise refusal(element, message.format(name=attribute(element, "model")))
        for child in body(element):
            if child.tag not in ("members", "distribution", "factors", "factor"):
                raise unsupported(child)
        model, distributions = CcfModel(attribute(element, "model")), element.findall("distribution")
        listed = [*(each for group in element.findall("factors") for each in group), *element.findall("factor")]
        if size < 2 or len(distributions) != 1 or not listed:
            raise refusal(element, _("a common-cause group needs two or more members, one distribution, and factors"))
        data = self._failure_data(definition, only_child(distributions[0]))
        # β is the factor of level 2 to some tools, and of the group's size to others.
        by_pairs = model is CcfModel.BETA and listed[0].get("level") == "2"
        factors = self._factors(listed, factor_levels(model, 2 if by_pairs else size), definition.path)
        used = self.parameter_ids([*data.values(), *factors])
        return CcfGroup(**self._identity(definition), ccf_model=model, factors=factors, parameters=used, **data)

    def member(self, event: Event, identifier: str, group: Definition) -> Event:
        """The format gives a member no label or attributes of its own, so they travel with the group's."""
        held = self._annotations(group).attributes
        name, label, flavor = (held.pop(f"{key}-{identifier}", "") for key in (NAME, "label", FLAVOR))
        type = _TYPES.get(flavor, event.type)
        return replace(event, group=group.id, name=name or event.name, label=label or event.label, type=type)

    def _factors(self, elements: list[Element], levels: range, path: Path) -> tuple[Value, ...]:
        """Those left out at the end are 0."""
        factors: dict[int, Value] = {}
        level = levels.start - 1
        for element in elements:
            if element.tag != "factor":
                raise unsupported(element)
            level = whole_number(element, "level") if element.get("level") else level + 1
            if level not in levels or level in factors:
                message = _("this group takes one factor for each level from {least} to {most}")
                raise refusal(element, message.format(least=levels[0], most=levels[-1]))
            factors[level] = self.expression(only_child(element), path)
        if missing := [each for each in levels if each < max(factors) and each not in factors]:
            raise refusal(elements[0], _("the factor for level {level} is missing").format(level=missing[0]))
        return tuple(factors.get(each, 0.0) for each in levels)

    def _identity(self, definition: Definition) -> dict[str, Any]:
        name, label, attributes = self._annotations(definition)
        return {"id": definition.id, "name": name, "label": label, "source": attributes.pop(SOURCE, "")}

    def _failure_data(self, definition: Definition, content: Element) -> dict[str, Any]:
        data = _model_of(self.expression(content, definition.path))
        clipped = self._annotations(definition).attributes.pop(CLIPPED, "").split()
        return {field: _unclipped(value) if field in clipped else value for field, value in data.items()}


def _model_of(value: Value) -> dict[str, Any]:
    """One of the five models where the formula is one; any other stays a formula for the probability."""
    if isinstance(value, Expression) and value.arguments[-1:] == (TIME,):
        match value.operation, value.arguments[:-1]:
            case "exponential", (rate,):
                return {"model": EventModel.RATE, "rate": rate}
            case "glm", (0, rate, repair_rate):
                return {"model": EventModel.REPAIRABLE, "rate": rate, "repair_rate": repair_rate}
            case "periodic_test", (rate, interval, first):
                first_test = None if first == interval else first
                return {"model": EventModel.TESTED, "rate": rate, "test_interval": interval, "first_test": first_test}
            case "weibull", (scale, shape, 0):
                return {"model": EventModel.WEIBULL, "scale": scale, "shape": shape}
    return {"probability": value}


def _unclipped(value: Value) -> Value:
    """Takes off the min and max that the writer put around a distribution."""
    while isinstance(value, Expression) and value.operation in ("min", "max") and len(value.arguments) == 2:
        value = value.arguments[0]
    return value
