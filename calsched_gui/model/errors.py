"""The errors whose messages are written for the planner."""

from calsched_gui.model.language import counted, tr


class CalSchedError(Exception):
    """The root of all errors that CalSched raises on purpose."""


class InputError(CalSchedError):
    """A file, cell or setting cannot be used. The message names the place and the cause."""


class LimitTooLowError(CalSchedError):
    """No schedule stays within the limit of color changes."""

    def __init__(self, limit: int, least_changes: int) -> None:
        super().__init__(
            counted(
                limit,
                tr("No schedule has at most 1 color change. The least that works is {least}."),
                tr(
                    "No schedule has at most {count} color changes. "
                    "The least that works is {least}."
                ),
                least=least_changes,
            )
        )
        self.least_changes = least_changes


class CanceledError(CalSchedError):
    """Work was stopped on request before it had anything to hand back."""

    def __init__(self) -> None:
        super().__init__(tr("Stopped."))
