import subprocess
import sys

from resources import FOLDER

WATCHED = """
import os, sys
def watch(event, arguments):
    if event.startswith(("socket.connect", "socket.send", "socket.getaddr", "socket.gethostby", "urllib.")):
        os._exit(9)
sys.addaudithook(watch)
from app.cli.commands import run
folder = sys.argv[1]
codes = [run(["examples", folder])]
for suffix in ("xlsx", "xml", "docx"):
    codes.append(run(["export", f"{folder}/cooling-ru.riskdesk", "-o", f"{folder}/вывод 1.{suffix}"]))
codes += [run(["analyze", f"{folder}/вывод 1.{suffix}"]) for suffix in ("xlsx", "xml")]
sys.exit(max(codes))
"""


def test_nothing_reaches_for_the_network_and_cyrillic_paths_work(tmp_path):
    done = subprocess.run(
        [sys.executable, "-c", WATCHED, tmp_path / "Мои работы"], cwd=FOLDER.parent, capture_output=True
    )
    assert done.returncode == 0, done.stderr.decode()
