import subprocess
import sys

from resources import FOLDER

START = """
import sys, main
from PySide6.QtWidgets import QApplication
QApplication.exec = lambda application: application.processEvents()
main.main()
print(*sys.modules)
"""


def test_the_start_page_waits_for_no_heavy_library():
    done = subprocess.run([sys.executable, "-c", START], cwd=FOLDER.parent, capture_output=True, text=True, check=True)
    imported = set(done.stdout.split())
    assert "widgets.shell.start_page" in imported
    assert not imported & {"sqlalchemy", "numpy", "numba", "scipy", "matplotlib", "networkx", "lxml", "docx"}
