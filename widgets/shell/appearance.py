"""Puts the chosen language and theme into effect."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from resources.language import language, set_language
from widgets.look.theme import apply_theme
from widgets.shell.preferences import chosen_language, dark_theme


@cache
def _translator() -> QTranslator:
    return QTranslator(QCoreApplication.instance())


def apply_preferences() -> None:
    set_language(chosen_language())
    QLocale.setDefault(QLocale(language()))
    # Qt's own dialogs and context menus.
    QCoreApplication.removeTranslator(_translator())
    if _translator().load(f"qtbase_{language()}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        QCoreApplication.installTranslator(_translator())
    apply_theme(dark_theme())
