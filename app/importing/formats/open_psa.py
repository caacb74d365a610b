"""Open-PSA Model Exchange Format."""

from collections.abc import Sequence
from pathlib import Path

from app.importing.inputs import Imported
from resources.language import N_

TITLE = N_("Open-PSA models")
SUFFIXES = (".xml", ".opsa")


def read(paths: Sequence[Path]) -> Imported:
    from app.open_psa.reader import read_model

    return read_model(paths)
