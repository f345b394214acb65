"""Loads the compiled translations: ours, and Qt's own for its standard buttons and dialogs."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from calsched_gui.model.language import set_translator
from calsched_gui.resource_files import resource

LANGUAGES = {"en": "English", "de": "Deutsch"}


def resolve_language(chosen: str) -> str:
    """The chosen language, or else the first of the system's that CalSched speaks."""
    wanted = [chosen] + [name[:2] for name in QLocale.system().uiLanguages()]
    return next((code for code in wanted if code in LANGUAGES), "en")


def use_language(application: QCoreApplication, code: str) -> None:
    for old in application.findChildren(QTranslator):
        application.removeTranslator(old)
        old.setParent(None)
    ours, qts = QTranslator(application), QTranslator(application)
    ours.load(f"calsched_{code}", str(resource("translations")))
    if qts.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        application.installTranslator(qts)
    # lupdate files the texts of the plain `tr` function under the empty context.
    set_translator(cache(lambda text: ours.translate("", text) or text))
    application.setProperty("language", code)


def current_language() -> str:
    application = QCoreApplication.instance()
    return str((application and application.property("language")) or "en")
