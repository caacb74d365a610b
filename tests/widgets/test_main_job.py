"""From the start page to the exports, with keys and clicks alone."""

import openpyxl
import pytest
from lxml import etree
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QTableView

from models.fault_tree.records import Event, Gate
from models.store.project_file import read_project
from tests.support.trees import tree_project


def fill_fmea(desk):
    desk.menu("Document", "New document", "Worksheet", "FMEA")
    desk.type("Насос\tPump water\tSeal leaks\tFlood\t7\tWear\t4\tRounds\t3\n")
    desk.type("Motor\tTurn\tWinding shorts\tFire\t10\tHeat\t7\tNone\t8\n")


def draw_tree(desk):
    desk.menu("Document", "New document", "Fault tree")
    desk.type("No flow\tTrain one fails\tPower lost\n=0,1\n\nPump one stops\n=0.1\n")
    desk.click_node("No flow")
    desk.press("Ctrl+2")
    desk.click(desk.editor.view.viewport(), desk.editor.view.handle_points()[0])
    desk.type("Train two fails\tPower lost\n\nPump two stops\n=10%\n")


def test_the_main_job(desk, tmp_path):
    desk.click_button("New project")
    fill_fmea(desk)
    rpn = [column.key for column in desk.editor.model.sheet.columns].index("rpn")
    assert [desk.editor.model.reading(row, rpn)[:2] for row in (0, 1)] == [(84, "good"), (560, "bad")]
    rows = openpyxl.load_workbook(desk.export(tmp_path / "fmea.xlsx"), data_only=True).active.values
    assert any("Насос" in row and 84 in row for row in rows)

    draw_tree(desk)
    result = desk.settle()
    assert (result.probability, result.cut_set_count) == (pytest.approx(0.109), 2)
    desk.click_row(desk.view.results.tabs.currentWidget().findChild(QTableView), 1)
    lit = {desk.project[id].label for id in desk.editor.view.lit}
    assert lit == {"No flow", "Train one fails", "Train two fails", "Pump one stops", "Pump two stops"}

    finished, steps = desk.project.snapshot(), len(desk.workspace.session.done)
    desk.press(*["Ctrl+Z"] * steps)
    assert not desk.project.documents()
    desk.press(*["Ctrl+Y"] * steps)
    assert desk.project == finished

    path = tmp_path / "Мой проект.riskdesk"
    with desk.answering(path):
        desk.press("Ctrl+S")
    desk.press("Ctrl+Shift+W")
    desk.click_button("Мой проект")
    assert desk.project == finished

    desk.click_row(desk.view.tree, 1)
    book = openpyxl.load_workbook(desk.export(tmp_path / "tree.xlsx"))
    assert any(row[1] == 2 and row[2] == pytest.approx(0.01) for row in book["Cut sets"].values)
    assert "Pump two stops" in "".join(etree.parse(desk.export(tmp_path / "tree.svg")).getroot().itertext())
    assert QImage(str(desk.export(tmp_path / "tree.png"))).width() > 600
    assert desk.export(tmp_path / "tree.pdf").read_bytes().startswith(b"%PDF")


def test_mistakes_are_named_kept_and_saved(desk, tmp_path):
    desk.click_button("New project")
    desk.menu("Document", "New document", "Worksheet", "FMEA")
    desk.type("Pump\tPump\tLeaks\tFlood\t11\n")
    assert any("Row 1" in each and "1 to 10" in each and "11" in each for each in desk.problems())
    desk.menu("Document", "New document", "Fault tree")
    assert desk.problems() == ["G1 (Top event): the gate has no inputs"]
    desk.type("\tValve sticks\n=1.5\n")
    assert desk.problems() == ["E1 (Valve sticks): a probability must be from 0 to 1, not 1.5"]
    assert (desk.settle().probability, desk.settle().cut_set_count) == (None, 1)
    with desk.answering("Save", tmp_path / "unfinished.riskdesk"):
        desk.press("Ctrl+Shift+W")
    assert read_project(tmp_path / "unfinished.riskdesk").all(Event)[0].probability == 1.5


def test_dragging_moves_a_branch_but_never_makes_a_cycle(desk):
    project = tree_project(("or", ("and", "A", ("or", "B")), "C"))
    desk.show(project)
    with desk.workspace.session.edit("Label") as edit:
        for node in [*project.all(Gate), *project.all(Event)]:
            edit.update(node, label=node.name)
    desk.drag_node("C", "G2")
    assert project["G2"].inputs == ("A", "G3", "C")
    desk.drag_node("G2", "G3")
    assert "cycle" in desk.view.tab.refusal.text() and project["G1"].inputs == ("G2",)


def test_a_result_is_not_current_once_the_model_changes(desk):
    desk.show(tree_project(("or", "A", "B"), A=0.5, B=0.5))
    assert desk.settle().probability == 0.75
    with desk.workspace.session.edit("Change") as edit:
        edit.update(desk.project["A"], probability=0.0)
    assert desk.workspace.analyses.current() == {} and not desk.view.results.summary.isEnabled()
    assert desk.settle().probability == 0.5


def test_switching_the_language_keeps_the_work_and_its_history(desk):
    desk.click_button("New project")
    fill_fmea(desk)
    desk.menu("View", "Русский")
    assert desk.editor.model.sheet.by_key["failure_mode"].heading == "Вид отказа"
    assert desk.editor.model.row_count == 3 and desk.window.menus.undo.isEnabled()
