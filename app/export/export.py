"""Picks the writer by a file's extension: app/export/formats has one module for each."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from types import ModuleType
from typing import Any

from app.content.blocks import Block
from app.kinds.descriptor import Kind, Options
from app.kinds.registry import kind_of
from engine.progress import Progress, no_progress
from models.project.discovery import modules_in
from models.project.problems import InputError
from models.project.project import Project
from models.project.records import Document
from resources.language import _


@dataclass(frozen=True)
class Setting:
    """A choice that a format offers; the first option is the default."""

    key: str
    label: str
    options: Mapping[str, str]
    applies: Callable[[Kind[Any]], bool] = lambda _kind: True


@dataclass(frozen=True)
class Export:
    project: Project
    documents: Sequence[Document]
    choices: Mapping[str, str] = field(default_factory=dict)
    """A value for each of the format's settings."""
    current: Mapping[str, Any] = field(default_factory=dict)
    """Results known to match the project, by document id. The rest are calculated."""
    progress: Progress = no_progress

    def result(self, document: Document) -> Any:
        if document.id in self.current:
            return self.current[document.id]
        job = kind_of(document).job(self.project, document, Options())
        return job.run(self.progress) if job else None

    def content(self, document: Document) -> list[Block]:
        return kind_of(document).content(self.project, document, self.result(document))


def writers() -> dict[str, ModuleType]:
    """By extension. Each has TITLE, `accepts(kind)` and `write(export) -> bytes`.

    It may have `settings()`, and ONE_DOCUMENT where a file cannot hold several.
    """
    return {"." + module.__name__.rpartition(".")[2]: module for module in modules_in("app.export.formats")}


def exported_bytes(
    project: Project,
    documents: Sequence[Document],
    path: Path,
    choices: Mapping[str, str] | None = None,
    current: Mapping[str, Any] | None = None,
    progress: Progress = no_progress,
) -> bytes:
    """The contents of the file. Nothing is written, so that an export can be ended at any point."""
    writer = writers().get(path.suffix.lower())
    if writer is None:
        message = _("{file}: the extension must be one of {known}")
        raise InputError(message.format(file=path, known=", ".join(writers())))
    fitting = [document for document in documents if writer.accepts(kind_of(document))]
    if not fitting:
        raise InputError(_("{file}: no document here can be written in this format").format(file=path))
    if len(fitting) > 1 and getattr(writer, "ONE_DOCUMENT", False):
        names = ", ".join(f"“{document.name}”" for document in fitting)
        message = _("this format holds one document; choose one with --document: {names}")
        raise InputError(message.format(names=names))
    data: bytes = writer.write(Export(project, fitting, _checked(writer, choices or {}), current or {}, progress))
    return data


def settings_of(writer: ModuleType) -> list[Setting]:
    return list(writer.settings()) if hasattr(writer, "settings") else []


def _checked(writer: ModuleType, choices: Mapping[str, str]) -> dict[str, str]:
    settings = {setting.key: setting.options for setting in settings_of(writer)}
    for key, value in choices.items():
        if value not in settings.get(key, ()):
            known = ", ".join(f"{name}={'|'.join(options)}" for name, options in settings.items()) or "—"
            message = _("this format has no setting {key}={value}; it has: {known}")
            raise InputError(message.format(key=key, value=value, known=known))
    return {key: choices.get(key, next(iter(options))) for key, options in settings.items()}
