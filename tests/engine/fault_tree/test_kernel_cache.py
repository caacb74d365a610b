"""The compiled kernels on disk."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[3]
SCRIPT = """
from engine.fault_tree.kernels.arrays import zeros
from engine.fault_tree.kernels.runner import run_compiled
from engine.fault_tree.kernels.votes import write_vote
highs = zeros(4)
run_compiled(write_vote, 2, 2, zeros(4), zeros(4), highs)
assert highs.tolist() == [0, 0, 1, 2]
"""


def test_an_install_that_cannot_be_written_caches_with_the_user_and_mends_a_damaged_cache(tmp_path):
    install, home = tmp_path / "install", tmp_path / "home"
    shutil.copytree(ROOT / "engine", install / "engine", ignore=shutil.ignore_patterns("__pycache__"))
    # A file in the folder's place stops even an administrator.
    (install / "engine" / "fault_tree" / "kernels" / "__pycache__").touch()
    environment = os.environ | {"RISKDESK_HOME": str(home), "PYTHONPATH": str(ROOT), "NUMBA_CACHE_DIR": ""}
    subprocess.run([sys.executable, "-c", SCRIPT], cwd=install, env=environment, check=True)
    (index,) = home.rglob("*.nbi")
    whole = index.read_bytes()
    index.write_bytes(whole[:40])
    subprocess.run([sys.executable, "-c", SCRIPT], cwd=install, env=environment, check=True)
    assert index.stat().st_size == len(whole)
