"""The File menu."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu

from calsched_gui.gui.actions import Actions
from calsched_gui.gui.files.merge_actions import Merging
from calsched_gui.gui.files.open_actions import Opening
from calsched_gui.gui.files.output import Output
from calsched_gui.gui.files.save_actions import Saving
from calsched_gui.gui.widgets import menu_text
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr

if TYPE_CHECKING:
    from calsched_gui.gui.plot_panel import PlotPanel


def fill_file_menu(
    menu: QMenu,
    actions: Actions,
    workspace: Workspace,
    files: Opening,
    saving: Saving,
    merging: Merging,
    output: Output,
    plots: Callable[[], "PlotPanel"],
) -> None:
    add = partial(actions.add, menu, when=workspace.is_free)
    add("new", tr("&New list"), files.new, "Ctrl+N")
    add("open", tr("&Open…"), files.choose_and_open, "Ctrl+O", icon_name="open")
    recent = menu.addMenu(tr("Open &recent"))
    recent.aboutToShow.connect(lambda: _fill_recent(recent, workspace, files))
    examples = menu.addMenu(tr("Open an e&xample"))
    for name, text in (
        ("two_colors", tr("Two colors")),
        ("many_colors", tr("Many colors")),
        ("shop_week", tr("A week with shop rules")),
        ("full_week", tr("A full week: 100 orders")),
        ("two_lines", tr("Two lines")),
    ):
        add_example = partial(actions.add, examples, when=workspace.is_free)
        add_example(f"example:{name}", text, partial(files.open_example, name))
    add("template", tr("Save a blank &template…"), output.save_template)
    add(
        "forget",
        tr("&Forget remembered import options"),
        files.forget_answers,
        when=lambda: bool(workspace.preferences.answers),
    )
    menu.addSeparator()
    add = partial(actions.add, menu, when=workspace.can_edit)
    add("save", tr("&Save"), saving.save, "Ctrl+S", icon_name="save")
    add("save_as", tr("Save &as…"), saving.save_as, "Ctrl+Shift+S F12")
    add("merge", tr("&Merge another file…"), merging.choose_and_merge, "Ctrl+M")
    menu.addSeparator()
    add("print", tr("&Print run list…"), output.print_run_list, "Ctrl+P", icon_name="print")
    add("preview", tr("Print pre&view…"), output.preview_run_list, "Ctrl+F2")
    add("pdf", tr("Save run list as P&DF…"), output.save_pdf)
    add(
        "print_part",
        tr("Print a da&y, shift or the board…"),
        output.print_part,
        "Ctrl+Shift+P",
        when=output.has_parts,
    )
    add("csv", tr("Export as &CSV…"), output.export_csv)
    add("picture", tr("Save p&icture…"), lambda: plots().save_picture())
    add(
        "front_picture",
        tr("Save trade-off pict&ure…"),
        lambda: plots().save_picture(plots().front),
    )
    menu.addSeparator()
    actions.add(menu, "quit", tr("&Quit"), workspace.window.close, "Ctrl+Q")


def _fill_recent(menu: QMenu, workspace: Workspace, files: Opening) -> None:
    menu.clear()
    for path in workspace.preferences.recent_files:
        action = menu.addAction(menu_text(str(path)))
        action.triggered.connect(lambda _checked=False, path=path: files.open(path))
    if menu.isEmpty():
        menu.addAction(tr("No recent files")).setEnabled(False)
