"""A user's own forms: a worksheet's columns and scales, kept in their folder for any project."""

from dataclasses import dataclass, replace
from pathlib import Path
from urllib.parse import unquote

import msgspec

from app.editing.edit import Edit
from app.worksheet.cells import is_extra
from app.worksheet.shaping import set_scale
from app.worksheet.sheet import Sheet, sheet_of
from models.project.problems import InputError
from models.project.record import new_id
from models.store.folders import state_folder
from models.store.replacing import write_bytes
from models.worksheet.forms import ColumnType, Layout
from models.worksheet.library import base_key, built_in_scale, form_keys, form_of
from models.worksheet.records import Scale, Worksheet
from resources.language import _

_NOT_IN_FILE_NAMES = {ord(each): f"%{ord(each):02X}" for each in '%<>:"/\\|?*.'}
_LONGEST_NAME = 60


@dataclass(frozen=True)
class OwnForm:
    form: str
    layout: Layout
    scales: tuple[Scale, ...]


def _path(name: str) -> Path:
    return state_folder() / "forms" / f"{name.translate(_NOT_IN_FILE_NAMES)}.json"


def _files() -> dict[str, Path]:
    return {unquote(path.stem): path for path in sorted((state_folder() / "forms").glob("*.json"))}


def own_form_names() -> list[str]:
    return list(_files())


def save_own_form(sheet: Sheet, name: str) -> None:
    """Edited scales go with it under keys of their own, so that they disturb no other worksheet."""
    name = " ".join(name.split())
    if not 0 < len(name) <= _LONGEST_NAME:
        raise InputError(_("a form needs a name of up to {count} letters").format(count=_LONGEST_NAME))
    layout, edited = sheet.worksheet.layout, {scale.key: scale for scale in sheet.project.all(Scale)}
    plain = form_of(replace(sheet.worksheet, layout=replace(layout, scales={})))
    used = {each.scale: edited.get(layout.scales.get(each.scale, each.scale)) for each in plain.columns}
    copies = {key: replace(scale, key=f"{base_key(key)}:{new_id()}") for key, scale in used.items() if scale}
    layout = replace(layout, scales={key: scale.key for key, scale in copies.items()})
    contents = msgspec.json.encode(OwnForm(sheet.worksheet.form, layout, tuple(copies.values())))
    try:
        _path(name).parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{_path(name).parent}: {error.strerror}") from None
    write_bytes(_path(name), msgspec.json.format(contents))


def remove_own_form(name: str) -> None:
    try:
        _files().get(name, _path(name)).unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{_path(name)}: {error.strerror}") from None


def create_from_own_form(form_name: str, edit: Edit, name: str) -> Worksheet:
    own = _read(_files().get(form_name, _path(form_name)))
    present = {scale.key for scale in edit.project.all(Scale)}
    for scale in own.scales:
        if scale.key not in present:
            set_scale(edit, scale)
    worksheet = edit.add(Worksheet(name=name, form=own.form, layout=own.layout))
    return sheet_of(edit.project, worksheet).worksheet


def _read(path: Path) -> OwnForm:
    try:
        own = msgspec.json.decode(path.read_text(encoding="utf-8-sig"), type=OwnForm)
    except (OSError, UnicodeError, msgspec.MsgspecError) as error:
        raise InputError(_("the form in {file} cannot be read: {cause}").format(file=path, cause=error)) from None
    if not is_sound(own) or not all(":" in scale.key for scale in own.scales):
        cause = _("it is damaged, or comes from a later version")
        raise InputError(_("the form in {file} cannot be read: {cause}").format(file=path, cause=cause))
    return own


def is_sound(own: OwnForm) -> bool:
    """Whether a form that was read from a file is one that a worksheet can have."""
    return own.form in form_keys() and all(map(_fits, own.scales)) and _plain(own.layout)


def _fits(scale: Scale) -> bool:
    def shape(each: Scale) -> list[int]:
        return [len(each.lookup.entries), *map(len, each.lookup.axes)] if each.lookup else []

    return shape(scale) == shape(built_in_scale(base_key(scale.key)))


def _plain(layout: Layout) -> bool:
    special = (ColumnType.COMPUTED, ColumnType.CODE, ColumnType.NAME)
    extra = all(
        is_extra(each) and each.type not in special and not each.attribute and not each.inputs for each in layout.extra
    )
    return extra and all(base_key(key) == base_key(other) for key, other in layout.scales.items())
