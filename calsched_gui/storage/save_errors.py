"""Why a save did not happen. In each case the file and the plan are as they were."""

from pathlib import Path

from calsched_gui.model.errors import CalSchedError
from calsched_gui.model.language import tr


class SaveError(CalSchedError):
    """Saving under another name or in another folder is always an option."""

    def __init__(self, path: Path, cause: str) -> None:
        not_saved = tr("“{file}” was not saved.").format(file=path.name)
        super().__init__(f"{not_saved} {cause}")
        self.path = path


class FileChangedError(SaveError):
    """The options: merge first, save as, or save with `overwrite_changes`."""

    def __init__(self, path: Path) -> None:
        cause = tr(
            "It has changed on disk since CalSched read it. "
            "Merge the changes first, or save under another name."
        )
        super().__init__(path, cause)


class FileInUseError(SaveError):
    def __init__(self, path: Path, lock_file: Path | None = None) -> None:
        cause = tr(
            "It is open in Excel or another program. "
            "Close it there and save again, or save under another name."
        )
        if lock_file:
            leftover = tr("If it is not open anywhere, delete the hidden file “{file}” beside it.")
            cause += " " + leftover.format(file=lock_file.name)
        super().__init__(path, cause)


class DiskFullError(SaveError):
    def __init__(self, path: Path) -> None:
        cause = tr("The disk is full. Free up space and save again, or save to another disk.")
        super().__init__(path, cause)


class ReadOnlyError(SaveError):
    def __init__(self, path: Path) -> None:
        cause = tr(
            "The file or its folder is read-only for you. Save under another name or elsewhere."
        )
        super().__init__(path, cause)
