"""A sequence's category and damage, which travel as its attributes."""

from collections.abc import Mapping

from app.editing.edit import Edit
from app.event_tree.exchange import CATEGORY, DAMAGE
from app.open_psa.annotations import read_annotations
from app.open_psa.xml import Element, attribute, refusal
from app.risk_matrix.editing import add_category, adopt_matrix
from models.notation.numbers import parse_number
from models.project.problems import InputError
from models.project.project import Project
from models.risk_matrix.records import Category, Outcome

_LIMITS = ("acceptable", "tolerable")


def number_attribute(element: Element, attributes: Mapping[str, str], key: str) -> float | None:
    try:
        return parse_number(attributes[key], decimal_comma=True) if key in attributes else None
    except InputError as error:
        raise refusal(element, f"{key}: {error}") from None


def read_outcome(edit: Edit, sequence: Element) -> Outcome:
    name, label, attributes = read_annotations(sequence)
    category = None
    if title := attributes.get(CATEGORY):
        adopt_matrix(edit)
        found = next((each for each in edit.project.all(Category) if each.name == title), None)
        category = found or edit.update(add_category(edit), name=title)
        if limits := {key: number_attribute(sequence, attributes, key) for key in _LIMITS if key in attributes}:
            edit.update(category, **dict.fromkeys(_LIMITS) | limits)
    damage, name = number_attribute(sequence, attributes, DAMAGE), name or attribute(sequence, "name")
    return edit.add(Outcome(name=name, label=label, damage=damage, category=category.id if category else None))


def outcome_attributes(project: Project, outcome: Outcome) -> dict[str, str]:
    category = project.find(Category, outcome.category)
    numbers = {DAMAGE: outcome.damage} | {key: getattr(category, key, None) for key in _LIMITS}
    written = {key: repr(value) for key, value in numbers.items() if value is not None}
    return {CATEGORY: category.name if category else ""} | written
