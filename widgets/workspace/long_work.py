"""Runs a job that the user waits for, with progress and Cancel."""

import time
from collections import deque

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDialog, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from app.background.job import Job
from app.background.worker import Failed, Finished, News, Progressed, Worker
from resources.language import _
from widgets.look.controls import fill, label
from widgets.look.dialogs import tell

_UNNOTICED_SECONDS = 0.3


def show_share(bar: QProgressBar, share: float | None) -> None:
    bar.setRange(0, 0 if share is None else 100)
    bar.setValue(round(100 * (share or 0)))


class Waiting(QDialog):
    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(420)
        self.inbox: deque[News] = deque()
        self.outcome: Finished | Failed | None = None
        self._stage, self._bar = label(title), QProgressBar(textVisible=False)
        show_share(self._bar, None)
        cancel = QPushButton(_("Cancel"))
        cancel.clicked.connect(self.reject)
        fill(QVBoxLayout(self), self._stage, self._bar, fill(QHBoxLayout(), None, cancel), margin=16, spacing=10)
        timer = QTimer(self, interval=15)
        timer.timeout.connect(self._read_news)
        timer.start()

    def ends_quickly(self) -> bool:
        """A dialog that shows for an instant only distracts."""
        deadline = time.monotonic() + _UNNOTICED_SECONDS
        while self.outcome is None and time.monotonic() < deadline:
            time.sleep(0.005)
            self._read_news()
        return self.outcome is not None

    def _read_news(self) -> None:
        while self.inbox:
            news = self.inbox.popleft()
            if isinstance(news, Progressed):
                self._stage.setText(news.stage)
                show_share(self._bar, news.share)
            else:
                self.outcome = news
                self.accept()


def wait_for(parent: QWidget, title: str, job: Job) -> Finished | None:
    """None if it was cancelled, or failed, which the user is then told."""
    dialog, worker = Waiting(parent, title), Worker()
    worker.start(job, dialog.inbox.append)
    if not dialog.ends_quickly():
        dialog.exec()
    worker.close()
    outcome = dialog.outcome
    dialog.deleteLater()
    if isinstance(outcome, Failed):
        tell(parent, outcome.message)
        return None
    return outcome
