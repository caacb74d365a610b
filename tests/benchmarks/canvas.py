"""The window on a fault tree of 2,000 gates: python -m tests.benchmarks.canvas [OPEN-PSA FILE]

With a file, that tree is used instead of the generated one. Every time includes painting the result.
"""

import os
import random
import statistics
import sys
import tempfile
import time
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QApplication

from app.editing.edit import Edit
from app.importing.inputs import read_inputs
from models.fault_tree.records import Event, FaultTree, Gate, Operator
from models.project.project import Project
from models.store.project_file import write_project
from widgets.shell.appearance import apply_preferences
from widgets.shell.application import collect_garbage_rarely
from widgets.shell.window import MainWindow

GATES = 2000
WORDS = ["отказ", "насоса", "клапана", "течь", "обрыв", "цепи", "датчика", "давления", "привода", "резервного"]


def generated():
    """Three inputs to a gate, so 6,001 nodes; a tenth of the events stand twice."""
    edit, chance = Edit(Project()), random.Random(1)
    last = ""
    for number in range(GATES):
        inputs = []
        for child in range(3 * number + 1, 3 * number + 4):
            label = f"{' '.join(chance.choices(WORDS, k=4))} {child}"
            if child < GATES:
                inputs.append(f"G{child}")
            elif last and last not in inputs and chance.random() < 0.3:
                inputs.append(last)
            else:
                last = edit.add(Event(name=f"E{child}", label=label, probability=chance.uniform(1e-4, 0.1))).id
                inputs.append(last)
        operator = Operator.AND if number % 3 == 1 else Operator.OR
        edit.add(Gate(id=f"G{number}", name=f"G{number}", label=label, operator=operator, inputs=tuple(inputs)))
    edit.add(FaultTree(name="Large", top="G0"))
    return edit.project


def milliseconds(step):
    started = time.perf_counter()
    step()
    QApplication.processEvents()
    return 1000 * (time.perf_counter() - started)


def pauses(seconds, until=lambda: False):
    """How long each turn of the event loop takes."""
    taken, end = [0.0], time.perf_counter() + seconds
    while time.perf_counter() < end and not until():
        taken.append(milliseconds(lambda: time.sleep(0.002)))
    return taken


def report(what, times):
    print(f"{what:44} median {statistics.median(times):6.0f} ms   worst {max(times):6.0f} ms")


def measure_edits(editor, state):
    outline = editor.outline
    node = [node for node in editor.view.drawing.by_node if outline.takes_children(node)][-1]
    editor.select(node)
    edits = {
        "rename": lambda edit: editor.outline.rename(edit, node, str(random.random())),
        "add": lambda edit: editor.outline.add_child(edit, node),
    }
    for name, step in edits.items():
        times = [milliseconds(lambda step=step: editor.change("Edit", step)) for _each in range(5)]
        report(f"{name}, {state}", times)
    report(f"undo, {state}", [milliseconds(editor.workspace.undo) for _each in range(10)])


def measure_frames(view):
    crowded = view.drawing.figures[len(view.drawing.figures) // 2].node
    for zoom in (1, 0.6, 0.35, 0.3, 0.2, 0.1, 0.02, view.fitting_zoom()):
        view.set_zoom(zoom)
        view.centre_on(*view.drawing.by_node[crowded].rect.centre)
        QApplication.processEvents()
        steps = [lambda: view.scroll_by(QPointF(25, 0))] * 10
        steps += [lambda by=by: view.set_zoom(view.zoom * by) for by in [1.02] * 5 + [1 / 1.02] * 5]
        report(f"pan and zoom at {zoom:.2%}", [milliseconds(step) for step in steps])


def measure_analysis(workspace):
    analyses, document = workspace.analyses, workspace.document
    started = milliseconds(lambda: analyses.request(document, again=True))
    taken = pauses(8, until=lambda: analyses.of(document.id).progress is None)
    report("pauses of the window during analysis", [started, *taken[:-1]])
    if analyses.result(document.id):
        report("showing the result", [max(taken[-1], *pauses(0.3))])
    analyses.request(document, again=True)
    pauses(0.05)
    assert analyses.of(document.id).progress, "the analysis ended too soon to be cancelled"
    report("Cancel", [milliseconds(analyses.cancel)])


def main():
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RISKDESK_HOME"] = folder
        application, path = QApplication([]), Path(folder, "large.riskdesk")
        write_project(read_inputs([Path(sys.argv[1])]).project if sys.argv[1:] else generated(), path)
        apply_preferences()
        collect_garbage_rarely()
        window = MainWindow()
        window.show()
        application.processEvents()
        report("open", [milliseconds(lambda: window.files.open([path]))])
        editor = window.view.tab.editor
        pauses(0.3)
        measure_analysis(window.workspace)
        measure_edits(editor, "as opened")
        report("expand everything", [milliseconds(lambda: editor.set_folded(set()))])
        print(f"{len(editor.view.drawing.by_node)} nodes are drawn")
        measure_edits(editor, "all expanded")
        pauses(0.4)
        window.workspace.analyses.cancel()
        measure_frames(editor.view)
        window.show_session(None)


if __name__ == "__main__":
    main()
