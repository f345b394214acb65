"""`--pdf`, the one flag that loads Qt."""

from pathlib import Path

from calsched_gui.model.errors import CalSchedError, InputError
from calsched_gui.model.plan import Plan


def save_pdf(plan: Plan, path: Path, job_list: Path) -> None:
    if path.exists() and path.suffix.lower() != ".pdf":
        raise InputError(f"“{path}” exists and is no PDF file. Choose a name that ends in .pdf.")
    try:
        from calsched_gui.gui.printing.pdf import write_pdf
    except ImportError as error:
        raise CalSchedError(f"--pdf needs Qt, which cannot be loaded: {error}") from error
    write_pdf(plan, path, job_list.stem)
