"""A worksheet on paper: its form in type that can be read, its scales apart, and its settings."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from app.content.blocks import Cell, Table
from app.editing.edit import Edit
from app.report.style import Style
from app.report.table_fit import fitted
from app.report.table_shapes import only_columns, without_blank_columns
from app.worksheet.scale_tables import scale_tables
from app.worksheet.sheet import sheet_of
from app.worksheet.table import sheet_table
from models.project.project import Project
from models.worksheet.library import chosen_variant
from models.worksheet.records import Worksheet
from resources.language import _

_NAMING = ("code", "failure_mode", "cause")


def form_tables(project: Project, worksheet: Worksheet, style: Style, *, both: bool) -> Iterator[Table]:
    """Working columns that would shrink the form's type go in a table of their own."""
    keys = sheet_of(project, worksheet).form.twins if both else ()
    for key in keys or (worksheet.form,):
        edit = Edit(project.snapshot() if key != worksheet.form else project)
        sheet = sheet_of(edit.project, edit.update(worksheet, form=key) if key != worksheet.form else worksheet)
        table = sheet_table(sheet)
        table = replace(table, title=f"{table.title} ({sheet.form.name})") if sheet.form.twins else table
        table = table if table.numbered else without_blank_columns(table)
        own = [at for at, heading in enumerate(table.headings) if not heading.working]
        if len(own) == len(table.headings) or next(fitted(table, style))[1].face.points >= style.table_points:
            yield table
            continue
        yield only_columns(table, own)
        steps = [
            at for at, each in enumerate(table.headings) if each.working or each.key in (*_NAMING, sheet.form.risk)
        ]
        if key == (keys or (key,))[-1]:
            title = _("{title}: working columns").format(title=worksheet.name)
            headings = [replace(each, working=True) for each in table.headings]
            yield only_columns(replace(table, title=title, headings=headings, numbered=False), steps)


def scales_of(project: Project, worksheet: Worksheet) -> list[Table]:
    return scale_tables(sheet_of(project, worksheet))


def distinct_scales(project: Project, worksheets: Sequence[Worksheet]) -> list[Table]:
    """Each scale once. Where two of one name differ, each names the worksheets that use it."""
    found: list[Table] = []
    users: list[list[str]] = []
    for worksheet in worksheets:
        for table in _one_by_one(scales_of(project, worksheet)):
            if table not in found:
                found.append(table)
                users.append([])
            users[found.index(table)].append(worksheet.name)
    titles = [table.title for table in found]
    named = []
    for table, names in zip(found, users, strict=True):
        differs = any(title == table.title and others != names for title, others in zip(titles, users, strict=True))
        named.append(replace(table, title=f"{table.title} ({'; '.join(names)})") if differs else table)
    return [named[at] for at in sorted(range(len(named)), key=lambda at: titles.index(titles[at]))]


def _one_by_one(tables: Sequence[Table]) -> Iterator[Table]:
    """The first table holds all the lists of grades, each under a name that spans it. The rest are matrices."""
    for table in tables[:1]:
        for at, (name, *_cells) in enumerate(table.rows):
            if name.span:
                rows = _joined([row[1:] for row in table.rows[at : at + name.span]])
                yield Table(str(name.value), table.headings[1:], rows)
    yield from (replace(table, title=_("{scale}: matrix").format(scale=table.title)) for table in tables[1:])


def _joined(rows: Sequence[Sequence[Cell]]) -> list[Sequence[Cell]]:
    """Neighbouring scores that mean the same take one row, as 4–6."""
    runs = (list(run) for _key, run in groupby(rows, key=lambda row: (row[0].tone, row[1].value or row[0].value)))
    return [
        [run[0][0]._replace(value=f"{run[0][0].value}–{run[-1][0].value}"), run[0][1]] if run[1:] else run[0]
        for run in runs
    ]


def chosen_options(project: Project, worksheet: Worksheet) -> str:
    form = sheet_of(project, worksheet).form
    options = (f"{each.label} – {chosen_variant(each, worksheet.layout).label}" for each in form.options)
    return "; ".join(text[:1].lower() + text[1:] for text in options)
