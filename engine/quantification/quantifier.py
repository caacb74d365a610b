"""Turns records into checked formulas, with each parameter worked out once."""

import math
from collections.abc import Iterable

from engine.quantification.common_cause import check_size, factors_of, failing_in, members_of, share
from engine.quantification.domains import FIELD_RULES, Unusable, require
from engine.quantification.evaluation import CLIP, CheckingScope
from engine.quantification.failure_data import data_in_force, group_of, law_of, numbers_of
from engine.quantification.quantities import Quantities
from models.fault_tree.expressions import Expression, Value, apply, parameter, parameter_names, renamed
from models.fault_tree.records import CcfGroup, CcfModel, Event, FailureData, Parameter, Quantified
from models.notation.numbers import format_number
from models.project.project import Project
from resources.language import _

_SUM_TOLERANCE = 1e-4


class Quantifier:
    """Methods that give a value raise Unusable where there is none. Good until the project changes."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._scope = CheckingScope(project.settings.mission_time)
        self._formulas: dict[str, Value] = {}
        self._unusable: dict[str, str] = {}
        self._groups: dict[str, tuple[int, list[Value]]] = {}

    def quantities(self, ids: Iterable[str]) -> Quantities:
        """For basic events of the logic, where a member of a group means its independent failure."""
        events: dict[str, Value | None] = {}
        for id in ids:
            try:
                events[id] = self._basic_event(id)
            except Unusable:
                events[id] = None
        return Quantities(events, dict(self._formulas), self._scope.time)

    def probability(self, event: Event) -> float:
        """At the mission time; for a member of a group, from all causes."""
        if group := group_of(self._project, event):
            self._group(group)
            return float(self._scope.parameters[group.id])
        return float(self._scope.evaluate(self._law(data_in_force(self._project, event))))

    def number(self, record: Quantified, field: str, value: Value | None) -> float:
        """What a value comes to in one of a record's fields."""
        return float(self._scope.evaluate(self._checked(record, field, value)))

    def factors(self, group: CcfGroup) -> list[Value]:
        return self._factors(group, len(members_of(self._project, group)))

    def _basic_event(self, id: str) -> Value:
        failing = failing_in(id)
        event = self._project.get(Event, failing[0])
        group = group_of(self._project, event)
        if group is None:
            return self._law(data_in_force(self._project, event))
        size, factors = self._group(group)
        return apply("mul", share(group.ccf_model, factors, size, len(failing)), parameter(group.id))

    def _law(self, data: FailureData) -> Value:
        for field, value in numbers_of(data).items():
            if value is not None:
                self._checked(data, field, value)
        return self._checked(data, "probability", law_of(data))

    def _checked(self, record: Quantified, field: str, value: Value | None) -> Value:
        if value is None:
            raise Unusable
        if isinstance(value, Expression):
            value = self._bound(record, value)
        require(FIELD_RULES[field], self._scope.evaluate(value))
        return value

    def _bound(self, record: Quantified, value: Expression) -> Value:
        """With parameters named by id."""
        ids = {self._project.get(Parameter, id).name: id for id in record.parameters}
        for name in parameter_names(value):
            if name not in ids:
                raise Unusable(_("there is no parameter “{name}”").format(name=name))
            self._define(ids[name])
            if ids[name] in self._unusable:
                raise Unusable(self._unusable[ids[name]])
        return renamed(value, ids)

    def _define(self, id: str) -> None:
        """Without recursion, since a chain of parameters can be long."""
        waiting, entered = [id], set()
        while waiting:
            current = self._project.get(Parameter, waiting[-1])
            if current.id in self._formulas or current.id in self._unusable:
                waiting.pop()
            elif current.id in entered:
                self._settle(current)
            else:
                entered.add(current.id)
                waiting += current.parameters

    def _settle(self, record: Parameter) -> None:
        # Stands while the formula is worked out, and so ends a cycle.
        self._unusable[record.id] = _("the parameter “{name}” depends on itself").format(name=record.name)
        inherited = (self._unusable[id] for id in record.parameters if id in self._unusable)
        if (cause := next(inherited, None)) is not None:
            self._unusable[record.id] = cause
            return
        try:
            self._keep(record.id, self._checked(record, "value", record.value))
            del self._unusable[record.id]
        except Unusable as error:
            self._unusable[record.id] = _within(_("parameter “{name}”: {cause}"), record, error)

    def _keep(self, id: str, value: Value) -> Value:
        """As a parameter, a value is sampled once a trial, however many events use it."""
        self._formulas[id] = value
        self._scope.define({id: value})
        return parameter(id)

    def _group(self, group: CcfGroup) -> tuple[int, list[Value]]:
        if group.id not in self._groups:
            size = len(members_of(self._project, group))
            try:
                total, factors = self._law(group), self._factors(group, size)
            except Unusable as error:
                raise Unusable(_within(_("common-cause group “{name}”: {cause}"), group, error)) from None
            self._keep(group.id, apply(CLIP, total))
            kept = [self._keep(f"{group.id}/{at}", apply(CLIP, each)) for at, each in enumerate(factors)]
            self._groups[group.id] = size, kept
        return self._groups[group.id]

    def _factors(self, group: CcfGroup, size: int) -> list[Value]:
        if size < 2:
            return []
        check_size(group, size)
        factors = [self._checked(group, "factors", each) for each in factors_of(group, size)]
        total = math.fsum(map(self._scope.evaluate, factors))
        if group.ccf_model is CcfModel.PHI and abs(total - 1) > _SUM_TOLERANCE:
            raise Unusable(_("the phi factors must sum to 1, not {value}").format(value=format_number(total)))
        if group.ccf_model is CcfModel.ALPHA and total == 0:
            raise Unusable(_("the alpha factors cannot all be 0"))
        return factors


def _within(template: str, record: Quantified, error: Unusable) -> str:
    return template.format(name=record.name, cause=error) if str(error) else ""
