import os
import subprocess
import sys

import pytest

from resources import FOLDER

SCRIPT = """
import pathlib, sys
from tests.support.crashes import crash_once
print(sum(crash_once(pathlib.Path(sys.argv[1]), seed) for seed in range(15)))
"""


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_killed_process_loses_no_finished_edit(tmp_path):
    """In a process of its own, since one with Qt's threads is not safe to fork."""
    command = [sys.executable, "-c", SCRIPT, tmp_path / "project.riskdesk"]
    done = subprocess.run(command, cwd=FOLDER.parent, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert int(done.stdout) > 0
