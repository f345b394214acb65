"""The words on the second sheet, by which it is read back."""

from enum import Enum

from calsched_gui.model.column import DateOrder
from calsched_gui.model.role import Role

FORMAT_VERSION = 1

TITLE = "CalSched plan and settings"
VERSION = "CalSched format version"
HAND_MADE = "Order made by hand"
YES, NO = "yes", "no"

SETTINGS = {
    "max_changes": "Limit of color changes",
    "meet_due_dates": "Meet due dates",
    "method": "Method",
    "time_limit": "Time limit (seconds)",
    "start_temperature": "Start temperature (°C)",
    "start_color": "Start color",
    "heat_rate": "Heat rate (°C per minute)",
    "cool_rate": "Cool rate (°C per minute)",
    "cleaning_minutes": "Cleaning time (minutes)",
    "start": "Start time",
}
"""By their names in `encoding.encode_settings`."""

WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
ROLES = {role: role.spec.sheet_word for role in Role}
DECIMAL_MARKS = {".": "point", ",": "comma"}
DATE_ORDERS = {DateOrder.DAY_FIRST: "day first", DateOrder.MONTH_FIRST: "month first"}


class Section(Enum):
    """The first cells of each section's heading row."""

    TOTALS = ("Totals", "This plan")
    SETTINGS = ("Settings", "Value")
    HOURS = ("Working hours", "From-to")
    FRONT = ("Trade-off", "Color changes")
    COLUMNS = ("Columns", "Used as")
    GROUPS = ("Color groups", "Color")
    MATRIX = ("Cleaning minutes, from ↓ to →",)
    CLOSED_DAYS = ("Closed days", "Date")
