"""Changes to outcomes and to the matrix."""

from app.editing.edit import Edit
from app.editing.ordering import position_at
from models.notation.numbers import parse_number
from models.project.problems import InputError
from models.project.project import Project, in_order
from models.risk_matrix.matrix import standard_matrix
from models.risk_matrix.records import Category, FrequencyBand, Outcome
from resources.language import _


def adopt_matrix(edit: Edit) -> None:
    """Give the project its own copy of the standard matrix, unless it has one."""
    if not edit.project.all(FrequencyBand):
        categories, bands = standard_matrix()
        for each in (*categories, *bands):
            edit.add(each)


def set_category(edit: Edit, outcome: Outcome, category: str) -> None:
    if category:
        adopt_matrix(edit)
    edit.update(outcome, category=category or None)


def category_name(project: Project, outcome: Outcome) -> str:
    category = project.find(Category, outcome.category)
    return category.name if category else ""


def add_category(edit: Edit, index: int | None = None) -> Category:
    """By default, as the worst."""
    others = in_order(edit.project.all(Category))
    return edit.add(Category(position=position_at(edit, others, len(others) if index is None else index)))


def add_band(edit: Edit) -> FrequencyBand:
    """Ten times as frequent as the most frequent."""
    return edit.add(FrequencyBand(start=10 * max(band.start for band in edit.project.all(FrequencyBand)) or 1.0))


def remove_entry(edit: Edit, entry: Category | FrequencyBand) -> None:
    if len(edit.project.all(type(entry))) == 1:
        raise InputError(_("The matrix needs at least one category and one band."))
    edit.delete(entry.id)


def type_entry(edit: Edit, entry: Category | FrequencyBand, field: str, text: str) -> None:
    """A blank limit is no limit."""
    if field == "name":
        edit.update(entry, name=text.strip())
        return
    number = parse_number(text) if text.strip() or isinstance(entry, FrequencyBand) else None
    if number is not None and number < 0:
        raise InputError(_("a frequency cannot be negative"))
    entry = edit.update(entry, **{field: number})
    if isinstance(entry, FrequencyBand):
        if sum(band.start == number for band in edit.project.all(FrequencyBand)) > 1:
            raise InputError(_("Another band starts at that frequency."))
    elif entry.acceptable is not None and entry.tolerable is not None and entry.acceptable > entry.tolerable:
        raise InputError(_("The acceptable frequency cannot be above the tolerable one."))
