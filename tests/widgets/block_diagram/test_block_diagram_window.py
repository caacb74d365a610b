import pytest
from PySide6.QtGui import QGuiApplication

from models.block_diagram.records import BlockGroup
from models.fault_tree.records import Event, FaultTree
from models.project.project import Project
from models.store.project_file import read_project


@pytest.fixture
def pumps(desk):
    """A valve, then two pumps in parallel."""
    desk.show(Project())
    desk.click_button("Block diagram")
    desk.press("Down")
    desk.type("Valve\n=P=0.9\n\nPump A\n=0.8\n\tPump B\n=0.7\n")
    return desk


def test_a_diagram_is_typed_calculated_saved_and_converted(pumps, tmp_path):
    assert pumps.settle().unreliability == pytest.approx(1 - 0.9 * 0.94)
    pumps.workspace.session.save(tmp_path / "pumps.riskdesk")
    assert read_project(tmp_path / "pumps.riskdesk") == pumps.project
    pumps.menu("Document", "Convert to a fault tree")
    assert isinstance(pumps.workspace.document, FaultTree)
    assert pumps.settle().probability == pytest.approx(1 - 0.9 * 0.94)
    assert len(pumps.project.all(Event)) == 3


def test_a_vote_and_a_block_used_twice(pumps):
    pumps.type("\nB1\n")
    assert pumps.settle().unreliability == pytest.approx(0.1)
    pumps.press("Ctrl+3")
    assert pumps.settle().unreliability == pytest.approx(1 - 0.9 * 0.94)


def test_a_group_of_one_dissolves_and_comes_back_on_undo(pumps):
    pumps.press("Del")
    assert len(pumps.project.all(BlockGroup)) == 1 and pumps.settle().unreliability == pytest.approx(1 - 0.72)
    pumps.press("Ctrl+Z")
    assert len(pumps.project.all(BlockGroup)) == 2


def test_a_list_and_a_copy_are_pasted(pumps):
    QGuiApplication.clipboard().setText("Pump C\tP=0.5\n")
    pumps.press("Ctrl+V")
    assert pumps.settle().unreliability == pytest.approx(1 - 0.9 * 0.97)
    pumps.press("Ctrl+C")
    pumps.click_node("Valve")
    pumps.press("Ctrl+V")
    assert pumps.settle().unreliability == pytest.approx(1 - 0.9 * 0.5)
