"""Work is not lost when the disk, another window or the program itself goes wrong."""

import os
import shutil
import sys
from dataclasses import replace
from pathlib import Path
from zipfile import is_zipfile

import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDragMoveEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QDialog, QLineEdit, QPushButton

from app.background.faults import log_path
from app.editing.session import Session
from models.fault_tree.records import Event
from models.store.folders import recovery_folder
from models.store.project_file import read_project, write_project
from tests.support.trees import tree_project
from widgets.shell.faults import FaultHandler
from widgets.shell.file_lock import FileLock


@pytest.fixture
def path(desk, tmp_path):
    """A project that is open, with an unsaved edit."""
    path = tmp_path / "Флешка 1" / "проект.riskdesk"
    path.parent.mkdir()
    write_project(tree_project(("or", "A", "B"), A=0.1, B=0.2), path)
    desk.window.files.open([path])
    desk.activate()
    desk.type("Mine\n")
    return path


def saying(desk, words, button):
    def answer(dialog):
        assert words in dialog.text()
        desk.click_button(button, dialog)

    return answer


def tick_the_first(dialog):
    copy = next(each for each in dialog.findChildren(QPushButton) if each.text() == "Copy")
    assert not copy.isEnabled()
    dialog.entries[0][0].setCheckState(0, Qt.CheckState.Checked)
    QApplication.processEvents()
    copy.click()


def test_a_removed_drive(desk, path, tmp_path):
    shutil.rmtree(path.parent)
    with desk.answering(saying(desk, "no such file or folder", "Save as…"), tmp_path / "other.riskdesk"):
        desk.press("Ctrl+S")
    assert read_project(tmp_path / "other.riskdesk")["G1"].label == "Mine"


