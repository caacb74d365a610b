"""Runs one job at a time: light ones on a thread, heavy ones in a child process."""

import multiprocessing
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection
from typing import Any

from app.background.faults import report_fault
from app.background.job import Job
from models.project.problems import InputError
from resources.language import _, language, set_language


@dataclass(frozen=True)
class Progressed:
    stage: str
    share: float | None


@dataclass(frozen=True)
class Finished:
    result: Any


@dataclass(frozen=True)
class Failed:
    message: str


News = Progressed | Finished | Failed
Listener = Callable[[News], None]


class Worker:
    """The listener is called from another thread, and may hear once more of a job that was cancelled."""

    def __init__(self) -> None:
        self._child: _Child | None = None

    def start(self, job: Job, listener: Listener) -> None:
        self.cancel()
        if job.heavy:
            # Kept between jobs, so that compiled code loads once.
            if self._child is None or not self._child.alive:
                self._child = _Child()
            self._child.start(job, listener)
        else:
            threading.Thread(target=_run, args=(job, listener), daemon=True).start()

    def cancel(self) -> None:
        if self._child and self._child.busy:
            self.close()

    def close(self) -> None:
        if self._child:
            self._child.kill()
            self._child = None


class _Child:
    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, far_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(far_end,), daemon=True)
        self._process.start()
        far_end.close()
        self.busy = False
        self._killed = False

    @property
    def alive(self) -> bool:
        return self._process.is_alive()

    def start(self, job: Job, listener: Listener) -> None:
        self.busy = True
        threading.Thread(target=self._relay, args=(job, listener), daemon=True).start()

    def kill(self) -> None:
        self._killed = True
        self._process.kill()

    def _relay(self, job: Job, listener: Listener) -> None:
        try:
            self._pipe.send((job, language()))
            while isinstance(news := self._pipe.recv(), Progressed):
                listener(news)
        except (EOFError, OSError):
            news = Failed(_("The calculation stopped unexpectedly; the computer may be out of memory."))
        self.busy = False
        if not self._killed:
            listener(news)


def _serve(pipe: Connection) -> None:
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    with suppress(EOFError, OSError, KeyboardInterrupt):
        while True:
            job, code = pipe.recv()
            set_language(code)
            _run(job, pipe.send)


def _exit_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(job: Job, listener: Listener) -> None:
    news: News
    try:
        news = Finished(job.run(lambda stage, share: listener(Progressed(stage, share))))
    except InputError as error:
        news = Failed(str(error))
    except MemoryError:
        news = Failed(_("There is not enough memory for this calculation."))
    except Exception as error:
        news = Failed(report_fault(error))
    listener(news)
