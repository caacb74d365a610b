import random
import sqlite3
from contextlib import closing, suppress

import pytest

from app.editing.session import Session
from app.examples.library import examples
from app.importing.salvage import salvaged
from models.fault_tree.records import Gate
from models.project.problems import InputError
from models.store.project_file import DamagedFileError, open_file, project_bytes, read_project, write_project
from models.store.schema import APPLICATION_ID, VERSION
from models.worksheet.records import Row


@pytest.fixture
def path(tmp_path):
    write_project(next(each for each in examples() if each.path.stem == "cooling").build(), tmp_path / "a.riskdesk")
    return tmp_path / "a.riskdesk"


def execute(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)


def test_a_newer_file_is_refused_untouched(path):
    execute(path, f"PRAGMA user_version = {VERSION + 1}")
    before = path.read_bytes()
    with pytest.raises(InputError, match="newer Riskdesk"):
        Session.open(path)
    assert path.read_bytes() == before and list(path.parent.iterdir()) == [path]


def test_an_older_file_is_backed_up_and_migrated(tmp_path):
    path = tmp_path / "old.riskdesk"
    execute(path, f"PRAGMA application_id = {APPLICATION_ID}")
    before, opened = path.read_bytes(), open_file(path)
    session = Session.of_file(opened)
    session.save(path)
    session.close()
    assert opened.backup.read_bytes() == before
    assert open_file(path).backup is None


@pytest.mark.parametrize(
    "script",
    [
        "DELETE FROM worksheet_row WHERE rowid = 2",
        "DELETE FROM event WHERE rowid = 1",
        "UPDATE worksheet_row SET cells = '{' WHERE rowid = 1",
        "UPDATE gate_inputs SET target = id WHERE rowid = 4",
        "DROP TABLE gate",
    ],
)
def test_damage_is_noticed_and_the_rest_is_offered(path, script):
    rows = len(read_project(path).all(Row))
    execute(path, script)
    with pytest.raises(DamagedFileError):
        read_project(path)
    copy = salvaged(path)
    assert copy.project.all(Row) and len(copy.project.all(Row)) <= rows and "check every number" in copy.warnings[0]
    write_project(copy.project, path)
    assert read_project(path) == copy.project


def test_the_first_half_of_a_file_still_gives_its_gates(path):
    gates, contents = read_project(path).all(Gate), path.read_bytes()
    path.write_bytes(contents[: len(contents) // 2])
    assert {each.label for each in salvaged(path).project.all(Gate)} == {each.label for each in gates}


def test_nothing_is_lost_with_a_page_of_the_list_of_tables(path):
    whole, contents = read_project(path), bytearray(path.read_bytes())
    start = contents.index(b"CREATE TABLE gate ") // 4096 * 4096
    contents[start : start + 4096] = random.Random(0).randbytes(4096)
    path.write_bytes(contents)
    assert salvaged(path).project == whole


def test_a_view_in_place_of_a_table_is_never_run(path):
    endless = "WITH RECURSIVE n(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n) SELECT id FROM n"
    execute(path, f"DROP TABLE record; CREATE VIEW record AS {endless}")
    with pytest.raises(DamagedFileError):
        read_project(path)
    assert salvaged(path).project.documents()


@pytest.mark.parametrize("seed", range(12))
def test_truncated_and_scribbled_files_give_a_message_or_a_copy(path, seed):
    chance, contents = random.Random(seed), bytearray(path.read_bytes())
    cut = chance.randrange(100, len(contents) - 4096)
    contents[cut : cut + 5000 if seed % 2 else None] = chance.randbytes(5000 if seed % 2 else 0)
    path.write_bytes(contents)
    with pytest.raises(DamagedFileError):
        read_project(path)
    with suppress(InputError):
        assert project_bytes(salvaged(path).project)
