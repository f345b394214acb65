"""The Jobs menu, which is also the table's context menu."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

from calsched_gui.gui.actions import Actions
from calsched_gui.gui.table.arranging import Arranging
from calsched_gui.gui.table.entry import Entry
from calsched_gui.gui.table.job_timing import JobTiming
from calsched_gui.gui.table.panel import TablePanel
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr


def fill_jobs_menu(
    menu: QMenu,
    actions: Actions,
    workspace: Workspace,
    table: TablePanel,
    entry: Entry,
    arranging: Arranging,
    timing: JobTiming,
) -> None:
    add = partial(actions.add, menu, when=table.can_edit_selection)
    add(
        "add", tr("&Add job"), entry.add_job, "Ins Ctrl++", when=workspace.can_edit, icon_name="add"
    )
    add("duplicate", tr("Du&plicate"), entry.duplicate, "Ctrl+Shift+D")
    add("delete", tr("D&elete jobs"), entry.delete, "Ctrl+-", icon_name="delete")
    menu.addSeparator()
    _add_timing(menu, actions, workspace, table, timing)
    menu.addSeparator()
    _add_moves(menu.addMenu(tr("M&ove")), actions, workspace, table, arranging)
    add("block", tr("Select whole &block"), arranging.select_blocks, "Ctrl+B")
    menu.addSeparator()
    add("freeze", tr("&Freeze up to here"), arranging.freeze, "Ctrl+R", icon_name="frozen")
    add(
        "unfreeze",
        tr("&Unfreeze all"),
        arranging.unfreeze,
        "Ctrl+Shift+R",
        when=lambda: workspace.can_edit() and bool(workspace.editor.plan.frozen_jobs),
    )
    add("done", tr("&Mark as done"), timing.finish, "Ctrl+K", icon_name="done")
    add("leave_out", tr("&Leave out"), arranging.leave_out, "Ctrl+L", icon_name="left-out")
    add(
        "put_back",
        tr("Pu&t back"),
        arranging.put_back,
        "Ctrl+Shift+L",
        when=partial(_may_put_back, workspace, table),
    )
    clipboard = [actions[name] for name in ("cut", "copy", "paste")]
    for_table = [*clipboard, menu.addSeparator(), *menu.actions()]
    for widget in (table.view, table.view.verticalHeader()):
        widget.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        widget.addActions(for_table)


def _add_timing(
    menu: QMenu, actions: Actions, workspace: Workspace, table: TablePanel, timing: JobTiming
) -> None:
    def has_clock() -> bool:
        return workspace.editor.plan.settings.has_clock

    add = partial(actions.add, menu, when=table.can_edit_selection)
    add("rush", tr("&Rush"), timing.toggle_rush, "Ctrl+E", checked=timing.is_rush, icon_name="rush")
    add("not_before", tr("&Not before…"), timing.not_before, "Ctrl+Shift+N")
    add("pin", tr("P&in the start…"), timing.pin, "Ctrl+I", icon_name="pin")
    add("unpin", tr("Unpin"), timing.unpin, "Ctrl+Shift+I", shown=timing.has_pin)
    add(
        "why_late", tr("&Why is it late?"), timing.explain_lateness, "Ctrl+Shift+W", shown=has_clock
    )


def _add_moves(
    menu: QMenu, actions: Actions, workspace: Workspace, table: TablePanel, arranging: Arranging
) -> None:
    def has_lines() -> bool:
        return len(workspace.editor.plan.lines) > 1

    add = partial(actions.add, menu, when=table.can_edit_selection)
    add("up", tr("Move &up"), partial(arranging.nudge, -1), "Alt+Up")
    add("down", tr("Move &down"), partial(arranging.nudge, 1), "Alt+Down")
    add("run_next", tr("Run ne&xt"), arranging.run_next, "Alt+Home")
    add("block_up", tr("Move block up"), partial(arranging.nudge_blocks, -1), "Alt+PgUp")
    add("block_down", tr("Move block down"), partial(arranging.nudge_blocks, 1), "Alt+PgDown")
    add = partial(add, shown=has_lines)
    add("line_before", tr("To the &previous line"), partial(arranging.change_line, -1), "Alt+Left")
    add("line_after", tr("To the &next line"), partial(arranging.change_line, 1), "Alt+Right")


def _may_put_back(workspace: Workspace, table: TablePanel) -> bool:
    plan = workspace.editor.plan
    return table.can_edit_selection() and len(plan.schedule.jobs) < len(plan.jobs)
