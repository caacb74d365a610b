"""Replaces a file in one step, so that it is always either the old one or the new one, whole."""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from models.project.problems import InputError
from resources.language import _


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a path beside the target to write to, then syncs it and renames it into place."""
    target = path.resolve()
    draft = target.with_name(f".riskdesk-{os.urandom(4).hex()}{target.suffix}")
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, "")
        draft.touch()
        yield draft
        with draft.open("rb+") as file:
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


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(data)


def cause_of(error: OSError) -> str:
    causes = {
        errno.ENOSPC: _("the disk is full"),
        errno.EACCES: _("it is read-only, or another program has it open"),
        errno.EPERM: _("it is read-only, or another program has it open"),
        errno.EROFS: _("the disk is read-only"),
        errno.ENOENT: _("there is no such file or folder"),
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
