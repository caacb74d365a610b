"""The built-in forms and scales, and a form as one worksheet has shaped it."""

from dataclasses import replace
from functools import cache
from typing import Any

from models.project.problems import InputError
from models.project.project import Project
from models.worksheet.forms import Column, Form, Layout, Option, Variant
from models.worksheet.records import Scale, Worksheet
from resources.data import data_files, read_data
from resources.language import N_, _, in_language, language

TITLE_FIELDS = {
    "project": N_("Project"),
    "item": N_("Item analysed"),
    "indenture_level": N_("Indenture level"),
    "sheet": N_("Sheet number"),
    "stage": N_("Stage"),
    "problem": N_("Problem"),
    "prepared_by": N_("Prepared by"),
    "approved_by": N_("Approved by"),
    "date": N_("Date"),
}


def form_keys() -> list[str]:
    return [path.stem for path in data_files("forms")]


def built_in_forms() -> dict[str, Form]:
    forms = sorted(map(built_in_form, form_keys()), key=lambda form: form.order)
    return {form.key: form for form in forms}


def built_in_form(key: str) -> Form:
    return _form(key, language())


def built_in_scale(key: str, code: str = "") -> Scale:
    return _scale(key, code or language())


def base_key(key: str) -> str:
    """A scale made from a built-in one is called "severity:" and an id."""
    return key.partition(":")[0]


def scale_of(project: Project, key: str) -> Scale:
    return next((scale for scale in project.all(Scale) if scale.key == key), None) or built_in_scale(base_key(key))


def title_fields(form: Form) -> dict[str, str]:
    return {key: _(label) for key, label in TITLE_FIELDS.items()} | dict(form.title_fields)


def chosen_variant(option: Option, layout: Layout) -> Variant:
    return next((each for each in option.variants if each.key == layout.options.get(option.key)), option.variants[0])


def form_of(worksheet: Worksheet) -> Form:
    """The built-in form with the worksheet's options, columns, headings, widths and order."""
    form, layout = built_in_form(worksheet.form), worksheet.layout
    own_keys = {column.key for column in form.columns}
    columns = [*form.columns, *(column for column in layout.extra if column.key not in own_keys)]
    for option in form.options:
        variant = chosen_variant(option, layout)
        columns = [_varied(column, variant) for column in columns if column.key not in variant.without]
    return replace(form, columns=tuple(_laid_out(column, layout) for column in _in_order(columns, layout.order)))


def _varied(column: Column, variant: Variant) -> Column:
    return replace(
        column,
        heading=variant.headings.get(column.key, column.heading),
        scale=variant.scales.get(column.scale, column.scale),
        inputs=tuple(key for key in column.inputs if key not in variant.without),
    )


def _laid_out(column: Column, layout: Layout) -> Column:
    return replace(
        column,
        heading=layout.headings.get(column.key, column.heading),
        width=layout.widths.get(column.key, column.width),
        hidden=layout.hidden.get(column.key, column.hidden),
        scale=layout.scales.get(column.scale, column.scale),
    )


def _in_order(columns: list[Column], order: tuple[str, ...]) -> list[Column]:
    """A column that the order does not name stays behind the one that it follows in the form."""
    places, place = {}, -1
    for number, column in enumerate(columns):
        place = order.index(column.key) if column.key in order else place
        places[column.key] = (place, number)
    return sorted(columns, key=lambda column: places[column.key])


@cache
def _form(key: str, code: str) -> Form:
    import msgspec

    data = _data("forms", key, code)
    parts = {name: [_completed(entry, name, code) for entry in data.get(name, ())] for name in ("columns", "options")}
    return msgspec.convert({"key": key, **data, **parts}, Form)


def _completed(entry: dict[str, Any], part: str, code: str) -> dict[str, Any]:
    """`like = "fmea"` starts from that form's column or option with the same key."""
    if "like" not in entry:
        return entry
    model = next(each for each in _data("forms", entry["like"], code)[part] if each["key"] == entry["key"])
    return _completed(model, part, code) | entry


@cache
def _scale(key: str, code: str) -> Scale:
    import msgspec

    return msgspec.convert({"key": key, **_data("scales", key, code)}, Scale)


@cache
def _data(folder: str, key: str, code: str) -> dict[str, Any]:
    path = next((path for path in data_files(folder) if path.stem == key), None)
    if path is None:
        raise InputError(_("this version has no form or scale called “{name}”").format(name=key))
    with in_language(code):
        return read_data(path)
