"""Writes the migration to the current VERSION: python -m models.store.migrations"""

import tempfile
from pathlib import Path

from alembic import command

from models.store import database
from models.store.migrations import configuration, upgrade
from models.store.schema import VERSION

if __name__ == "__main__":
    (Path(__file__).parent / "versions" / f"version_{VERSION}.py").unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        previous = Path(folder) / "previous.riskdesk"
        upgrade(previous)
        with database.connect(previous) as connection:
            config = configuration(connection)
            config.set_main_option("file_template", "version_%%(rev)s")
            command.revision(config, autogenerate=True, rev_id=str(VERSION))
