"""`--pdf`, the one flag that loads Qt."""

from datetime import date
from pathlib import Path

from calsched_gui.model.errors import CalSchedError, InputError
from calsched_gui.model.plan import Plan
from calsched_gui.report.sections import Excerpt, TimeRange, sections_of


def save_pdf(plan: Plan, path: Path, job_list: Path, day: date | None) -> str:
    """Returns a note for the user."""
    if path.exists() and path.suffix.lower() != ".pdf":
        raise InputError(f"“{path}” exists and is not a PDF file. Choose a name that ends in .pdf.")
    if day and not plan.settings.has_clock:
        raise InputError("--pdf-day needs a start time.")
    try:
        from calsched_gui.gui.printing.pdf import write_run_list
    except ImportError as error:
        raise CalSchedError(f"--pdf needs Qt, which cannot be loaded: {error}") from error
    excerpt = Excerpt(during=TimeRange.of_day(day) if day else None)
    write_run_list(plan, path, job_list.stem, excerpt=excerpt)
    is_empty = day and not any(sections_of(plan.schedule, excerpt))
    return f"Saved “{path}”." + (f" No job runs on {day}." if is_empty else "")
