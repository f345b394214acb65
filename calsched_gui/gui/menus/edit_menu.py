"""The Edit menu."""

from functools import partial

from PySide6.QtWidgets import QMenu

from calsched_gui.gui.actions import Actions
from calsched_gui.gui.table.entry import Entry
from calsched_gui.gui.table.panel import TablePanel
from calsched_gui.gui.table.pasting import Pasting
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr
from calsched_gui.model.role import OPTIONAL_ROLES, Role


def fill_edit_menu(
    menu: QMenu,
    actions: Actions,
    workspace: Workspace,
    table: TablePanel,
    entry: Entry,
    pasting: Pasting,
) -> None:
    history = workspace.editor.history
    add = partial(actions.add, menu, when=table.can_edit_selection)
    add(
        "undo",
        tr("&Undo"),
        history.undo,
        "Ctrl+Z",
        when=lambda: workspace.is_free() and history.canUndo(),
        icon_name="undo",
    )
    add(
        "redo",
        tr("&Redo"),
        history.redo,
        "Ctrl+Y Ctrl+Shift+Z",
        when=lambda: workspace.is_free() and history.canRedo(),
        icon_name="redo",
    )
    menu.addSeparator()
    add("cut", tr("Cu&t"), pasting.cut, "Ctrl+X")
    add("copy", tr("&Copy"), pasting.copy, "Ctrl+C")
    with_header = partial(pasting.copy, with_header=True)
    add("copy_header", tr("Copy with &header"), with_header, "Ctrl+Shift+C")
    add("paste", tr("&Paste"), pasting.paste, "Ctrl+V", when=workspace.is_free)
    add("clear", tr("C&lear"), entry.clear, "Del")
    add("fill_down", tr("Fill &down"), entry.fill_down, "Ctrl+D")
    menu.addSeparator()
    columns = menu.addMenu(tr("&Add a column for"))
    for role in OPTIONAL_ROLES:
        add_column, lacks = partial(entry.add_column, role), partial(_lacks, workspace, role)
        actions.add(columns, f"add:{role}", role.label, add_column, when=lacks)
    menu.addSeparator()
    add("search", tr("&Search"), table.start_search, "Ctrl+F", when=workspace.is_open)
    history.indexChanged.connect(partial(_name_undo_steps, actions, workspace))


def _lacks(workspace: Workspace, role: Role) -> bool:
    return workspace.can_edit() and workspace.editor.plan.column_of(role) is None


def _name_undo_steps(actions: Actions, workspace: Workspace, _index: int) -> None:
    history = workspace.editor.history
    for name, step, plain, named in (
        ("undo", history.undoText(), tr("&Undo"), tr("&Undo: {step}")),
        ("redo", history.redoText(), tr("&Redo"), tr("&Redo: {step}")),
    ):
        action = actions[name]
        action.setText(named.format(step=step) if step else plain)
        action.setToolTip(action.text().replace("&", ""))
