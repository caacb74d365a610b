"""An exception that reaches the event loop is logged and reported, and the program goes on."""

import sys
import traceback
from types import TracebackType

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from app.background.faults import report_fault
from models.project.problems import InputError
from resources.language import _
from widgets.look.dialogs import tell


class FaultHandler:
    def __init__(self, window: QWidget) -> None:
        self._window = window
        self._telling = False
        self._painting_faults: set[str] = set()

    def __call__(self, type: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        frames = traceback.extract_tb(trace)
        # One that comes with every repaint would otherwise bring a dialog back as soon as it is closed.
        if frames and frames[0].name.startswith("paint"):
            if frames[0].filename in self._painting_faults:
                return
            self._painting_faults.add(frames[0].filename)
        if isinstance(error, InputError):
            message = str(error)
        else:
            sys.__excepthook__(type, error, trace)
            message = f"{report_fault(error)}\n\n{_('Your work is safe, and you can go on.')}"
        if not self._telling:
            self._telling = True
            QTimer.singleShot(0, self._window, lambda: self._tell(message))

    def _tell(self, message: str) -> None:
        tell(self._window, message)
        self._telling = False
