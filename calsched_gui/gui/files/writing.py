"""Writes a file for the planner in the background, since a drive may hang."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress
from calsched_gui.storage.safe_write import replacing


def write_file(
    workspace: Workspace, title: str, path: Path, write: Callable[[Progress], object]
) -> None:
    source = workspace.editor.source

    def work(progress: Progress) -> None:
        if source is not None and source.is_at(path):
            raise InputError(tr("That file is the open job list. Choose another name."))
        write(progress)

    workspace.activity.run(
        f"{title}…",
        work,
        lambda _: workspace.said.emit(tr("Saved “{name}”.").format(name=path.name)),
        partial(workspace.notices.post_error, "file"),
        locks_plan=False,
    )


def write_bytes(content: bytes, path: Path, progress: Progress) -> None:
    with replacing(path, progress) as file:
        file.write(content)
