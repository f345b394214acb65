"""One notice on the list that was read: what needs checking, and what else it could be used for."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMenu

from calsched_gui.gui.notices import Action, Choices, add_choices
from calsched_gui.gui.theme import Tone
from calsched_gui.gui.workspace import Workspace
from calsched_gui.importing import (
    StruckNote,
    needs_attention,
    optional_columns_with_errors,
    unused_columns,
    use_column,
)
from calsched_gui.model import edits
from calsched_gui.model.assignment import line_names_in
from calsched_gui.model.job import normalize_text
from calsched_gui.model.language import one_line, tr
from calsched_gui.model.line import LineSettings
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.model.role import Role

_TOPIC = "notes"
_LONGEST_TITLE = 24
_MOST_LINES = 12
"""A column titled "Line" with more names than this holds something else, such as order lines."""
_MOST_CELLS_READ = 200


class _Suggestion(NamedTuple):
    text: str
    choices: Choices
    tone: Tone = Tone.INFO


class Suggesting(QObject):
    """The suggestions follow from the plan, so one that is taken goes, and returns with undo."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._editor = workspace, workspace.editor
        self._notes: list[str] = []
        self._dismissed: set[str] = set()
        self._checked: Plan | None = None
        self._with_errors: set[Role] = set()
        """Only columns that came with errors. A typing mistake is no reason to drop a column."""
        self._editor.loaded.connect(self._start)
        self._editor.renumbered.connect(self._forget_notes)
        workspace.list_read.connect(self._take_notes)
        workspace.view_outdated.connect(self._refresh)

    def fill_menu(self, menu: QMenu) -> None:
        """With the columns to use, also those that were dismissed."""
        menu.clear()
        for suggestion in self._about_unused_columns(self._editor.plan):
            add_choices(menu, suggestion.choices)
        if menu.isEmpty():
            menu.addAction(tr("No column for priority, earliest start or line")).setEnabled(False)

    def _start(self) -> None:
        self._notes, self._with_errors, self._dismissed = [], set(), set()
        if self._editor.in_force:  # The planner was asked before saving.
            self._dismissed = {s.text for s in self._about_unused_columns(self._editor.plan)}

    def _forget_notes(self) -> None:
        self._notes = [note for note in self._notes if not isinstance(note, StruckNote)]

    def _take_notes(self, notes: Sequence[str]) -> None:
        self._notes = list(dict.fromkeys([*self._notes, *filter(needs_attention, notes)]))
        self._with_errors.update(optional_columns_with_errors(self._editor.plan))
        self._checked = None
        self._refresh()

    def _refresh(self) -> None:
        plan, notices = self._editor.plan, self._workspace.notices
        if plan is self._checked and notices.text(_TOPIC):
            return
        self._checked = plan
        kinds = (self._about_notes, self._about_errors, self._about_unused_columns)
        found = [s for kind in kinds for s in kind(plan) if s.text not in self._dismissed]
        text = " ".join(suggestion.text for suggestion in found)
        if not found:
            notices.clear(_TOPIC)
        elif text != notices.text(_TOPIC):
            choices = {name: choice for s in found for name, choice in s.choices.items()}
            choices[tr("Dismiss")] = partial(self._dismissed.update, [s.text for s in found])
            notices.post(_TOPIC, text, found[0].tone, choices)

    def _about_notes(self, plan: Plan) -> Iterator[_Suggestion]:
        for note in self._notes:
            if not isinstance(note, StruckNote):
                yield _Suggestion(one_line([note]), {}, Tone.CAUTION)
            elif keys := {job.key for job in plan.jobs if job.key in note.keys and not job.mark}:
                choices = {tr("Leave out struck-through rows"): partial(self._leave_out, keys)}
                yield _Suggestion(one_line([note]), choices, Tone.CAUTION)

    def _about_errors(self, plan: Plan) -> Iterator[_Suggestion]:
        found = optional_columns_with_errors(plan) if self._with_errors else {}
        for at in (at for role, at in found.items() if role in self._with_errors):
            title = _title(plan, at)
            text = tr("Jobs with errors in the column “{title}” are not planned.")
            name = tr("Go on without “{title}”").format(title=title)
            yield _Suggestion(text.format(title=title), {name: self._use(at, None)}, Tone.CAUTION)

    def _about_unused_columns(self, plan: Plan) -> Iterator[_Suggestion]:
        unused = unused_columns(plan)
        at = unused.pop(Role.LINE, None if plan.settings.lines else plan.column_of(Role.LINE))
        if at is not None:
            yield from self._about_lines(plan, at)
        for role, at in unused.items():
            title = _title(plan, at)
            text = tr("The column “{title}” is not used as “{role}” yet.")
            if normalize_text(title) == normalize_text(role.label):
                text = tr("The column “{title}” is not used yet.")
            name = tr("Use “{title}”").format(title=title)
            yield _Suggestion(
                text.format(title=title, role=role.label), {name: self._use(at, role)}
            )

    def _about_lines(self, plan: Plan, at: int) -> Iterator[_Suggestion]:
        names = _line_names(plan, at)
        if not (1 if plan.settings.lines else 2) <= len(names) <= _MOST_LINES:
            return

        def planning(only: str | None) -> Action:
            return self._edit(tr("Use the lines"), partial(_with_lines, at, names, only))

        text = tr("The column “{title}” names the lines {lines}.")
        choices: dict[str, Action | Mapping[str, Action]] = {tr("Plan all lines"): planning(None)}
        choices[tr("Plan only")] = {name: planning(name) for name in names}
        yield _Suggestion(text.format(title=_title(plan, at), lines=", ".join(names)), choices)

    def _leave_out(self, keys: set[int]) -> None:
        self._edit(tr("Leave out"), lambda plan, _progress: edits.leave_out(plan, keys))()

    def _use(self, at: int, role: Role | None) -> Action:
        typed = self._workspace.formats.notation

        def use() -> None:
            if role is not None:
                self._with_errors.add(role)
            name = tr("Use a column") if role else tr("Go on without a column")
            self._edit(name, lambda p, progress: use_column(p, at, role, typed, progress))()

        return use

    def _edit(self, name: str, make: Callable[[Plan, Progress], Plan]) -> Action:
        return lambda: self._workspace.edit(name, make, len(self._editor.plan.jobs), self._refresh)


def _title(plan: Plan, at: int) -> str:
    title = " ".join(plan.columns[at].title.split())
    return title if len(title) <= _LONGEST_TITLE else f"{title[: _LONGEST_TITLE - 1]}…"


def _line_names(plan: Plan, at: int) -> list[str]:
    distinct = tuple({job.cells[at]: job for job in plan.jobs}.values())
    if len(distinct) > _MOST_CELLS_READ:
        return []
    return line_names_in(use_column(Plan(distinct, plan.columns), at, Role.LINE).jobs)


def _with_lines(
    at: int, names: Sequence[str], only: str | None, plan: Plan, progress: Progress
) -> Plan:
    """Lines that are set up already keep their settings."""
    lines = {normalize_text(line.name): line for line in plan.settings.lines}
    for name in names:
        lines.setdefault(normalize_text(name), LineSettings(name))
    planned = (
        replace(line, is_planned=only is None or name == normalize_text(only))
        for name, line in lines.items()
    )
    return use_column(plan, at, Role.LINE, progress=progress).with_settings(lines=tuple(planned))
