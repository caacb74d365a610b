import math

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.support.trees import tree_project
from widgets.event_table.window import EventsWindow


def test_typing_pasting_filling_undo_and_where_used(desk):
    desk.show(tree_project(("and", ("or", "E10", "E2"), ("or", "E10", "E3"))))
    desk.menu("Tools", "Table of events")
    window = desk.view.findChild(EventsWindow)
    desk.qtbot.waitUntil(window.isActiveWindow)
    table, project, control = window.table, desk.project, Qt.KeyboardModifier.ControlModifier
    assert window.model.ids == ["E2", "E3", "E10"]

    desk.click_row(table, 0, 2)
    QTest.keyClick(table, "0")
    QTest.keyClicks(QApplication.focusWidget(), ",1\r")
    desk.qtbot.waitUntil(lambda: table.currentIndex().row() == 1)
    QTest.keyClick(table, Qt.Key.Key_Up)
    for _row in range(2):
        QTest.keyClick(table, Qt.Key.Key_Down, Qt.KeyboardModifier.ShiftModifier)
    QTest.keyClick(table, Qt.Key.Key_D, control)
    assert desk.settle().probability == pytest.approx(0.109)

    desk.click_row(table, 2, 3)
    QApplication.clipboard().setText("E2\t1e-5\r\nE3\t1e-5\r\n")
    QTest.keyClick(table, Qt.Key.Key_V, control)
    assert desk.settle().probability == pytest.approx(0.1 + 0.9 * math.expm1(-0.0876) ** 2)
    QTest.keyClick(table, Qt.Key.Key_Z, control)
    assert project["E2"].rate is None and window.model.index(0, 2).data() == "0.1"

    assert [window.places.item(at).text() for at in range(2)] == ["“Tree”, under G2", "“Tree”, under G3"]
    window.places.activated.emit(window.places.model().index(1, 0))
    assert (desk.workspace.place.record, desk.workspace.place.parent) == ("E10", "G3")
