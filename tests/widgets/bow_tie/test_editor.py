"""A bow-tie, built with keys and clicks."""

import pytest

from models.bow_tie.records import Activity, Barrier, BowTie, EscalationFactor
from models.project.project import Project
from models.store.project_file import read_project
from tests.support.risk_models import bow_tie, named, summary


def test_the_worked_bow_tie_is_built_undone_and_saved(desk, tmp_path):
    desk.click_button("New project")
    desk.menu("Document", "New document", "Bow-tie")
    assert len(desk.problems()) == 2
    desk.type("Leak\tCorrosion\n=0.1\n\tCoating\n=0.1\n\nSurvey\n=0,01\n")
    desk.type("\tSurvey is late\tReminder\n")
    desk.press("Ctrl+1")
    desk.type("Impact\n=0.5\n\tFence\n=2%\n")
    desk.set_field("owner", "Site manager")
    desk.click_node("Leak")
    desk.type("\nFire\tDeluge\n=0.1\n")
    desk.press("Ctrl+5")
    desk.type("Drills\n")
    desk.drag_node("Drills", "Fence")
    assert desk.problems() == []
    result = summary(desk.project, desk.editor.document)
    assert (result["frequency"], result["consequences"][0]["frequency"]) == pytest.approx((0.0101, 0.00101))
    assert [desk.project[id].name for id in desk.project.all(Activity)[0].barriers] == ["Deluge", "Fence"]
    assert named(desk.project, Barrier, "Fence").owner == "Site manager"
    assert [each.name for each in desk.project.all(EscalationFactor)] == ["Survey is late"]

    finished, steps = desk.project.snapshot(), len(desk.workspace.session.done)
    desk.press(*["Ctrl+Z"] * steps)
    assert desk.project == Project()
    desk.press(*["Ctrl+Y"] * steps)
    with desk.answering(tmp_path / "leak.riskdesk"):
        desk.press("Ctrl+S")
    assert read_project(tmp_path / "leak.riskdesk") == finished


def test_a_barrier_is_one_thing_wherever_it_stands(desk):
    project, document = bow_tie([(1.0, 0.1), (2.0,)], [(1.0,)])
    desk.show(project)
    desk.click_node("T1")
    desk.type("\tB00\n=0.5\n")
    assert len(project.all(Barrier)) == 1 and summary(project, document)["frequency"] == 1.5
    desk.press("Ctrl+C", "Del")
    assert summary(project, document)["frequency"] == 2.5
    desk.click_node("C2")
    desk.press("Ctrl+V")
    assert len(project.all(Barrier)) == 1 and "stands twice" in desk.problems()[-1]
    desk.menu("Document", "Barriers by number")
    assert project.all(BowTie)[0].numbered
