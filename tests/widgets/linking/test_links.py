"""Links made, followed and cut in the window."""

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QLabel

from models.event_tree.records import EventTree
from models.fault_tree.records import FaultTree
from models.project.problems import Place
from models.worksheet.records import Row
from tests.support.risk_models import event_tree, example, frequencies, named
from tests.support.trees import tree_project


def pick(text):
    def answer(dialog):
        dialog.search.setText(text)
        dialog.accept()

    return answer


def test_a_fork_is_linked_and_the_link_is_followed_both_ways(desk):
    project = tree_project(("or", "A", "B"), A=0.1, B=0.1)
    tree = event_tree(project, (0, (0.5, "ok"), (0.5, "lost")), 1.0)
    desk.show(project)
    desk.workspace.visit.emit(Place(tree.id))
    desk.click_node("s1")
    with desk.answering(pick("Tree")):
        desk.press("Ctrl+K")
    assert frequencies(project, tree) == pytest.approx({"ok": 0.81, "lost": 0.19})
    branch = desk.workspace.place
    desk.press("Ctrl+J")
    assert desk.workspace.place == Place("tree", "G1")
    link = desk.view.inspector.row("link-0").control
    desk.click(link, QPoint(8, link.height() // 2))
    assert desk.workspace.place == branch


def test_deleting_a_linked_branch_asks_first_and_can_be_undone(desk):
    desk.show(example("pumping-station"))
    whole, asked = desk.project.snapshot(), []
    desk.workspace.visit.emit(Place(named(desk.project, FaultTree, "Pumping stops in a storm").id))
    desk.click_node("Backup power fails")
    with desk.answering(lambda box: (asked.append(box.text()), box.reject())):
        desk.press("Del")
    assert "• Barriers against flooding" in asked[0] and desk.project == whole
    with desk.answering("Delete"):
        desk.press("Del")
    assert desk.project != whole and None not in frequencies(desk.project, desk.project.all(EventTree)[0]).values()
    desk.press("Ctrl+Z")
    assert desk.project == whole


def test_an_fmea_row_becomes_a_basic_event_and_gives_it_its_rate(desk):
    desk.click_button("New project")
    desk.menu("Document", "New document", "Worksheet", "FMEA")
    desk.type("Pump\tPump water\tSeal leaks\tFlood\t7\n")
    row = desk.project.all(Row)[0]
    desk.workspace.visit.emit(Place(row.worksheet, row.id))
    desk.menu("Document", "Links", "Start a fault tree from this effect")
    desk.click_node("Seal leaks")
    desk.type("Seal bursts\n")
    desk.press("Ctrl+J")
    assert desk.workspace.place.record == row.id and desk.project[row.mode].name == "Seal bursts"
    assert (
        len([each for each in desk.view.inspector.findChildren(QLabel) if "1/h" in each.text() and each.isVisible()])
        == 1
    )
    desk.set_field("mode_rate", "1e-5")
    desk.click_row(desk.view.tree, 1)
    assert desk.settle().probability == pytest.approx(0.0838727)
