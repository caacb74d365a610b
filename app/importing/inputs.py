"""Picks the reader by a file's extension: app/importing/formats has one module for each family."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from types import ModuleType

from models.project.discovery import modules_in
from models.project.problems import InputError
from models.project.project import Project
from resources.language import _


@dataclass(frozen=True)
class Imported:
    project: Project
    warnings: list[str] = field(default_factory=list)


def readers() -> list[ModuleType]:
    """Each has TITLE, SUFFIXES and `read(paths) -> Imported`."""
    return modules_in("app.importing.formats")


def read_inputs(paths: Sequence[Path], encoding: str = "") -> Imported:
    """`encoding` is for CSV. Every other format declares its own."""
    reader, *others = (_reader(path) for path in paths)
    if any(other is not reader for other in others):
        raise InputError(_("{files}: these files are of different types").format(files=", ".join(map(str, paths))))
    imported: Imported = reader.read(paths, encoding) if ".csv" in reader.SUFFIXES else reader.read(paths)
    return imported


def _reader(path: Path) -> ModuleType:
    for reader in readers():
        if path.suffix.lower() in reader.SUFFIXES:
            return reader
    known = ", ".join(suffix for reader in readers() for suffix in reader.SUFFIXES)
    raise InputError(_("{file}: not a project or a file that Riskdesk reads ({known})").format(file=path, known=known))
