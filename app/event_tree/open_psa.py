"""Adds event trees to the Open-PSA reader and writer."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from models.event_tree.records import EventTree

if TYPE_CHECKING:
    from app.open_psa.reader import ModelReader
    from app.open_psa.writer import ModelWriter
    from app.open_psa.xml import Element

RECORD = EventTree
TAGS = ("define-event-tree", "define-initiating-event", "define-rule")


def read(model: "ModelReader", elements: "Sequence[Element]") -> None:
    from app.event_tree.exchange.reader import TreeReader

    TreeReader(model, elements).read()


def write(model: "ModelWriter", trees: Sequence[EventTree]) -> None:
    from app.event_tree.exchange.writer import TreeWriter

    TreeWriter(model, trees).write()
