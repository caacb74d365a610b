import pytest

from app.editing.edit import Edit
from app.importing.merging import add_documents
from app.risk_matrix.editing import adopt_matrix, set_category
from models.event_tree.records import EventTree
from models.project.project import Project
from models.risk_matrix.matrix import matrix_of, verdict_on
from models.risk_matrix.records import Category, Outcome
from tests.support.risk_models import blocks, event_tree, example, named, problems, summary


@pytest.mark.parametrize(
    ("frequency", "verdict"),
    [
        (1e-6, "acceptable"),
        (2e-6, "tolerable"),
        (0.1 * 0.1 * 0.01, "tolerable"),
        (1.01e-4, "intolerable"),
        (None, None),
    ],
)
def test_a_limit_is_met_by_a_frequency_equal_to_it(frequency, verdict):
    assert verdict_on(Category(acceptable=1e-6, tolerable=1e-4), frequency) == verdict


def test_outcomes_stand_in_their_cells():
    project = example("dust-explosion")
    rows = {
        row[0].value: [cell.value for cell in row[1:]]
        for row in blocks(project, project.all(EventTree)[0])["Risk matrix"].rows
    }
    assert rows["Remote, ≥ 1·10⁻⁵"] == ["[+]", "[+]", "[+]", "[!] O4", "[!]"]
    assert rows["Frequent, ≥ 1"] == ["[+]", "[!!!]", "[!!!]", "[!!!]", "[!!!]"]


def test_a_category_is_judged_by_its_total_and_risk_needs_every_damage():
    project = Project()
    tree = event_tree(project, (0, (0.5, "a"), (0.5, "b")), 1.6e-4)
    for outcome in project.all(Outcome):
        set_category(Edit(project), outcome, "category-catastrophic")
    Edit(project).update(named(project, Outcome, "a"), damage=10.0)
    result = summary(project, tree)
    assert [each["assessment"] for each in result["sequences"] + result["categories"]] == ["tolerable"] * 2 + [
        "intolerable"
    ]
    assert result["risk"] is None and problems(project, tree)[0].startswith("b: no damage")


@pytest.mark.parametrize("has_matrix", [False, True])
def test_an_imported_tree_leaves_the_project_with_one_matrix(has_matrix):
    source, edit = example("dust-explosion"), Edit(Project())
    if has_matrix:
        adopt_matrix(edit)
    (tree,) = add_documents(edit, source, source.documents())
    assert matrix_of(edit.project) == matrix_of(source)
    assert summary(edit.project, tree) == summary(source, source.documents()[0])
