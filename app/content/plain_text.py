"""Facts, tables and paragraphs for a terminal."""

from collections.abc import Iterable

from app.content.blocks import Block, Facts, Paragraph, Table, as_text


def plain_text(blocks: Iterable[Block]) -> str:
    return "\n\n".join(text for block in blocks if (text := _block_text(block)))


def _block_text(block: Block) -> str:
    match block:
        case Paragraph():
            return block.text
        case Facts():
            return "\n".join(f"{fact.label}: {as_text(fact.value)}" for fact in block.facts)
        case Table():
            return _table_text(block)
    return ""


def _table_text(table: Table) -> str:
    lines = [[heading.text for heading in table.headings]]
    lines += [[" ".join(as_text(cell.value).split()) for cell in row] for row in table.rows]
    widths = [min(60, max(map(len, column))) for column in zip(*lines, strict=True)]
    body = ["  ".join(map(str.ljust, line, widths)).rstrip() for line in lines]
    return "\n".join(filter(None, [table.title, *body, table.note]))
