"""The words on the settings sheet. It is read back by them: rewording one needs a migration."""

from enum import Enum

from calsched_gui.model.column import DateOrder
from calsched_gui.model.declaration import Setting, SettingKind
from calsched_gui.model.role import Role
from calsched_gui.model.settings import PLAN_SETTINGS

TITLE = "CalSched plan and settings"
VERSION = "CalSched format version"
HAND_MADE = "Sequence made by hand"
LINE_NAME, LINE_IS_PLANNED = "Name", "Planned"
LAST_DAY = "Until"

WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
ROLES = {role: role.spec.sheet_word for role in Role}
DECIMAL_MARKS = {".": "point", ",": "comma"}
DATE_ORDERS = {DateOrder.DAY_FIRST: "day first", DateOrder.MONTH_FIRST: "month first"}

SCALAR_SETTINGS = tuple(each for each in PLAN_SETTINGS if not each.is_table)

_UNITS = {
    SettingKind.SECONDS: " (seconds)",
    SettingKind.MINUTES: " (minutes)",
    SettingKind.TEMPERATURE: " (°C)",
    SettingKind.RATE: " (°C per minute)",
}


class SheetSection(Enum):
    """The first cells of each section's heading row."""

    TOTALS = ("Totals", "This plan")
    SETTINGS = ("Settings", "Value")
    HOURS = ("Working hours", "From-to")
    MORE_SETTINGS = ("More settings", "Value")
    MORE_TOTALS = ("More totals", "This plan")
    LINE_TOTALS = ("Totals by line",)
    LINES = ("Lines", "empty: the plan's value")
    LINE_MATRICES = ("Own cleaning matrix (line)", "From", "To", "Minutes")
    DOWNTIME = ("Downtime (reason)", "From", "To")
    OVERTIME = ("Overtime (reason)", "From", "To")
    CLOSED_DAYS = ("Closed days", "Date")
    CHANGEOVERS = ("Other changeovers (column)", "Minutes")
    GROUPS = ("Color groups", "Color")
    MATRIX = ("Cleaning minutes, from ↓ to →",)
    COLUMNS = ("Columns", "Used as")
    FRONT = ("Trade-off", "Color changes")
    LATE_FRONT = ("Trade-off with due dates",)


TABLE_SECTIONS = {
    "working_hours": SheetSection.HOURS,
    "lines": SheetSection.LINES,
    "downtime": SheetSection.DOWNTIME,
    "overtime": SheetSection.OVERTIME,
    "closed_days": SheetSection.CLOSED_DAYS,
    "changeover": SheetSection.CHANGEOVERS,
    "groups": SheetSection.GROUPS,
    "cleaning_matrix": SheetSection.MATRIX,
}
"""For each setting that is a table."""


def setting_label(declared: Setting) -> str:
    return declared.label + _UNITS.get(declared.kind, "")