def test_a_disk_that_fills_up_midway(desk, path):
    resource = pytest.importorskip("resource")
    before, limits = path.read_bytes(), resource.getrlimit(resource.RLIMIT_FSIZE)
    with desk.answering(saying(desk, "cannot be written", "Cancel")):
        resource.setrlimit(resource.RLIMIT_FSIZE, (len(before) // 2, limits[1]))
        try:
            desk.press("Ctrl+S")
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert path.read_bytes() == before and list(path.parent.iterdir()) == [path]
    assert desk.workspace.session.unsaved and desk.project["G1"].label == "Mine"


def test_a_file_changed_meanwhile_is_not_overwritten_unasked(desk, path):
    write_project(tree_project(("and", "C", "D")), path)
    with desk.answering(saying(desk, "changed by another", "Cancel")):
        desk.press("Ctrl+S")
    assert "C" in read_project(path)
    with desk.answering("Overwrite"):
        desk.press("Ctrl+S")
    assert read_project(path)["G1"].label == "Mine"


def test_a_second_window_is_noticed(desk, path):
    other = FileLock()
    assert other.held_elsewhere(path)
    desk.window.show_session(None)
    other.hold(path)
    with desk.answering(saying(desk, "another Riskdesk window", "Cancel")):
        desk.window.files.open([path])
    assert desk.workspace is None


def test_work_left_by_a_crash_is_offered(desk, tmp_path):
    session = Session(tree_project(("or", "A")))
    with session.edit("Label") as edit:
        edit.update(session.project["A"], label="Kept")
        edit.update(session.project.settings, title="Насосная станция")
    for part in session._copy.path.parent.iterdir():
        shutil.copy(part, part.with_name("left" + part.name))
    session.close()
    with desk.answering(saying(desk, "“Насосная станция”", "Recover")):
        desk.window.files.offer_recovery()
    assert desk.project["A"].label == "Kept" and desk.workspace.session.unsaved


def test_a_damaged_file_is_offered_as_a_copy(desk, path):
    desk.window.show_session(None)
    path.write_bytes(path.read_bytes()[:-4096])
    with desk.answering(saying(desk, "damaged", "Open a copy"), saying(desk, "check every number", "OK")):
        desk.window.files.open([path])
    assert desk.project["B"].probability == 0.2 and desk.workspace.session.path is None


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_exception_is_rolled_back_logged_and_survived(desk, path, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", FaultHandler(desk.window))
    before = desk.project.snapshot()
    faulty = desk.window.addAction("Faulty", "Ctrl+Alt+F")
    faulty.triggered.connect(lambda: desk.workspace.run("Faulty", lambda edit: (edit.delete("A"), 1 / 0)))
    with desk.answering(saying(desk, "ZeroDivisionError", "OK")):
        desk.press("Ctrl+Alt+F")
        desk.qtbot.wait(50)
    assert desk.project == before and "ZeroDivisionError" in log_path().read_text(encoding="utf-8")


def test_documents_are_copied_from_another_project_with_codes_of_their_own(desk, path, tmp_path):
    write_project(tree_project(("and", "A", "C"), A=0.5, C=0.5), tmp_path / "other.riskdesk")

    with desk.answering(tmp_path / "other.riskdesk", tick_the_first):
        desk.press("Ctrl+I")
    assert desk.settle().probability == 0.25 and desk.project["A"].probability == 0.1
    assert len({event.name for event in desk.project.all(Event)}) == 4
    desk.press("Ctrl+Z")
    assert len(desk.project.documents()) == 1


# The constructors that replace these are not in the oldest Qt that we support.
@pytest.mark.filterwarnings("ignore:.*QDrag.*deprecated")
def test_a_file_dropped_on_a_field_is_not_typed_into_it(desk, path):
    data, field = QMimeData(), desk.view.inspector.row("label").control
    data.setUrls([QUrl.fromLocalFile(path)])
    before, point = field.toPlainText(), field.mapTo(desk.window, field.rect().center())
    dragged = (point, Qt.DropAction.CopyAction, data, Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
    with desk.answering("Cancel"):
        for event in (QDragEnterEvent(*dragged), QDragMoveEvent(*dragged), QDropEvent(*dragged)):
            QApplication.sendEvent(desk.window.windowHandle(), event)
        assert field.toPlainText() == before
        QApplication.processEvents()


def test_a_dropped_project_opens_with_the_layout_that_was_left(desk, path):
    desk.press("F4", "Ctrl+S", "Ctrl+Shift+W")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    none = (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
    desk.window.dropEvent(QDropEvent(QPoint(), Qt.DropAction.CopyAction, data, *none))
    desk.qtbot.waitUntil(lambda: desk.workspace is not None)
    assert desk.project["G1"].label == "Mine" and desk.view.inspector.isHidden()


@pytest.mark.skipif(sys.platform == "win32" or os.geteuid() == 0, reason="permissions must bind this user")
@pytest.mark.parametrize("locked", ["folder", "file"])
def test_a_read_only_place(desk, path, tmp_path, locked):
    before = path.read_bytes()
    (path.parent if locked == "folder" else path).chmod(0o555)
    with desk.answering(saying(desk, "read-only", "Save as…"), tmp_path / "other.riskdesk"):
        desk.press("Ctrl+S")
    path.parent.chmod(0o755)
    assert path.read_bytes() == before and list(path.parent.iterdir()) == [path]
    assert read_project(tmp_path / "other.riskdesk")["G1"].label == "Mine"


def test_an_export_target_that_cannot_be_replaced(desk, path, tmp_path):
    blocked, free = tmp_path / "blocked.xlsx", tmp_path / "free.xlsx"

    def choose_and_block(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(blocked))
        dialog.accept()
        (blocked / "kept").mkdir(parents=True)

    again, elsewhere = (saying(desk, "cannot be written", button) for button in ("Try again", "Save as…"))
    with desk.answering(QDialog.accept, choose_and_block, again, elsewhere, free):
        desk.press("Ctrl+E")
    assert (blocked / "kept").is_dir() and is_zipfile(free) and not list(tmp_path.glob(".riskdesk-draft*"))


def test_a_failing_working_copy_stays_announced(desk, tmp_path):
    shutil.rmtree(recovery_folder(), ignore_errors=True)
    recovery_folder().write_text("in the way")
    desk.show(tree_project(("or", "A")))
    with desk.answering(tmp_path / "saved.riskdesk"):
        desk.press("Ctrl+S")
    assert desk.window.danger.isVisible() and "Save often" in desk.window.danger.text()


def test_a_name_half_typed_in_the_list_of_documents_is_saved(desk, path):
    desk.menu("Document", "Rename the document")
    desk.type("Half")
    desk.press("Ctrl+S")
    assert read_project(path).documents()[0].name == "Half" and not desk.workspace.session.unsaved


def test_text_half_typed_in_the_inspector_survives_a_click_on_another_tab(desk, path):
    desk.menu("Document", "New document", "Bow-tie")
    desk.press("Ctrl+Tab")
    desk.view.inspector.row("label").control.setFocus()
    desk.press("Ctrl+A")
    desk.type("Half")
    bar = desk.view.tabs.tabBar()
    desk.click(bar, bar.tabRect(1).center())
    assert desk.view.tabs.currentIndex() == 1 and desk.project["G1"].label == "Half"


@pytest.mark.parametrize(("answer", "hours"), [("Keep 8760 h", 8760), ("Change to 48 h", 48), ("Cancel", 8760)])
def test_copying_from_a_project_with_another_mission_time(desk, path, tmp_path, answer, hours):
    other = tree_project(("or", "C"), C=0.5)
    other.put(other.settings.id, replace(other.settings, mission_time=48.0))
    write_project(other, tmp_path / "other.riskdesk")
    with desk.answering(tmp_path / "other.riskdesk", tick_the_first, saying(desk, "48 h in that project", answer)):
        desk.press("Ctrl+I")
    assert desk.project.settings.mission_time == hours
    assert len(desk.project.documents()) == (1 if answer == "Cancel" else 2)
    desk.press("Ctrl+Z")
    assert desk.project.settings.mission_time == 8760


def test_file_dialogs_start_beside_a_project_that_was_opened_without_one(desk, tmp_path):
    def check_the_folder(dialog):
        assert Path(dialog.directory().path()) == tmp_path
        dialog.reject()

    write_project(tree_project(("or", "A", "B")), tmp_path / "a.riskdesk")
    desk.window.files.open([tmp_path / "a.riskdesk"])
    QApplication.processEvents()
    with desk.answering(check_the_folder):
        desk.press("Ctrl+I")


def test_a_project_closed_while_typing_leaves_nothing_to_recover(desk, path):
    desk.editor.setFocus()
    desk.type("Half typed")
    desk.window.show_session(None)
    assert not list(recovery_folder().iterdir())
