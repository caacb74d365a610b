"""An event tree, built with keys and clicks."""

import pytest
from PySide6.QtWidgets import QApplication

from app.event_tree.outline import end_node
from models.event_tree.paths import branches_of, columns_of
from models.project.project import Project
from models.store.project_file import read_project
from tests.support.risk_models import event_tree, example, frequencies, problems, summary


def click(desk, node):
    view = desk.editor.view
    view.reveal(node)
    desk.click(view.viewport(), view.on_screen(view.drawing.by_node[node].label_rect).center())


def ends(desk):
    return [end_node(each) for each in branches_of(desk.project, desk.editor.document_id) if each.outcome]


def test_the_dust_explosion_is_built_undone_and_saved(desk, tmp_path):
    desk.click_button("New project")
    desk.menu("Document", "New document", "Event tree")
    desk.type("Dust explodes\n=0,01\n\tNo fire\n=0.8\n")
    click(desk, ends(desk)[1])
    desk.type("\tSprinklers\n=1%\n\tAlarm\n=1e-3\n")
    for node, name in zip(ends(desk), ["No fire", "Small", "Unwarned", "Large", "Trapped"], strict=True):
        click(desk, node)
        desk.type(f"{name}\n=100\n")
    assert desk.problems() == []
    worked = {"No fire": 2e-3, "Small": 7.91208e-3, "Unwarned": 7.92e-6, "Large": 7.992e-5, "Trapped": 8e-8}
    assert frequencies(desk.project, desk.editor.document) == pytest.approx(worked)
    assert summary(desk.project, desk.editor.document)["risk"] == pytest.approx(1)

    finished, steps = desk.project.snapshot(), len(desk.workspace.session.done)
    desk.press(*["Ctrl+Z"] * steps)
    assert desk.project == Project()
    desk.press(*["Ctrl+Y"] * steps)
    with desk.answering(tmp_path / "dust.riskdesk"):
        desk.press("Ctrl+S")
    assert read_project(tmp_path / "dust.riskdesk") == finished


def test_a_third_branch_a_skipped_column_and_a_wrong_sum(desk):
    project = Project()
    tree = event_tree(project, (0, (None, "a"), (0.2, (1, (0.5, "b"), (0.5, "c")))), 1.0)
    desk.show(project)
    click(desk, ends(desk)[2])
    desk.type("\nThird\n=0.25\n")
    assert desk.problems() == ["Function 1: s1 → Function 2: the branch probabilities sum to 1.25, not 1"]
    desk.press("Ctrl+Shift+Right")
    assert "Function 1: s1 → Function 3" in desk.problems()[0] and len(columns_of(project, tree.id)) == 3
    desk.press("Del")
    assert desk.problems() == []
    desk.press("Del")
    assert frequencies(project, tree) == pytest.approx({"a": 0.8, "b": 0.2})


def test_a_list_and_a_copied_branch_are_pasted(desk):
    project = Project()
    tree = event_tree(project, "", 2.0)
    desk.show(project)
    QApplication.clipboard().setText("Day\t0.75\n\tSeen\t0.9\n\t\tok\n\tMissed\n\t\tfire\nNight")
    desk.press("Ctrl+V")
    desk.click_node("Day")
    desk.press("Ctrl+C")
    desk.click_node("Night")
    desk.press("Ctrl+V")
    assert frequencies(project, tree) == pytest.approx({"ok": 1.8, "fire": 0.2}) and problems(project, tree) == []


def test_the_matrix_is_edited_and_the_outcomes_are_judged_anew(desk):
    desk.show(example("dust-explosion"))
    refusals = []

    def tighten(dialog):
        for text in ("1e-6", "5e-5"):
            dialog.categories.item(3, 2).setText(text)
            QApplication.processEvents()
            refusals.append(dialog.refusal.text())
        dialog.accept()

    assert summary(desk.project, desk.editor.document)["sequences"][3]["assessment"] == "tolerable"
    with desk.answering(tighten):
        desk.menu("Tools", "Risk matrix…")
    assert refusals == ["The acceptable frequency cannot be above the tolerable one.", ""]
    assert summary(desk.project, desk.editor.document)["sequences"][3]["assessment"] == "intolerable"
