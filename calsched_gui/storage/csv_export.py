"""The schedule as a text file, for programs that read no workbooks."""

import csv
import io
import re
from datetime import datetime
from pathlib import Path

from calsched_gui.model.job import CellValue, Job
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import NO_PROGRESS, Progress, in_batches
from calsched_gui.model.role import Role
from calsched_gui.storage.new_workbook import with_needed_columns
from calsched_gui.storage.safe_write import replacing
from calsched_gui.storage.sheets.schedule_table import ScheduleTable
from calsched_gui.values.display import cell_text

_RUNS_AS_FORMULA = re.compile(r"'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])")


def export_csv(
    plan: Plan, path: Path, *, decimal: str = ".", progress: Progress = NO_PROGRESS
) -> None:
    """The Schedule sheet's table, in UTF-8. With a decimal comma, semicolons separate the fields.

    Raises `SaveError`, and then has changed nothing.
    """
    table = ScheduleTable(with_needed_columns(plan))
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal == "," else ",")
    writer.writerow(_field(title, decimal) for title in table.header)
    for row in in_batches(table.rows(), progress, len(table.jobs)):
        values = (*row.leading, *_planners_values(row.job, table.plan), *row.trailing)
        writer.writerow([_field(value, decimal) for value in values])
    with replacing(path, progress) as file:
        # Without the byte order mark Excel would misread umlauts.
        file.write(text.getvalue().encode("utf-8-sig", errors="replace"))


def _planners_values(job: Job, plan: Plan) -> list[CellValue]:
    """A number that is a name keeps the zeros that its format shows in front."""
    names = {Role.JOB: job.name, Role.COLOR: job.color}
    return [
        names[column.role] if column.role in names and isinstance(cell, int | float) else cell
        for cell, column in zip(job.cells, plan.columns, strict=True)
    ]


def _field(value: CellValue, decimal: str) -> str:
    if isinstance(value, str):
        # An apostrophe in front is how a spreadsheet is told "this is text".
        guarded = f"'{value}" if _RUNS_AS_FORMULA.match(value) else value
        return guarded.replace("\0", "\ufffd")
    if isinstance(value, float):
        return repr(value).removesuffix(".0").replace(".", decimal)
    if isinstance(value, datetime):
        return value.isoformat(" ")
    return cell_text(value)
