"""A full event tree of eight columns, each linked to a fault tree that shares its support with the others."""

import time

from app.kinds.registry import kind_of
from tests.support.risk_models import event_tree, result_of
from tests.support.trees import tree_project

COLUMNS = 8


def shape(gates, name="S"):
    if not gates:
        return name
    return COLUMNS - len(gates), (None, shape(gates[1:], name + "0")), (gates[0], shape(gates[1:], name + "1"))


def timed(label, work):
    started = time.perf_counter()
    outcome = work()
    print(f"{label}: {time.perf_counter() - started:.2f} s")
    return outcome


def main():
    systems = [("or", "power", ("and", ("or", f"A{n}", "air"), ("or", f"B{n}", f"C{n}"))) for n in range(COLUMNS)]
    names = ["power", "air", *(f"{letter}{n}" for letter in "ABC" for n in range(COLUMNS))]
    project = tree_project(("or", *systems), **dict.fromkeys(names, 0.01))
    tree = event_tree(project, shape(project["G1"].inputs), 1.0)
    kind = kind_of(tree)
    result = timed(f"{2**COLUMNS} sequences with their cut sets", lambda: result_of(project, tree))
    kind.drawing(project, tree, None)
    timed("layout", lambda: kind.drawing(project, tree, result))
    timed("problems", lambda: kind.problems(project, tree))
    timed("tables", lambda: kind.results(project, tree, result))


if __name__ == "__main__":
    main()
