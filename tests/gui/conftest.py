import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QApplication

import calsched_gui
from calsched_gui.gui.translation import use_language
from calsched_gui.resource_files import resource
from tests.gui.planner import Planner


@pytest.fixture
def start_planner(qtbot, qapp, tmp_path, monkeypatch):
    """Starts windows that share one empty profile, and ends them after the test."""
    monkeypatch.setenv("CALSCHED_HOME", str(tmp_path / "profile"))
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    palette, locale, planners = qapp.palette(), QLocale(), []

    def start(language="en", locale="en_US"):
        planners.append(Planner(qtbot, tmp_path, language, locale))
        return planners[-1]

    yield start
    for planner in planners:
        planner.leave()
    use_language(qapp, "en")
    QLocale.setDefault(locale)
    qapp.setPalette(palette)


@pytest.fixture(scope="session")
def shop_week(tmp_path_factory):
    """The example with all shop rules, with a time limit that suits a test."""
    path = tmp_path_factory.mktemp("example") / "shop_week.xlsx"
    calsched_gui.solve(resource("examples", path.name), time_limit=0.2, output=path)
    return path


@pytest.fixture
def planner(start_planner):
    return start_planner()


@pytest.fixture
def week(planner):
    """A planner who has opened a small list and allowed one color change."""
    planner.open(planner.write_list())
    planner.set_limit(1)
    return planner
