import math

import pytest
from PySide6.QtGui import QGuiApplication

from app.calculator.catalogue import calculators
from app.calculator.outcome import interval_hours
from app.content.chart import Chart
from app.editing.edit import Edit
from app.worksheet.building import build_worksheet
from models.calculator.records import Calculation
from models.fault_tree.records import EventModel
from models.project.problems import Place
from models.project.project import Project
from models.store.project_file import read_project
from models.system.records import FailureMode, Item
from models.worksheet.records import Worksheet
from tests.support.trees import tree_project


def _open(desk, calculator, project=None):
    project = project or Project()
    Edit(project).add(Calculation(id="calculation", name="Sum", calculator=calculator))
    desk.show(project)
    desk.workspace.visit.emit(Place("calculation"))


def _enter(desk, key, text):
    desk.editor.inputs.rows[key].setFocus()
    desk.press("Ctrl+A", "Del")
    desk.type(text + "\t")


def _figures(desk):
    return {fact.label: fact.value for fact in desk.editor.answer.facts}


def _pick(box, value):
    box.setCurrentIndex(box.findData(value))
    box.activated.emit(box.currentIndex())


def _choose(text):
    def answer(dialog):
        dialog.search.setText(text)
        dialog.accept()

    return answer


def test_results_follow_each_key_and_a_field_is_one_undo_step(desk, tmp_path):
    _open(desk, "exponential")
    assert "Still needed: Failure rate" in desk.editor.guide.text()
    desk.type("2,5·10^-5\t100")
    assert desk.editor.inputs.rows["rate"].echo.text() == "= 2.5·10⁻⁵ h⁻¹"
    assert _figures(desk)["Probability of no failure"] == pytest.approx(math.exp(-0.0025))
    desk.type("0")
    assert _figures(desk)["Probability of no failure"] == pytest.approx(0.975310)
    assert desk.editor.answer.verdict.text() == "Reliability is high" and len(desk.workspace.session.done) == 1
    with desk.answering(tmp_path / "sum.riskdesk"):
        desk.press("Ctrl+S")
    assert read_project(tmp_path / "sum.riskdesk")["calculation"].inputs == {"rate": "2.5e-5", "hours": "1000"}
    desk.press("Ctrl+Z")
    assert desk.editor.inputs.rows["hours"].text == "" and not desk.editor.answer.isVisible()


def test_a_fault_shows_at_its_field_hides_the_results_and_is_kept(desk):
    _open(desk, "failure-statistics")
    desk.type("10\t11\t100\t")
    assert desk.editor.inputs.rows["failed"].fault.text() == "More failures (11) than units (10)"
    assert not desk.editor.answer.isVisible()
    _enter(desk, "failed", "seven")
    assert desk.editor.calculation.inputs["failed"] == "seven"
    desk.editor.inputs.rows["units"].setFocus()
    desk.type("99")
    desk.press("Esc")
    assert desk.editor.inputs.rows["units"].text == "10"


def test_the_verdict_scale_is_edited_in_the_inspector(desk):
    _open(desk, "failure-statistics")
    desk.click(desk.editor.example)
    desk.set_field("upper", "0.99")
    assert desk.editor.answer.verdict.text() == "Reliability is medium"


def test_columns_pasted_from_excel_fill_the_lists(desk):
    _open(desk, "risk")
    QGuiApplication.clipboard().setText("Fire\t0,0001\t12 000 000\r\nLeak\t0,01\t20 000 000\r\n")
    desk.editor.inputs.rows["names"].setFocus()
    desk.press("Ctrl+V")
    assert _figures(desk) == {"Risk": 201_200} and len(desk.workspace.session.done) == 1


def test_a_unit_of_time_changes_the_results_but_not_the_meaning(desk):
    _open(desk, "pf-interval")
    _pick(desk.editor.inputs.time_unit, "week")
    _enter(desk, "pf", "8")
    _pick(desk.editor.inputs.time_unit, "day")
    assert _figures(desk)["Inspection interval, d"] == 28
    assert interval_hours(desk.project, desk.editor.calculation) == 672
    _pick(desk.editor.inputs.rows["pf"].units, "day")
    assert interval_hours(desk.project, desk.editor.calculation) == 96


