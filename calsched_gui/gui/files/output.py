"""Output other than the saved plan: printouts, a CSV table and the blank template."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from calsched_gui.gui.dialogs.file_choice import choose_file_to_write
from calsched_gui.gui.files.start_folder import reachable_suggestion
from calsched_gui.gui.files.writing import write_bytes, write_file
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.report.sections import Excerpt
from calsched_gui.resource_files import resource
from calsched_gui.storage import export_csv

if TYPE_CHECKING:
    from calsched_gui.gui.printing.printouts import Printout


class Output:
    """Printing is imported on first use, to keep it out of the start-up."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._editor = workspace, workspace.editor

    def print_run_list(self) -> None:
        self._when_ordered(self._print, Excerpt())

    def preview_run_list(self) -> None:
        self._when_ordered(self._preview, Excerpt())

    def save_pdf(self) -> None:
        self._when_ordered(self._save_pdf, Excerpt())

    def has_parts(self) -> bool:
        plan = self._editor.plan
        return self._workspace.can_edit() and (plan.settings.has_clock or len(plan.lines) > 1)

    def print_part(self) -> None:
        from calsched_gui.gui.printing.choice_dialog import PrintChoiceDialog, PrintTarget

        window, formats = self._workspace.window, self._workspace.formats
        if choice := PrintChoiceDialog(window, self._editor.plan.schedule, formats).ask():
            send = {
                PrintTarget.PRINTER: self._print,
                PrintTarget.PREVIEW: self._preview,
                PrintTarget.PDF: self._save_pdf,
            }
            self._when_ordered(send[choice.target], choice.excerpt)

    def export_csv(self) -> None:
        decimal = self._workspace.formats.notation.decimal or "."
        self._write(
            tr("Export as CSV"),
            reachable_suggestion(self._workspace).with_name(
                tr("{name} schedule.csv").format(name=self._title())
            ),
            tr("CSV table"),
            lambda plan, path, progress: export_csv(plan, path, decimal=decimal, progress=progress),
        )

    def save_template(self) -> None:
        template = resource("examples", "template.xlsx")
        self._write(
            tr("Save a blank template"),
            reachable_suggestion(self._workspace).with_name(tr("Job list.xlsx")),
            tr("Excel workbook"),
            lambda _plan, path, progress: write_bytes(template.read_bytes(), path, progress),
        )

    def _when_ordered(
        self, send: Callable[[Excerpt | None], None], excerpt: Excerpt | None
    ) -> None:
        """A job that was typed a moment ago must have its place before it goes on paper."""
        self._workspace.solving.when_ordered(partial(send, excerpt))

    def _print(self, excerpt: Excerpt | None) -> None:
        from calsched_gui.gui.printing.dialogs import can_print, offer_pdf, send_to_printer

        if can_print():
            self._hand_out(send_to_printer, excerpt)
        elif offer_pdf(self._workspace.window):
            self._save_pdf(excerpt)

    def _preview(self, excerpt: Excerpt | None) -> None:
        from calsched_gui.gui.printing.dialogs import show_preview

        self._hand_out(show_preview, excerpt)

    def _hand_out(
        self, send: Callable[[QWidget, "Printout"], bool], excerpt: Excerpt | None
    ) -> None:
        # The search goes on behind the dialog, but the window must match the paper.
        self._editor.hold_order(True, "printing")
        try:
            if send(self._workspace.window, self._printout(self._editor.plan, excerpt)):
                self._editor.put_in_force()
        finally:
            self._editor.hold_order(False, "printing")

    def _save_pdf(self, excerpt: Excerpt | None) -> None:
        from calsched_gui.gui.printing.pdf import write_pdf

        suggestion = reachable_suggestion(self._workspace)
        if self._write(
            tr("Save as PDF"),
            suggestion.with_name(" ".join([self._title(), *_name_parts(excerpt)]) + ".pdf"),
            tr("PDF document"),
            lambda plan, path, progress: write_pdf(self._printout(plan, excerpt), path, progress),
        ):
            self._editor.put_in_force()

    def _printout(self, plan: Plan, excerpt: Excerpt | None) -> "Printout":
        """None stands for the board."""
        from calsched_gui.gui.printing.printouts import BoardPrintout, RunListPrintout

        if excerpt is None:
            return BoardPrintout(plan, self._title(), self._workspace.formats)
        return RunListPrintout(plan, self._title(), self._workspace.formats, excerpt)

    def _title(self) -> str:
        return Path(self._workspace.file_name).stem

    def _write(
        self,
        title: str,
        suggestion: Path,
        kind: str,
        write: Callable[[Plan, Path, Progress], object],
    ) -> bool:
        """Returns whether the planner chose a file."""
        workspace = self._workspace
        path = choose_file_to_write(workspace.window, title, suggestion, {suggestion.suffix: kind})
        if path is None:
            return False
        write_file(workspace, title, path, partial(write, self._editor.plan, path))
        return True


def _name_parts(excerpt: Excerpt | None) -> list[str]:
    """So that one day's file does not replace another's."""
    if excerpt is None:
        return [tr("Board")]
    line = re.sub(r"\W+", " ", excerpt.line or "").split()
    if excerpt.during is None:
        return line
    start = excerpt.during.start
    return [*line, f"{start:%Y-%m-%d %H%M}".removesuffix(" 0000")]
