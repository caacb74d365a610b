"""PDF: one document on as many pages as it needs, or a report."""

from typing import Any

from app.export.export import Export, Setting
from app.kinds.descriptor import Kind
from app.report.settings import paper_settings
from resources.language import N_

TITLE = N_("PDF document")


def accepts(kind: Kind[Any]) -> bool:
    return True


def settings() -> list[Setting]:
    return paper_settings()


def write(export: Export) -> bytes:
    from app.report.manuscript import manuscript_of
    from app.report.pages.output import pdf_bytes

    return pdf_bytes(manuscript_of(export), export.progress)
