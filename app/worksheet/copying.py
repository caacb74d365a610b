"""A worksheet that is copied into another project brings its edited scales."""

from collections.abc import Sequence
from dataclasses import replace

from app.editing.edit import Edit
from models.project.project import Project
from models.project.record import Record, new_id
from models.worksheet.library import base_key, form_of
from models.worksheet.records import Scale, Worksheet


def needed(source: Project, record: Record) -> list[str]:
    if not isinstance(record, Worksheet):
        return []
    used = {column.scale for column in form_of(record).columns}
    return [scale.id for scale in source.all(Scale) if scale.key in used]


def settle(edit: Edit, _source: Project, copies: Sequence[Record]) -> None:
    """They take keys of their own, so that the worksheets already here keep their scales."""
    scales = [each for each in copies if isinstance(each, Scale)]
    keys = {scale.key: edit.update(scale, key=f"{base_key(scale.key)}:{new_id()}").key for scale in scales}
    for worksheet in (each for each in copies if isinstance(each, Worksheet) and keys):
        layout = worksheet.layout
        stand_ins = keys | {key: keys.get(other, other) for key, other in layout.scales.items()}
        edit.update(worksheet, layout=replace(layout, scales=stand_ins))
