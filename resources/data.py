"""TOML data in which any text may be written as {en = "…", ru = "…"}."""

import tomllib
from pathlib import Path
from typing import Any

from resources import FOLDER
from resources.language import language


def data_files(folder: str) -> list[Path]:
    return sorted((FOLDER / folder).glob("*.toml"))


def read_data(path: Path) -> dict[str, Any]:
    """The file's contents with every two-language text reduced to the current language."""
    data: dict[str, Any] = _in_language(tomllib.loads(path.read_text(encoding="utf-8")), language())
    return data


def read_heading(path: Path) -> dict[str, Any]:
    """Only the keys above the file's first table, which is far quicker for a long one."""
    heading = path.read_text(encoding="utf-8").partition("\n[")[0]
    data: dict[str, Any] = _in_language(tomllib.loads(heading), language())
    return data


def _in_language(value: Any, code: str) -> Any:
    if isinstance(value, dict):
        if "en" in value:
            return value[code]
        return {key: _in_language(inner, code) for key, inner in value.items()}
    if isinstance(value, list):
        return [_in_language(inner, code) for inner in value]
    return value
