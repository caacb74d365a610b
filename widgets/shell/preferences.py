"""What the program remembers between runs."""

from pathlib import Path

from PySide6.QtCore import QLocale, QSettings, Qt
from PySide6.QtGui import QGuiApplication

from models.store.folders import state_folder
from resources.language import LANGUAGES

_MOST_RECENT = 8


def stored() -> QSettings:
    return QSettings(str(state_folder() / "preferences.ini"), QSettings.Format.IniFormat)


def chosen_language() -> str:
    code = str(stored().value("language", QLocale.system().uiLanguages()[0][:2]))
    return code if code in LANGUAGES else "en"


def dark_theme() -> bool:
    system = "dark" if QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark else "light"
    return bool(stored().value("theme", system) == "dark")


def recent_files() -> list[Path]:
    return [Path(line) for line in str(stored().value("recent", "")).splitlines()]


def remember_file(path: Path) -> None:
    """Its folder too, so that the exports of a project opened by a double click start beside it."""
    stored().setValue("folder", str(path.parent))
    paths = [path, *(other for other in recent_files() if other != path)]
    stored().setValue("recent", "\n".join(map(str, paths[:_MOST_RECENT])))
