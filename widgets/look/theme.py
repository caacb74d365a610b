"""The light and dark themes, made from the palettes that diagrams use."""

from functools import cache
from pathlib import Path
from string import Template
from typing import Any

from PySide6.QtCore import QDir
from PySide6.QtGui import QColor, QIcon, QPalette
from PySide6.QtWidgets import QApplication

from app.drawing.colours import DARK, LIGHT, Palette
from resources import FOLDER

_ROLES = {
    "panel": ("Window", "Button", "AlternateBase"),
    "paper": ("Base", "ToolTipBase", "Light"),
    "ink": ("WindowText", "Text", "ButtonText", "ToolTipText", "HighlightedText"),
    "muted": ("PlaceholderText",),
    "selection": ("Highlight",),
    "accent": ("Link", "Accent"),
    "rule": ("Mid", "Midlight", "Dark"),
}

_palette = LIGHT


def palette() -> Palette:
    return _palette


def colour(role: str) -> QColor:
    return QColor(_palette[role])


def icon(name: str, role: str = "line") -> QIcon:
    made: QIcon = _icon_font().icon(name, color=_palette[role], color_disabled=_palette["faint"])
    return made


@cache
def _icon_font() -> Any:
    """Material Design Icons alone. QtAwesome would load all its fonts, and on Windows install them for the user."""
    import qtawesome

    folder, font = Path(qtawesome.__file__).parent / "fonts", qtawesome.IconicFont()
    glyphs, names = (next(folder.glob(f"materialdesignicons6-*.{suffix}")).name for suffix in ("ttf", "json"))
    font.load_font("mdi6", glyphs, names, str(folder))
    return font


def apply_theme(dark: bool) -> None:
    """Widgets keep the icons that they were made with, so the window rebuilds them after this."""
    global _palette
    _palette = DARK if dark else LIGHT
    colours = QPalette(colour("panel"))
    for role, names in _ROLES.items():
        for name in names:
            colours.setColor(QPalette.ColorRole[name], colour(role))
    for name in ("WindowText", "Text", "ButtonText"):
        colours.setColor(QPalette.ColorGroup.Disabled, QPalette.ColorRole[name], colour("faint"))
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    sheet = Template((FOLDER / "theme.qss").read_text(encoding="utf-8")).substitute(_palette)
    if application.styleSheet() != sheet:
        QDir.setSearchPaths("icons", [str(FOLDER / "icons")])
        application.setStyleSheet("")
        application.setStyle("Fusion")
        application.setPalette(colours)
        application.setStyleSheet(sheet)
