"""The View menu."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu

from calsched_gui.gui.actions import Actions
from calsched_gui.gui.table.panel import TablePanel
from calsched_gui.gui.theme import apply_theme
from calsched_gui.gui.translation import LANGUAGES
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.column import TemperatureUnit
from calsched_gui.model.language import tr

if TYPE_CHECKING:
    from calsched_gui.gui.plot_panel import PlotPanel


def fill_view_menu(
    menu: QMenu,
    actions: Actions,
    workspace: Workspace,
    table: TablePanel,
    plots: Callable[[], "PlotPanel"],
    focus_next_pane: Callable[[], None],
) -> None:
    preferences = workspace.preferences
    add = partial(actions.add, menu, when=workspace.is_open)
    texts = (tr("&Blocks"), tr("B&oard"), tr("Layered &graph or color lanes"), tr("&Trade-off"))
    for number, text in enumerate(texts):
        add(f"tab:{number}", text, partial(_show_plot, plots, number), f"Ctrl+{number + 1}")
    add("next_pane", tr("&Next pane"), focus_next_pane, "F6")
    menu.addSeparator()
    table.add_view_actions(menu, actions)
    menu.addSeparator()
    choice, system = actions.add_choice, {"": tr("As the system")}
    units = {unit: unit.symbol for unit in TemperatureUnit}
    units_menu = menu.addMenu(tr("Temperature &unit"))
    choice(
        units_menu,
        "unit",
        units,
        lambda: workspace.formats.unit,
        workspace.show_unit,
    )
    themes = system | {"light": tr("Light"), "dark": tr("Dark")}
    themes_menu = menu.addMenu(tr("&Appearance"))
    choice(themes_menu, "theme", themes, lambda: preferences.theme, partial(_use_theme, workspace))
    languages_menu = menu.addMenu(tr("&Language"))
    languages = system | LANGUAGES
    choice(
        languages_menu,
        "language",
        languages,
        lambda: preferences.language,
        partial(_use_language, workspace),
    )


def _show_plot(plots: Callable[[], "PlotPanel"], number: int) -> None:
    plots().show_plot(number)


def _use_theme(workspace: Workspace, name: str) -> None:
    workspace.preferences.theme = name
    apply_theme(name)


def _use_language(workspace: Workspace, code: str) -> None:
    workspace.preferences.language = code
    workspace.notices.post(
        "language", tr("The language changes the next time that CalSched starts.")
    )
