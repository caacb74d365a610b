"""Finds the modules that subjects contribute, so that a new subject edits no central list."""

import pkgutil
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType


def modules_in(package: str) -> list[ModuleType]:
    path = import_module(package).__path__
    return [import_module(f"{package}.{found.name}") for found in pkgutil.iter_modules(path)]


@cache
def subject_modules(package: str, name: str) -> list[ModuleType]:
    """The module called `name` in each subpackage that has one."""
    path = import_module(package).__path__
    candidates = [f"{package}.{found.name}.{name}" for found in pkgutil.iter_modules(path) if found.ispkg]
    return [import_module(candidate) for candidate in candidates if find_spec(candidate)]
