"""Reads in the background, and asks the planner wherever a file is ambiguous."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from calsched_gui.gui.dialogs.import_options import Answers, ImportOptionsDialog
from calsched_gui.gui.workspace import Workspace
from calsched_gui.importing import ReadOptions, UnclearError
from calsched_gui.model.errors import InputError

Outcome = TypeVar("Outcome")


def read_asking(
    workspace: Workspace,
    label: str,
    read: Callable[..., Outcome],
    on_done: Callable[[Outcome], None],
    options: ReadOptions = ReadOptions(),
) -> None:
    """Calls `read(options, progress, remembered=...)` until it has no more questions."""
    stored = workspace.preferences.answers

    def remembered(layout: str) -> ReadOptions | None:
        with suppress(KeyError, InputError):
            return ReadOptions.from_dict(stored[layout])
        return None

    def on_error(error: Exception) -> None:
        if not isinstance(error, UnclearError):
            workspace.notices.post_error("file", error)
        elif answers := ImportOptionsDialog(workspace.window, error).ask():
            learned = _answered(remembered(error.layout) or ReadOptions(), answers)
            workspace.preferences.answers = {**stored, error.layout: learned.to_dict()}
            read_asking(workspace, label, read, on_done, _answered(options, answers))

    workspace.activity.run(
        label, lambda progress: read(options, progress, remembered=remembered), on_done, on_error
    )


def _answered(options: ReadOptions, answers: Answers) -> ReadOptions:
    for question, choice in answers:
        options = question.apply(options, choice)
    return options
