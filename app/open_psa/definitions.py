"""Finds what a model defines, and what a name means in each fault tree and component."""

from dataclasses import dataclass, field

from app.open_psa.xml import Element, attribute, body, childless, refusal, unsupported
from models.project.record import new_id
from resources.language import _

Path = tuple[str, ...]
"""The names of a fault tree and of the components within it."""

_NODES = {"define-gate": "gate", "define-basic-event": "basic-event", "define-house-event": "house-event"}


@dataclass(slots=True)
class Definition:
    type: str
    """The tag that refers to it."""
    name: str
    """A private name is written with its whole path."""
    element: Element
    path: Path
    tree: Element | None
    id: str = field(default_factory=new_id)


class Names:
    """Gates and events share one set of names; parameters have another, and groups a third."""

    def __init__(self) -> None:
        self.all: list[Definition] = []
        self._public: dict[str, Definition] = {}
        self._by_path: dict[str, Definition] = {}

    def define(self, type: str, element: Element, place: "Place") -> Definition:
        name = attribute(element, "name")
        whole, private = ".".join((*place.path, name)), _is_private(element, place)
        if earlier := self._by_path.get(whole) or (None if private else self._public.get(name)):
            first = refusal(earlier.element, _("the first definition"))
            raise refusal(element, _("“{name}” is defined twice").format(name=name) + f" ({first})")
        self._by_path[whole] = made = Definition(type, whole if private else name, element, place.path, place.tree)
        if not private:
            self._public[name] = made
        self.all.append(made)
        return made

    def find(self, name: str, path: Path) -> Definition | None:
        """First in its own container, then among public names and whole paths, then in the outer containers."""
        found = self._by_path.get(".".join((*path, name))) or self._public.get(name) or self._by_path.get(name)
        while not found and (path := path[:-1]):
            found = self._by_path.get(".".join((*path, name)))
        return found


@dataclass(frozen=True)
class Place:
    path: Path = ()
    private: bool = False
    tree: Element | None = None


def _is_private(element: Element, place: Place) -> bool:
    role = element.get("role")
    if role not in (None, "public", "private"):
        raise refusal(element, _("the role must be public or private, not “{role}”").format(role=role))
    return bool(place.path) and (place.private if role is None else role == "private")


class Definitions:
    def __init__(self) -> None:
        self.nodes, self.parameters, self.groups = Names(), Names(), Names()
        self.members: dict[str, list[Definition]] = {}
        """By the group's id."""
        self.others: list[Element] = []
        """Children of <opsa-mef> that belong to no fault tree."""
        self._listed: list[tuple[str, Element, Place]] = []

    def collect(self, container: Element, place: Place) -> None:
        for element in body(container):
            tag = element.tag
            if tag in _NODES:
                self.nodes.define(_NODES[str(tag)], element, place)
            elif tag == "define-parameter":
                self.parameters.define("parameter", element, place)
            elif tag == "define-CCF-group":
                self._collect_group(element, place)
            elif tag == "define-component" and place.path:
                inner = (*place.path, attribute(element, "name"))
                self.collect(element, Place(inner, _is_private(element, place), place.tree))
            elif container.tag != "opsa-mef":
                raise unsupported(element)
            elif tag == "define-fault-tree":
                self.collect(element, Place((attribute(element, "name"),), tree=element))
            elif tag == "model-data":
                self.collect(element, place)
            else:
                self.others.append(element)

    def _collect_group(self, element: Element, place: Place) -> None:
        group = self.groups.define("group", element, place)
        self.members[group.id] = []
        for member in (each for members in element.iterchildren("members") for each in members):
            if member.tag != "basic-event":
                raise unsupported(member)
            childless(member)
            self._listed.append((group.id, member, Place(place.path, _is_private(element, place), place.tree)))

    def settle_members(self) -> None:
        """Once every file is collected: a group defines those of its members that nothing else does."""
        taken = set()
        for group, element, place in self._listed:
            known = None if place.private else self.nodes.find(attribute(element, "name"), place.path)
            member = known or self.nodes.define("basic-event", element, place)
            if member.type != "basic-event":
                raise wrong_type(element, member, "basic-event")
            if member.id in taken:
                raise refusal(element, _("“{name}” is already in a common-cause group").format(name=member.name))
            taken.add(member.id)
            self.members[group].append(member)


def wrong_type(element: Element, found: Definition, wanted: str) -> Exception:
    message = _("“{name}” is defined as <{found}>, but used as <{wanted}>")
    return refusal(element, message.format(name=found.name, found=found.type, wanted=wanted))
