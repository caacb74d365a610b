"""The fields of one number: typed as it is, taken from a parameter, or spread by a distribution."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from app.editing.edit import Edit
from app.kinds.fields import Field, Input
from app.quantification.editing import read_value, set_values
from app.quantification.names import DISTRIBUTION_ARGUMENTS, DISTRIBUTION_NAMES, NUMBER_LABELS
from app.quantification.parameters import new_parameter
from engine.quantification.domains import Unusable
from engine.quantification.quantifier import Quantifier
from models.fault_tree.expressions import Distribution, Expression, Value, apply, parameter
from models.fault_tree.formula_text import value_text
from models.fault_tree.records import Parameter, Quantified
from models.notation.numbers import format_number
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _

_PLAIN, _NEW_PARAMETER = "plain", "new-parameter"
_PARAMETER_STEMS = {"rate": "lambda", "probability": "q", "scale": "eta"}


@dataclass(frozen=True)
class Slot:
    """A field of a record that holds a value; for `factors`, one place in it."""

    project: Project
    record: Quantified
    field: str
    index: int | None = None

    @property
    def key(self) -> str:
        return self.field if self.index is None else f"{self.field}.{self.index}"

    @property
    def value(self) -> Value | None:
        held = getattr(self.record, self.field)
        found: Value | None = held if self.index is None else next(iter(held[self.index :]), None)
        return found

    def set(self, edit: Edit, value: Value | None) -> None:
        if self.index is None:
            set_values(edit, self.record, **{self.field: value})
            return
        held = list(getattr(edit.project[self.record.id], self.field))
        held += [None] * (self.index + 1 - len(held))
        held[self.index] = value
        set_values(edit, self.record, **{self.field: tuple(held)})

    def outcome(self) -> tuple[float | None, str | None]:
        """The number that it comes to, and what is wrong with it."""
        try:
            return Quantifier(self.project).number(self.record, self.field, self.value), None
        except Unusable as error:
            return None, str(error) or None


def value_field(slot: Slot, label: str = "", placeholder: str = "") -> Field:
    """One line, which takes a number, a parameter's name or a formula."""

    def enter(edit: Edit, text: str) -> None:
        slot.set(edit, read_value(edit.project, text))

    label, placeholder = label or _(NUMBER_LABELS[slot.field]), placeholder or _("unknown")
    return Field(slot.key, label, value_text(slot.value), enter, fault=slot.outcome()[1], placeholder=placeholder)


def main_value_fields(slot: Slot) -> list[Field]:
    """With a choice of how the number is given, and a field for each number of a distribution."""
    value, line, (number, fault) = slot.value, value_field(slot), slot.outcome()
    if not isinstance(value, Expression):
        return [line, _form_field(slot)]
    if value.operation not in DISTRIBUTION_NAMES:
        return [line, _form_field(slot), Field(f"{slot.key}.result", _("Comes to"), format_number(number))]
    arguments = _argument_fields(slot, value)
    arguments[-1] = replace(arguments[-1], fault=fault)
    return [Field(slot.key, line.label, format_number(number)), _form_field(slot), *arguments]


def _form_field(slot: Slot) -> Field:
    parameters = sorted(slot.project.all(Parameter), key=lambda each: each.name.casefold())
    options = {_PLAIN: _("Number or formula")} | {key: _(name) for key, name in DISTRIBUTION_NAMES.items()}
    options |= {each.id: _("Parameter {name}").format(name=each.name) for each in parameters if each != slot.record}
    if not isinstance(slot.record, Parameter):
        options[_NEW_PARAMETER] = _("A new parameter")
    current = next((each.id for each in parameters if parameter(each.name) == slot.value), _PLAIN)
    if isinstance(slot.value, Expression) and slot.value.operation in DISTRIBUTION_NAMES:
        current = slot.value.operation
    return Field(f"{slot.key}.form", _("Given as"), current, partial(_set_form, slot), Input.CHOICE, options)


def _set_form(slot: Slot, edit: Edit, form: str) -> None:
    number = slot.outcome()[0]
    if form == _PLAIN:
        slot.set(edit, None if number is None else _tidy(number))
    elif form == _NEW_PARAMETER:
        slot.set(edit, parameter(new_parameter(edit, slot.value, _PARAMETER_STEMS.get(slot.field, "p")).name))
    elif form in DISTRIBUTION_NAMES:
        slot.set(edit, apply(str(form), *map(_tidy, _spread_around(form, number))))
    else:
        slot.set(edit, parameter(edit.project.get(Parameter, form).name))


def _tidy(number: float) -> float:
    return float(f"{number:.12g}")


def _spread_around(distribution: str, mean: float | None) -> Sequence[float]:
    """Numbers to start from, which leave the mean as it was."""
    if mean is None or mean <= 0:
        raise InputError(_("first type the mean value, above 0; then choose its distribution"))
    if distribution == Distribution.BETA and mean >= 1:
        raise InputError(_("a beta distribution is for values below 1"))
    starts: dict[str, Sequence[float]] = {
        Distribution.LOGNORMAL: (mean, 3.0),
        Distribution.NORMAL: (mean, mean / 10),
        Distribution.UNIFORM: (mean / 2, 1.5 * mean),
        Distribution.GAMMA: (2.0, mean / 2),
        Distribution.BETA: (2.0, 2 * (1 - mean) / mean),
        Distribution.HISTOGRAM: (mean / 2, mean, 1.0, 1.5 * mean, 1.0),
    }
    return starts[distribution]


def _argument_fields(slot: Slot, value: Expression) -> list[Field]:
    def enter(start: int, count: int, edit: Edit, text: str) -> None:
        """Replaces `count` arguments. A blank takes a bin out of a histogram."""
        pieces = text.replace("\t", ";").split(";") if count > 1 else [text]
        typed = [each for piece in pieces if (each := read_value(edit.project, piece)) is not None]
        removes_bin = count > 1 and not typed and len(value.arguments) > 3
        if len(typed) != count and not removes_bin:
            wanted = _("type the upper bound and the weight, parted by a semicolon")
            raise InputError(wanted if count > 1 else _("a number is needed here"))
        slot.set(edit, apply(value.operation, *value.arguments[:start], *typed, *value.arguments[start + count :]))

    def field(label: str, start: int, count: int = 1) -> Field:
        text = "; ".join(map(value_text, value.arguments[start : start + count]))
        placeholder = "" if text else _("another bin")
        return Field(f"{slot.key}.{start}", label, text, partial(enter, start, count), placeholder=placeholder)

    labels = DISTRIBUTION_ARGUMENTS[value.operation][: len(value.arguments)]
    fields = [field(_(label), at) for at, label in enumerate(labels)]
    if value.operation == Distribution.HISTOGRAM:
        label = _("Bin {number}: upper bound; weight")
        fields += [field(label.format(number=at // 2 + 1), at, 2) for at in range(1, len(value.arguments) + 1, 2)]
    return fields
