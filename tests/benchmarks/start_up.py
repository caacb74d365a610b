"""The start page against an empty PySide6 window, in turns: python -m tests.benchmarks.start_up"""

import os
import statistics
import subprocess
import sys
import tempfile
import time

from resources import FOLDER

# Both end at their window's first paint, by the same hook, and print their peak memory.
HOOK = """
import os, resource
from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication, QMainWindow

def report():
    os.write(1, str(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024).encode())
    os._exit(0)

class Painted(QObject):
    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            QTimer.singleShot(0, report)
        return False

show = QMainWindow.show
QMainWindow.show = lambda window: (window.installEventFilter(Painted(window)), show(window))
"""
EMPTY = """
application, window = QApplication([]), QMainWindow()
window.resize(1366, 740)
window.show()
application.exec()
"""
RISKDESK = "import main; main.main()"
RUNS = 9


def start(script, language, home):
    environment = {"QT_QPA_PLATFORM": "offscreen", **os.environ, "RISKDESK_HOME": home, "LANGUAGE": language}
    began = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-c", HOOK + script], cwd=FOLDER.parent, env=environment, capture_output=True, check=True
    )
    return time.perf_counter() - began, int(done.stdout)


if __name__ == "__main__":
    cases = {"empty window": (EMPTY, "en"), "English": (RISKDESK, "en"), "Russian": (RISKDESK, "ru")}
    with tempfile.TemporaryDirectory() as home:
        rounds = [{name: start(*case, home) for name, case in cases.items()} for _ in range(RUNS)]
    seconds = {name: statistics.median(each[name][0] for each in rounds) for name in cases}
    for name in cases:
        print(
            f"{name}: {seconds[name]:.3f} s, {seconds[name] / seconds['empty window']:.2f}×, {rounds[-1][name][1]} MB"
        )
