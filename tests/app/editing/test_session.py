import pytest

from app.editing.session import Session
from app.fault_tree.editing import connect, disconnect
from models.project.problems import InputError
from tests.support.trees import tree_project


@pytest.fixture
def session():
    made = Session(tree_project(("and", ("or", "A", "B"), ("or", "A", "C"))))
    yield made
    made.close()


def test_an_event_goes_with_its_last_use_and_returns_on_undo(session):
    before = session.project.snapshot()
    with session.edit("Delete") as edit:
        disconnect(edit, "G1", "G2")
    assert "A" in session.project and "B" not in session.project and session.unsaved
    session.undo()
    assert session.project == before and not session.unsaved


def test_a_cycle_is_refused_and_rolled_back(session):
    before = session.project.snapshot()
    with pytest.raises(InputError, match=r"G1 cannot go under G2.*cycle"), session.edit("Move") as edit:
        disconnect(edit, "G2", "A")
        connect(edit, "G2", "G1")
    assert session.project == before and not session.done
