"""The system's file dialogs."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from calsched_gui.model.language import tr

_READABLE = "*.xlsx *.xlsm *.xls *.xlsb *.ods *.csv *.tsv *.txt *.xml *.htm *.html *.mht *.mhtml"


def choose_file_to_read(parent: QWidget, title: str, folder: Path) -> Path | None:
    kinds = [tr("Workbooks and tables") + f" ({_READABLE})", tr("All files") + " (*)"]
    dialog = QFileDialog(parent, title, str(folder), ";;".join(kinds))
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return _chosen(dialog)


def choose_file_to_write(
    parent: QWidget, title: str, suggestion: Path, kinds: Mapping[str, str]
) -> Path | None:
    """`kinds` names each suffix on offer; the first is the default."""
    suffixes = {f"{name} (*{suffix})": suffix for suffix, name in kinds.items()}
    dialog = QFileDialog(parent, title, str(suggestion.parent), ";;".join(suffixes))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(suffixes[kind]))
    dialog.selectFile(suggestion.name)
    path = _chosen(dialog)
    if path is None or path.suffix.lower() in kinds:
        return path
    # A name such as "week 12.3" has no suffix, whatever it looks like. Asking again with the
    # full name lets the dialog warn if that file exists.
    path = path.with_name(path.name + suffixes[dialog.selectedNameFilter()])
    return choose_file_to_write(parent, title, path, kinds) if path.exists() else path


def _chosen(dialog: QFileDialog) -> Path | None:
    accepted = dialog.exec()
    dialog.deleteLater()
    return Path(dialog.selectedFiles()[0]) if accepted else None
