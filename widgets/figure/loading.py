"""Fills a chart's table from a spreadsheet file, asking only what the file leaves open."""

from typing import TYPE_CHECKING

from app.background.job import Job
from app.chart_data.columns import is_number
from app.chart_data.shaping import Range, as_label, tallied
from resources.language import _
from widgets.look.dialogs import choose
from widgets.shell.file_dialogs import file_to_read
from widgets.workspace.long_work import wait_for

if TYPE_CHECKING:
    from widgets.figure.editor import ChartEditor

_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")


def load_file(editor: "ChartEditor") -> None:
    from app.chart_data.files import read_ranges

    editor.finish_typing()
    title = _("Load data from a file…")
    path = file_to_read(editor, title.rstrip("…"), _("Spreadsheets"), _SUFFIXES)
    finished = wait_for(editor, _("Reading"), Job(read_ranges, (path,))) if path else None
    if finished is None:
        return
    sheets = finished.result
    at = choose(editor, _("Which sheet?"), [sheet.name for sheet in sheets]) if len(sheets) > 1 else 0
    if at is None or not (found := fitting(editor, sheets[at].range)):
        return
    if editor.workspace.run(title, lambda edit: editor.kind.load(edit, editor.document, found)):
        editor.workspace.refused.emit(sheets[at].warning)


def fitting(editor: "ChartEditor", found: Range) -> Range | None:
    """Labels and numbers as the chart needs them. In a wider table, the user picks what to add up or to count."""
    if found.width < 2:
        return tallied(found)
    numeric = [at for at in range(found.width) if any(is_number(row[at]) for row in found.rows)]
    if {*numeric, 0} == set(range(found.width)) and editor.kind.understands(editor.document, found):
        return found
    names = found.headings or [as_label(cell) for cell in found.rows[0]]
    worded = [at for at in range(found.width) if at not in numeric]
    labels = worded[0] if len(worded) == 1 else choose(editor, _("Which column holds the labels?"), names)
    if labels is None:
        return None
    numeric = [at for at in numeric if at != labels]
    pairings = editor.kind.pairings(names[numeric[0]], names[numeric[1]]) if len(numeric) > 1 else {}
    ways = [(names[at], found.only(labels, at)) for at in numeric]
    for wording, heading in pairings.items():
        pair = found.only(labels, *numeric[:2])
        ways.append((wording, pair._replace(headings=[*(pair.headings[:2] or ("", "")), heading])))
    ways.append((_("None: count the rows"), tallied(found.only(labels))))
    at = choose(editor, _("Which column holds the values?"), [wording for wording, _way in ways]) if numeric else 0
    return None if at is None else ways[at][1]
