"""Changes to a calculation. Each ends by bringing up to date whatever the calculation feeds."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from app.calculator.catalogue import calculator_named
from app.calculator.definition import Calculator
from app.calculator.feeds import refresh_feeds
from app.calculator.outcome import unit_of
from app.calculator.reading import for_keeping
from app.calculator.units import TIME_UNITS, split_unit
from app.editing.edit import Edit
from models.calculator.records import Calculation
from models.project.problems import InputError
from resources.language import _

TIME_UNIT = "time_unit"


def with_texts(calculation: Calculation, texts: Mapping[str, str]) -> Calculation:
    """The calculation as it would be with these inputs typed in. A text may end in its unit."""
    calculator = calculator_named(calculation.calculator)
    inputs, units = dict(calculation.inputs), dict(calculation.units)
    for key, text in texts.items():
        spec = calculator.input(key)
        text, unit = split_unit(text, spec.dimension)
        inputs[key] = for_keeping(spec, text)
        units |= {key: unit} if unit else {}
    return replace(calculation, inputs={key: text for key, text in inputs.items() if text}, units=units)


def with_pairs(calculation: Calculation, pairs: Mapping[str, Any]) -> Calculation:
    """From the key=value pairs of the command line or of an example, in which a choice may go without saying."""
    calculator = calculator_named(calculation.calculator)
    texts = {key: "\n".join(map(str, value)) if isinstance(value, list) else str(value) for key, value in pairs.items()}
    unit = texts.pop(TIME_UNIT, calculation.time_unit)
    if unit not in TIME_UNITS:
        raise InputError(f"{TIME_UNIT}: " + _("must be one of: {options}").format(options=", ".join(TIME_UNITS)))
    keys = [each.key for each in calculator.inputs]
    if unknown := [key for key in texts if key not in keys]:
        message = _("there is no input “{key}”; there are: {keys}")
        raise InputError(message.format(key=unknown[0], keys=", ".join([*keys, TIME_UNIT])))
    return with_texts(replace(calculation, time_unit=unit), _implied_choice(calculator, texts) | texts)


def _implied_choice(calculator: Calculator, texts: Mapping[str, str]) -> dict[str, str]:
    choice = calculator.choice
    if choice is None or choice.key in texts:
        return {}
    asked = {option: {each.key for each in calculator.asked({choice.key: option})} for option in choice.options}
    fitting = [option for option, keys in asked.items() if keys >= texts.keys()]
    if not fitting or any(asked[option] == asked[fitting[0]] for option in fitting[1:]) or len(fitting) > 2:
        message = _("the inputs do not say which is meant; add {key}= with one of: {options}")
        raise InputError(message.format(key=choice.key, options=", ".join(choice.options)))
    return {choice.key: fitting[0]}


def set_texts(edit: Edit, id: str, texts: Mapping[str, str]) -> None:
    _store(edit, with_texts(edit.project.get(Calculation, id), texts))


def set_unit(edit: Edit, id: str, key: str, unit: str) -> None:
    calculation = edit.project.get(Calculation, id)
    _store(edit, replace(calculation, units=calculation.units | {key: unit}))


def set_time_unit(edit: Edit, id: str, unit: str) -> None:
    """Numbers that are already entered keep their units, and so their meaning; empty fields take the new one."""
    calculation = edit.project.get(Calculation, id)
    specs = calculator_named(calculation.calculator).inputs
    entered = {
        each.key: unit_of(calculation, each) for each in specs if each.dimension and each.key in calculation.inputs
    }
    _store(edit, replace(calculation, units=calculation.units | entered, time_unit=unit))


def fill_in_example(edit: Edit, id: str) -> None:
    """What the user has entered stays, and then no optional input is made up."""
    calculation = edit.project.get(Calculation, id)
    asked = calculator_named(calculation.calculator).asked(calculation.inputs)
    begun = any(each.example and each.key in calculation.inputs for each in asked)
    blank = [each for each in asked if each.key not in calculation.inputs and not (begun and each.optional)]
    set_texts(edit, id, {each.key: each.example for each in blank})


def _store(edit: Edit, calculation: Calculation) -> None:
    refresh_feeds(edit, edit.add(calculation))
