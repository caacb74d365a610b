"""Ranges of cells as the tab-separated text that Excel copies and pastes."""

import csv
import io
from collections.abc import Iterable, Sequence


def table_as_text(rows: Iterable[Sequence[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, dialect="excel-tab", lineterminator="\n").writerows(rows)
    return text.getvalue()


def text_as_table(text: str) -> list[list[str]]:
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), dialect="excel-tab", strict=True))
    except csv.Error:
        # Excel quotes only cells with line breaks, so one that merely starts with a quote is not CSV.
        rows = [line.split("\t") for line in text.splitlines()]
    return [row or [""] for row in rows]
