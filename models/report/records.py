"""A report holds its own words. Its tables, figures and numbers are taken from the documents when it is written."""

from enum import StrEnum

from models.project.record import needs, owner, record
from models.project.records import Document, Ordered


class Preset(StrEnum):
    PLAIN = "plain"
    COURSEWORK = "coursework"


@record("report")
class Report(Document):
    preset: Preset = Preset.PLAIN
    title: str = ""
    organisation: str = ""
    course: str = ""
    author: str = ""
    group: str = ""
    variant: str = ""
    supervisor: str = ""
    date: str = ""
    """As it is to be printed; blank for the day of writing."""
    introduction: str = ""
    conclusion: str = ""
    most_rows: int = 50
    """Of each table of results; 0 for all."""
    new_pages: bool = False
    """Each chapter starts a page; each section, where there are no chapters."""


@record("report_section")
class Section(Ordered):
    report: str = owner("report")
    document: str = needs()
    chapter: str = ""
    """The title of a chapter that begins here, and runs to the next one."""
    text: str = ""
    conclusion: str = ""
    with_results: bool = True
    with_working: bool = True
    both_forms: bool = False
    """A GOST worksheet is printed as an FMEA and as an FMECA."""
