import pytest

from app.content.clipboard import text_as_table
from app.editing.edit import Edit
from app.event_table.pasting import paste
from models.fault_tree.records import EventModel
from models.project.problems import InputError
from tests.support.trees import tree_project

CODE, RATE = 0, 3


def pasted(text, column):
    project = tree_project(("or", "A", "B", "H"), A=0.5, H=False)
    Edit(project).update(project["B"], label="Течь уплотнения")
    return project, paste(Edit(project), text_as_table(text), ["A"], [column], ["A", "B", "H"])


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("1e-6\r\n2,5E-06\r\n", RATE),
        ("b\t2.5e-6\na \t1e-6\n", RATE),
        ("течь  уплотнения\t2,5·10^-6\n\t\nA\t1e-6\n", RATE),
        ("Reliability data\t\t\nКод\tЦех\tИнтенсивность отказов, 1/ч\nB\t2\t2.5e-6\nA\t7\t1e-6\n", CODE),
        ("Rate\tCode\n2.5e-6\tB\n1e-6\tA\n", CODE),
        ("Code\tλ (per hour)\nB\t2.5e-6\nA\t1e-6\n", CODE),
    ],
)
def test_rates_reach_their_events(text, column):
    project, _report = pasted(text, column)
    assert [(project[id].model, project[id].rate) for id in "AB"] == [
        (EventModel.RATE, 1e-6),
        (EventModel.RATE, 2.5e-6),
    ]


def test_unknown_codes_are_named():
    project, report = pasted("X9\t1\nB\t2e-6\n", RATE)
    assert "X9" in report and project["A"].model is EventModel.FIXED


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        ("Код\tλ·10⁶, 1/ч\nA\t3\n", RATE, "per hour"),
        ("Code\tFailure rate, 1/year\nA\t3\n", RATE, "per hour"),
        ("Code\tProbability, %\nA\t0.3\n", RATE, "from 0 to 1"),
        ("A\t1e-6\nB\t2e-6\n", CODE, "Select a cell"),
        ("A\t1e-6\nA\t2e-6\n", RATE, "twice"),
        ("1e-6\nsoon\n", RATE, r"B \(Течь уплотнения\), Failure rate"),
        ("H\t1e-6\n", RATE, "house event"),
        ("1\n2\n3\n4\n", RATE, "does not fit"),
        ("Code\tDescription\nX\tPump\n", CODE, "not those"),
        ("", RATE, "no text"),
    ],
)
def test_a_doubtful_range_is_refused(text, column, cause):
    with pytest.raises(InputError, match=cause):
        pasted(text, column)
