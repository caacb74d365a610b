import sqlite3
from contextlib import closing

import pytest

from app.examples.library import examples
from models.project.problems import InputError
from models.project.project import Project
from models.store.migrations import upgrade
from models.store.project_file import read_project, write_project


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.path.stem)
def test_a_project_reads_back_whole(example, tmp_path):
    project, path = example.build(), tmp_path / "мой проект #1.riskdesk"
    write_project(project, path)
    assert read_project(path) == project


def structure(path):
    with closing(sqlite3.connect(path)) as connection:
        tables = [name for (name,) in connection.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
        return {
            table: (
                {row[1:] for row in connection.execute(f"PRAGMA table_info('{table}')")},
                {row[2:] for row in connection.execute(f"PRAGMA foreign_key_list('{table}')")},
            )
            for table in tables
        }


def test_the_migrations_build_the_current_schema(tmp_path):
    write_project(Project(), tmp_path / "direct")
    upgrade(tmp_path / "migrated")
    assert structure(tmp_path / "migrated") == structure(tmp_path / "direct")


def test_files_that_are_not_projects_are_named(tmp_path):
    text, database = tmp_path / "text.riskdesk", tmp_path / "other.riskdesk"
    text.write_text("hello")
    with closing(sqlite3.connect(database)) as connection:
        connection.execute("CREATE TABLE notes (text)")
    with pytest.raises(InputError, match=r"text\.riskdesk: this is not a Riskdesk project"):
        read_project(text)
    with pytest.raises(InputError, match=r"other\.riskdesk: this is another program's database"):
        read_project(database)
