"""Changes to outcomes and to the matrix."""

from app.editing.edit import Edit
from app.editing.ordering import position_at
from models.project.project import Project, in_order
from models.risk_matrix.matrix import standard_matrix
from models.risk_matrix.records import Category, FrequencyBand, Outcome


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


def add_category(edit: Edit) -> Category:
    """As the worst."""
    others = in_order(edit.project.all(Category))
    return edit.add(Category(position=position_at(edit, others, len(others))))
