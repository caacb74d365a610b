from hypothesis import given, settings, strategies

from app.drawing.paging import page_scale, pages
from app.drawing.shapes import Text
from app.editing.edit import Edit
from app.kinds.registry import kind_of
from app.risk_matrix.editing import set_category
from models.event_tree.records import Branch, Condition, FunctionalEvent
from models.project.project import Project
from models.risk_matrix.records import Outcome
from resources.language import in_language
from tests.support.layouts import assert_tidy, labels
from tests.support.risk_models import event_tree, result_of
from tests.support.trees import tree_project


def shapes(column):
    ends = strategies.sampled_from("abcdef")
    if column == 3:
        return ends
    after = shapes(column + 1)
    values = strategies.sampled_from([None, 0.5, 1.2345e-12, 0.99999999, 7.0, "G1", "-G1"])
    forks = strategies.lists(strategies.tuples(values, after), min_size=1, max_size=3)
    return forks.map(lambda fork: (column, *fork)) | after


@settings(max_examples=40)
@given(shapes(0), strategies.data())
def test_any_event_tree_is_tidy(shape, data):
    project = tree_project(("or", "A", "H"), A=0.123456, H=False)
    tree, edit = event_tree(project, shape, 1.2345e-5), Edit(project)
    tree = edit.update(tree, initiator=data.draw(labels))
    for column in project.all(FunctionalEvent):
        edit.update(column, name=data.draw(labels), probability=0.001)
    for branch in project.all(Branch):
        edit.update(branch, state=data.draw(labels))
    edit.add(Condition(branch=branch.id, logic="H"))
    for outcome in project.all(Outcome):
        set_category(edit, edit.update(outcome, name=data.draw(labels), damage=123456789.0), "category-catastrophic")
    with in_language("ru"):
        assert_tidy(kind_of(tree).drawing(project, tree, result_of(project, tree)))


def texts(drawing):
    shapes = (shape for figure in drawing.figures for shape in figure.symbol.shapes if isinstance(shape, Text))
    return {" ".join(shape.lines): shape.size for shape in shapes}


def test_every_sheet_of_a_tall_tree_has_the_headings():
    def full(column, name):
        return name if column == 3 else (column, *((0.25, full(column + 1, f"{name}{at}")) for at in range(4)))

    project = Project()
    tree = event_tree(project, full(0, "end "), 1.0)
    sheets = pages(kind_of(tree), project, tree, result_of(project, tree), 1000, 640)
    assert len(sheets) > 1 and all({"Function 3", "Outcome"} <= texts(each).keys() for each in sheets)
    assert sum(text.startswith("end ") for each in sheets for text in texts(each)) == 64
    for sheet in sheets:
        assert_tidy(sheet)
        assert min(texts(sheet).values()) * page_scale(sheet, 1000, 640) * 72 / 96 >= 7
