"""Open-PSA Model Exchange Format."""

from typing import Any

from app.export.export import Export
from app.kinds.descriptor import Kind
from models.fault_tree.records import FaultTree
from models.project.discovery import subject_modules
from resources.language import N_

TITLE = N_("Open-PSA model")


def accepts(kind: Kind[Any]) -> bool:
    return kind.record is FaultTree or any(kind.record is each.RECORD for each in subject_modules("app", "open_psa"))


def write(export: Export) -> bytes:
    from app.open_psa.writer import model_bytes

    return model_bytes(export.project, export.documents)
