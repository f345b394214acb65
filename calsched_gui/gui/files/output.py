"""Output other than the saved plan: the run list, a CSV table and the blank template."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from calsched_gui.gui.dialogs.file_choice import choose_file_to_write
from calsched_gui.gui.files.start_folder import reachable_suggestion
from calsched_gui.gui.workspace import Workspace
from calsched_gui.model.errors import InputError
from calsched_gui.model.language import tr
from calsched_gui.model.plan import Plan
from calsched_gui.model.progress import Progress
from calsched_gui.resource_files import resource
from calsched_gui.storage import export_csv
from calsched_gui.storage.safe_write import replacing


class Output:
    """Printing is imported on first use, to keep it out of the start-up."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._editor = workspace, workspace.editor

    def print_run_list(self) -> None:
        from calsched_gui.gui.printing import can_print, offer_pdf, print_run_list

        workspace = self._workspace
        if can_print():
            print_run_list(workspace.window, self._editor.plan, self._title(), workspace.formats)
        elif offer_pdf(workspace.window):
            self.save_pdf()

    def preview_run_list(self) -> None:
        from calsched_gui.gui.printing import preview_run_list

        workspace = self._workspace
        preview_run_list(workspace.window, self._editor.plan, self._title(), workspace.formats)

    def save_pdf(self) -> None:
        from calsched_gui.gui.printing.pdf import write_pdf

        title, formats = self._title(), self._workspace.formats
        self._write(
            tr("Save run list as PDF"),
            reachable_suggestion(self._workspace, ".pdf"),
            tr("PDF document"),
            lambda plan, path, progress: write_pdf(plan, path, title, formats, progress),
        )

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
            lambda _plan, path, progress: _copy(template, path, progress),
        )

    def _title(self) -> str:
        return Path(self._workspace.file_name).stem

    def _write(
        self,
        title: str,
        suggestion: Path,
        kind: str,
        write: Callable[[Plan, Path, Progress], object],
    ) -> None:
        workspace, source = self._workspace, self._editor.source
        path = choose_file_to_write(workspace.window, title, suggestion, {suggestion.suffix: kind})
        if path is None:
            return
        plan = self._editor.plan

        def work(progress: Progress) -> None:
            if source is not None and source.is_at(path):
                raise InputError(tr("That file is the open job list. Choose another name."))
            write(plan, path, progress)

        workspace.activity.run(
            f"{title}…",
            work,
            lambda _: workspace.said.emit(tr("Saved “{name}”.").format(name=path.name)),
            partial(workspace.notices.post_error, "file"),
            locks_plan=False,
        )


def _copy(original: Path, path: Path, progress: Progress) -> None:
    with replacing(path, progress) as file:
        file.write(original.read_bytes())
