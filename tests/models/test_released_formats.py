"""A project saved by a release opens whole and gives the same results, under the same JSON keys."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from app.kinds.registry import kind_of, kinds
from models.store.project_file import read_project, write_project
from models.store.schema import VERSION


@pytest.fixture(params=range(1, VERSION + 1))
def released(request):
    return Path(__file__).with_name(f"version_{request.param}.riskdesk")


def assert_holds(found, expected, where):
    """Keys may have been added since."""
    if isinstance(expected, dict):
        for key, value in expected.items():
            assert_holds(found[key], value, (*where, key))
    elif isinstance(expected, list):
        for at, pair in enumerate(zip(found, expected, strict=True)):
            assert_holds(*pair, (*where, at))
    else:
        assert found == (pytest.approx(expected, rel=1e-6, abs=0) if isinstance(expected, float) else expected), where


def test_its_results_are_the_same(released, cli):
    found = cli.json("analyze", released, "--importance")["documents"]
    assert_holds(found, json.loads(released.with_suffix(".json").read_text(encoding="utf-8")), ())


def test_every_record_is_read_and_saved_again(released, tmp_path):
    with closing(sqlite3.connect(shutil.copy(released, tmp_path))) as connection:
        ids = [id for (id,) in connection.execute("SELECT id FROM record")]
    project = read_project(released)
    assert ids and all(id in project for id in ids)
    write_project(project, tmp_path / "saved.riskdesk")
    assert read_project(tmp_path / "saved.riskdesk") == project


def test_the_newest_holds_every_kind():
    project = read_project(Path(__file__).with_name(f"version_{VERSION}.riskdesk"))
    assert {kind_of(document).name for document in project.documents()} == {kind.name for kind in kinds()}