def test_a_fed_event_follows_the_calculation_until_it_is_typed_over(desk):
    _open(desk, "series", tree_project(("or", "A", "B")))
    _enter(desk, "mttf", "100; 100")
    with desk.answering(_choose("Event: A")):
        desk.menu("Document", "Feed an event or a worksheet row…")
    assert (desk.project["A"].model, desk.project["A"].rate) == (EventModel.RATE, 0.02)
    _enter(desk, "mttf", "0")
    assert desk.project["A"].rate is None
    _enter(desk, "mttf", "1 year")
    assert desk.project["A"].rate == 1 / 8760
    desk.workspace.run("Rate", lambda edit: edit.update(desk.project["A"], rate=0.5))
    _enter(desk, "mttf", "2")
    assert desk.project["A"].rate == 0.5 and "no longer follows" in desk.editor.answer.warnings.text()


def test_a_fitted_life_feeds_an_event_and_a_worksheet_item(desk):
    project = tree_project(("or", "A", "B"))
    build_worksheet(Edit(project), "FMECA", "mil-1629a", [{"item": "Pump"}])
    _open(desk, "life-fit", project)
    desk.click(desk.editor.example)
    for target in ("Event: A", "Pump"):
        with desk.answering(_choose(target)):
            desk.menu("Document", "Feed an event or a worksheet row…")
    _enter(desk, "suspensions", "")
    shape, scale, mean, _b10 = _figures(desk).values()
    assert (project["A"].model, project["A"].shape, project["A"].scale) == (EventModel.WEIBULL, shape, scale)
    assert project.all(Item)[0].rate == pytest.approx(1 / mean)


def test_a_rejected_type_goes_on_to_an_fmea(desk):
    _open(desk, "sequential-test")
    desk.click(desk.editor.example)
    assert not desk.editor.answer.offer.isVisible()
    for key, text in {"equipment": "Sensor", "failures": "", "hours": "100", "start": "1.3.2026"}.items():
        _enter(desk, key, text)
    _enter(desk, "log", "\n".join(["2.3.2026 Drift"] * 4 + ["3.3.2026 No signal"]))
    desk.click(desk.editor.answer.offer)
    assert isinstance(desk.workspace.document, Worksheet)
    assert [item.name for item in desk.project.all(Item)] == ["Sensor"]
    assert sorted(mode.name for mode in desk.project.all(FailureMode)) == ["Drift", "No signal"]


def test_logging_a_failure_keeps_a_count_and_waits_for_the_description(desk):
    _open(desk, "sequential-test")
    _enter(desk, "failures", "3")
    desk.click_button("Log a failure")
    assert desk.editor.calculation.inputs == {"failures": "3"}
    _enter(desk, "failures", "0")
    desk.click_button("Log a failure")
    desk.type(" Drift\t")
    assert desk.editor.calculation.inputs["log"].endswith(" Drift")


def test_the_results_panel_gives_its_room_to_a_calculation_and_takes_it_back(desk):
    _open(desk, "series", tree_project(("or", "A", "B")))
    desk.qtbot.waitUntil(lambda: desk.view.tabs.height() > desk.view.middle.height() - 5)
    desk.workspace.visit.emit(Place("tree"))
    desk.qtbot.waitUntil(lambda: desk.view.results.height() > 150)


def test_every_calculator_opens_and_shows_its_example(desk):
    desk.show(Project(Calculation(id=name, name=name, calculator=name) for name in calculators()))
    for name in calculators():
        desk.workspace.visit.emit(Place(name))
        desk.click(desk.editor.example)
        answer = desk.editor.answer
        assert answer.isVisible() and answer.facts and answer.working.working.steps, name
    desk.qtbot.waitUntil(lambda: any(isinstance(block, Chart) for block in answer.blocks))


def test_the_table_comes_forward_when_a_second_time_is_typed(desk, qtbot):
    _open(desk, "exponential")
    tabs = desk.editor.answer.tabs
    desk.type("1e-3\t500")
    qtbot.waitUntil(lambda: tabs.count() == 2)
    desk.type("; 1000")
    qtbot.waitUntil(lambda: tabs.count() == 3)
    assert tabs.tabText(tabs.currentIndex()) == "Calculated values"
