"""Keeps each document's result, and knows whether it still matches the project."""

from collections import deque
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from app.background.job import Job
from app.background.worker import Failed, Finished, News, Progressed, Worker
from app.kinds.descriptor import Options
from app.kinds.registry import kind_of
from models.project.project import Project
from models.project.records import Document
from resources.language import _

_POLL_MS = 15


@dataclass
class Analysis:
    job: Job | None
    result: Any = None
    failure: str = ""
    progress: Progressed | None = None
    """Set while the job runs."""


class Analyses(QObject):
    """One job runs at a time: that of the document in view."""

    updated = Signal(str)
    progressed = Signal(str)

    def __init__(self, project: Project, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._analyses: dict[str, Analysis] = {}
        self._checked: set[str] = set()
        self._running = ""
        self._worker = Worker()
        # Workers only append here: a thread that touched Qt could outlive the window.
        self._inbox: deque[News] = deque()
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._read_news)

    def invalidate(self) -> None:
        """After any edit, no result counts as current until its job is seen to be unchanged."""
        self._checked.clear()

    def of(self, id: str) -> Analysis | None:
        return self._analyses.get(id) if id in self._checked else None

    def result(self, id: str) -> Any:
        analysis = self.of(id)
        return analysis.result if analysis else None

    def current(self) -> dict[str, Any]:
        return {id: result for id in self._checked if (result := self.result(id)) is not None}

    def request(self, document: Document, *, again: bool = False) -> None:
        if document.id in self._checked and not again:
            return
        job = kind_of(document).job(self._project, document, Options())
        known = self._analyses.get(document.id)
        if again or known is None or known.job != job:
            self._stop()
            self._analyses[document.id] = Analysis(job)
            if job:
                self._start(document.id, job)
        self._checked.add(document.id)
        self.updated.emit(document.id)

    def cancel(self) -> None:
        if id := self._running:
            cancelled = Analysis(self._analyses[id].job, failure=_("The calculation was cancelled."))
            checked = id in self._checked
            self._stop()
            self._analyses[id] = cancelled
            if checked:
                self._checked.add(id)
            self.updated.emit(id)

    def close(self) -> None:
        self._stop()
        self._worker.close()

    def _start(self, id: str, job: Job) -> None:
        self._running, self._inbox = id, deque()
        self._analyses[id].progress = Progressed(_("Calculating"), None)
        self._worker.start(job, self._inbox.append)
        self._timer.start()

    def _stop(self) -> None:
        self._worker.cancel()
        self._timer.stop()
        self._analyses.pop(self._running, None)
        self._checked.discard(self._running)
        self._running = ""

    def _read_news(self) -> None:
        while self._running and self._inbox:
            id, news = self._running, self._inbox.popleft()
            analysis = self._analyses[id]
            if isinstance(news, Progressed):
                analysis.progress = news
                self.progressed.emit(id)
                continue
            self._timer.stop()
            self._running, analysis.progress = "", None
            analysis.result = news.result if isinstance(news, Finished) else None
            analysis.failure = news.message if isinstance(news, Failed) else ""
            self.updated.emit(id)
