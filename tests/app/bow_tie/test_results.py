import openpyxl
import pytest

from app.bow_tie.editing import place_barrier
from app.editing.edit import Edit
from models.bow_tie.lines import consequences_of
from models.bow_tie.records import Barrier
from models.store.project_file import write_project
from tests.support.risk_models import blocks, bow_tie, example, named, problems, summary
from tests.support.trees import tree_project

THREATS = [(0.1, 0.1, 0.01), (0.5, 0.02)]


def test_the_worked_values():
    project, document = bow_tie(THREATS, [(1.0, 0.1), (0.25, 0.1, 0.5)])
    result = summary(project, document)
    assert result["frequency"] == pytest.approx(0.0101)
    assert [each["frequency"] for each in result["consequences"]] == pytest.approx([0.00101, 0.0101 * 0.0125])
    assert problems(project, document) == [] and "independent" in blocks(project, document)[""].text


def test_numbers_are_optional_but_one_that_is_missing_is_unknown():
    project, document = bow_tie([(None, None)], [(1.0, None)])
    assert problems(project, document) == [] and list(blocks(project, document)) == ["Results", "Barrier register"]
    project, document = bow_tie([(0.1, 0.1), (0.5, None)], [(1.0, 0.1)])
    assert summary(project, document)["frequency"] is None
    assert problems(project, document) == ["B2 B10: no probability, so the frequencies after it are unknown"]


def test_a_line_with_no_barrier_is_flagged():
    project, document = bow_tie([(0.1,)], [(1.0,)])
    assert problems(project, document) == [f"{name}: no barrier stands on this line" for name in ("T0", "C1")]


def test_a_barrier_twice_on_one_path_is_warned_of():
    project, document = bow_tie(THREATS, [(1.0, 0.1)])
    place_barrier(Edit(project), consequences_of(project, document.id)[0].id, barrier=named(project, Barrier, "B10").id)
    (problem,) = problems(project, document)
    assert problem.startswith("B10: the barrier stands twice on a path")


def test_barriers_fail_as_their_fault_trees_and_shared_events_are_warned_of():
    systems = tree_project(("and", ("or", "S", "A"), ("or", "S", "B")), S=0.1, A=0.1, B=0.1)
    project, document = bow_tie([(2.0, None)], [(1.0, None)], systems)
    for name, gate in (("B00", "G2"), ("B10", "G3")):
        Edit(project).update(named(project, Barrier, name), logic=gate, linked=True)
    assert summary(project, document)["frequency"] == pytest.approx(0.38)
    assert problems(project, document) == ["B10: it shares S with “B00”, but the numbers take them to be independent"]


def test_the_register_goes_to_excel(cli, tmp_path):
    write_project(example("forklift-breakdown"), tmp_path / "forklift.riskdesk")
    cli("export", tmp_path / "forklift.riskdesk", "-o", tmp_path / "out.xlsx")
    rows = {row[0]: row for row in openpyxl.load_workbook(tmp_path / "out.xlsx")["Barrier register"].values}
    assert rows["B2"][1:8] == (
        "Check before each shift",
        "Preventive",
        "A hydraulic hose wears through; A lift chain is fatigued",
        "Human action",
        "Driver",
        "Medium",
        0.2,
    )
    assert rows["B2"][9:11] == ("The check is skipped in a rush", "Driver training and yearly test")
