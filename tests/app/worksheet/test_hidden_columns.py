from dataclasses import replace

import pytest

from app.content.blocks import Table
from app.editing.edit import Edit
from app.kinds.documents import create_document
from app.kinds.registry import kinds
from app.worksheet.building import append_row
from app.worksheet.sheet import sheet_of
from models.project.project import Project

WORKSHEET = next(kind for kind in kinds() if kind.name == "worksheet")


@pytest.mark.parametrize("template", WORKSHEET.templates(), ids=lambda template: template.title)
def test_any_column_can_be_hidden_and_the_rest_exported(template):
    edit = Edit(Project())
    worksheet = edit.project[create_document(edit, template).document]
    append_row(edit, worksheet, item="Pump")
    keys = [column.key for column in sheet_of(edit.project, worksheet).form.columns if not column.hidden]
    for hidden in keys:
        worksheet = edit.update(worksheet, layout=replace(worksheet.layout, hidden={hidden: True}))
        table = next(each for each in WORKSHEET.content(edit.project, worksheet, None) if isinstance(each, Table))
        assert table.rows and {heading.key for heading in table.headings} >= set(keys) - {hidden}
