"""The worksheet entries of the New menu."""

from functools import partial

from app.editing.edit import Edit
from app.kinds.descriptor import Template
from app.worksheet.own_forms import create_from_own_form, own_form_names
from models.worksheet.forms import Layout
from models.worksheet.library import built_in_forms
from models.worksheet.records import Worksheet


def templates() -> list[Template]:
    found = []
    for form in built_in_forms().values():
        layouts = {
            f"{form.name}: {variant.label}": Layout(options={option.key: variant.key})
            for option in form.options
            if option.in_menu
            for variant in option.variants
        }
        for title, layout in (layouts or {form.name: Layout()}).items():
            found.append(Template(title, partial(_create, form.key, layout)))
    return found + [Template(name, partial(create_from_own_form, name)) for name in own_form_names()]


def _create(form: str, layout: Layout, edit: Edit, name: str) -> Worksheet:
    return edit.add(Worksheet(name=name, form=form, layout=layout))
