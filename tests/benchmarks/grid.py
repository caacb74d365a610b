"""The grid in the real window: python -m tests.benchmarks.grid"""

import os
import resource
import statistics
import sys
import tempfile
import time
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from app.content.clipboard import table_as_text
from models.store.project_file import project_bytes
from tests.support.worksheets import KEYS, make_sheet, plant_rows
from widgets.grid.selection import Spot
from widgets.shell.appearance import apply_preferences
from widgets.shell.application import collect_garbage_rarely
from widgets.shell.window import MainWindow


def timed(work):
    """Milliseconds until the window has been repainted."""
    start = time.perf_counter()
    work()
    QApplication.processEvents()
    return (time.perf_counter() - start) * 1000


def refresh_results(window):
    """What follows an edit after a short pause: the problems, the lists and the matrix."""
    return timed(lambda: window.workspace.analyses.request(window.workspace.document))


def measure(window, folder, count):
    path = folder / f"{count}.riskdesk"
    path.write_bytes(project_bytes(make_sheet(plant_rows(count)).project))
    figures = {"open": [timed(lambda: window.files.open([path])) + refresh_results(window)]}
    editor = window.view.tab.editor
    view = editor.view

    def enter(name, row, key, text):
        view.select(Spot(row, editor.model.column_of(key)))
        QTest.keyClicks(view, text[0])
        editor.typing.box.setPlainText(text)
        QApplication.processEvents()
        figures.setdefault(name, []).append(timed(lambda: QTest.keyClick(editor.typing.box, Qt.Key.Key_Return)))
        figures.setdefault("results and problems", []).append(refresh_results(window))

    insert = next(each for (_menu, label), each in window.view.tab.commands.actions.items() if "row below" in label)
    for n in range(15):
        row = count // 2 + 2 * n
        enter("edit a rating", row, "occurrence", str(editor.model.row_at(row).cells["occurrence"] % 10 + 1))
        enter("edit a name", row, "failure_mode", f"Renamed {n}")
    for _n in range(15):
        figures.setdefault("insert a row", []).append(timed(insert.trigger))
        refresh_results(window)
    figures["scroll a notch"] = [timed(lambda: view.scroll_by(60)) for _n in range(60)]
    bar = view.verticalScrollBar()
    figures["drag the scroll bar"] = [timed(lambda n=n: bar.setValue(bar.maximum() * n // 20)) for n in range(20)]
    lines = (
        [f"{row[key]} b" if isinstance(row[key], str) else str(row[key] or "") for key in KEYS]
        for row in plant_rows(count)
    )
    QApplication.clipboard().setText(table_as_text(lines))
    view.select(Spot(editor.model.row_count - 1, 0))
    figures["paste as many rows"] = [timed(editor.ranges.paste) + refresh_results(window)]
    window.show_session(None)
    return figures


def main():
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RISKDESK_HOME"] = folder
        application = QApplication([])
        apply_preferences()
        collect_garbage_rarely()
        window = MainWindow()
        window.resize(1366, 768)
        window.show()
        application.processEvents()
        small, large = (measure(window, Path(folder), count) for count in (1000, 10_000))
    print(f"{'median (worst), ms':24}{'1,000 rows':>18}{'10,000 rows':>18}")
    for name in small:
        cells = (f"{statistics.median(each[name]):.1f} ({max(each[name]):.0f})" for each in (small, large))
        print(f"{name:24}" + "".join(f"{cell:>18}" for cell in cells))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"peak memory: {peak:.0f} MB")


if __name__ == "__main__":
    main()
