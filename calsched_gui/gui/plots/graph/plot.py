"""The tab that shows the layered graph or the color lanes."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox

from calsched_gui.gui.plots.drawing import Drawing, Message
from calsched_gui.gui.plots.graph.drawing import GraphDrawing
from calsched_gui.gui.plots.graph.lanes import LaneDrawing
from calsched_gui.gui.plots.graph.light_dark import (
    best_in_light_and_dark,
    has_light_and_dark,
    shades,
)
from calsched_gui.gui.plots.graph.path import graph_path
from calsched_gui.gui.plots.job_data import JobData
from calsched_gui.gui.plots.job_plot import LinePlot
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.side_work import SideWork
from calsched_gui.gui.tasks import Tasks
from calsched_gui.model.language import tr
from calsched_gui.model.schedule import Schedule


class GraphPlot(LinePlot):
    """The paper's layered graph where the schedule is a path in it, else one lane per color."""

    title_changed = Signal(str)

    def __init__(self, tasks: Tasks) -> None:
        super().__init__(tr("Layered graph"))
        self._work = SideWork(tasks)
        self._colors: list[str] = []
        self._has_many_colors = False
        self.light_dark = QCheckBox(tr("Graph on light and dark"))
        self.light_dark.setToolTip(
            tr(
                "The layered graph needs two colors. This shows it with each color counted as "
                "light or dark. Your plan stays as it is."
            )
        )
        self.light_dark.toggled.connect(self._follow_switch)
        self._controls.addWidget(self.light_dark)

    def show_picture(self, picture: Picture) -> None:
        schedule = picture.line_schedule
        self._colors = list({job.color for job in schedule.jobs})
        self._has_many_colors = len(set(map(schedule.line.machine.group_of, self._colors))) > 2
        super().show_picture(picture)
        is_graph = not self._has_many_colors or self.light_dark.isChecked()
        self.title_changed.emit(tr("Layered graph") if is_graph else tr("Color lanes"))

    def _ingredients(self, picture: Picture) -> tuple[object, ...]:
        return picture.line_schedule, self.light_dark.isChecked()

    def _draw(self, picture: Picture) -> Drawing:
        self._work.cancel()
        is_offered = self._has_many_colors and has_light_and_dark(self._colors)
        self.light_dark.setVisible(is_offered)
        if not (is_offered and self.light_dark.isChecked()):
            return super()._draw(picture)
        work = partial(best_in_light_and_dark, picture.line_schedule)
        self._work.start(work, partial(self._show_light_dark, picture))
        shown = self.canvas.drawing
        return shown if isinstance(shown, GraphDrawing) else Message(tr("Solving…"))

    def _draw_line(self, jobs: JobData, picture: Picture) -> Drawing:
        path = graph_path(jobs)
        return GraphDrawing(jobs, path) if path else LaneDrawing(jobs)

    def _show_light_dark(self, picture: Picture, schedule: Schedule) -> None:
        drawing = self._draw_line(JobData(schedule, picture.formats, shades()), picture)
        drawing.caption = tr(
            "Not your plan: the least temperature change if only light and dark counted, "
            "without dates or other rules."
        )
        self._show(drawing, picture.formats)

    def _follow_switch(self) -> None:
        if self._picture is not None:
            self.show_picture(self._picture)
