"""What Alembic runs for each command."""

from typing import Literal

from alembic import context

from models.store.schema import JsonText, schema


def render_json_as_text(kind: str, item: object, _context: object) -> str | Literal[False]:
    """Keeps migrations free of the program's own classes, which go on changing."""
    return "sa.Text()" if kind == "type" and isinstance(item, JsonText) else False


context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=schema().metadata,
    render_as_batch=True,
    render_item=render_json_as_text,
)
context.run_migrations()
