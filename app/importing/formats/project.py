"""Riskdesk's own files."""

from collections.abc import Sequence
from pathlib import Path

from app.importing.inputs import Imported
from models.project.problems import InputError
from resources.language import N_, _

TITLE = N_("Riskdesk projects")
SUFFIXES = (".riskdesk",)


def read(paths: Sequence[Path]) -> Imported:
    from models.store.project_file import read_project

    if len(paths) > 1:
        raise InputError(_("{file}: give one project at a time").format(file=paths[1]))
    return Imported(read_project(paths[0]))
