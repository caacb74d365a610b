"""Item → function → failure mode → cause."""

from models.project.record import Record, link, needs, record


@record("item", shared=True)
class Item(Record):
    name: str = ""
    parent: str | None = link("item")
    rate: float | None = None
    """λp: failures an hour, in all modes together."""


@record("function", shared=True)
class Function(Record):
    name: str = ""
    item: str = needs("item")


@record("functional_failure", shared=True)
class FunctionalFailure(Record):
    """A way of not meeting a function. Forms that have this level group the function's modes by it."""

    name: str = ""
    function: str = needs("function")


@record("failure_mode", shared=True)
class FailureMode(Record):
    name: str = ""
    function: str = needs("function")
    ratio: float | None = None
    """α: this mode's share of its item's failures."""
    rate: float | None = None
    """Failures an hour, where they are given directly. Read it through `mode_rate`."""


@record("cause", shared=True)
class Cause(Record):
    name: str = ""
    mode: str = needs("failure_mode")
