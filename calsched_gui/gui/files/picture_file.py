"""Saves a plot as a picture file."""

from functools import partial

from calsched_gui.gui.dialogs.file_choice import choose_file_to_write
from calsched_gui.gui.files.start_folder import reachable_suggestion
from calsched_gui.gui.plots.plot import Plot
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr
from calsched_gui.model.progress import Progress
from calsched_gui.storage.safe_write import replacing


def save_picture(workspace: Workspace, plot: Plot) -> None:
    """The picture is made here and written in the background, since a drive may hang."""
    title, kinds = tr("Save picture"), {".png": tr("PNG picture"), ".svg": tr("SVG drawing")}
    suggestion = reachable_suggestion(workspace, ".png")
    if (path := choose_file_to_write(workspace.window, title, suggestion, kinds)) is None:
        return
    content = plot.image(path.suffix)

    def write(progress: Progress) -> None:
        with replacing(path, progress) as file:
            file.write(content)

    workspace.activity.run(
        f"{title}…",
        write,
        lambda _: workspace.said.emit(tr("Saved “{name}”.").format(name=path.name)),
        partial(workspace.notices.post_error, "file"),
        locks_plan=False,
    )
