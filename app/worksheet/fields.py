"""The inspector's fields: the selected row's rates, then the form's options, its limits and the title block."""

from dataclasses import replace
from functools import partial

from app.editing.edit import Edit
from app.kinds.fields import Field, Input, heading, text_field
from app.worksheet.cells import Cells, label_of
from app.worksheet.rates import set_rate
from app.worksheet.rules import rules
from app.worksheet.shaping import set_option, set_scale, switch_form
from app.worksheet.sheet import Sheet
from engine.worksheet.ratings import band_start
from models.notation.numbers import format_number, number_for_editing, parse_number
from models.project.problems import InputError
from models.system.rates import apportioned_rate
from models.system.records import FailureMode
from models.worksheet.library import base_key, built_in_form, built_in_scale, chosen_variant, title_fields
from models.worksheet.records import Row, Scale
from resources.language import _

_NONE = "-"


def sheet_fields(sheet: Sheet, row: Row | None) -> list[Field]:
    added = [field for name in sheet.form.fields for field in rules().fields[name](sheet, row)]
    own = [*_form_fields(sheet), *_limit_fields(sheet), *_title_fields(sheet)]
    if row:
        notes = text_field(sheet.worksheet, "notes", _("Notes"), Input.TEXT)
        own = [*_rate_fields(sheet, row), heading(_("Worksheet")), *own, notes]
    replaced = {field.key for field in added}
    return [*added, *(replace(field, lasting=True) for field in own if field.key not in replaced)]


def _rate_fields(sheet: Sheet, row: Row) -> list[Field]:
    """In every form that has failure modes, since a basic event made from the mode follows this rate."""
    if "failure_mode" not in sheet.by_key:
        return []
    mode = sheet.project.get(FailureMode, row.mode)
    shared = apportioned_rate(sheet.project, mode)

    def apply(edit: Edit, text: str) -> None:
        set_rate(edit, mode, parse_number(text) if text.strip() else None)

    placeholder = _("unknown") if shared is None else f"α·λp = {format_number(shared)}"
    field = Field("mode_rate", _("Failure rate, 1/h"), number_for_editing(mode.rate), apply, placeholder=placeholder)
    return [heading(_("This row's failure mode")), field]


def _form_fields(sheet: Sheet) -> list[Field]:
    form, worksheet = sheet.form, sheet.worksheet
    names = {key: built_in_form(key).name for key in form.twins}
    switch = (lambda edit, key: switch_form(edit, worksheet, key)) if names else None
    fields = [Field("form", _("Form"), form.key if names else form.name, switch, Input.CHOICE, names)]
    for option in form.options:
        labels = {variant.key: variant.label[:1].upper() + variant.label[1:] for variant in option.variants}
        apply = partial(_set_option, sheet, option.key)
        chosen = chosen_variant(option, worksheet.layout).key
        fields.append(Field(f"option_{option.key}", option.label, chosen, apply, Input.CHOICE, labels))
    return fields


def _set_option(sheet: Sheet, key: str, edit: Edit, variant: str) -> None:
    set_option(edit, sheet, key, variant)


def _limit_fields(sheet: Sheet) -> list[Field]:
    """What puts a row on the critical items list. The scale editor shows the same in full."""
    fields, seen = [], set()
    for cells in (sheet.cells[column.key] for column in sheet.columns):
        if (scale := cells.scale) is None or scale.key in seen:
            continue
        seen.add(scale.key)
        if any(band.tone == "bad" for band in scale.bands):
            fields.append(_band_limit(cells, scale))
        elif any(grade.flagged for grade in (*scale.grades, *built_in_scale(base_key(scale.key)).grades)):
            fields.append(_grade_limit(cells, scale))
    return [heading(_("Critical from")), *fields] if fields else []


def _band_limit(cells: Cells, scale: Scale) -> Field:
    critical = min((band for band in scale.bands if band.tone == "bad"), key=lambda band: band.start)

    def apply(edit: Edit, text: str) -> None:
        start = parse_number(text) / cells.largest
        if not 0 < start <= 1:
            raise InputError(
                _("the limit must be above 0 and at most {high}").format(high=format_number(cells.largest))
            )
        # Lower bands that the new limit would overtake shrink with it, in proportion.
        overtaken = any(start <= band.start < critical.start for band in scale.bands)
        lower = [band for band in scale.bands if band.start < critical.start]
        lower = [replace(band, start=band.start * start / critical.start) for band in lower] if overtaken else lower
        higher = [band for band in scale.bands if band.start > max(start, critical.start)]
        set_scale(edit, replace(scale, bands=(*lower, replace(critical, start=start), *higher)))

    value = number_for_editing(band_start(critical, cells.largest))
    return Field(f"limit_{cells.column.key}", cells.column.heading, value, apply)


def _grade_limit(cells: Cells, scale: Scale) -> Field:
    worst_first = sorted(scale.grades, key=lambda grade: 0 if isinstance(grade.value, str) else -grade.value)
    keys = [str(grade.value) for grade in worst_first]
    labels = {str(each.value): " – ".join(filter(None, (label_of(each), each.wording))) for each in worst_first}

    def apply(edit: Edit, key: str) -> None:
        flagged = keys[: keys.index(key) + 1] if key in keys else []
        grades = tuple(replace(grade, flagged=str(grade.value) in flagged) for grade in scale.grades)
        set_scale(edit, replace(scale, grades=grades))

    value = next((str(grade.value) for grade in reversed(worst_first) if grade.flagged), _NONE)
    options = labels | {_NONE: _("No limit")}
    return Field(f"limit_{cells.column.key}", cells.column.heading, value, apply, Input.CHOICE, options)


def _title_fields(sheet: Sheet) -> list[Field]:
    worksheet, settings = sheet.worksheet, sheet.project.settings
    defaults = {"project": settings.title, "prepared_by": settings.author}

    def apply(key: str, edit: Edit, text: str) -> None:
        block = {**sheet.worksheet.title_block, key: text.strip()}
        edit.update(worksheet, title_block={each: value for each, value in block.items() if value})

    lines = [
        Field(
            f"title_{key}",
            label,
            worksheet.title_block.get(key, ""),
            partial(apply, key),
            placeholder=defaults.get(key, ""),
        )
        for key, label in title_fields(sheet.form).items()
    ]
    return [heading(_("Title block")), *lines]
