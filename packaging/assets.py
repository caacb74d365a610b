"""Files that the build makes for itself: the icon, and the licences of all that is bundled."""

import io
import re
import shutil
import sys
import sysconfig
import tomllib
from importlib.metadata import Distribution, distribution
from pathlib import Path

from packaging.requirements import Requirement

HERE = Path(__file__).parent


def write_icon(svg: Path, folder: Path) -> str | None:
    """Linux takes the SVG itself, through the desktop entry."""
    from PIL import Image
    from PySide6.QtCore import QBuffer, QSize
    from PySide6.QtGui import QImageReader, QImageWriter

    reader, buffer = QImageReader(str(svg)), QBuffer()
    reader.setScaledSize(QSize(512, 512))
    QImageWriter(buffer, b"png").write(reader.read())
    folder.mkdir(parents=True, exist_ok=True)
    icon = folder / ("riskdesk.icns" if sys.platform == "darwin" else "riskdesk.ico")
    Image.open(io.BytesIO(bytes(buffer.data().data()))).save(icon)
    return None if sys.platform == "linux" else str(icon)


def bundled() -> list[Distribution]:
    project = tomllib.loads((HERE.parent / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    found: dict[str, Distribution] = {}
    waiting = list(project["dependencies"])
    while waiting:
        requirement = Requirement(waiting.pop())
        if requirement.marker is None or requirement.marker.evaluate({"extra": ""}):
            package = distribution(requirement.name)
            if package.name not in found:
                found[package.name] = package
                waiting += package.requires or []
    return list(found.values())


def write_licences(parent: Path) -> Path:
    folder = parent / "licences"
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(HERE / "licences", folder)
    shutil.copy(HERE.parent / "docs" / "notices.md", folder)
    for python in (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix)):
        if (python / "LICENSE.txt").exists():
            shutil.copy(python / "LICENSE.txt", folder / "Python.txt")
    for package in bundled():
        texts = [
            each for each in package.files or () if re.match(r"(?i)(licen[cs]e|copying|notice)(?!.*\.pyc?$)", each.name)
        ]
        stated = package.metadata.get("License-Expression") or package.metadata.get("License") or ""
        parts = [stated, *(f"{each}\n\n{Path(each.locate()).read_text('utf-8', 'replace')}" for each in texts)]
        (folder / f"{package.name}-{package.version}.txt").write_text("\n\n".join(parts), encoding="utf-8")
    return folder
