"""The choices that Word, PDF and print share."""

from dataclasses import replace

from app.export.export import Setting
from app.export.formats.xlsx import working_setting
from app.report.kind import preset_names
from resources.language import _


def paper_settings() -> list[Setting]:
    yes_no = {"yes": _("Yes"), "no": _("No")}
    return [
        Setting("paper", _("Paper"), {"a4": "A4", "a3": "A3"}),
        Setting("preset", _("Page style"), {"auto": _("Automatic"), **preset_names()}, lambda kind: kind.has_content),
        Setting("results", _("Results and working"), yes_no, lambda kind: kind.has_content),
        replace(working_setting(), applies=lambda kind: kind.editor in ("grid", "report")),
    ]
