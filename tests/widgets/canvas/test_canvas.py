"""What every canvas does, tried on a fault tree."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from app.drawing.shapes import Node
from app.editing.edit import Edit
from app.editing.session import Session
from models.fault_tree.records import Event, EventType, FaultTree, Gate, Operator
from models.project.project import Project
from tests.support.trees import tree_project

LIST = "No flow (AND)\n\tTrain one\n\t\tPower\t0.1\n\t\tPump one\t0.1\n\tTrain two\n\t\tPower\n\t\tPump two\t10%\n"


def paste(desk, text):
    QApplication.clipboard().setText(text)
    desk.press("Ctrl+V")


def rows(desk):
    outline = desk.editor.outline
    return ["." * depth + outline.text(node) for depth, node in outline.walk()]


def named(desk, label):
    return next(each for each in desk.project if getattr(each, "label", "") == label)


@pytest.fixture
def tree(desk):
    desk.show(Project())
    desk.menu("Document", "New document", "Fault tree")
    paste(desk, LIST)
    return desk


def test_a_pasted_list_builds_the_tree_in_one_step_and_copies_back(tree):
    assert tree.settle().probability == pytest.approx(0.109)
    tree.press("Ctrl+C")
    assert QApplication.clipboard().text().startswith("No flow (AND)\n\tTrain one (OR)\n\t\tPower\t0.1\n")
    before = tree.project.snapshot()
    paste(tree, "Valve\t0.2\nPower\t0.5\n")
    assert "already has the number 0.1" in tree.view.tab.refusal.text() and tree.project == before
    tree.press("Ctrl+Z")
    assert rows(tree) == ["Top event"]


def test_a_number_typed_on_a_gate_does_not_replace_its_name(tree):
    before = tree.project.snapshot()
    tree.click_node("Train one")
    tree.type("=0.5\n")
    assert tree.project == before and "No number can be typed here" in tree.view.tab.refusal.text()


def test_tab_after_a_number_keeps_it_and_goes_on_beside(tree):
    tree.click_node("Pump one")
    tree.type("=0.3\tValve\n")
    assert named(tree, "Pump one").probability == 0.3
    assert rows(tree)[1:5] == [".Train one", "..Power", "..Pump one", "..Valve"]


def test_handles_stay_clear_of_a_small_node(tree):
    tree.click_node("Pump one")
    view = tree.editor.view
    view.set_zoom(0.4)
    box = view.on_screen(view.drawing.by_node[view.selected].rect).adjusted(-8, -8, 8, 8)
    assert [box.contains(point) for point in view.handle_points()] == [False, False]


def test_the_edit_menu_copies_and_pastes(tree):
    tree.click_node("Train one")
    tree.menu("Edit", "Copy")
    tree.press("Home")
    tree.menu("Edit", "Paste as new")
    assert rows(tree).count(".Train one") == 2


@pytest.mark.filterwarnings("ignore:.*setActiveWindow")
def test_keys_work_when_the_window_becomes_active_just_as_a_file_opens(desk):
    QApplication.setActiveWindow(None)
    desk.window.show_session(Session(tree_project(("or", "A", "B"))))
    QApplication.setActiveWindow(desk.window)
    assert QApplication.focusWidget() is desk.editor.view


def test_codes_run_in_the_order_of_typing(desk):
    desk.show(Project())
    desk.menu("Document", "New document", "Fault tree")
    desk.type("Top\tA\tB\tC\n\nD\n\nE\tF\n")
    assert [named(desk, label).name for label in "ABCDEF"] == ["G2", "G3", "E1", "E2", "G4", "E3"]


def test_a_branch_is_pasted_as_the_same_events_or_as_new_ones(tree):
    tree.click_node("Train one")
    tree.press("Ctrl+C", "Home", "Ctrl+Shift+V")
    assert tree.settle().probability == pytest.approx(0.109 * 0.19)
    tree.press("Ctrl+Z")
    tree.click_node("Pump two")
    tree.press("Ctrl+V")
    assert named(tree, "Train one").id in named(tree, "Train two").inputs
    assert tree.settle().probability == pytest.approx(0.19)


def test_a_cut_branch_keeps_its_shared_events_and_can_go_to_another_project(tree):
    before = tree.project.snapshot()
    tree.click_node("Train two")
    tree.press("Ctrl+X")
    assert len(tree.project.all(Event)) == 2
    tree.press("Home", "Ctrl+V")
    assert tree.project == before
    tree.show(tree_project(("or", "E1"), E1=0.5))
    tree.press("Ctrl+V")
    assert tree.settle().probability == pytest.approx(1 - 0.5 * 0.81)
    assert len({event.name for event in tree.project.all(Event)}) == 3


def test_keys_reorder_promote_and_insert(tree):
    tree.click_node("Pump one")
    tree.press("Ctrl+Left")
    assert rows(tree)[1:4] == [".Train one", "..Pump one", "..Power"]
    tree.press("Shift+Tab", "Ctrl+G")
    tree.type("Between\n")
    assert rows(tree)[1:6] == [".Train one", "..Power", ".Between", "..Pump one", ".Train two"]
    tree.press("Home", "Ctrl+G")
    tree.type("Above\n")
    assert rows(tree)[:2] == ["Above", ".No flow"]


def test_the_outline_view_edits_the_same_tree(tree):
    tree.press("Ctrl+L", "Down", "Down", "Down")
    tree.type("Pump seizes\n\nValve shut\n=0.5\n")
    assert tree.editor.view.drawing.listed and rows(tree)[3:5] == ["..Pump seizes", "..Valve shut"]
    tree.drag_node("Valve shut", "Train two")
    tree.press("Ctrl+L")
    assert not tree.editor.view.drawing.listed and rows(tree)[-1] == "..Valve shut"


def test_search_and_the_badge_open_a_collapsed_branch(tree):
    view = tree.editor.view
    tree.click_node("Train two")
    tree.press("Space")
    assert len(view.drawing.by_node) == 5
    tree.click(view.viewport(), next(iter(view.fold_badges().values())).center())
    assert len(view.drawing.by_node) == 7
    tree.press("Ctrl+7", "Ctrl+F")
    tree.type("pump\n")
    assert tree.editor.search.count.text() == "2 of 2" and view.selected.record == named(tree, "Pump two").id
    tree.press("Esc")
    assert view.hasFocus() and not view.found


def test_a_page_is_reached_across_its_transfer(tree):
    view, gate, top = tree.editor.view, named(tree, "Train two").id, named(tree, "No flow").id
    tree.click_node("Train two")
    tree.press("Ctrl+T")
    assert view.selected == Node(gate) and tree.settle().probability == pytest.approx(0.109)
    tree.press("Ctrl+Return")
    transfer = view.drawing.by_node[view.selected]
    assert view.selected == Node(gate, top)
    tree.click(view.viewport(), view.on_screen(transfer.symbol.link.moved(transfer.x, transfer.y)).center())
    assert view.selected == Node(gate)
    tree.menu("Document", "Analyse as a separate tree")
    assert tree.workspace.document.name == "Train two" and tree.settle().probability == pytest.approx(0.19)


def test_deleting_everywhere_names_the_uses_first(tree):
    def read(dialog):
        assert "Train one" in dialog.text() and "Train two" in dialog.text()
        dialog.defaultButton().click()

    tree.click_node("Power")
    with tree.answering(read):
        tree.menu("Document", "Delete the event everywhere…")
    assert "..Power" not in rows(tree) and tree.settle().probability == pytest.approx(0.01)


def test_ctrl_selects_several(tree):
    tree.click_node("Pump one")
    viewport, control = tree.editor.view.viewport(), Qt.KeyboardModifier.ControlModifier
    QTest.mouseClick(viewport, Qt.MouseButton.LeftButton, control, tree.node_point("Pump two"))
    assert tree.workspace.place.selected == (named(tree, "Pump one").id, named(tree, "Pump two").id)
    tree.press("Del")
    assert [event.label for event in tree.project.all(Event)] == ["Power"]


def test_an_inhibit_gate_gets_its_condition(tree):
    tree.click_node("Train one")
    tree.menu("Document", "Type", "Inhibit")
    assert named(tree, "Pump one").type is EventType.CONDITIONING


def test_the_picture_goes_to_the_clipboard_with_its_resolution(tree):
    tree.press("Ctrl+Shift+C")
    data = QApplication.clipboard().mimeData()
    assert round(QImage.fromData(data.data("image/png")).dotsPerMeterX() * 0.0254) == 300
    assert data.hasImage() and b"Pump two" in data.data("image/svg+xml").data()


def test_dragging_scrolls_at_the_edge_and_the_minimap_jumps(desk):
    desk.show(tree_project(("or", *(f"E{number}" for number in range(60)))))
    view = desk.editor.view
    bar, start = view.horizontalScrollBar(), view.on_screen(view.drawing.by_node[Node("E30", "G1")].rect).center()
    before, edge = bar.value(), QPoint(2, start.y())
    QTest.mousePress(view.viewport(), Qt.MouseButton.LeftButton, pos=start)
    QTest.mouseMove(view.viewport(), edge)
    desk.qtbot.waitUntil(lambda: bar.value() < before - 50)
    desk.press("Esc")
    QTest.mouseRelease(view.viewport(), Qt.MouseButton.LeftButton, pos=edge)
    assert not desk.workspace.session.done
    desk.click(view.minimap, QPoint(view.minimap.width() - 2, 10))
    assert bar.value() == bar.maximum()


def test_a_very_deep_and_very_wide_tree_opens_folded_and_can_be_edited(desk):
    edit = Edit(Project())
    inputs = tuple(edit.add(Event(id=f"E{number}", name=f"E{number}")).id for number in range(1500))
    for number in reversed(range(1500)):
        inputs = (edit.add(Gate(name=f"G{number}", operator=Operator.AND, inputs=inputs)).id,)
    edit.add(FaultTree(name="Chain", top=inputs[0]))
    desk.show(edit.project)
    assert len(desk.editor.view.drawing.by_node) < 20
    desk.editor.select(desk.editor.outline.find("E700"))
    desk.press("Del", "Ctrl+9")
    assert len(desk.editor.view.drawing.by_node) == 2999
    assert desk.editor.view.visible().height >= desk.editor.view.drawing.height


def test_undo_takes_back_a_node_whose_box_is_still_empty(tree):
    before = tree.project.snapshot()
    tree.click_node("Pump one")
    tree.press("Return")
    tree.type("Valve")
    tree.press("Ctrl+Z")
    assert tree.editor.typing.toPlainText() == "" and tree.project != before
    tree.press("Ctrl+Z")
    assert tree.editor.typing is None and tree.project == before


def test_typing_after_a_click_on_the_paper_adds_nothing(tree):
    before = tree.project.snapshot()
    tree.click(tree.editor.view.viewport(), QPoint(3, 3))
    tree.type("=0.5\n")
    assert tree.project == before and tree.editor.view.selected == tree.editor.outline.root


def test_two_events_with_one_description_are_named_until_they_are_told_apart(tree):
    tree.click_node("Pump two")
    tree.type("pump one\n")
    (problem,) = tree.problems()
    assert "E3 (pump one): E2 has the same description" in problem
    tree.set_field("name", "P-102")
    tree.click_node("Pump one")
    tree.set_field("name", "P-101")
    assert not tree.problems()
