"""The window can be worked without a mouse, and its menus and summaries fit a laptop's screen."""

import pytest
from PySide6.QtWidgets import QApplication

from app.examples.library import examples
from app.examples.practicals import practicals
from models.project.problems import Place
from tests.support.trees import tree_project
from widgets.shell.new_documents import add_practical


@pytest.fixture
def tree(desk):
    desk.show(tree_project(("or", "A", "B"), A=0.1, B=0.2))
    desk.settle()
    return desk


def focused_panel(desk):
    panels = {**desk.view.panels(), "editor": desk.view.tab}
    return next(name for name, panel in panels.items() if panel.isAncestorOf(QApplication.focusWidget()))


def test_cards_follow_the_arrows_and_enter(desk):
    desk.press("Return", "Down", "Right", "Up", "Return")
    assert [document.name for document in desk.project.documents()] == ["Fault tree"]


def test_f6_goes_round_the_panels_that_are_shown(tree):
    visited = []
    for keys in ("F6", "F6", "F6", "F6", "F8", "F6", "Shift+F6"):
        tree.press(keys)
        visited.append(focused_panel(tree))
    assert visited == ["results", "inspector", "documents", "editor", "editor", "inspector", "editor"]


def test_a_tab_of_the_results_chosen_by_key_stays_after_an_edit(tree):
    tree.press("F6", "Ctrl+Tab", "Ctrl+Tab")
    tree.press("Shift+F6", "Down")
    tree.type("=0.5\n")
    assert tree.settle().probability == pytest.approx(0.6)
    assert tree.view.results.tabs.currentIndex() == 2


def test_undo_and_escape_in_the_inspector(tree):
    tree.set_field("label", "Entered")
    tree.press("Ctrl+Z")
    assert tree.project["G1"].label != "Entered" and not tree.workspace.session.done
    tree.view.inspector.row("name").control.setFocus()
    tree.type("typo")
    tree.press("Esc", "Return")
    assert not tree.workspace.session.done


def test_the_document_menu_acts_on_the_document_in_view(tree):
    tree.menu("Document", "New document", "Bow-tie")
    tree.press("Shift+F6", "Up", "F6")
    tree.menu("Document", "Delete the document")
    assert "G1" in tree.project and len(tree.project.documents()) == 1


def test_menus_and_main_figures_fit_a_low_screen(desk):
    desk.menu("View", "Русский")
    desk.show(next(each for each in examples() if each.path.stem == "pumping-station").build())
    for document in desk.project.documents():
        desk.view.visit(Place(document.id))
        desk.settle()
        for entry in desk.window.menus.actions():
            entry.menu().aboutToShow.emit()
            assert sum(entry.menu().actionGeometry(each).height() for each in entry.menu().actions()) < 690
        page = desk.view.results.summary.widget()
        assert page.heightForWidth(desk.view.results.summary.width()) <= 190, document.name


@pytest.mark.parametrize("by_key", [True, False])
def test_leaving_a_tab_enters_the_name_being_typed(tree, by_key):
    tree.menu("Document", "New document", "Bow-tie")
    tree.type("Half typed")
    tabs, bow_tie = tree.view.tabs, tree.editor.document_id
    if by_key:
        tree.press("Ctrl+PgUp")
    else:
        tree.click(tabs.tabBar(), tabs.tabBar().tabRect(0).center())
    assert tree.project[bow_tie].top_event == "Half typed"
    assert tabs.currentIndex() == 0 and tree.workspace.place.document == tree.editor.document_id == "tree"
    assert tree.view.tab.isAncestorOf(QApplication.focusWidget())


@pytest.mark.parametrize("in_view", [0, -1])
def test_undoing_a_practical_closes_all_its_tabs(tree, in_view):
    add_practical(tree.workspace, practicals()[0])
    made = [document.id for document in tree.project.documents() if document.id != "tree"]
    assert len(made) > 1
    for id in (*made, made[in_view]):
        tree.view.visit(Place(id))
    tree.press("Ctrl+Z")
    assert [tab.editor.document_id for tab in tree.view.open_tabs()] == [tree.workspace.place.document] == ["tree"]
