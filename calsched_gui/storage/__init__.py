"""The planner's files: opening them, merging their changes, and saving a plan into them.

- `sheets` has openpyxl write our two sheets, and reads them back.
- `package` puts sheets into a workbook without touching the rest.
- `merging` brings a changed list into a plan.
- `disk` deals with file sharing, access rights and the Mark of the Web.
"""

from calsched_gui.storage.csv_export import export_csv
from calsched_gui.storage.document import Document, Incoming
from calsched_gui.storage.incoming import read_incoming
from calsched_gui.storage.merging.changes import Change, Conflict, Merge
from calsched_gui.storage.merging.merge import merge
from calsched_gui.storage.opening import Opened, open_document
from calsched_gui.storage.recovery_file import from_json, to_json
from calsched_gui.storage.save_errors import (
    DiskFullError,
    FileChangedError,
    FileInUseError,
    ReadOnlyError,
    SaveError,
)
from calsched_gui.storage.saving import Saved, save_document
from calsched_gui.storage.settings_encoding import decode_setup, encode_setup
from calsched_gui.storage.source import Source

__all__ = [
    "Change",
    "Conflict",
    "DiskFullError",
    "Document",
    "FileChangedError",
    "FileInUseError",
    "Incoming",
    "Merge",
    "Opened",
    "ReadOnlyError",
    "SaveError",
    "Saved",
    "Source",
    "decode_setup",
    "encode_setup",
    "export_csv",
    "from_json",
    "merge",
    "open_document",
    "read_incoming",
    "save_document",
    "to_json",
]
