"""CalSched orders calender jobs for the least temperature change."""

__version__ = "1.0.0"
