"""The window's menus, toolbars and shortcuts."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QMenu, QToolButton

from calsched_gui.gui.dialogs.about import show_about
from calsched_gui.gui.translation import LANGUAGES
from calsched_gui.gui.widgets import menu_text
from calsched_gui.model.column import TemperatureUnit
from calsched_gui.model.language import tr
from calsched_gui.model.role import REQUIRED_ROLES, Role
from calsched_gui.model.settings import Method

if TYPE_CHECKING:
    from calsched_gui.gui.window import MainWindow


class Menus:
    def __init__(self, window: "MainWindow") -> None:
        self._window, self._workspace = window, window.workspace
        self._editor, self._actions = window.workspace.editor, window.commands
        bar = window.menuBar()
        self._fill_file(bar.addMenu(tr("&File")))
        self._fill_edit(bar.addMenu(tr("&Edit")))
        self._fill_jobs(bar.addMenu(tr("&Jobs")))
        self._fill_plan(bar.addMenu(tr("&Plan")))
        self._fill_view(bar.addMenu(tr("&View")))
        self._fill_help(bar.addMenu(tr("&Help")))
        self._fill_toolbars()
        self._editor.history.indexChanged.connect(self._name_undo_steps)

    def _is_free(self) -> bool:
        return not self._workspace.activity.locks_plan

    def _is_open(self) -> bool:
        return self._editor.is_open

    def can_edit(self) -> bool:
        return self._is_open() and self._is_free()

    def _has_selection(self) -> bool:
        return self.can_edit() and self._window.table.view.selection.has_jobs()

    def _fill_file(self, menu: QMenu) -> None:
        files, output = self._window.files, self._window.output
        add = partial(self._actions.add, menu, when=self._is_free)
        add("new", tr("&New list"), files.new, "Ctrl+N")
        add("open", tr("&Open…"), files.choose_and_open, "Ctrl+O", icon_name="open")
        recent = menu.addMenu(tr("Open &recent"))
        recent.aboutToShow.connect(lambda: self._fill_recent(recent))
        examples = menu.addMenu(tr("Open an e&xample"))
        for name, text in (
            ("two_colors", tr("Two colors")),
            ("many_colors", tr("Many colors")),
            ("shop_week", tr("A week with shop rules")),
        ):
            add_example = partial(self._actions.add, examples, when=self._is_free)
            add_example(f"example:{name}", text, partial(files.open_example, name))
        add("template", tr("Save a blank &template…"), output.save_template)
        add(
            "forget",
            tr("&Forget answers about unclear lists"),
            files.forget_answers,
            when=lambda: bool(self._workspace.preferences.answers),
        )
        menu.addSeparator()
        add = partial(self._actions.add, menu, when=self.can_edit)
        add("save", tr("&Save"), self._window.saving.save, "Ctrl+S", icon_name="save")
        add("save_as", tr("Save &as…"), self._window.saving.save_as, "Ctrl+Shift+S F12")
        add("merge", tr("&Merge another file…"), self._window.merging.choose_and_merge, "Ctrl+M")
        menu.addSeparator()
        add("print", tr("&Print run list…"), output.print_run_list, "Ctrl+P", icon_name="print")
        add("preview", tr("Print pre&view…"), output.preview_run_list, "Ctrl+F2")
        add("pdf", tr("Save run list as P&DF…"), output.save_pdf)
        add("csv", tr("Export as &CSV…"), output.export_csv)
        add("picture", tr("Save p&icture…"), lambda: self._window.plots.save_picture())
        add(
            "front_picture",
            tr("Save trade-off pict&ure…"),
            lambda: self._window.plots.save_picture(self._window.plots.front),
        )
        menu.addSeparator()
        self._actions.add(menu, "quit", tr("&Quit"), self._window.close, "Ctrl+Q")

    def _fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in self._workspace.preferences.recent_files:
            action = menu.addAction(menu_text(str(path)))
            action.triggered.connect(
                lambda _checked=False, path=path: self._window.files.open(path)
            )
        if menu.isEmpty():
            menu.addAction(tr("No recent files")).setEnabled(False)

    def _fill_edit(self, menu: QMenu) -> None:
        entry, history = self._window.entry, self._editor.history
        add = partial(self._actions.add, menu, when=self._has_selection)
        add(
            "undo",
            tr("&Undo"),
            history.undo,
            "Ctrl+Z",
            when=lambda: self._is_free() and history.canUndo(),
            icon_name="undo",
        )
        add(
            "redo",
            tr("&Redo"),
            history.redo,
            "Ctrl+Y Ctrl+Shift+Z",
            when=lambda: self._is_free() and history.canRedo(),
            icon_name="redo",
        )
        menu.addSeparator()
        add("cut", tr("Cu&t"), self._window.pasting.cut, "Ctrl+X")
        add("copy", tr("&Copy"), self._window.pasting.copy, "Ctrl+C")
        with_header = partial(self._window.pasting.copy, with_header=True)
        add("copy_header", tr("Copy with &header"), with_header, "Ctrl+Shift+C")
        add("paste", tr("&Paste"), self._window.pasting.paste, "Ctrl+V", when=self._is_free)
        add("clear", tr("C&lear"), entry.clear, "Del")
        add("fill_down", tr("Fill &down"), entry.fill_down, "Ctrl+D")
        menu.addSeparator()
        columns = menu.addMenu(tr("&Add a column for"))
        for role in (role for role in Role if role not in (Role.JOB, *REQUIRED_ROLES)):
            add_column, lacks = partial(entry.add_column, role), partial(self._lacks, role)
            self._actions.add(columns, f"add:{role}", role.label, add_column, when=lacks)
        menu.addSeparator()
        add("search", tr("&Search"), self._window.table.start_search, "Ctrl+F", when=self._is_open)

    def _lacks(self, role: Role) -> bool:
        return self.can_edit() and self._editor.plan.column_of(role) is None

    def _fill_jobs(self, menu: QMenu) -> None:
        entry, arranging = self._window.entry, self._window.arranging
        add = partial(self._actions.add, menu, when=self._has_selection)
        add("add", tr("&Add job"), entry.add_job, "Ins Ctrl++", when=self.can_edit, icon_name="add")
        add("duplicate", tr("Du&plicate"), entry.duplicate, "Ctrl+Shift+D")
        add("delete", tr("D&elete jobs"), entry.delete, "Ctrl+-", icon_name="delete")
        menu.addSeparator()
        add("up", tr("Move &up"), partial(arranging.nudge, -1), "Alt+Up")
        add("down", tr("Move &down"), partial(arranging.nudge, 1), "Alt+Down")
        add("block", tr("Select whole &block"), arranging.select_blocks, "Ctrl+B")
        add("block_up", tr("Move block up"), partial(arranging.nudge_blocks, -1), "Alt+PgUp")
        add("block_down", tr("Move block down"), partial(arranging.nudge_blocks, 1), "Alt+PgDown")
        menu.addSeparator()
        add("freeze", tr("&Freeze up to here"), arranging.freeze, "Ctrl+R", icon_name="frozen")
        add(
            "unfreeze",
            tr("U&nfreeze all"),
            arranging.unfreeze,
            "Ctrl+Shift+R",
            when=lambda: self.can_edit() and bool(self._editor.plan.frozen_jobs),
        )
        add("done", tr("&Mark as done"), arranging.finish, "Ctrl+K", icon_name="done")
        add("leave_out", tr("&Leave out"), arranging.leave_out, "Ctrl+L", icon_name="left-out")
        add(
            "put_back", tr("Pu&t back"), arranging.put_back, "Ctrl+Shift+L", when=self._may_put_back
        )
        clipboard = [self._actions[name] for name in ("cut", "copy", "paste")]
        self.for_table = [*clipboard, menu.addSeparator(), *menu.actions()]

    def _may_put_back(self) -> bool:
        plan = self._editor.plan
        return self._has_selection() and len(plan.schedule.jobs) < len(plan.jobs)

    def _fill_plan(self, menu: QMenu) -> None:
        planning, workspace, editor = self._window.planning, self._workspace, self._editor
        add = partial(self._actions.add, menu, when=self.can_edit)
        add("optimize", tr("&Optimize"), planning.optimize, "F5", icon_name="optimize")
        solving = workspace.solving
        add("stop", tr("&Stop"), solving.stop, "Shift+F5", when=lambda: solving.is_running)
        add(
            "due_dates",
            tr("Meet &due dates"),
            lambda: planning.meet_due_dates(not editor.plan.settings.meet_due_dates),
            checked=lambda: editor.plan.settings.meet_due_dates,
        )
        add("listed", tr("Take the order as &listed"), self._window.arranging.restore_listed_order)
        menu.addSeparator()
        add("machine", tr("&Machine…"), planning.edit_machine, icon_name="machine")
        add("working_time", tr("&Working time…"), planning.edit_working_time, icon_name="clock")
        menu.addSeparator()
        add("keep", tr("Keep as &baseline"), lambda: workspace.keep_baseline(editor.plan.schedule))
        add(
            "drop",
            tr("&Forget the baseline"),
            lambda: workspace.keep_baseline(None),
            when=lambda: workspace.baseline is not None,
        )
        menu.addSeparator()
        self._actions.add_choice(
            menu.addMenu(tr("M&ethod")),
            "method",
            {
                Method.AUTO: tr("Automatic"),
                Method.GRAPH: tr("Layered graph (two colors)"),
                Method.SWEEP: tr("Sweep (few colors)"),
                Method.MIP: tr("Integer programme"),
            },
            lambda: editor.plan.settings.method,
            planning.use_method,
            self.can_edit,
        )
        add("time_limit", tr("&Time limit…"), planning.edit_time_limit)

    def _fill_view(self, menu: QMenu) -> None:
        window, preferences = self._window, self._workspace.preferences
        add = partial(self._actions.add, menu, when=self._is_open)
        for tab, text in enumerate((tr("&Blocks"), tr("&Timeline"), tr("Layered &graph"))):
            add(f"tab:{tab}", text, partial(window.show_tab, tab), f"Ctrl+{tab + 1}")
        add("next_pane", tr("&Next pane"), window.focus_next_pane, "F6")
        menu.addSeparator()
        add("sort", tr("&Sort by this column"), window.table.sort_by_current_column, "Ctrl+T")
        add("run_order", tr("Show &run order"), window.table.show_run_order, "Ctrl+Shift+T")
        menu.addSeparator()
        choice, system = self._actions.add_choice, {"": tr("As the system")}
        units = {unit: unit.symbol for unit in TemperatureUnit}
        units_menu = menu.addMenu(tr("Temperature &unit"))
        choice(
            units_menu,
            "unit",
            units,
            lambda: self._workspace.formats.unit,
            self._workspace.show_unit,
        )
        themes = system | {"light": tr("Light"), "dark": tr("Dark")}
        themes_menu = menu.addMenu(tr("&Appearance"))
        choice(themes_menu, "theme", themes, lambda: preferences.theme, window.use_theme)
        languages_menu = menu.addMenu(tr("&Language"))
        languages = system | LANGUAGES
        choice(
            languages_menu, "language", languages, lambda: preferences.language, window.use_language
        )

    def _fill_help(self, menu: QMenu) -> None:
        self._actions.add(menu, "guide", tr("Planner's &guide"), self._window.show_guide, "F1")
        self._actions.add(menu, "about", tr("&About CalSched"), lambda: show_about(self._window))

    def _fill_toolbars(self) -> None:
        bar, actions = self._window.addToolBar(tr("Toolbar")), self._actions
        bar.setMovable(False)
        bar.setIconSize(QSize(20, 20))
        bar.toggleViewAction().setVisible(False)
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        bar.addActions([actions["open"], actions["save"], actions["print"]])
        actions["print"].setIconText(tr("Print"))
        bar.addSeparator()
        for action in (actions["undo"], actions["redo"]):
            bar.addAction(action)
            if isinstance(tool := bar.widgetForAction(action), QToolButton):
                tool.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
        bar.addSeparator()
        bar.addWidget(self._window.limit)
        bar.addAction(actions["optimize"])
        bar.addSeparator()
        bar.addActions([actions["machine"], actions["working_time"]])
        names = ("add", "delete", "freeze", "done", "leave_out")
        self._window.table.tools.addActions([actions[name] for name in names])

    def _name_undo_steps(self) -> None:
        history = self._editor.history
        for name, step, plain, named in (
            ("undo", history.undoText(), tr("&Undo"), tr("&Undo: {step}")),
            ("redo", history.redoText(), tr("&Redo"), tr("&Redo: {step}")),
        ):
            action = self._actions[name]
            action.setText(named.format(step=step) if step else plain)
            action.setToolTip(action.text().replace("&", ""))
