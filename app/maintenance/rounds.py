"""Rounds of ranking: each is a worksheet of its own, which knows the one before."""

import re
from dataclasses import replace

from app.editing.edit import Edit
from app.kinds.documents import add_document
from app.kinds.fields import Field, Input, heading
from app.maintenance.ranking import MEASURES, derived_limit, expert_limit, limit_fault, ranks_units
from app.worksheet.sheet import Sheet, sheet_of
from models.maintenance.records import RANKING_FORM, RankingRound
from models.notation.numbers import format_number, number_for_editing, parse_number
from models.project.problems import Place
from models.project.project import Project
from models.project.record import new_id
from models.worksheet.records import Row, Worksheet
from resources.language import _

_NONE = "-"


def previous_round(project: Project, worksheet: Worksheet) -> Worksheet | None:
    rounds = [each for each in project.users(RankingRound, worksheet.id) if each.worksheet == worksheet.id]
    return project.get(Worksheet, rounds[0].previous) if rounds else None


def start_next_round(sheet: Sheet, edit: Edit) -> Place:
    """The same assets, with what was measured left blank for the new period's figures."""
    kept = {key: text for key, text in sheet.worksheet.title_block.items() if not key.startswith(("limit_", "date"))}
    name = _next_name(sheet.worksheet.name)
    worksheet = add_document(edit, replace(sheet.worksheet, id=new_id(), name=name, notes="", title_block=kept))
    for row in sheet.rows():
        cells = {key: value for key, value in row.cells.items() if key not in MEASURES}
        edit.add(replace(row, id=new_id(), worksheet=worksheet.id, cells=cells))
    edit.add(RankingRound(worksheet=worksheet.id, previous=sheet.worksheet.id))
    following = sheet_of(edit.project, worksheet)
    return (
        Place(worksheet.id, following.row(0).id, "failures")
        if following.ids and ranks_units(sheet)
        else Place(worksheet.id)
    )


def _next_name(name: str) -> str:
    """The number comes first, since a tab cuts off the end of a long name."""
    template = _("Round {number}: {name}")
    numbered = re.fullmatch(template.format(number=r"(\d{1,6})", name="(.*)"), name)
    number, name = (int(numbered[1]), numbered[2]) if numbered else (1, name)
    return template.format(number=number + 1, name=name)


def ranking_fields(sheet: Sheet, _row: Row | None) -> list[Field]:
    limits = (
        [heading(_("Rank 5 from: the expert's limits")), *(_limit_field(sheet, key) for key in MEASURES)]
        if ranks_units(sheet)
        else []
    )
    return [replace(field, lasting=True) for field in (*limits, _previous_field(sheet))]


def _limit_field(sheet: Sheet, key: str) -> Field:
    def apply(edit: Edit, text: str) -> None:
        block = {name: value for name, value in sheet.worksheet.title_block.items() if name != f"limit_{key}"}
        typed = {f"limit_{key}": repr(parse_number(text)).removesuffix(".0")} if text.strip() else {}
        edit.update(sheet.worksheet, title_block=block | typed)

    value, derived = number_for_editing(expert_limit(sheet, key)), format_number(sheet.once(derived_limit, key))
    return Field(
        f"title_limit_{key}",
        sheet.by_key[key].heading,
        value,
        apply,
        fault=limit_fault(sheet, key),
        placeholder=derived,
    )


def _previous_field(sheet: Sheet) -> Field:
    project, own = sheet.project, sheet.worksheet.id

    def apply(edit: Edit, id: str) -> None:
        for each in project.users(RankingRound, own):
            if each.worksheet == own:
                edit.delete(each.id)
        if id != _NONE:
            edit.add(RankingRound(worksheet=own, previous=id))

    rankings = [each for each in project.documents() if isinstance(each, Worksheet) and each.form == RANKING_FORM]
    options = {_NONE: "—"} | {each.id: each.name for each in rankings if each.id != own}
    previous = previous_round(project, sheet.worksheet)
    return Field(
        "previous", _("Compare with the round"), previous.id if previous else _NONE, apply, Input.CHOICE, options
    )
