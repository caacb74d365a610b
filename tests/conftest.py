import os

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

import pytest
from hypothesis import settings

from resources.language import in_language

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _own_home(tmp_path_factory, monkeypatch, qapp):
    """Every test is a new English-speaking user. `qapp` comes first, or drawing would start a lesser one."""
    monkeypatch.setenv("RISKDESK_HOME", str(tmp_path_factory.mktemp("home")))
    monkeypatch.setenv("LANGUAGE", "en")
    with in_language("en"):
        yield
    # The off-screen clipboard would otherwise free what Python put there after Python has ended.
    qapp.clipboard().clear()


@pytest.fixture
def desk(qtbot):
    from tests.support.desk import Desk

    made = Desk(qtbot)
    yield made
    made.dispose()


@pytest.fixture
def cli(capsys):
    from tests.support.cli import Cli

    return Cli(capsys)
