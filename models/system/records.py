"""Item → function → failure mode → cause."""

from models.project.record import Record, link, needs, record


@record("item", shared=True)
class Item(Record):
    name: str = ""
    parent: str | None = link("item")


@record("function", shared=True)
class Function(Record):
    name: str = ""
    item: str = needs("item")


@record("failure_mode", shared=True)
class FailureMode(Record):
    name: str = ""
    function: str = needs("function")


@record("cause", shared=True)
class Cause(Record):
    name: str = ""
    mode: str = needs("failure_mode")
