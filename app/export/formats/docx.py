"""Word reports."""

from typing import Any

from app.export.export import Export, Setting
from app.kinds.descriptor import Kind
from app.report.settings import paper_settings
from resources.language import N_, _

TITLE = N_("Word document")


def accepts(kind: Kind[Any]) -> bool:
    return True


def settings() -> list[Setting]:
    options = {"yes": _("Yes"), "no": _("No, for a single document")}
    return [*paper_settings(), Setting("title_page", _("Title page"), options, lambda kind: kind.has_content)]


def write(export: Export) -> bytes:
    from app.report.manuscript import manuscript_of
    from app.report.word.document import docx_bytes

    return docx_bytes(manuscript_of(export), export.progress)
