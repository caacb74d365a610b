"""Replaces a file in one step, so that it is always either the old one or the new one, whole."""

import errno
import os
import shutil
import time
from contextlib import suppress
from pathlib import Path

from models.project.problems import InputError
from resources.language import _

_DRAFT_MARK = ".riskdesk-draft-"
_ABANDONED_SECONDS = 3600


def write_bytes(path: Path, data: bytes) -> None:
    """Write beside the target, sync, and rename into place."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(_DRAFT_MARK + os.urandom(4).hex())
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, "")
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        message = _("{file}: cannot be written: {cause}").format(file=path, cause=cause_of(error))
        raise InputError(message) from error
    finally:
        with suppress(OSError):
            draft.unlink()
    _tidy(target.parent)


def _tidy(folder: Path) -> None:
    """Make the rename survive a power cut, where the system allows, and drop drafts that a crash left."""
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
    with suppress(OSError):
        for draft in folder.glob(_DRAFT_MARK + "*"):
            if time.time() - draft.stat().st_mtime > _ABANDONED_SECONDS:
                draft.unlink()


def cause_of(error: OSError) -> str:
    causes = {
        errno.ENOSPC: _("the disk is full"),
        errno.EACCES: _("it is read-only, or another program has it open"),
        errno.EPERM: _("it is read-only, or another program has it open"),
        errno.EROFS: _("the disk is read-only"),
        errno.ENOENT: _("there is no such file or folder"),
        errno.ENOTDIR: _("there is no such file or folder"),
        errno.EDQUOT: _("the disk is full"),
        errno.EFBIG: _("the disk does not take a file this large"),
        errno.EIO: _("the drive does not answer; it may have been removed"),
        errno.ENODEV: _("the drive does not answer; it may have been removed"),
        errno.ENAMETOOLONG: _("the name is too long"),
        errno.EISDIR: _("it is a folder"),
    }
    return causes.get(error.errno or 0) or error.strerror or str(error)


def read_bytes(path: Path, size: int = -1) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(size)
    except OSError as error:
        message = _("{file}: cannot be read: {cause}").format(file=path, cause=cause_of(error))
        raise InputError(message) from error
