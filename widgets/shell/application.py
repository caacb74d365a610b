"""Starts the window."""

import gc
import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QObject, QTimer
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from models.store.folders import recovery_folder
from resources import FOLDER
from widgets.shell.appearance import apply_preferences
from widgets.shell.faults import FaultHandler
from widgets.shell.preferences import stored
from widgets.shell.window import MainWindow


def collect_garbage_rarely() -> None:
    """A large layout makes and drops some 50,000 tuples. By default, every other edit would then wait for the
    collector to go over the whole project, which takes longer than the edit itself.
    """
    gc.set_threshold(200_000)


class _FinderFiles(QObject):
    """macOS sends the files that are double-clicked as events, not as arguments."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window

    def eventFilter(self, _watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self._window.files.open([Path(event.file())])
        return False


def open_window(paths: Sequence[Path]) -> int:
    collect_garbage_rarely()
    application = QApplication(["riskdesk"])
    application.setApplicationName("Riskdesk")
    application.setWindowIcon(QIcon(str(FOLDER / "icons" / "riskdesk.svg")))
    apply_preferences()
    window = MainWindow()
    if isinstance(geometry := stored().value("geometry"), QByteArray):
        window.restoreGeometry(geometry)
    sys.excepthook = FaultHandler(window)
    if sys.platform == "darwin":
        application.installEventFilter(_FinderFiles(window))
    window.show()
    QTimer.singleShot(0, lambda: _begin(window, paths))
    return application.exec()


def _begin(window: MainWindow, paths: Sequence[Path]) -> None:
    if any(recovery_folder().glob("*.sqlite")):
        window.files.offer_recovery()
    if paths and window.workspace is None:
        window.files.open(paths)
