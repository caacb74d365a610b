"""The column of inputs. Typing only previews; a field is entered, as one undo step, when it is left."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import pairwise
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from app.calculator.blocks import input_unit, value_text
from app.calculator.catalogue import calculators
from app.calculator.definition import Input, Shape
from app.calculator.editing import set_texts, set_time_unit, set_unit
from app.calculator.outcome import Outcome, time_unit_of, unit_of
from app.calculator.units import TIME_UNITS
from app.editing.edit import Edit
from models.calculator.records import Calculation
from resources.language import _, ngettext
from widgets.calculator.input_row import LISTS, Choices, InputRow
from widgets.look.controls import fill, label
from widgets.workspace.workspace import Workspace

_ECHOED_VALUES = 6


class Inputs(QScrollArea):
    typed = Signal()

    def __init__(self, workspace: Workspace, calculation: Calculation) -> None:
        super().__init__(widgetResizable=True)
        self._workspace, self._id = workspace, calculation.id
        self._calculator = calculators().get(calculation.calculator)
        specs = self._calculator.inputs if self._calculator else ()
        self.rows = {spec.key: self._create_row(spec) for spec in specs}
        self.time_unit = Choices(_("Unit of time"), {key: _(unit.name) for key, unit in TIME_UNITS.items()})
        self.time_unit.picked.connect(
            lambda unit: self._run(_("Unit of time"), partial(set_time_unit, id=self._id, unit=unit))
        )
        units = QWidget()
        fill(QHBoxLayout(units), label(_("Unit of time"), wrap=False), self.time_unit, spacing=8).setStretch(1, 1)
        page = QWidget()
        title = label(_(self._calculator.title) if self._calculator else "", "heading")
        fill(QVBoxLayout(page), title, units, *self.rows.values(), None, margin=10, spacing=8)
        units.setVisible(any(spec.dimension for spec in specs))
        self.setWidget(page)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        # Tab runs through the numbers first, since units seldom change.
        order = [*(row.control for row in self.rows.values()), *(row.units for row in self.rows.values() if row.units)]
        for first, second in pairwise([*order, self.time_unit]):
            QWidget.setTabOrder(first, second)

    @property
    def half_typed(self) -> dict[str, str]:
        return {key: row.text for key, row in self.rows.items() if row.edited}

    def show_calculation(self, calculation: Calculation) -> None:
        asked = self._calculator.asked(calculation.inputs) if self._calculator else []
        self.time_unit.show_value(time_unit_of(calculation))
        for key, row in self.rows.items():
            row.show_kept(calculation.inputs.get(key, ""), unit_of(calculation, row.spec))
            row.setVisible(row.spec in asked)

    def show_readings(self, calculation: Calculation, outcome: Outcome) -> None:
        for key, row in self.rows.items():
            read = key in outcome.values and key in calculation.inputs
            if read and row.spec.shape is Shape.NUMBER:
                read = value_text(row.spec, outcome.values[key]) != row.text.strip()
            value = outcome.values.get(key)
            echo = _echo(row.spec, value, input_unit(calculation, row.spec, value)) if read else ""
            row.show_reading(echo, outcome.faults.get(key, ""))

    def enter(self) -> None:
        self._enter(self.half_typed)

    def _enter(self, texts: Mapping[str, str]) -> None:
        if not texts or self._id not in self._workspace.project:
            return
        title = _(self.rows[next(iter(texts))].spec.label)
        self._workspace.run(title, lambda edit: set_texts(edit, self._id, texts))
        calculation = self._workspace.project.get(Calculation, self._id)
        for key in texts:
            self.rows[key].show_kept(
                calculation.inputs.get(key, ""), unit_of(calculation, self.rows[key].spec), force=True
            )

    def _run(self, title: str, action: Callable[[Edit], None]) -> None:
        self.enter()
        self._workspace.run(title, action)

    def _create_row(self, spec: Input) -> InputRow:
        row = InputRow(spec)
        row.typed.connect(self.typed)
        row.entered.connect(self.enter)
        row.unit_picked.connect(
            lambda unit: self._run(_("Unit of measure"), partial(set_unit, id=self._id, key=spec.key, unit=unit))
        )
        row.columns_pasted.connect(partial(self._spread, spec.key))
        return row

    def _spread(self, key: str, columns: Sequence[Sequence[str]]) -> None:
        """Columns pasted into one list fill it and the lists under it."""
        keys = [each for each, row in self.rows.items() if row.spec.shape in LISTS]
        keys = keys[keys.index(key) :]
        if len(columns) > len(keys):
            message = _("The pasted range has {count} columns, but there is room here for {room}.")
            self._workspace.refused.emit(message.format(count=len(columns), room=len(keys)))
        else:
            self._enter({each: "\n".join(column) for each, column in zip(keys, columns, strict=False)})


def _echo(spec: Input, value: Any, unit: str) -> str:
    if spec.shape in (Shape.CHOICE, Shape.TEXT, Shape.DATE):
        return ""
    if not isinstance(value, list) or (spec.shape is Shape.SEVERAL and len(value) == 1):
        return f"= {value_text(spec, value)} {unit}"
    count = ngettext("{count} value", "{count} values", len(value)).format(count=len(value))
    if spec.shape in (Shape.LOG, Shape.NAMES):
        return count
    more = "; …" if len(value) > _ECHOED_VALUES else ""
    return f"{count}: {value_text(spec, value[:_ECHOED_VALUES])}{more} {unit}"
