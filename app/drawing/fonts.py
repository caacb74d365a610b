"""The one font of all diagrams: DejaVu Sans, from matplotlib's data."""

import os
import sys
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from PySide6.QtGui import QFont, QFontDatabase, QFontMetricsF, QGuiApplication

FAMILY = "DejaVu Sans"


@cache
def start_qt() -> object:
    """Fonts need an application object; a subcommand has none, and may have no display either."""
    application = QGuiApplication.instance()
    if application is None:
        headless = ["-platform", "offscreen"] if sys.platform == "linux" else []
        application = QGuiApplication(["riskdesk", *headless])
    for name in ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"):
        QFontDatabase.addApplicationFont(os.fspath(_font_folder() / name))
    return application


def _font_folder() -> Path:
    # Found without importing matplotlib, which takes a third of a second.
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"


@cache
def font(size: int, bold: bool = False) -> QFont:
    start_qt()
    made = QFont(FAMILY)
    made.setPixelSize(size)
    made.setBold(bold)
    # Hinting would make widths depend on the zoom and the device.
    made.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return made


@cache
def metrics(size: int, bold: bool = False) -> QFontMetricsF:
    return QFontMetricsF(font(size, bold))
