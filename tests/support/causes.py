"""Cause diagrams and charts, built in one call."""

import random

from app.causes.editing import add_factor
from app.editing.edit import Edit
from app.kinds.documents import add_document
from app.kinds.registry import kind_of
from models.causes.records import Factor, Ishikawa
from models.project.project import Project

_CATEGORIES = "Персонал;Методы работы;Оборудование;Материалы и запасные части;Измерения;Среда;Управление;Проект"
_FAULTS = "Недостаточный контроль;Несвоевременная замена;Повышенный износ;Нарушение регулировки;Загрязнение;Отказ"
_PARTS = "торцевого уплотнения;предохранительного клапана;подшипника;электрогидравлического привода;муфты"
_WHEN = " при пуске после ремонта; в зимний период; из-за отсутствия инструкции; на резервном насосе;"


def with_contents(document, contents, project=None):
    """A document filled as an example is."""
    edit = Edit(project or Project())
    document = add_document(edit, document)
    kind_of(document).fill(edit, document, contents)
    return edit.project, document


def factors(*rows):
    """Each row is a level, a text and perhaps a dict of other fields."""
    return [{"level": level, "text": text, **(more[0] if more else {})} for level, text, *more in rows]


def factor_named(project, text):
    return next(factor for factor in project.all(Factor) if factor.text == text)


def large_diagram(record=Ishikawa, categories=8, causes=150):
    """Long Russian labels on up to four levels."""
    dice, edit = random.Random(1), Edit(Project())
    diagram = add_document(edit, record(name="Отказы насосной станции", item="Насосная станция № 2"))
    problem = add_factor(edit, diagram.id, text="Внеплановый останов магистрального насосного агрегата")
    places = [[(add_factor(edit, problem.id, text=name), 1)] for name in _CATEGORIES.split(";")[:categories]]
    for number in range(causes):
        branch = places[number % categories]
        parent, depth = branch[0] if dice.random() < 0.3 else dice.choice([each for each in branch if each[1] < 4])
        fault, part, when = (dice.choice(words.split(";")) for words in (_FAULTS, _PARTS, _WHEN))
        weight = float(dice.randint(1, 20)) if depth == 1 else None
        made = add_factor(edit, parent.id, text=f"{fault} {part}{when}", weight=weight, key=number % 29 == 3)
        branch.append((made, depth + 1))
    return edit.project, diagram
