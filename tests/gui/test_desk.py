"""At home on the desk: languages, themes, keyboard, accessibility, what is remembered."""

import ast
import re
import runpy
import shutil
import string
from datetime import datetime
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QLocale, QTranslator
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QComboBox,
    QHeaderView,
    QLabel,
    QLineEdit,
    QMenu,
    QPlainTextEdit,
    QSpinBox,
    QWidget,
)

from calsched_gui.gui.dialogs.guide import Guide
from calsched_gui.gui.formats import Formats
from calsched_gui.gui.preferences import Preferences
from calsched_gui.model.column import DateOrder, TemperatureUnit
from calsched_gui.resource_files import resource
from tests.support import ROOT

DIALOGS = ("machine", "working_time", "line_down", "lines", "setup", "time_limit", "about")


def texts_in(path):
    messages = ElementTree.parse(path).iter("message")
    return {message.findtext("source"): message.findtext("translation") for message in messages}


GERMAN = texts_in(resource("translations", "calsched_de.ts"))


def placeholders(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name}


def test_every_marked_text_is_one_that_lupdate_finds_and_has_its_german(tmp_path, qapp):
    marked = {
        ast.literal_eval(node.args[0])
        for path in (ROOT / "calsched_gui").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "Label")
    }
    runpy.run_path(resource("translations", "update.py"))["collect_texts"](tmp_path / "found.ts")
    assert marked == texts_in(tmp_path / "found.ts").keys() == GERMAN.keys()
    compiled = QTranslator()
    assert compiled.load(str(resource("translations", "calsched_de.qm")))
    for english, german in GERMAN.items():
        assert german, english
        assert compiled.translate("", english) == german
        assert placeholders(german) == placeholders(english)


def visit_all_views(planner, shop_week, look):
    look(planner.window)
    planner.open(shop_week)
    look(planner.window)
    for name in DIALOGS:
        with planner.answering(lambda dialog: (look(dialog), dialog.reject())):
            planner.choose(name)


def test_no_view_shows_the_same_words_in_both_languages(start_planner, shop_week):
    """This finds a text that was never marked for translation."""

    def words_of(language):
        found = set()

        def collect(top):
            for widget in (top, *top.findChildren(QWidget)):
                found.update([widget.accessibleName(), widget.toolTip()])
                if isinstance(widget, QLabel | QAbstractButton):
                    found.add(widget.text())
            for menu in top.findChildren(QMenu):
                found.update(action.text() for action in menu.actions())

        visit_all_views(start_planner(language), shop_week, collect)
        return {text for text in found if re.search("[a-z]{4}", text)}

    same = words_of("en") & words_of("de")
    assert {text for text in same if "CalSched" not in text} == {"English", "Deutsch"}


def test_every_field_has_an_accessible_name(planner, shop_week):
    def check(top):
        for kind in (QLineEdit, QSpinBox, QComboBox, QAbstractItemView, QPlainTextEdit):
            for field in top.findChildren(kind):
                is_part = isinstance(field.parent(), QSpinBox | QComboBox) or field.window() != top
                assert field.accessibleName() or is_part or isinstance(field, QHeaderView), field

    visit_all_views(planner, shop_week, check)


@pytest.mark.parametrize("language", ["en", "de"])
def test_keys_are_unique_and_all_fits_a_small_screen(start_planner, shop_week, language):
    planner = start_planner(language)
    window = planner.window
    shortcuts = [keys.toString() for a in window.findChildren(QAction) for keys in a.shortcuts()]
    assert len(shortcuts) == len(set(shortcuts))
    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        letters = re.findall("&(.)", "".join(action.text() for action in menu.actions()).lower())
        assert len(letters) == len(set(letters)), letters

    def fits(top):
        assert top.width() <= 1366
        assert top.height() <= 728

    visit_all_views(planner, shop_week, fits)


def test_the_dark_theme_reaches_the_plots(week):
    def brightness():
        return week.window.plots.blocks.grab().toImage().pixelColor(3, 3).lightness()

    week.choose("theme:light")
    assert brightness() > 200
    week.choose("theme:dark")
    assert brightness() < 60


def test_the_layout_and_the_unit_are_remembered(start_planner):
    first = start_planner()
    first.open(first.write_list())
    first.press("Ctrl+3")
    first.choose("unit:F")
    first.window.plots.setSizes([200, 400])
    sizes = first.window.plots.sizes()
    first.window.close()
    second = start_planner()
    second.open(second.folder / "orders.xlsx")
    assert (second.window.plots.tabs.currentIndex(), second.window.plots.sizes()) == (2, sizes)
    assert second.figure("temperature")[0].endswith("°F")


def test_preferences_of_format_version_1_still_open(tmp_path, monkeypatch):
    shutil.copy(Path(__file__).with_name("settings_v1.ini"), tmp_path / "settings.ini")
    monkeypatch.setenv("CALSCHED_HOME", str(tmp_path))
    kept = Preferences()
    assert (kept.language, kept.theme, kept.unit) == ("de", "dark", TemperatureUnit.FAHRENHEIT)
    assert kept.recent_files == [Path("C:/Pläne/KW 9, neu.xlsx")]
    assert kept.answers == {"header-0123456789abcdef": {"duration_unit": "hours"}}
    assert (kept.tab, bytes(kept.layout("halves").data())) == (2, b"\x00\xff")


def test_damaged_preferences_count_as_not_set(tmp_path, monkeypatch):
    (tmp_path / "settings.ini").write_text("theme=pink\nrecent_files=[1,\nanswers=7\n\x00")
    monkeypatch.setenv("CALSCHED_HOME", str(tmp_path))
    assert (Preferences().theme, Preferences().recent_files, Preferences().answers) == ("", [], {})


@pytest.mark.parametrize(("language", "words"), [("en", "Open your list"), ("de", "Liste öffnen")])
def test_f1_opens_the_illustrated_guide(start_planner, language, words):
    planner = start_planner(language)
    planner.press("F1")
    guide = planner.window.findChild(Guide)
    assert QTest.qWaitForWindowExposed(guide)
    assert words in guide.page.toPlainText()
    pictures = re.findall(r'<img src="([^"]+)"', guide.page.toHtml())
    assert pictures
    assert not any(guide.page.loadResource(0, name).isNull() for name in pictures)


def test_local_formats():
    german, american = Formats(QLocale("de_DE")), Formats(QLocale("en_US"))
    assert german.temperature_change(3866.5) == "3.866,5 °C"
    assert (german.typed_number(1200), german.typed_number(1.25)) == ("1200", "1,25")
    assert german.moment(datetime(2027, 3, 1, 14, 5)) == "01.03.2027 14:05"
    assert american.notation.date_order is DateOrder.MONTH_FIRST
    assert [american.duration(m) for m in (0.25, 59.97, 252)] == ["0.2 min", "1 h", "4 h 12 min"]
