"""Alembic migrations. Each is named after the format version that it leads to."""

from pathlib import Path

import sqlalchemy as sa
from alembic import command
from alembic.config import Config

from models.store import database
from models.store.schema import VERSION


def configuration(connection: sa.Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(Path(__file__).parent).replace("%", "%%"))
    return config


def upgrade(path: Path) -> None:
    # SQLite alters a table by rebuilding it, which enforced foreign keys would forbid.
    with database.connect(path, "foreign_keys = OFF") as connection, database.transaction(connection):
        command.upgrade(configuration(connection), "head")
        connection.exec_driver_sql(f"PRAGMA user_version = {VERSION}")
