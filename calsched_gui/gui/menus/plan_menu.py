"""The Plan menu."""

from functools import partial

from PySide6.QtWidgets import QMenu

from calsched_gui.gui.actions import Actions
from calsched_gui.gui.planning import Planning
from calsched_gui.gui.plant_setup import PlantSetup
from calsched_gui.gui.suggesting import Suggesting
from calsched_gui.gui.table.arranging import Arranging
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr
from calsched_gui.model.settings import Method


def fill_plan_menu(
    menu: QMenu,
    actions: Actions,
    workspace: Workspace,
    planning: Planning,
    setup: PlantSetup,
    arranging: Arranging,
    suggesting: Suggesting,
) -> None:
    editor = workspace.editor
    add = partial(actions.add, menu, when=workspace.can_edit)
    add("optimize", tr("&Optimize"), planning.optimize, "F5", icon_name="optimize")
    solving = workspace.solving
    add("stop", tr("&Stop"), solving.stop, "Shift+F5", when=lambda: solving.is_running)
    add(
        "due_dates",
        tr("Meet &due dates"),
        lambda: planning.meet_due_dates(not editor.plan.settings.meet_due_dates),
        checked=lambda: editor.plan.settings.meet_due_dates,
    )
    add("now", tr("&Plan from now"), planning.plan_from_now, "F9")
    add("listed", tr("&Restore original sequence"), arranging.restore_listed_order)
    _add_offers(menu, actions, workspace)
    menu.addSeparator()
    setup.add_actions(menu, actions)
    columns = menu.addMenu(tr("Use a &column"))
    columns.aboutToShow.connect(partial(suggesting.fill_menu, columns))
    menu.addSeparator()
    add("keep", tr("Keep as &baseline"), lambda: workspace.keep_baseline(editor.plan.schedule))
    add(
        "drop",
        tr("&Forget the baseline"),
        lambda: workspace.keep_baseline(None),
        when=lambda: workspace.baseline is not None,
    )
    menu.addSeparator()
    actions.add_choice(
        menu.addMenu(tr("M&ethod")),
        "method",
        {
            Method.AUTO: tr("Automatic"),
            Method.GRAPH: tr("Layered graph (two colors)"),
            Method.SWEEP: tr("Sweep (few colors)"),
            Method.MIP: tr("Integer program"),
        },
        lambda: editor.plan.settings.method,
        planning.use_method,
        workspace.can_edit,
    )
    add("time_limit", tr("&Time limit…"), setup.edit_time_limit)


def _add_offers(menu: QMenu, actions: Actions, workspace: Workspace) -> None:
    """The buttons of the bar, for the keyboard."""
    offering = workspace.offering
    add = partial(actions.add, menu, when=workspace.can_edit, shown=lambda: bool(offering.offers))
    add(
        "show_moves",
        tr("Show the mo&ves to a better sequence"),
        partial(offering.toggle, 0),
        "F7",
        checked=lambda: offering.shown is not None,
    )
    add("apply", tr("Appl&y the better sequence"), partial(offering.apply, 0), "F8")
    add(
        "apply_few",
        tr("Apply only the small change"),
        partial(offering.apply, 1),
        "Shift+F8",
        shown=lambda: len(offering.offers) > 1,
    )
