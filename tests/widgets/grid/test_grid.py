"""The grid, with keys and clicks."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from app.editing.edit import Edit
from app.worksheet.building import build_worksheet
from tests.support.worksheets import PUMP, column, make_sheet
from widgets.grid.header import heading_rect, menu_rect
from widgets.grid.matrix_view import MatrixView
from widgets.grid.selection import Spot


@pytest.fixture
def sheet(desk):
    made = make_sheet(PUMP)
    desk.window.resize(1366, 768)
    desk.show(made.project)
    desk.editor.setFocus()
    return made


def click(desk, row, key):
    view, spot = desk.editor.view, Spot(row, desk.editor.model.column_of(key))
    view.reveal(spot)
    desk.click(view.viewport(), view.places.rect_of(range(row, row + 1), range(spot.column, spot.column + 1)).center())


def column_menu(desk, key, start):
    view = desk.editor.view
    desk.click(view.viewport(), menu_rect(view.places, desk.editor.model.column_of(key)).center())
    menu = QApplication.activePopupWidget()
    entry = next(each for each in menu.actions() if each.text().startswith(start[0]) and start[-1] in each.text())
    desk.click(menu, menu.actionGeometry(entry).center())


def shown(desk, key):
    model = desk.editor.model
    return [model.reading(row, model.column_of(key)).value for row in range(len(model.ids))]


def drag(view, start, end):
    QTest.mousePress(view.viewport(), Qt.MouseButton.LeftButton, pos=start)
    QTest.mouseMove(view.viewport(), end)
    QTest.mouseRelease(view.viewport(), Qt.MouseButton.LeftButton, pos=end)


def test_keys_move_as_in_excel(desk, sheet):
    for keys, spot in (
        ("Down", (3, 0)),
        ("Ctrl+Right", (3, 9)),
        ("Ctrl+Up", (0, 9)),
        ("End", (0, 17)),
        ("Tab", (1, 0)),
        ("Ctrl+End", (3, 17)),
        ("Home", (3, 0)),
        ("Ctrl+Home", (0, 0)),
    ):
        desk.press(keys)
        assert desk.editor.view.selection.current == spot, keys
    desk.press("Ctrl+Shift+Down")
    assert desk.editor.place.selected == tuple(sheet.ids)


def test_typing_keys(desk, sheet):
    click(desk, 1, "effect")
    desk.press("F2", "Alt+Return")
    desk.type("Slip\n")
    desk.type("Never mind")
    desk.press("Esc")
    assert column(sheet, "effect") == ["Flood\nSlip", "Flood\nSlip", "Trip", "Fire"]
    desk.press("Backspace", "Return")
    click(desk, 1, "effect")
    desk.press("Shift+F2", "Ctrl+A")
    desk.type("fi")
    desk.press("Down", "Return")
    assert column(sheet, "effect") == ["Flood\nSlip", "Fire", None, "Fire"]


def test_a_rating_is_chosen_by_its_wording_with_the_rpn_in_view(desk, sheet):
    click(desk, 0, "severity")
    desk.press("F2", "Down")
    choices, view = desk.editor.typing.box.list, desk.editor.view
    assert choices.isVisible() and choices.currentItem().text(1) == "The main function is lost"
    desk.click(choices.viewport(), choices.visualItemRect(choices.topLevelItem(8)).center())
    assert column(sheet, "rpn")[:2] == [108, 378]
    assert (
        view.places.left == 0 and view.places.edges[desk.editor.model.column_of("rpn") + 1] <= view.viewport().width()
    )


def test_ranges(desk, sheet):
    start = desk.project.snapshot()
    click(desk, 0, "occurrence")
    desk.press("Shift+Right", "Shift+Down", "Ctrl+X")
    assert QApplication.clipboard().text() == "4\tRounds\n6\tNone\n"
    click(desk, 2, "occurrence")
    desk.press("Ctrl+V")
    assert column(sheet, "occurrence") == [None, None, 4, 6]
    click(desk, 0, "detection")
    desk.press("Ctrl+Shift+Down", "Ctrl+D")
    assert column(sheet, "detection") == [3, 3, 3, 3]
    click(desk, 3, "cause")
    desk.press("Shift+Space", "Ctrl+X", "Ctrl+Home", "Ctrl+Shift+V")
    assert column(sheet, "item") == ["Motor", "Pump", "Pump", "Pump"]
    desk.press("Alt+Shift+Down", "Ctrl+3")
    desk.type("Hums\n")
    assert column(sheet, "failure_mode") == ["Leaks", "Leaks", "Seizes", "Shorts", "Hums"]
    desk.press(*["Ctrl+Z"] * len(desk.workspace.session.done))
    assert desk.project == start


def test_a_line_pasted_at_a_spanning_cell_takes_one_row(desk, sheet):
    QApplication.clipboard().setText("Pump\tDeliver\tDrips\tPuddle\t2\tAge\n")
    desk.press("Ctrl+V")
    assert column(sheet, "cause") == ["Age", "Dry run", "Water", "Heat"]
    assert column(sheet, "severity") == [2, 7, 8, 10]


def test_sorting_filtering_and_the_matrix(desk, sheet):
    column_menu(desk, "rpn", ("Sort", "falling"))
    assert shown(desk, "rpn") == [560, 294, 96, 84] and desk.editor.model.span(2, 0) == range(2, 3)
    click(desk, 1, "severity")
    desk.type("1\n")
    assert shown(desk, "rpn") == [560, 42, 96, 12]

    def at_least(dialog):
        dialog.search.setText(">=96")
        dialog.accept()

    with desk.answering(at_least):
        column_menu(desk, "rpn", ("Filter",))
    assert shown(desk, "rpn") == [560, 96]
    desk.click_button("Show all rows in their order")
    desk.settle()
    matrix = desk.view.results.findChildren(MatrixView)[-1]
    desk.click(matrix, matrix.cell_rect(10 - 3, 8 - 1).center().toPoint())
    assert shown(desk, "cause") == ["Water"]
    desk.click_row(desk.view.results.problems, 0)
    assert len(shown(desk, "cause")) == 4 and desk.editor.place.field == "action"


def test_find_and_replace(desk, sheet):
    desk.press("Ctrl+F")
    desk.type("none\n")
    assert desk.editor.view.selection.current == (1, 7)
    desk.type("\n\t\\1 alarm")
    assert desk.editor.view.selection.current == (3, 7)
    desk.click_button("Replace all")
    assert column(sheet, "controls") == ["Rounds", "\\1 alarm", "Survey", "\\1 alarm"]


def test_columns_are_shaped_with_the_mouse_and_undone(desk, sheet):
    view, start = desk.editor.view, desk.project.snapshot()
    edge = heading_rect(view.places, 0).topRight() + QPoint(0, 40)
    drag(view, edge, edge + QPoint(90, 0))
    assert sheet.columns[0].width > 22
    drag(view, heading_rect(view.places, 3).center(), heading_rect(view.places, 1).bottomLeft() + QPoint(9, -9))
    column_menu(desk, "function", ("Hide",))
    column_menu(desk, "effect", ("Rename",))
    desk.type("Harm\n")

    def name(dialog):
        dialog.findChild(QLineEdit).setText("Line")
        dialog.accept()

    with desk.answering(name):
        column_menu(desk, "item", ("Add",))
    assert [each.heading for each in sheet.columns[:4]] == ["Item", "Line", "Harm", "Failure mode"]
    desk.press(*["Ctrl+Z"] * 5)
    assert desk.project == start and sheet.columns[1].key == "function"


def test_scales_matrices_and_limits_are_edited(desk):
    sheet = make_sheet(
        [{"failure_mode": "Jams", "category": "II", "frequency": "remote", "b1": 3, "b2": 5, "b3": 2}], "gost-fmeca"
    )
    desk.show(sheet.project)

    def change_rank(dialog):
        dialog.names.setCurrentRow(2)
        QApplication.processEvents()
        dialog.matrix.item(3, 2).setText("Z")
        dialog.accept()
        assert "“Z” is not one of" in dialog.fault.text()
        dialog.matrix.item(3, 2).setText("b")
        dialog.accept()
        assert list(dialog.edited) == ["gost-rank"]

    with desk.answering(change_rank):
        desk.menu("View", "Scales, bands and matrices…")
    desk.set_field("limit_criticality", "30")
    assert column(sheet, "rank") == ["B"] and any("Criticality of failure: 30" in each for each in desk.problems())
    desk.workspace.undo()
    desk.workspace.undo()
    assert column(sheet, "rank") == ["C"]


@pytest.mark.parametrize(("answer", "left"), [("Delete here only", 1), ("Delete everywhere", 0)])
def test_deleting_says_where_a_mode_is_used(desk, answer, left):
    sheet = make_sheet(PUMP)
    other = build_worksheet(Edit(sheet.project), "Audit", "gost-fmea", [{"item": "Pump", "failure_mode": "Leaks"}])
    desk.show(sheet.project)
    click(desk, 0, "failure_mode")

    def read(dialog):
        assert "Audit" in dialog.text()
        desk.click_button(answer, dialog)

    with desk.answering(read):
        desk.press("Ctrl+-")
    assert column(sheet, "cause") == ["Water", "Heat"] and len(list(desk.project.iter_users(other.id))) == left


def test_a_hidden_worksheet_catches_up_before_it_is_shown(desk, sheet):
    item = desk.editor.model.row_at(0).item
    desk.menu("Document", "New document", "Bow-tie")
    desk.workspace.run("Delete", lambda edit: edit.delete(item))
    desk.window.resize(1000, 640)
    desk.press("F4", "Ctrl+W")
    assert item not in {desk.editor.model.row_at(row).item for row in range(len(desk.editor.model.ids))}
