"""The pictures of a schedule.

Each view is a `Plot` widget that turns a `Picture` into a `Drawing`, and shows that on a `Canvas`.
"""

from calsched_gui.gui.plots.front_plot import FrontPlot
from calsched_gui.gui.plots.job_plots import BlockPlot, GraphPlot
from calsched_gui.gui.plots.picture import Picture
from calsched_gui.gui.plots.plot import Plot
from calsched_gui.gui.plots.timeline_plot import TimelinePlot

__all__ = ["BlockPlot", "FrontPlot", "GraphPlot", "Picture", "Plot", "TimelinePlot"]
