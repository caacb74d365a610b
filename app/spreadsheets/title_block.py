"""Reads the title block from the rows above a table's header and from those under its last row."""

import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from app.spreadsheets.reading.page import Page, Raw, text_of
from app.spreadsheets.vocabulary import folded
from models.worksheet.library import TITLE_FIELDS
from resources.language import LANGUAGES, _, in_language

_LABELS = {
    "project": "project, project name, program, проект, projekt, projet, proyecto, projeto, 项目名称, 專案名稱",
    "item": "item, system, product, process, process name, product name, part name, subject, process product name, "
    "изделие, объект, объект анализа, система, процесс, "
    "produkt, produit, système, producto, sistema, produto, 产品名称",
    "sheet": "sheet, fmea number, fmea no, fmea id, лист, номер листа, blatt, feuille, hoja, folha, arkusz",
    "stage": "phase, этап, стадия",
    "prepared_by": "author, compiled by, completed by, составил, разработал, исполнитель, выполнил, erstellt von, "
    "ersteller, rédigé par, auteur, elaborado por, preparado por, autor, opracował, 编制, 編制",
    "approved_by": "утвердил, утверждаю, freigegeben von, approuvé par, "
    "aprobado por, aprovado por, zatwierdził, 批准, 核准",
    "date": "fmea date, fmea date orig, дата, datum, fecha, data, 日期",
}


class TitleBlock(NamedTuple):
    fields: dict[str, str]
    rest: list[str]
    """Lines that fit no field."""


@cache
def _keys_by_label() -> dict[str, str]:
    keys = {folded(label): key for key, labels in _LABELS.items() for label in labels.split(", ")}
    for code in LANGUAGES:
        with in_language(code):
            keys |= {folded(_(label)): key for key, label in TITLE_FIELDS.items()}
    return keys


def read_title_block(page: Page, rows: Iterable[int], labels: Mapping[str, str], *, exact: bool = False) -> TitleBlock:
    """`labels` are the form's own, by key. `exact` is for our own exports, where the next cell is always the value."""
    keys = _keys_by_label() | {folded(label): key for key, label in labels.items()}
    block, ends = TitleBlock({}, []), {(merge.top, merge.left): merge.right for merge in page.merges}
    for row in rows:
        cells, rest = dict(sorted(page.rows[row].items())), []
        while cells:
            column = next(iter(cells))
            text = text_of(cells.pop(column)).strip()
            label, *inline = [text] if folded(text[:60]) in keys else re.split("[:：]", text, maxsplit=1)
            key = keys.get(folded(label[:60]))
            if key is None or key in block.fields:
                rest.append(text)
            elif exact:
                if value := text_of(cells.pop(ends.get((row, column), column) + 1, None)):
                    block.fields[key] = value
            elif value := "".join(inline).strip(" _") or _value_beside(cells, ends.get((row, column), column), keys):
                block.fields[key] = value
        if rest:
            block.rest.append(" ".join(rest))
    return block


def _value_beside(cells: dict[int, Raw], end: int, keys: Mapping[str, str]) -> str:
    column = next(iter(cells), None)
    if column is None or column > end + 2:
        return ""
    text = text_of(cells[column]).strip()
    if text.endswith((":", "：")) or (column > end + 1 and folded(text[:60]) in keys):
        return ""
    del cells[column]
    return text.strip("_ ")
