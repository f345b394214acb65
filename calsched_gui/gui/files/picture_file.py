"""Saves a plot as a picture file."""

from functools import partial

from calsched_gui.gui.dialogs.file_choice import choose_file_to_write
from calsched_gui.gui.files.start_folder import reachable_suggestion
from calsched_gui.gui.files.writing import write_bytes, write_file
from calsched_gui.gui.plots.plot import Plot
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr


def save_picture(workspace: Workspace, plot: Plot) -> None:
    title, kinds = tr("Save picture"), {".png": tr("PNG picture"), ".svg": tr("SVG drawing")}
    suggestion = reachable_suggestion(workspace, ".png")
    if (path := choose_file_to_write(workspace.window, title, suggestion, kinds)) is None:
        return
    write_file(workspace, title, path, partial(write_bytes, plot.image(path.suffix), path))
