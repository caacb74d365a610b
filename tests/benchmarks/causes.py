"""From an edit to its repainted picture, in the real window: python -m tests.benchmarks.causes"""

import os
import random
import tempfile

from PySide6.QtWidgets import QApplication

from app.editing.session import Session
from models.causes.records import CauseTree, FiveWhys, Ishikawa
from models.charts.records import Pareto, Radial
from models.project.problems import Place
from tests.benchmarks.canvas import milliseconds, pauses, report
from tests.support.causes import large_diagram, with_contents
from widgets.shell.appearance import apply_preferences
from widgets.shell.application import collect_garbage_rarely
from widgets.shell.window import MainWindow

REPEATS = 20


def opened(window, project, document):
    window.show_session(Session(project))
    window.workspace.visit.emit(Place(document.id))
    pauses(0.3)
    return window.view.tab.editor


def measure(what, step):
    """The window is let settle between edits, and its longest pause in that time is reported too."""
    times, after = [], []
    for _each in range(REPEATS):
        times.append(milliseconds(step))
        after.append(max(pauses(0.12)))
    report(what, times)
    report("    then its results and problems", after)


def measure_diagram(window, record):
    editor = opened(window, *large_diagram(record))
    node = list(editor.view.drawing.by_node)[40]
    editor.select(node)

    def edit(change):
        editor.change("Edit", change)
        editor.view.viewport().repaint()

    def rename(each):
        return editor.outline.rename(each, node, f"Несвоевременная замена уплотнения на насосе {random.random()}")

    measure(f"{editor.kind.name}, 150 causes: rename", lambda: edit(rename))
    measure(f"{editor.kind.name}, 150 causes: add", lambda: edit(lambda each: editor.outline.add_child(each, node)))


def measure_chart(window, what, chart, count):
    rows = [[f"Повышенный износ узла номер {at}", 1 + 5000 // (at + 1)] for at in range(count)]
    editor = opened(window, *with_contents(chart, rows))

    def edit():
        before = editor.view.chart
        editor.table.entered.emit(3, 1, [[str(random.uniform(100, 3000))]])
        assert editor.view.chart != before
        editor.view.repaint()

    measure(what, edit)


def main():
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RISKDESK_HOME"] = folder
        application = QApplication([])
        apply_preferences()
        collect_garbage_rarely()
        window = MainWindow()
        window.show()
        window.resize(1366, 768)
        application.processEvents()
        for record in (Ishikawa, CauseTree, FiveWhys):
            measure_diagram(window, record)
        measure_chart(window, "radial, 12 periods", Radial(name="Radial"), 12)
        measure_chart(window, "pareto, 10 categories", Pareto(name="Pareto"), 10)
        measure_chart(window, "pareto, 1,000 categories, folded", Pareto(name="Pareto"), 1000)
        measure_chart(window, "pareto, 1,000 categories, all drawn", Pareto(name="Pareto", most_bars=0), 1000)
        window.show_session(None)


if __name__ == "__main__":
    main()
