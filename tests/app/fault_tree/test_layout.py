from hypothesis import given, strategies

from app.editing.edit import Edit
from app.kinds.registry import kind_of
from models.fault_tree.records import Event, Gate
from tests.support.layouts import assert_tidy, labels
from tests.support.trees import tree_project


def gates(inputs):
    operators = strategies.sampled_from(["and", "or", 1, "xor", "nand", "nor", "inhibit"])
    return strategies.builds(lambda a, b: (a, *b), operators, strategies.lists(inputs, max_size=4, unique=True))


@given(gates(strategies.recursive(strategies.sampled_from("ABCDEFGH"), gates, max_leaves=12)), strategies.data())
def test_any_tree_is_tidy(formula, data):
    project = tree_project(formula, A=1.2345e-12, B=True, C=0.5)
    for node in [*project.all(Gate), *project.all(Event)]:
        Edit(project).update(node, label=data.draw(labels))
    assert_tidy(kind_of(project["tree"]).drawing(project, project["tree"], None))
