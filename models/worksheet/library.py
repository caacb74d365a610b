"""The built-in forms and scales. A project's own record with the same key takes their place."""

from functools import cache
from typing import TypeVar

import msgspec

from models.project.project import Project
from models.worksheet.records import Form, Scale
from resources.data import data_files, read_data
from resources.language import language

Entry = TypeVar("Entry", Form, Scale)


def built_in_forms() -> dict[str, Form]:
    return _built_in(Form, "forms", language())


def form_of(project: Project, key: str) -> Form:
    return _own(project, Form, key) or built_in_forms()[key]


def scale_of(project: Project, key: str) -> Scale:
    return _own(project, Scale, key) or _built_in(Scale, "scales", language())[key]


def _own(project: Project, cls: type[Entry], key: str) -> Entry | None:
    return next((entry for entry in project.all(cls) if entry.key == key), None)


@cache
def _built_in(cls: type[Entry], folder: str, _language: str) -> dict[str, Entry]:
    return {path.stem: msgspec.convert({"key": path.stem, **read_data(path)}, cls) for path in data_files(folder)}
