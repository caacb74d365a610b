"""Tells whether another window has a project open. Saving over its work is caught separately, by the session."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile

from models.store.folders import state_folder


def _lock(path: Path) -> QLockFile:
    folder = state_folder() / "locks"
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    name = hashlib.sha256(os.fsencode(os.path.normcase(path.resolve()))).hexdigest()[:32]
    lock = QLockFile(str(folder / f"{name}.lock"))
    # Age means nothing here; a lock is stale only when its process is gone.
    lock.setStaleLockTime(0)
    return lock


class FileLock:
    def __init__(self) -> None:
        self._held: QLockFile | None = None

    def hold(self, path: Path | None) -> None:
        if self._held:
            self._held.unlock()
        lock = _lock(path) if path else None
        self._held = lock if lock and lock.tryLock(0) else None

    def held_elsewhere(self, path: Path) -> bool:
        lock = _lock(path)
        if self._held and self._held.fileName() == lock.fileName():
            return False
        if lock.tryLock(0):
            lock.unlock()
            return False
        return lock.error() == QLockFile.LockError.LockFailedError
